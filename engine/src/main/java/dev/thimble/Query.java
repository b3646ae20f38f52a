package dev.thimble;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.error.BadInputException;
import dev.thimble.pairs.CheckedList;
import dev.thimble.pairs.PairSource;
import dev.thimble.pairs.PairsFile;
import dev.thimble.pairs.TablePairs;
import dev.thimble.pairs.VertexList;
import dev.thimble.plan.Job;
import dev.thimble.plan.NearestJob;
import dev.thimble.plan.PairsJob;
import dev.thimble.plan.SweepJob;
import dev.thimble.tape.Tape;
import dev.thimble.tape.Vocabulary;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one call of {@link Graph#answer}, {@link Queries#answer} or {@link Join#answer} is about.
 * The planner sees it whole, so it plans for just that work. Immutable.
 */
public final class Query {
  enum Form {
    PAIRS,
    PAIRS_WITH_PATHS,
    PATH,
    ALL_FROM,
    ALL_TO,
    ALL_FROM_ANY,
    ALL_TO_ANY,
    NEAREST;

    boolean isSweep() {
      return this == ALL_FROM || this == ALL_TO || this == ALL_FROM_ANY || this == ALL_TO_ANY;
    }
  }

  /**
   * Where a query is answered.
   *
   * @param names the tape's own, or those of two tapes that are joined
   */
  record Context(Tape tape, Vocabulary names, Monitor monitor) {}

  /** Checks a query's names, and opens its files. */
  @FunctionalInterface
  private interface Opener {
    Job open(Query query, Context context);
  }

  final Form form;
  private final Opener opener;
  private @Nullable BigDecimal limit;
  private boolean byIds;
  private boolean hasOffsets;

  /** Whether opening it uses up some input, so that it can be opened only once. */
  private boolean readOnce;

  private Query(Form form, Opener opener, Seeds... ends) {
    this.form = form;
    this.opener = opener;
    byIds = ends.length > 0 && Stream.of(ends).allMatch(Seeds::byIds);
    hasOffsets = Stream.of(ends).anyMatch(Seeds::hasOffsets);
    readOnce = Stream.of(ends).anyMatch(Seeds::piped);
  }

  private Query as(Form other) {
    Query copy = new Query(other, opener);
    copy.limit = limit;
    copy.byIds = byIds;
    copy.hasOffsets = hasOffsets;
    copy.readOnce = readOnce;
    return copy;
  }

  private static Query ofPairs(OptionalLong count, Function<Context, PairSource> pairs) {
    Query query =
        new Query(
            Form.PAIRS,
            (own, context) -> new PairsJob(pairs.apply(context), count, 0, own.output()));
    query.readOnce = count.isEmpty();
    return query;
  }

  private PairsJob.Output output() {
    return switch (form) {
      case PATH -> PairsJob.Output.PATH;
      case PAIRS_WITH_PATHS -> PairsJob.Output.ANSWER_AND_PATH;
      default -> PairsJob.Output.ANSWER;
    };
  }

  /** One pair. */
  public static Query pair(String from, String to) {
    Pair pair = new Pair(from, to);
    return ofPairs(
        OptionalLong.of(1), context -> PairSource.of(context.names(), pair.from(), pair.to()));
  }

  /** One pair of {@link Graph#id ids}. */
  public static Query pair(int from, int to) {
    return pairs(new int[] {from}, new int[] {to});
  }

  /** Many pairs, answered in order as they are read. This can be far quicker than one at a time. */
  public static Query pairs(Iterable<Pair> pairs) {
    Objects.requireNonNull(pairs, "pairs");
    return ofPairs(
        pairs instanceof Collection<Pair> all ? OptionalLong.of(all.size()) : OptionalLong.empty(),
        context -> new IteratedPairs(context.names(), pairs));
  }

  /** The same for ids: each source goes with the target at its place in the other array. */
  public static Query pairs(int[] sources, int[] targets) {
    if (sources.length != targets.length) {
      throw new BadInputException(
          "there are "
              + sources.length
              + " sources and "
              + targets.length
              + " targets; give as many of each");
    }
    int[] from = sources.clone();
    int[] to = targets.clone();
    Query query =
        ofPairs(OptionalLong.of(from.length), context -> PairSource.of(context.names(), from, to));
    query.byIds = true;
    return query;
  }

  /**
   * The same from a file with {@code FROM TO} on each line, or a DIMACS {@code .p2p} file; {@code
   * -} is standard input. A file is read once here, to count its pairs. Whenever a pipe runs dry,
   * the pairs so far are answered.
   */
  public static Query pairsIn(Path file) {
    return ofPairs(
        PairsFile.count(file),
        context -> new PairsFile(context.names(), file, context.monitor()::waiting));
  }

  /** Every pair of a source and a target, row by row: all targets for each source in turn. */
  public static Query table(List<String> sources, List<String> targets) {
    return table(Seeds.of(sources), Seeds.of(targets));
  }

  /**
   * The same from files with a name on each line, neither of which is held in memory. One may be
   * {@code -}, for standard input.
   */
  public static Query tableIn(Path sources, Path targets) {
    return table(Seeds.in(sources), Seeds.in(targets));
  }

  /** The same for any two lists that have no offsets. */
  public static Query table(Seeds sources, Seeds targets) {
    sources.checkApartFrom(targets);
    if (sources.hasOffsets() || targets.hasOffsets()) {
      throw new BadInputException("a table takes no offsets; add them to its answers");
    }
    Opener opener =
        (query, context) -> {
          VertexList rows = sources.open(context);
          OptionalLong count = rows.count();
          CheckedList columns = targets.check(context);
          return new PairsJob(
              new TablePairs(rows, columns), count, Math.max(1, columns.size()), query.output());
        };
    return new Query(Form.PAIRS, opener, sources, targets);
  }

  /**
   * For each source in turn, its {@code count} nearest targets, nearest first. A source that
   * reaches none gets one answer that has no path, and whose target is {@code -}. The question must
   * be {@link Question#DISTANCE}.
   */
  public static Query nearest(Seeds sources, Seeds targets, int count) {
    sources.checkApartFrom(targets);
    if (count < 1) {
      throw new BadInputException("the number of nearest targets must be at least 1, not " + count);
    }
    Opener opener =
        (query, context) -> {
          VertexList list = sources.open(context);
          return new NearestJob(
              list, list.count(), targets.check(context), count, query.limit(context.tape()));
        };
    return new Query(Form.NEAREST, opener, sources, targets);
  }

  /** For each source in turn, every vertex that it reaches, itself included, in any order. */
  public static Query allFrom(String... sources) {
    return sweep(Form.ALL_FROM, Seeds.of(sources));
  }

  /** For each target in turn, every vertex that reaches it, itself included, in any order. */
  public static Query allTo(String... targets) {
    return sweep(Form.ALL_TO, Seeds.of(targets));
  }

  /**
   * Every vertex that any of the sources reaches, once and in any order, as the target of an answer
   * from a nearest source. It takes about as long as for one source.
   */
  public static Query allFromAny(Seeds sources) {
    return sweep(Form.ALL_FROM_ANY, sources);
  }

  /** Likewise every vertex that reaches any of the targets, with a nearest one. */
  public static Query allToAny(Seeds targets) {
    return sweep(Form.ALL_TO_ANY, targets);
  }

  private static Query sweep(Form form, Seeds roots) {
    boolean together = form == Form.ALL_FROM_ANY || form == Form.ALL_TO_ANY;
    boolean forward = form == Form.ALL_FROM || form == Form.ALL_FROM_ANY;
    return new Query(
        form,
        (query, context) ->
            new SweepJob(roots.check(context), together, forward, query.limit(context.tape())),
        roots);
  }

  /**
   * Each vertex of a shortest path in order, as the target of an answer with the distance so far;
   * nothing if there is no path. The question must be {@link Question#DISTANCE}.
   */
  public static Query path(String from, String to) {
    return pair(from, to).as(Form.PATH);
  }

  /** The same between two {@link Graph#id ids}. */
  public static Query path(int from, int to) {
    return pair(from, to).as(Form.PATH);
  }

  /**
   * Of any pairs: after each pair's own answer come those of its {@link #path}, which are {@link
   * Answer#onPath}. The question must be {@link Question#DISTANCE}.
   */
  public Query withPaths() {
    if (form != Form.PAIRS) {
      throw new BadInputException("only pairs and tables can be given their paths");
    }
    return as(Form.PAIRS_WITH_PATHS);
  }

  /**
   * Of {@link #allFrom} and its like, or of {@link #nearest}, only the answers whose distance is at
   * most this. With no negative arc the work follows their number, and not the graph's size. The
   * question must be {@link Question#DISTANCE}.
   */
  public Query within(BigDecimal distance) {
    Objects.requireNonNull(distance, "distance");
    if (!form.isSweep() && form != Form.NEAREST) {
      throw new BadInputException(
          "only allFrom, allTo, their like and nearest can be limited to a distance");
    }
    Query copy = as(form);
    copy.limit = distance;
    return copy;
  }

  /**
   * The limit as a whole number of the tape's units, rounded down. A limit beyond every path's
   * weight is lowered to fit a {@code long}.
   */
  private long limit(Tape tape) {
    if (limit == null) {
      return INFINITY;
    } else if (limit.abs().compareTo(BigDecimal.valueOf(1, tape.decimals())) < 0) {
      // Rounding 1e-999999999 would take for ever.
      return Math.min(0, limit.signum());
    }
    BigDecimal far = BigDecimal.valueOf(INFINITY - 1, tape.decimals());
    BigDecimal near = limit.min(far).max(far.negate());
    return near.setScale(tape.decimals(), RoundingMode.FLOOR).unscaledValue().longValueExact();
  }

  /** Checks that it makes sense for a question, and that its names are vertices. */
  Job open(Question question, Context context) {
    if (question != Question.DISTANCE) {
      refuseForReach(limit != null, "a limit is on distances");
      refuseForReach(hasOffsets, "an offset is added to distances");
      refuseForReach(form == Form.NEAREST, "the nearest is judged by distance");
      refuseForReach(output() != PairsJob.Output.ANSWER, "a path is a shortest one");
    }
    return opener.open(this, context);
  }

  private static void refuseForReach(boolean needsDistances, String reason) {
    if (needsDistances) {
      throw new BadInputException(reason + "; ask it with Question.DISTANCE");
    }
  }

  boolean byIds() {
    return byIds;
  }

  boolean readOnce() {
    return readOnce;
  }
}
