package dev.thimble.engine;

/** Answers pairs of tape vertices for one thread. It stays usable after a query that threw. */
@FunctionalInterface
public interface Solver {
  /** The answer as {@link Problem} defines it. */
  long solve(int from, int to);

  /** Answers a batch. An engine that plans for more than one pair at once overrides this. */
  default void solve(Batch batch) {
    for (int i = 0; i < batch.size(); i++) {
      batch.answer(i, solve(batch.from(i), batch.to(i)));
    }
  }
}
