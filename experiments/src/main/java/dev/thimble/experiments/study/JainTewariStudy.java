package dev.thimble.experiments.study;

import dev.thimble.experiments.bench.WholeBfs;
import dev.thimble.experiments.bench.Workload;
import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.results.Folder;
import dev.thimble.generate.Snake;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Run;
import dev.thimble.space.Sizes;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Measures {@code jain-tewari}: its time as a multiple of a whole BFS, and its steps on a snake.
 */
public final class JainTewariStudy {
  private static final String ENGINE = "jain-tewari";

  /** The number of pairs with a path, and of pairs without. */
  private static final int EACH = 10;

  private static final int MOST_DRAWS = 100_000;
  private static final Stopwatch STOPWATCH = new Stopwatch(2, 0);

  private record KnownPair(int from, int to, boolean reaches) {}

  private JainTewariStudy() {}

  /** Prints a table of times, and a table of steps. */
  public static void run() {
    Path folder = Folder.temporary();
    MarkdownTable times =
        MarkdownTable.print(
            "Graph",
            "Budget",
            "Median",
            "x BFS",
            "With a path",
            "Without",
            "Slowest",
            "Median steps");
    compare(
        new Workload("thin", 1_000_000, 4, 2, false, 1), folder, times, "512B", "4KiB", "64KiB");
    compare(new Workload("grid", 1_000_000, 4, 20, false, 1), folder, times, "16KiB", "64KiB");
    MarkdownTable snakes = MarkdownTable.print("Snake's vertices", "Bits", "Steps a vertex");
    for (int side = 32; side <= 1024; side *= 2) {
      Snake.write(side, folder.resolve("snake.tape"));
      try (Tape tape = Tapes.open(folder.resolve("snake.tape"))) {
        long least =
            Engines.named(ENGINE).plan(tape, Request.of(Problem.REACH).withBudget(0)).bits();
        try (Run run = start(tape, least)) {
          KnownPair ends = new KnownPair(tape.tapeId(0), tape.tapeId(side * side - 1), true);
          ask(run.pairs(Progress.NONE), ends);
          snakes.row(side * side, least, (double) run.steps() / (side * side));
        }
      }
    }
  }

  private static Run start(Tape tape, long bits) {
    return Run.start(tape, ENGINE, Request.of(Problem.REACH).withBudget(bits), Progress.NONE);
  }

  private static void compare(
      Workload workload, Path folder, MarkdownTable table, String... budgets) {
    try (Tape tape = Tapes.open(workload.tape(folder))) {
      WholeBfs bfs = new WholeBfs(tape);
      List<KnownPair> pairs = draw(tape, bfs);
      double whole = median(timeEach(i -> bfs.run(pairs.get(i).from())));
      for (String budget : budgets) {
        try (Run run = start(tape, Sizes.parse(budget))) {
          PairSolver solver = run.pairs(Progress.NONE);
          double[] steps = new double[pairs.size()];
          double[] times =
              timeEach(
                  i -> {
                    long before = run.steps();
                    ask(solver, pairs.get(i));
                    steps[i] = (double) (run.steps() - before);
                  });
          table.row(
              workload.graph(),
              budget,
              Units.seconds(median(times)),
              median(times) / whole,
              median(Arrays.copyOf(times, EACH)) / whole,
              median(Arrays.copyOfRange(times, EACH, 2 * EACH)) / whole,
              Arrays.stream(times).max().orElseThrow() / whole,
              median(steps));
        }
      }
    }
  }

  /** Returns the seconds that some work takes for each pair, which it is given by number. */
  private static double[] timeEach(IntConsumer work) {
    Runnable[] works = new Runnable[2 * EACH];
    Arrays.setAll(works, pair -> () -> work.accept(pair));
    return STOPWATCH.quickest(works);
  }

  private static double median(double[] values) {
    return StatUtils.percentile(values, 50);
  }

  /**
   * Draws ten pairs with a path, and then ten without. None is easy: the source reaches at least a
   * hundredth of the graph, and the two ends lie at least a hundredth of the tape apart.
   */
  private static List<KnownPair> draw(Tape tape, WholeBfs bfs) {
    int n = tape.vertices();
    Random random = new Random(1);
    List<KnownPair> pairs = new ArrayList<>();
    for (int draws = 0; pairs.size() < 2 * EACH; draws++) {
      if (draws == MOST_DRAWS) {
        throw new IllegalStateException("the graph has too few pairs of one kind");
      }
      int from = random.nextInt(n);
      boolean wanted = pairs.size() < EACH;
      if (bfs.run(from) >= n / 100) {
        int[] targets =
            IntStream.range(0, n)
                .filter(
                    v -> MinPlus.finite(bfs.answer(v)) == wanted && Math.abs(v - from) >= n / 100)
                .toArray();
        if (targets.length > 0) {
          pairs.add(new KnownPair(from, targets[random.nextInt(targets.length)], wanted));
        }
      }
    }
    return pairs;
  }

  private static void ask(PairSolver solver, KnownPair pair) {
    if (MinPlus.finite(solver.solve(pair.from(), pair.to())) != pair.reaches()) {
      throw new IllegalStateException("a wrong answer to " + pair);
    }
  }
}
