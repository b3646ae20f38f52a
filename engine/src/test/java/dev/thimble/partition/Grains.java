package dev.thimble.partition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.plan.Run;
import dev.thimble.spi.Engine;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** What the tests of the engines on a summary tree share. */
public final class Grains {
  private static final List<Tape> LADDER = new ArrayList<>();

  private Grains() {}

  /** Component sizes from one bag to the whole tree: all of them for a tiny one. */
  public static List<Integer> of(Tape tape) {
    List<Integer> sizes = new ArrayList<>();
    for (int bags = 1;
        bags <= tape.vertices();
        bags += tape.vertices() < 20 ? 1 : bags + bags / 2) {
      sizes.add(bags);
    }
    return sizes;
  }

  /** Thin at 30,000 and 10^6 vertices, and then bushy. */
  public static List<Tape> ladder() {
    for (int i = LADDER.size(); i < 4; i++) {
      Recipe recipe =
          new Recipe(
              i < 2 ? Family.THIN : Family.BUSHY, i % 2 == 0 ? 30_000 : 1_000_000, 4, 1, 0, false);
      LADDER.add(TestGraph.map(recipe::write));
    }
    return LADDER;
  }

  /** Index bits grow as n^ε, peak bits no faster, and steps as n^(1-ε), each to within 0.1. */
  public static void assertSlopes(Engine engine, double epsilon) {
    for (int i = 0; i < 4; i += 2) {
      double[] small = figures(engine, epsilon, ladder().get(i));
      double[] large = figures(engine, epsilon, ladder().get(i + 1));
      double[] slopes =
          IntStream.range(0, 3)
              .mapToDouble(k -> Math.log(large[k] / small[k]) / Math.log(1e6 / 3e4))
              .toArray();
      String what = "epsilon " + epsilon + ", tape " + i + ": " + Arrays.toString(slopes);
      assertEquals(epsilon, slopes[0], 0.1, what);
      assertTrue(slopes[1] < epsilon + 0.1, what);
      // Along the spine of thin, summary skips half of a long component but little of a short one.
      double skipping = i == 0 ? Math.log(2) / Math.log(1e6 / 3e4) : 0;
      assertTrue(slopes[2] < 1.1 - epsilon && slopes[2] > 0.9 - epsilon - skipping, what);
    }
  }

  private static double[] figures(Engine engine, double epsilon, Tape tape) {
    Request request = Request.of(Problem.DISTANCE).withEpsilon(epsilon);
    try (Run run = Run.start(tape, engine.name(), request, Progress.NONE)) {
      PairSolver worker = run.pairs(Progress.NONE);
      Random random = new Random(1);
      for (int i = 0; i < 40; i++) {
        worker.solve(random.nextInt(tape.vertices()), random.nextInt(tape.vertices()));
      }
      return new double[] {
        (double) run.indexBits(), (double) run.accountant().peak(), (double) run.steps()
      };
    }
  }
}
