package dev.thimble.experiments.sweep;

import dev.thimble.experiments.bench.Pairs;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.tape.Tape;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.LongSupplier;

/**
 * Times a solver on seeded random pairs, one at a time.
 *
 * <p>A first pass asks 1, 2, 4, ... pairs, for about {@code seconds}. It gives the steps and the
 * digests of the answers, and warms the JVM. The same pairs are then asked again for about as long,
 * and the quickest whole pass gives the time.
 *
 * @param pairs the number of pairs, a power of two; or zero to let the clock decide
 */
public record Timing(double seconds, int pairs) {
  /** So many that a large index does not stay in the processor's cache from pass to pass. */
  static final int MOST_PAIRS = 1 << 18;

  /** So few would make a poor mean, and are worth {@link #PATIENCE} times the time. */
  private static final int FEW_PAIRS = 16;

  private static final int PATIENCE = 4;
  private static final int FIRST_DRAW = 1 << 10;

  /** As arguments for a child. */
  public List<String> arguments() {
    return List.of(Double.toString(seconds), Integer.toString(pairs));
  }

  /** From the two arguments at an offset. */
  public static Timing parse(String[] arguments, int offset) {
    return new Timing(
        Double.parseDouble(arguments[offset]), Integer.parseInt(arguments[offset + 1]));
  }

  /** Measures a solver, whose total of steps so far {@code steps} tells. */
  public Row measure(Tape tape, long seed, PairSolver solver, LongSupplier steps) {
    Pairs list = Pairs.random(tape, FIRST_DRAW, seed);
    Tally tally = new Tally();
    StringJoiner digests = new StringJoiner(" ");
    int asked = 0;
    double spent = 0;
    do {
      int end = Math.max(1, 2 * asked);
      if (end > list.size()) {
        list = Pairs.random(tape, MOST_PAIRS, seed);
      }
      spent += tally.ask(solver, list, asked, end);
      asked = end;
      digests.add(HexFormat.of().toHexDigits((int) (tally.digest >>> 32)));
    } while (wantsMore(asked, spent));
    double stepsPerQuery = (double) steps.getAsLong() / asked;

    // A pass that took several times as long as was wanted was warm for most of it.
    double quickest = spent;
    for (double again = 0; again < seconds && quickest < PATIENCE * seconds; ) {
      Tally repeat = new Tally();
      double pass = repeat.ask(solver, list, 0, asked);
      if (repeat.digest != tally.digest) {
        throw new IllegalStateException("the same pairs got other answers when asked again");
      }
      quickest = Math.min(quickest, pass);
      again += pass;
    }
    return Row.EMPTY
        .with(Column.QUERIES, asked)
        .with(Column.CONNECTED, tally.connected)
        .with(Column.DIGESTS, digests)
        .withNumber(Column.STEPS_PER_QUERY, stepsPerQuery)
        .withNumber(Column.SECONDS_PER_QUERY, quickest / asked);
  }

  private boolean wantsMore(int asked, double spent) {
    if (pairs > 0) {
      return asked < pairs;
    }
    return asked < MOST_PAIRS && 2 * spent < (asked < FEW_PAIRS ? PATIENCE : 1) * seconds * 1.5;
  }

  private static final class Tally {
    long digest;
    int connected;

    /** Returns the seconds that it took. */
    double ask(PairSolver solver, Pairs list, int from, int to) {
      long start = System.nanoTime();
      for (int i = from; i < to; i++) {
        note(solver.solve(list.from(i), list.to(i)));
      }
      return (System.nanoTime() - start) / 1e9;
    }

    private void note(long answer) {
      digest = (Long.rotateLeft(digest, 29) + answer + 1) * 0x9e3779b97f4a7c15L;
      connected += MinPlus.finite(answer) ? 1 : 0;
    }
  }
}
