package dev.thimble.spi;

/** Answers one thread's pairs of tape vertices. It stays usable after a query that threw. */
@FunctionalInterface
public interface PairSolver {
  /** The answer as {@link Problem} defines it. */
  long solve(int from, int to);

  /** Answers a batch. A solver that is quicker with many pairs at once overrides this. */
  default void solve(Batch batch) {
    for (int i = 0; i < batch.size(); i++) {
      batch.answer(i, solve(batch.from(i), batch.to(i)));
    }
  }
}
