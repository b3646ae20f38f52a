package dev.thimble.tape.format;

/** The single numbers on a tape, in the file's order. */
@SuppressWarnings("EnumOrdinal") // The order is the format.
enum Fact {
  VERTICES,
  ARCS,
  WIDTH,
  DECIMALS,
  LEAST_WEIGHT,
  MOST_WEIGHT,
  PATH_BOUND,
  CORE_SIZE,
  CORE_START,
  HEIGHT,
  FILL,
  WORK,
  STACK_FRAMES,
  STACK_ROWS,
  STACK_ENTRIES,
  FIRST_NUMBER,
  STRANDED,
  /**
   * The last fact of format 1. Some tapes of that format lack it, so it is left out of their
   * identity.
   */
  SYMMETRIC,
  WEIGHT_BASE,
  MEANING,
  FORMER_IDENTITY,
  FORMER_FILE_IDENTITY,
  /** The last fact of format 2. */
  DECOMPOSED,
  STACK_PAIRS;

  /** Its place in the file. */
  int place() {
    return ordinal();
  }
}
