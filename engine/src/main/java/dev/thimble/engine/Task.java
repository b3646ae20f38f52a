package dev.thimble.engine;

/** What a solver will be asked for. */
public enum Task {
  /** {@link Solver#solve}. */
  PAIRS("pairs"),
  /** {@link Solver#all}. */
  ALL("--all"),
  /** {@link Solver#path}, which comes with {@link Problem#DISTANCE}. */
  PATH("paths");

  private final String noun;

  Task(String noun) {
    this.noun = noun;
  }

  @Override
  public String toString() {
    return noun;
  }
}
