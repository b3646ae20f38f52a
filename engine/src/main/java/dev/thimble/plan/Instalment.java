package dev.thimble.plan;

import dev.thimble.error.BadInputException;
import dev.thimble.pairs.PairSource;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cuts pairs whose number is not known into instalments, each of which is planned by itself. The
 * first is as small as it can be, so that a lone pair costs what it would cost alone. Each later
 * one expects several times as many pairs as have come so far, and as many at once as came at once
 * before. So an index is built as soon as the pairs have shown that it will pay.
 */
final class Instalment extends PairSource {
  /** An instalment expects this many times the pairs of all earlier ones. */
  private static final int GROWTH = 8;

  /** If more than one pair is there at the start, so many are expected at once. */
  private static final int FIRST_BATCH = 1000;

  private final PairSource source;

  /** Up to two pairs that were read to see what is coming: each one's ends, and which are bare. */
  private final Deque<int[]> ahead = new ArrayDeque<>();

  /** What went wrong while reading ahead. It is thrown in its turn, after the answers before it. */
  private @Nullable RuntimeException failure;

  private boolean ended;

  // The pairs so far, and the times that the source has run dry after one.
  private long pairs;
  private long pauses;
  private long earlier;

  // The instalment ends when either count reaches these.
  private long mostPairs;
  private long mostPauses;

  Instalment(PairSource source) {
    this.source = source;
  }

  /** Waits for the next pair, and says whether there is one. */
  boolean awaitMore() {
    return !ahead.isEmpty() || readAhead() || failure != null;
  }

  private boolean readAhead() {
    try {
      ended = ended || !source.next();
    } catch (BadInputException e) {
      failure = e;
      ended = true;
    }
    if (!ended) {
      ahead.add(new int[] {source.from(), source.to(), source.bare()});
    }
    return !ended;
  }

  /** Starts the next instalment, and gives a request its number of pairs and their task. */
  Request begin(Request request, boolean paths) {
    long expected = GROWTH * pairs;
    long atOnce = pauses == 0 ? expected : pairs / pauses;
    if (pairs == 0) {
      expected = awaitMore() && !ended && !source.wouldWait() && readAhead() ? FIRST_BATCH : 1;
      atOnce = expected;
    }
    earlier = pairs;
    mostPairs = pairs + expected;
    mostPauses = pauses + (expected - 1) / atOnce + 1;
    Request sized = request.withQueries(expected);
    if (paths) {
      return sized.withTask(Task.path());
    }
    // Threads cannot help with pairs that come one at a time.
    return (atOnce == 1 && expected > 1 ? sized.withThreads(1) : sized)
        .withTask(Task.Pairs.inBatchesOf(atOnce));
  }

  @Override
  public boolean next() {
    if (pairs == mostPairs || pauses == mostPauses || !awaitMore()) {
      return false;
    } else if (ahead.isEmpty()) {
      throw Objects.requireNonNull(failure);
    }
    int[] pair = ahead.remove();
    set(pair[0], pair[1], pair[2]);
    pairs++;
    pauses += wouldWait() ? 1 : 0;
    return true;
  }

  @Override
  public boolean wouldWait() {
    return ahead.isEmpty() && !ended && source.wouldWait();
  }

  @Override
  public long earlier() {
    return earlier;
  }
}
