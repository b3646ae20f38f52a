package dev.thimble.experiments.sweep;

import static dev.thimble.experiments.sweep.ResultsCommand.require;

import dev.thimble.decompose.Order;
import dev.thimble.experiments.bench.Workload;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.plan.Engines;
import dev.thimble.space.Sizes;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Problem;
import dev.thimble.store.ColumnFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a sweep covers: its options, and their defaults with and without {@code --quick}. */
final class Scope {
  /**
   * These families get smaller graphs, because their separators are large or slow to find, and a
   * larger graph would take too long.
   */
  private static final Map<Family, List<Integer>> FEWER_VERTICES =
      Map.of(
          Family.GRID, List.of(625, 2_500, 10_000),
          Family.PLANAR, List.of(625, 2_500, 10_000),
          Family.CHORDAL, List.of(250, 1_000, 4_000));

  /**
   * The engines that are also run under other orders. An order is chosen to suit either one pass,
   * as in {@code stream}, or an index near the root, as in {@code top-rows}.
   */
  private static final List<String> ORDERED_ENGINES = List.of("stream", "top-rows");

  private static final String DEFAULT_ORDER = "default";

  /**
   * A graph of the sweep.
   *
   * @param frontier whether every budget is tried on it, and not only the theorems' settings
   * @param orders the orders that are tried besides the default one
   */
  record Instance(Workload workload, boolean frontier, List<Order> orders) {}

  @Option(names = "--quick", description = "Use small graphs, and time them briefly.")
  boolean quick;

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description = "Your graph or tape, instead of the families.")
  @Nullable Path graph;

  @Option(names = "--families", split = ",", paramLabel = "NAME", description = "Default: all.")
  @Nullable List<String> families;

  @Option(
      names = "--vertices",
      split = ",",
      paramLabel = "N",
      description = "The sizes of the graphs. Budgets are varied only at the largest.")
  @Nullable List<Integer> vertices;

  @Option(
      names = "--widths",
      split = ",",
      paramLabel = "W",
      description = "The first width is run at every size, and each other width at one size.")
  @Nullable List<Integer> widths;

  @Option(
      names = "--one-way",
      paramLabel = "PERCENT",
      description =
          "The share of one-way edges. Default: 20 for bushy, 100 for series-parallel, else 0.")
  @Nullable Double oneWay;

  @Option(
      names = "--problems",
      split = ",",
      paramLabel = "NAME",
      description = "reach, distance. Default: both.")
  List<Problem> problems = List.of(Problem.values());

  @Option(names = "--engines", split = ",", paramLabel = "NAME", description = "Default: all.")
  @Nullable List<String> engines;

  @Option(
      names = "--epsilons",
      split = ",",
      paramLabel = "E",
      description =
          "The values of epsilon, for engines that take one. Default: several, or none with"
              + " --graph.")
  @Nullable List<Double> epsilons;

  @Option(
      names = "--budgets",
      split = ",",
      paramLabel = "SIZE",
      description = "The budgets to try, besides each engine's smallest and quickest plans.")
  @Nullable List<String> budgets;

  @Option(
      names = "--orders",
      split = ",",
      paramLabel = "NAME",
      description =
          "Also run stream and top-rows under degree, dissection or path. 'default' adds none."
              + " Default: all for the grid and for --graph, none with --quick.")
  @Nullable List<String> orders;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "The fresh JVMs that measure each point. Default: 3, or 1 with --quick.")
  @Nullable Integer repeats;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of the graphs and the pairs. Default: 1.")
  long seed = 1;

  @Option(
      names = "--pairs",
      paramLabel = "N",
      description =
          "Ask N pairs at every point, so that steps repeat exactly. N must be a power of two.")
  @Nullable Integer pairs;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "The time limit for each JVM. Default: 30, or 5 with --quick.")
  @Nullable Double limit;

  /** Refuses bad options before any work is done. */
  void check() {
    if (graph != null) {
      require(
          families == null && vertices == null && widths == null && oneWay == null,
          "--families, --vertices, --widths and --one-way describe generated graphs; leave them out"
              + " with --graph");
      require(Files.isRegularFile(graph), "there is no graph file " + graph + "; check the path");
      require(
          orders == null || orders(true).isEmpty() || ColumnFile.kindOf(graph).isEmpty(),
          "a tape has its order already; give --graph the graph's text, or leave --orders out");
    }
    for (List<?> list :
        Arrays.<@Nullable List<?>>asList(
            families, vertices, widths, engines, epsilons, budgets, problems, orders)) {
      require(list == null || !list.isEmpty(), "a list is empty; give values with commas between");
    }
    require(sizes().get(0) >= 2, "--vertices must be at least 2");
    // A recipe and the parsers of names throw on a bad value, so they are called only to check.
    for (int width : widths()) {
      int largest = sizes().get(sizes().size() - 1);
      var unused = new Recipe(Family.THIN, largest, width, seed, oneWay(Family.THIN), false);
    }
    require(
        epsilons().stream().allMatch(epsilon -> epsilon > 0 && epsilon <= 1),
        "--epsilons must be above 0 and at most 1");
    require(
        pairs == null || (Integer.bitCount(pairs) == 1 && pairs > 0 && pairs <= Timing.MOST_PAIRS),
        "--pairs must be a power of two, up to " + Timing.MOST_PAIRS);
    require(limit() > 0 && Double.isFinite(limit()), "--limit must be a number of seconds above 0");
    require(repeats() >= 1, "--repeats must be at least 1");
    var unusedNames = List.of(families(), engines(), budgets(), orders(true));
  }

  List<Instance> instances() {
    if (graph != null) {
      return List.of(
          new Instance(
              Workload.file(graph, false), true, orders(ColumnFile.kindOf(graph).isEmpty())));
    }
    List<Instance> instances = new ArrayList<>();
    List<Integer> sizes = sizes();
    int largest = sizes.get(sizes.size() - 1);
    int width = widths().get(0);
    for (Family family : families()) {
      if (quick && families == null && family != Family.THIN) {
        instances.add(instance(family, largest, width, true));
        continue;
      }
      List<Integer> own = vertices == null ? FEWER_VERTICES.getOrDefault(family, sizes) : sizes;
      own.forEach(n -> instances.add(instance(family, n, width, n.equals(Collections.max(own)))));
      if (family == Family.THIN || family == Family.BUSHY) {
        int n = sizes.get(Math.max(0, sizes.size() - 2));
        widths().stream().skip(1).forEach(w -> instances.add(instance(family, n, w, false)));
      }
    }
    return instances;
  }

  private Instance instance(Family family, int n, int width, boolean frontier) {
    return new Instance(
        new Workload(family.toString(), n, width, oneWay(family), false, seed),
        frontier,
        frontier ? orders(family == Family.GRID) : List.of());
  }

  private List<Order> orders(boolean allByDefault) {
    if (orders == null) {
      return allByDefault && !quick
          ? List.of(Order.DEGREE, Order.DISSECTION, Order.PATH)
          : List.of();
    }
    return orders.stream()
        .filter(name -> !name.equals(DEFAULT_ORDER))
        .map(Order::named)
        .distinct()
        .toList();
  }

  /**
   * A bushy graph gets one-way edges, so that some pairs have a path and some have none. A thin
   * graph gets none, because they would cut it into short pieces in which any search ends at once.
   */
  private double oneWay(Family family) {
    return or(oneWay, family == Family.BUSHY ? 20.0 : family.defaultOneWayPercent());
  }

  private List<Family> families() {
    if (families != null) {
      return families.stream().map(Family::named).distinct().toList();
    }
    return quick ? List.of(Family.THIN, Family.SERIES_PARALLEL) : List.of(Family.values());
  }

  private List<Integer> sizes() {
    List<Integer> usual =
        quick ? List.of(1_000, 4_000, 16_000) : List.of(1_000, 10_000, 100_000, 1_000_000);
    return or(vertices, usual).stream().distinct().sorted().toList();
  }

  private List<Integer> widths() {
    return or(widths, quick ? List.of(4, 8) : List.of(4, 2, 8, 16, 32));
  }

  List<Engine> engines() {
    return engines == null ? Engines.all() : engines.stream().map(Engines::named).toList();
  }

  /** The chosen engines that also run under the other orders. */
  List<Engine> orderedEngines() {
    return engines().stream().filter(engine -> ORDERED_ENGINES.contains(engine.name())).toList();
  }

  int repeats() {
    return or(repeats, quick ? 1 : 3);
  }

  /**
   * The values of ε serve to fit slopes over several sizes, so a single graph gets none by default.
   */
  List<Double> epsilons() {
    if (graph != null) {
      return or(epsilons, List.of());
    }
    return or(epsilons, quick ? List.of(0.5, 0.75) : List.of(0.25, 0.5, 0.625, 0.75, 0.875));
  }

  /**
   * The budgets in bits. By default they run from 256 bytes to 1 GiB, evenly spaced on a log axis.
   */
  List<Long> budgets() {
    if (budgets != null) {
      return budgets.stream().map(Sizes::parse).toList();
    }
    int factor = quick ? 64 : 4;
    return LongStream.iterate(256 * 8, bits -> bits <= 8L << 30, bits -> bits * factor)
        .boxed()
        .toList();
  }

  double limit() {
    return or(limit, quick ? 5.0 : 30.0);
  }

  Timing timing() {
    return new Timing(quick ? 0.03 : 0.4, or(pairs, 0));
  }

  private static <T> T or(@Nullable T given, T otherwise) {
    return given == null ? otherwise : given;
  }
}
