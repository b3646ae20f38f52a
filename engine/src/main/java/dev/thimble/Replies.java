package dev.thimble;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.pairs.PairSource;
import dev.thimble.plan.AnswerSink;
import dev.thimble.spi.MinPlus;
import dev.thimble.tape.CallerFailure;
import dev.thimble.tape.Tape;
import dev.thimble.tape.Vocabulary;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns what the engines find into {@link Answer}s for a caller, and counts those that have a path.
 */
final class Replies implements AnswerSink {
  private final Vocabulary names;
  private final int decimals;
  private final @Nullable Graph lateNames;
  private final @Nullable Consumer<Answer> callback;
  private long pairs;
  private long found;
  private long pathVertices;

  // Many answers in a row have one source, so its id and name are kept.
  private int lastFrom = Integer.MIN_VALUE;
  private boolean lastBare;
  private int lastId;
  private @Nullable String lastName;

  /**
   * With no callback it only counts, and so reads no name.
   *
   * @param decimals the tape's, or {@link Answer#REACH_ONLY}
   * @param lateNames the graph that an answer asks for a name, if names are not to be read at once
   */
  Replies(
      Vocabulary names,
      int decimals,
      @Nullable Graph lateNames,
      @Nullable Consumer<Answer> callback) {
    this.names = names;
    this.decimals = decimals;
    this.lateNames = lateNames;
    this.callback = callback;
  }

  /** For a query on one graph. */
  static Replies to(
      Graph graph, Tape tape, Question question, Query query, @Nullable Consumer<Answer> callback) {
    int decimals = question == Question.REACH ? Answer.REACH_ONLY : tape.decimals();
    return new Replies(tape, decimals, query.byIds() ? graph : null, callback);
  }

  @Override
  public void pair(int from, int to, int bare, long answer) {
    pairs++;
    found += MinPlus.finite(answer) ? 1 : 0;
    pass(from, to, bare, answer, false);
  }

  @Override
  public void onPath(int from, int vertex, int bare, long distance) {
    pathVertices++;
    pass(from, vertex, bare, distance, true);
  }

  @Override
  public void noTarget(int from, int bare) {
    if (callback != null) {
      turnTo(from, bare);
      send(callback, new Answer(lastName, lastId, "-", -1, INFINITY, decimals, false, lateNames));
    }
  }

  private void pass(int from, int to, int bare, long units, boolean onPath) {
    if (callback != null) {
      turnTo(from, bare);
      String name = lateNames == null ? names.name(to, (bare & PairSource.BARE_TO) != 0) : null;
      send(
          callback,
          new Answer(
              lastName, lastId, name, names.sourceId(to), units, decimals, onPath, lateNames));
    }
  }

  private void turnTo(int from, int bare) {
    boolean bareFrom = (bare & PairSource.BARE_FROM) != 0;
    if (from != lastFrom || bareFrom != lastBare) {
      lastFrom = from;
      lastBare = bareFrom;
      lastId = names.sourceId(from);
      lastName = lateNames == null ? names.name(from, bareFrom) : null;
    }
  }

  private static void send(Consumer<Answer> callback, Answer answer) {
    CallerFailure.run(() -> callback.accept(answer));
  }

  /** How many answers had a path. The vertices of paths count only where they are all there is. */
  long found() {
    return pairs == 0 ? pathVertices : found;
  }
}
