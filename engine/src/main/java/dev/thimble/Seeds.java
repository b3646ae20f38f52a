package dev.thimble;

import dev.thimble.error.BadInputException;
import dev.thimble.graph.SourceGraph;
import dev.thimble.pairs.CheckedList;
import dev.thimble.pairs.NamesFile;
import dev.thimble.pairs.PairsFile;
import dev.thimble.pairs.VertexList;
import dev.thimble.tape.Tape;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The vertices at one end of a {@link Query}: by name, by {@link Graph#id id}, or in a file. Each
 * may have an offset, which is added to every distance that is measured from it or to it.
 * Immutable.
 */
public final class Seeds {
  private final @Nullable List<String> names;
  private final int @Nullable [] ids;
  private final @Nullable Path file;
  private final List<BigDecimal> offsets;

  private Seeds(
      @Nullable List<String> names,
      int @Nullable [] ids,
      @Nullable Path file,
      List<BigDecimal> offsets) {
    this.names = names;
    this.ids = ids;
    this.file = file;
    this.offsets = offsets;
  }

  /** The vertices of these names. */
  public static Seeds of(String... names) {
    return of(List.of(names));
  }

  /** The vertices of these names. */
  public static Seeds of(List<String> names) {
    return new Seeds(List.copyOf(names), null, null, List.of());
  }

  /** The vertices with these ids. Answers then look a name up only if they are asked for it. */
  public static Seeds ofIds(int... ids) {
    return new Seeds(null, ids.clone(), null, List.of());
  }

  /** The vertices of a file that has a name on each line; {@code -} is standard input. */
  public static Seeds in(Path file) {
    return new Seeds(null, null, Objects.requireNonNull(file, "file"), List.of());
  }

  /**
   * The same vertices with an offset each, in their order: how far a depot lies from its junction,
   * say. An offset is not negative, and has no more decimal places than the graph's weights.
   *
   * @throws BadInputException if the seeds are in a file, or are not as many as the offsets
   */
  public Seeds withOffsets(List<BigDecimal> distances) {
    int size = names != null ? names.size() : ids != null ? ids.length : -1;
    if (distances.size() != size) {
      throw new BadInputException(
          size < 0
              ? "the seeds of a file have no offsets; give them by name or by id"
              : "there are "
                  + size
                  + " seeds and "
                  + distances.size()
                  + " offsets; give one for each");
    } else if (distances.stream().anyMatch(offset -> offset.signum() < 0)) {
      throw new BadInputException(
          "an offset must not be negative; add the same amount to them all");
    }
    return new Seeds(names, ids, null, List.copyOf(distances));
  }

  boolean hasOffsets() {
    return !offsets.isEmpty();
  }

  boolean byIds() {
    return ids != null;
  }

  boolean piped() {
    return file != null && PairsFile.piped(file);
  }

  /** Refuses two lists that would both have to come from one pipe. */
  void checkApartFrom(Seeds other) {
    if (piped() && Objects.equals(file, other.file)) {
      throw new BadInputException(
          "the sources and the targets cannot come from one pipe; save them to a file");
    }
  }

  VertexList open(Query.Context context) {
    IntToLongFunction units = place -> hasOffsets() ? units(offsets.get(place), context.tape()) : 0;
    if (names != null) {
      return VertexList.ofNames(context.names(), names, units);
    } else if (ids != null) {
      return VertexList.ofIds(context.names(), ids, units);
    }
    return new NamesFile(context.names(), Objects.requireNonNull(file), context.monitor()::waiting);
  }

  CheckedList check(Query.Context context) {
    return new CheckedList(context.names(), open(context));
  }

  /** Both ends of a query may have an offset, and their sum with any path must stay exact. */
  private static long units(BigDecimal offset, Tape tape) {
    BigDecimal most = tape.decimal((SourceGraph.MAX_PATH_WEIGHT - tape.pathBound()) / 2);
    if (offset.compareTo(most) > 0) {
      throw new BadInputException(
          "the offset "
              + offset
              + " is too large for exact sums on this graph; give at most "
              + most);
    } else if (offset.stripTrailingZeros().scale() > tape.decimals()) {
      throw new BadInputException(
          "the offset "
              + offset
              + " has more decimal places than the graph's "
              + tape.decimals()
              + "; round it");
    }
    return offset.movePointRight(tape.decimals()).longValueExact();
  }
}
