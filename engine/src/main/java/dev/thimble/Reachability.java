package dev.thimble;

import dev.thimble.plan.Run;
import dev.thimble.spi.MinPlus;
import java.util.function.BiConsumer;

/** Answers whether one vertex can reach another. Weights play no part. */
public final class Reachability extends Queries {
  Reachability(Graph graph, Options options, Run run) {
    super(graph, Question.REACH, options, run);
  }

  private Reachability(Reachability other) {
    super(other);
  }

  /**
   * Whether a directed path leads from one vertex to the other. Each vertex reaches itself.
   *
   * @throws dev.thimble.error.BadInputException if either name is no vertex
   */
  public boolean reaches(String from, String to) {
    return MinPlus.finite(pair(from, to));
  }

  /** The same for two {@link Graph#id ids}, with no allocation. */
  public boolean reaches(int from, int to) {
    return MinPlus.finite(pair(from, to));
  }

  /** Answers many pairs in order, as they are read. This can be far quicker than one at a time. */
  public void reaches(Iterable<Pair> pairs, BiConsumer<Pair, Boolean> answers) {
    answer(Query.pairs(pairs), one -> answers.accept(one.pair(), one.reachable()));
  }

  @Override
  public Reachability fork() {
    return new Reachability(this);
  }
}
