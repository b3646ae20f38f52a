package dev.thimble.tape;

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
  STACK_CELLS,
  FIRST_NUMBER,
  STRANDED;

  int place() {
    return ordinal();
  }
}
