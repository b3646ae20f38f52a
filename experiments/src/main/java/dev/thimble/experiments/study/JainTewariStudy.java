package dev.thimble.experiments.study;

import dev.thimble.experiments.bench.WholeBfs;
import dev.thimble.experiments.bench.Workload;
import dev.thimble.experiments.measure.Units;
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
import java.util.stream.IntStream;

/** The time of {@code jain-tewari} as a multiple of a whole BFS, and its steps on a snake. */
final class JainTewariStudy {
  private static final String ENGINE = "jain-tewari";
  private static final int EACH = 10;
  private static final int MOST_DRAWS = 100_000;

  private record Query(int from, int to, boolean reaches) {}

  private JainTewariStudy() {}

  static void run(Path folder) {
    Study.row(
        "Graph", "Budget", "Median", "x BFS", "With a path", "Without", "Slowest", "Median steps");
    compare(new Workload("thin", 1_000_000, 4, 2, false, 1), folder, "512B", "4KiB", "64KiB");
    compare(new Workload("grid", 1_000_000, 4, 20, false, 1), folder, "16KiB", "64KiB");
    Study.row("Snake's vertices", "Bits", "Steps a vertex");
    for (int side = 32; side <= 1024; side *= 2) {
      Snake.write(side, folder.resolve("snake.tape"));
      try (Tape tape = Tapes.open(folder.resolve("snake.tape"))) {
        long least =
            Engines.named(ENGINE).plan(tape, Request.of(Problem.REACH).withBudget(0)).bits();
        try (Run run = start(tape, least)) {
          ask(
              run.pairs(Progress.NONE),
              new Query(tape.tapeId(0), tape.tapeId(side * side - 1), true));
          Study.row(side * side, least, (double) run.steps() / (side * side));
        }
      }
    }
  }

  private static Run start(Tape tape, long bits) {
    return Run.start(tape, ENGINE, Request.of(Problem.REACH).withBudget(bits), Progress.NONE);
  }

  private static void compare(Workload workload, Path folder, String... budgets) {
    try (Tape tape = Tapes.open(workload.tape(folder))) {
      WholeBfs bfs = new WholeBfs(tape);
      List<Query> queries = draw(tape, bfs);
      double whole =
          Study.median(
              queries.stream()
                  .mapToDouble(query -> Study.seconds(() -> bfs.run(query.from())))
                  .toArray());
      for (String budget : budgets) {
        try (Run run = start(tape, Sizes.parse(budget))) {
          PairSolver worker = run.pairs(Progress.NONE);
          ask(worker, queries.get(0));
          double[] times = new double[queries.size()];
          double[] steps = new double[queries.size()];
          for (int i = 0; i < times.length; i++) {
            Query query = queries.get(i);
            long before = run.steps();
            times[i] = Study.seconds(() -> ask(worker, query));
            steps[i] = (double) (run.steps() - before);
          }
          Study.row(
              workload.graph(),
              budget,
              Units.seconds(Study.median(times)),
              Study.median(times) / whole,
              Study.median(Arrays.copyOf(times, EACH)) / whole,
              Study.median(Arrays.copyOfRange(times, EACH, 2 * EACH)) / whole,
              Arrays.stream(times).max().orElseThrow() / whole,
              Study.median(steps));
        }
      }
    }
  }

  /**
   * Ten pairs with a path and ten without. None is easy: the source reaches at least a hundredth of
   * the graph, and the ends lie as far apart on the tape.
   */
  private static List<Query> draw(Tape tape, WholeBfs bfs) {
    int n = tape.vertices();
    Random random = new Random(1);
    List<Query> queries = new ArrayList<>();
    for (int draws = 0; queries.size() < 2 * EACH; draws++) {
      if (draws == MOST_DRAWS) {
        throw new IllegalStateException("the graph has too few pairs of one kind");
      }
      int from = random.nextInt(n);
      boolean wanted = queries.size() < EACH;
      if (bfs.run(from) >= n / 100) {
        int[] targets =
            IntStream.range(0, n)
                .filter(
                    v -> MinPlus.finite(bfs.answer(v)) == wanted && Math.abs(v - from) >= n / 100)
                .toArray();
        if (targets.length > 0) {
          queries.add(new Query(from, targets[random.nextInt(targets.length)], wanted));
        }
      }
    }
    return queries;
  }

  private static void ask(PairSolver worker, Query query) {
    if (MinPlus.finite(worker.solve(query.from(), query.to())) != query.reaches()) {
      throw new IllegalStateException("a wrong answer to " + query);
    }
  }
}
