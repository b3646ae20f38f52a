package dev.thimble.text.collect;

import dev.thimble.error.BadInputException;
import dev.thimble.graph.ArcList;
import dev.thimble.graph.Naming;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.DiskCheck;
import dev.thimble.store.Scratch;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Origin;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects what a reader finds, under the rules that hold for every format. */
public final class GraphBuilder {
  /** The most arcs that a header may claim. */
  public static final long MAX_ARCS = 1L << 40;

  private final Origin in;
  private final ReadOptions options;
  private final Scratch scratch;
  private final DiskCheck disk;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private final ArcList arcs;
  private final FixedPoint fixedPoint;
  private final Decimal number = new Decimal();
  private @Nullable String title;
  private String weightAdvice = "";
  private int places;
  private boolean undirected;
  private boolean weighted;
  private long oneWay;
  private long twoWay;
  private long firstLineWithoutWeight;

  public GraphBuilder(
      Origin in, ReadOptions options, Scratch scratch, DiskCheck disk, Consumer<String> warnings) {
    this.disk = disk;
    this.in = in;
    this.options = options;
    this.scratch = scratch;
    this.warnings = warnings;
    arcs = new ArcList(scratch);
    fixedPoint = new FixedPoint(arcs, scratch);
    undirected = options.undirected();
  }

  public Scratch scratch() {
    return scratch;
  }

  public ArcList arcs() {
    return arcs;
  }

  public ReadOptions options() {
    return options;
  }

  /** From now on every arc also gives its reverse. */
  public void setUndirected() {
    undirected = true;
  }

  public boolean ignoresWeights() {
    return options.unweighted();
  }

  /** Replaces the format's title with a more exact description of how the file is read. */
  public void setTitle(String title) {
    this.title = title;
  }

  /**
   * Adds a suggestion to the error for a weight that is not a number. It must end in a comma and a
   * space.
   */
  public void setWeightAdvice(String advice) {
    weightAdvice = advice;
  }

  /** How the finished graph was read: format, direction and weights. */
  public String describe(String format) {
    String weights =
        !weighted
            ? "unweighted"
            : places == 0
                ? "integer weights"
                : "weights to " + places + (places == 1 ? " decimal place" : " decimal places");
    String direction =
        undirected || (twoWay > 0 && oneWay == 0)
            ? "undirected"
            : twoWay > 0 ? "partly directed" : "directed";
    return (title == null ? format : title) + ", " + direction + ", " + weights;
  }

  /** Checks that a graph of the size that a header claims would fit on the disk. */
  public void expect(int vertices, long records) {
    try {
      disk.require(vertices, undirected ? 2 * records : records, 0);
    } catch (BadInputException e) {
      throw in.error(e.getMessage());
    }
  }

  /** Gives a warning about the file. */
  public void warn(String message) {
    warnings.accept(in.name() + ": " + message);
  }

  /** Gives a warning about the current line, unless one of the same {@code kind} was given. */
  public void warnOnce(String kind, String message) {
    if (warned.add(kind)) {
      warnings.accept(in.where() + ": " + message);
    }
  }

  /**
   * The weight in {@code field}, or null if weights are to be ignored. The next call overwrites the
   * returned object.
   */
  public @Nullable Decimal weight(Field field, boolean decimalComma) {
    if (number.parseInfinity(field)) {
      return number;
    }
    if (options.unweighted()) {
      return null;
    }
    if (!number.parse(field, decimalComma)) {
      throw in.error(
          "the weight "
              + field.quoted()
              + " is not a plain number; correct it, "
              + weightAdvice
              + "or ignore weights with --unweighted");
    }
    if (number.isWholeAndBeyond(SourceGraph.MAX_PATH_WEIGHT)) {
      throw in.error(
          "the weight "
              + field.quoted()
              + " is beyond 2^60, so the sum along a path could overflow; scale the weights"
              + " down, or ignore them with --unweighted");
    }
    return number;
  }

  /** Adds an arc, which weighs 1 if {@code weight} is null, and is left out if it is infinite. */
  public void add(int from, int to, @Nullable Decimal weight) {
    add(from, to, weight, false);
  }

  /** Adds an arc in the same way, and also its reverse if it goes {@code bothWays}. */
  public void add(int from, int to, @Nullable Decimal weight, boolean bothWays) {
    if (weight != null && weight.infinite) {
      return;
    }
    if (weight == null || options.unweighted()) {
      firstLineWithoutWeight = firstLineWithoutWeight == 0 ? in.line() : firstLineWithoutWeight;
      weight = number.set(1);
    } else {
      weighted = true;
    }
    fixedPoint.add(from, to, weight);
    if ((undirected || bothWays) && from != to) {
      fixedPoint.add(to, from, weight);
    }
    twoWay += bothWays ? 1 : 0;
    oneWay += bothWays ? 0 : 1;
  }

  /** Adds the reverse of an arc that was added earlier as one-way. */
  public void addReverseOf(long arc) {
    if (!undirected) {
      fixedPoint.addReverseOf(arc);
      oneWay--;
      twoWay++;
    }
  }

  /** The graph, with vertices named by the numbers from {@code firstNumber}. */
  public SourceGraph numbered(int vertices, int firstNumber) {
    return finish(vertices, new Naming.Numbers(firstNumber));
  }

  /** The graph, with its weights at one scale. */
  public SourceGraph finish(int vertices, Naming naming) {
    disk.require(vertices, arcs.size(), 2L * Long.BYTES * arcs.size());
    if (weighted && firstLineWithoutWeight > 0) {
      warnings.accept(
          in.name()
              + ", line "
              + firstLineWithoutWeight
              + ": this arc has no weight though others have; every such arc weighs 1");
    }
    places = fixedPoint.rescale(vertices, in.progress());
    if (fixedPoint.rounded()) {
      warn(DecimalScale.warning(places));
    }
    return new SourceGraph(vertices, arcs, naming, places);
  }
}
