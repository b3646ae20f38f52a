package dev.thimble.tape;

/** The columns of a tape, in the file's order. */
@SuppressWarnings("EnumOrdinal") // The order is the format.
enum Section {
  STEP,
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
  TAPE_ID,
  NAME_START,
  NAME_WORD,
  NAME_SLOT;

  int place() {
    return ordinal();
  }
}
