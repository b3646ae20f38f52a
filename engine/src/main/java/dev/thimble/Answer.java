package dev.thimble;

import dev.thimble.spi.MinPlus;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link Query} found for one pair of vertices. Immutable. */
public final class Answer {
  /** In place of the decimals of an answer that has no distance. */
  static final int REACH_ONLY = -1;

  private final @Nullable String from;
  private final int fromId;
  private final @Nullable String to;
  private final int toId;
  private final long units;
  private final int decimals;
  private final boolean onPath;

  /** The graph that knows the names, where they were not read. */
  private final @Nullable Graph graph;

  Answer(
      @Nullable String from,
      int fromId,
      @Nullable String to,
      int toId,
      long units,
      int decimals,
      boolean onPath,
      @Nullable Graph graph) {
    this.from = from;
    this.fromId = fromId;
    this.to = to;
    this.toId = toId;
    this.units = units;
    this.decimals = decimals;
    this.onPath = onPath;
    this.graph = graph;
  }

  /** The source's name. If the query was by ids, the graph must still be open. */
  public String from() {
    return from != null ? from : Objects.requireNonNull(graph).name(fromId);
  }

  /** The target's name. If the query was by ids, the graph must still be open. */
  public String to() {
    return to != null ? to : Objects.requireNonNull(graph).name(toId);
  }

  /**
   * The source's {@link Graph#id id}. In a join it is the first graph's, or -1 if that lacks it.
   */
  public int fromId() {
    return fromId;
  }

  /** The target's id, likewise. It is -1 for a source that has no {@link Query#nearest} target. */
  public int toId() {
    return toId;
  }

  /** Whether the target is a vertex along a path, and the distance is that of the path so far. */
  public boolean onPath() {
    return onPath;
  }

  /**
   * The distance as a whole number of units of the {@link Graph#decimals last decimal place}, or
   * {@link Distances#NO_PATH}.
   *
   * @throws IllegalStateException if only reachability was asked
   */
  public long units() {
    if (decimals == REACH_ONLY) {
      throw new IllegalStateException("only reachability was asked");
    }
    return reachable() ? units : Distances.NO_PATH;
  }

  /** Whether a directed path leads from the source to the target. */
  public boolean reachable() {
    return MinPlus.finite(units);
  }

  /**
   * The weight of the lightest path; empty if there is none.
   *
   * @throws IllegalStateException if only reachability was asked
   */
  public Optional<BigDecimal> distance() {
    if (units() == Distances.NO_PATH) {
      return Optional.empty();
    }
    BigDecimal value = BigDecimal.valueOf(units, decimals).stripTrailingZeros();
    return Optional.of(value.scale() < 0 ? value.setScale(0) : value);
  }

  /** As the command line spells it: {@code true}, {@code false}, {@code -3.25} or {@code inf}. */
  public String text() {
    if (decimals == REACH_ONLY) {
      return Boolean.toString(reachable());
    } else if (!reachable()) {
      return "inf";
    }
    return decimals == 0 ? Long.toString(units) : distance().orElseThrow().toPlainString();
  }

  /** The source, the target and the text, with tabs between them. */
  @Override
  public String toString() {
    return from() + "\t" + to() + "\t" + text();
  }

  Pair pair() {
    return new Pair(from(), to());
  }
}
