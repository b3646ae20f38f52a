package dev.thimble;

import dev.thimble.plan.Run;
import dev.thimble.spi.MinPlus;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Answers how far one vertex is from another, exactly. Weights may be negative. */
public final class Distances extends Queries {
  /** The distance between two ids when there is no path. */
  public static final long NO_PATH = Long.MAX_VALUE;

  Distances(Graph graph, Options options, Run run) {
    super(graph, Question.DISTANCE, options, run);
  }

  private Distances(Distances other) {
    super(other);
  }

  /**
   * The weight of the lightest directed path; empty if there is none.
   *
   * @throws dev.thimble.error.BadInputException if either name is no vertex
   * @throws dev.thimble.error.NegativeCycleException if the graph has one, anywhere
   */
  public Optional<BigDecimal> between(String from, String to) {
    long units = pair(from, to);
    return MinPlus.finite(units) ? Optional.of(tape().decimal(units)) : Optional.empty();
  }

  /**
   * The same for two {@link Graph#id ids}, with no allocation: a whole number of units of the
   * {@link Graph#decimals last decimal place}, or {@link #NO_PATH}.
   */
  public long between(int from, int to) {
    long units = pair(from, to);
    return MinPlus.finite(units) ? units : NO_PATH;
  }

  /** Answers many pairs in order, as they are read. This can be far quicker than one at a time. */
  public void between(Iterable<Pair> pairs, BiConsumer<Pair, Optional<BigDecimal>> answers) {
    answer(Query.pairs(pairs), one -> answers.accept(one.pair(), one.distance()));
  }

  @Override
  public Distances fork() {
    return new Distances(this);
  }
}
