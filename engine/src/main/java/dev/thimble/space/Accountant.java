package dev.thimble.space;

import dev.thimble.error.BudgetException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Counts a run's working bits against a hard limit. Threads may share it.
 *
 * <p>A reservation is checked before anything is allocated, and a refused one changes nothing.
 */
public final class Accountant implements AutoCloseable {
  /** The limit that stands for none. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  final boolean measuring;
  private final long budget;
  private final long limit;
  private final Holding total = new Holding();
  private final Map<String, Holding> byName = new LinkedHashMap<>();
  private long granted;

  /** With a limit in bits. */
  public Accountant(long limit) {
    this(limit, limit, false);
  }

  /** For a run whose limit is below its budget, because the Java heap could not hold the budget. */
  public Accountant(long budget, long limit) {
    this(budget, limit, false);
  }

  private Accountant(long budget, long limit, boolean measuring) {
    this.budget = budget;
    this.limit = limit;
    this.measuring = measuring;
  }

  static Accountant measuring() {
    return new Accountant(UNLIMITED, UNLIMITED, true);
  }

  /** Opens an account. Those of one name are reported together. */
  public Account open(String name) {
    return new Account(this, null, name);
  }

  void reserve(String name, long bits) {
    if (bits > limit - total.held) {
      throw new BudgetException("'" + name + "', with what is held,", total.held + bits, limit);
    }
    granted += bits;
    change(name, bits);
  }

  /** The sum of all reservations so far, which is what a JVM's allocation counter should show. */
  synchronized long granted() {
    return granted;
  }

  void change(String name, long bits) {
    total.add(bits);
    byName.computeIfAbsent(name, unused -> new Holding()).add(bits);
  }

  /** The limit that the user set. */
  public long budget() {
    return budget;
  }

  /** The most bits that may be held at once. */
  public long limit() {
    return limit;
  }

  /** The bits held now. */
  public synchronized long held() {
    return total.held;
  }

  /** The most bits ever held at once. */
  public synchronized long peak() {
    return total.peak;
  }

  /** The peak of each account name, in order of first use. */
  public synchronized Map<String, Long> peaks() {
    Map<String, Long> peaks = new LinkedHashMap<>();
    byName.forEach((name, tally) -> peaks.put(name, tally.peak));
    return peaks;
  }

  /** Checks that every account was closed. */
  @Override
  public synchronized void close() {
    byName.forEach(
        (name, tally) -> {
          if (tally.held != 0) {
            throw new IllegalStateException("'" + name + "' still holds " + tally.held + " bits");
          }
        });
  }

  private static final class Holding {
    long held;
    long peak;

    void add(long bits) {
      held += bits;
      peak = Math.max(peak, held);
    }
  }
}
