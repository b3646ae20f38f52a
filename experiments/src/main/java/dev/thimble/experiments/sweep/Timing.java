package dev.thimble.experiments.sweep;

import dev.thimble.experiments.bench.Pairs;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.tape.Tape;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.function.LongSupplier;

/**
 * Times a solver on seeded random pairs, one at a time.
 *
 * <p>A first pass asks 1, 2, 4, ... pairs, for about {@code seconds}. It counts the steps, takes
 * digests of the answers, and warms up the JVM. The same pairs are then asked again for about as
 * long, and the quickest whole pass gives the time.
 *
 * @param pairs the number of pairs, which is a power of two, or zero to ask as many as the time
 *     allows
 */
public record Timing(double seconds, int pairs) {
  /** This many pairs read more of a large index than the processor's cache keeps between passes. */
  static final int MOST_PAIRS = 1 << 18;

  /**
   * The mean of fewer pairs is unreliable, so reaching this many may take {@link #PATIENCE} times
   * as long as usual.
   */
  private static final int FEW_PAIRS = 16;

  private static final int PATIENCE = 4;
  private static final int FIRST_DRAW = 1 << 10;

  /** Reads what {@link #toString} wrote. */
  public static Timing parse(String text) {
    String[] parts = text.split(",", -1);
    return new Timing(Double.parseDouble(parts[0]), Integer.parseInt(parts[1]));
  }

  /** The form in which it is passed to a child JVM. */
  @Override
  public String toString() {
    return seconds + "," + pairs;
  }

  /** Measures a solver. {@code steps} gives the number of steps that it has taken so far. */
  public Row measure(Tape tape, long seed, PairSolver solver, LongSupplier steps) {
    Pairs list = Pairs.random(tape, FIRST_DRAW, seed);
    Tally first = new Tally();
    StringJoiner digests = new StringJoiner(" ");
    int asked = 0;
    double spent = 0;
    do {
      int end = Math.max(1, 2 * asked);
      if (end > list.size()) {
        list = Pairs.random(tape, MOST_PAIRS, seed);
      }
      spent += Stopwatch.once(first.asking(solver, list, asked, end));
      asked = end;
      digests.add(HexFormat.of().toHexDigits((int) (first.digest >>> 32)));
    } while (wantsMore(asked, spent));
    double stepsPerQuery = (double) steps.getAsLong() / asked;

    // A first pass that ran far over its time was warm for most of it, and so is not repeated.
    double quickest =
        spent < PATIENCE * seconds ? Math.min(spent, askAgain(solver, list, asked, first)) : spent;
    return Row.EMPTY
        .with(Column.QUERIES, asked)
        .with(Column.CONNECTED, first.connected)
        .with(Column.DIGESTS, digests)
        .withNumber(Column.STEPS_PER_QUERY, stepsPerQuery)
        .withNumber(Column.SECONDS_PER_QUERY, quickest / asked);
  }

  /** Returns the seconds of the quickest further pass. Each must give the first pass's answers. */
  private double askAgain(PairSolver solver, Pairs list, int count, Tally first) {
    Tally again = new Tally();
    Runnable asking = again.asking(solver, list, 0, count);
    Runnable pass =
        () -> {
          again.digest = 0;
          asking.run();
          if (again.digest != first.digest) {
            throw new IllegalStateException("the same pairs got other answers when asked again");
          }
        };
    return new Stopwatch(1, seconds).quickest(pass)[0];
  }

  /** Whether to double the number of pairs. The pass may overrun its time by half. */
  private boolean wantsMore(int asked, double spent) {
    if (pairs > 0) {
      return asked < pairs;
    }
    return asked < MOST_PAIRS && 2 * spent < (asked < FEW_PAIRS ? PATIENCE : 1) * seconds * 1.5;
  }

  private static final class Tally {
    long digest;
    int connected;

    /** The work of asking a range of the pairs, and adding their answers to this tally. */
    Runnable asking(PairSolver solver, Pairs list, int from, int to) {
      return () -> {
        for (int i = from; i < to; i++) {
          note(solver.solve(list.from(i), list.to(i)));
        }
      };
    }

    private void note(long answer) {
      digest = (Long.rotateLeft(digest, 29) + answer + 1) * 0x9e3779b97f4a7c15L;
      connected += MinPlus.finite(answer) ? 1 : 0;
    }
  }
}
