package dev.thimble.engine.shortcuts;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.EngineContract;
import dev.thimble.engine.TestGraph;
import dev.thimble.partition.Grains;
import dev.thimble.plan.Run;
import dev.thimble.spi.Engine;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShortcutsEngineTest extends EngineContract {
  private final ShortcutsEngine engine = new ShortcutsEngine();

  @Override
  protected Engine engine() {
    return engine;
  }

  @Override
  protected List<Plan> plans(Tape tape, Request request) {
    List<Plan> plans =
        new ArrayList<>(
            List.of(engine.plan(tape, request), engine.plan(tape, request.withLambda(1))));
    Grains.of(tape).forEach(bags -> plans.add(engine.plan(tape, request, bags)));
    return plans;
  }

  @Test
  void onADeepTreeSpareBitsShortenTheClimbInsideAComponent() {
    TestGraph graph = typical(4);
    Request many = Request.of(Problem.DISTANCE).withBatchOf(1_000_000);
    Plan coarse = engine.plan(graph.tape(), many.withBudget(0));
    Plan fine = engine.plan(graph.tape(), many);
    assertTrue(2 * steps(graph, fine) < steps(graph, coarse));
    assertTrue(fine.bits() < 4 * coarse.bits(), fine.bits() + " against " + coarse.bits());
  }

  private static long steps(TestGraph graph, Plan plan) {
    try (Run run = start(graph.tape(), plan)) {
      PairSolver worker = run.pairs(Progress.NONE);
      graph.pairs(100).forEach(pair -> worker.solve(pair[0], pair[1]));
      return run.steps();
    }
  }
}
