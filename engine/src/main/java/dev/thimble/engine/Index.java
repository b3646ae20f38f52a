package dev.thimble.engine;

import dev.thimble.space.Account;

/** What an engine prepares before any query; perhaps nothing. Immutable, so threads share it. */
@FunctionalInterface
public interface Index {
  /** A solver for one thread. It takes all its storage from the account now, and none later. */
  Solver solver(Account account, Meter meter);

  /** What building found out, for people, in place of the plan's settings; empty if nothing. */
  default String settings() {
    return "";
  }

  /** Hands over what {@link SavingEngine#restore} reads back. Only such an engine's index can. */
  default void save(IndexWriter out) {
    throw new IllegalStateException("this index cannot be saved");
  }
}
