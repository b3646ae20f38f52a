package dev.thimble.tape.format;

/** The columns of a format 1 tape, in the file's order. Those of {@link TextNames} follow. */
@SuppressWarnings("EnumOrdinal") // The order is the format.
enum Section {
  BAG_WORD,
  PARENT,
  SUBTREE,
  BAG_START,
  BAG_HIGHER,
  BAG_MEMBER,
  OUT_START,
  OUT_END,
  OUT_WEIGHT,
  IN_START,
  IN_END,
  IN_WEIGHT,
  SOURCE_ID,
  TAPE_ID;

  /** Its place in the file. */
  int place() {
    return ordinal();
  }
}
