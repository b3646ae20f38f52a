package dev.thimble.engine.lowspdis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thimble.engine.EngineContract;
import dev.thimble.partition.Grains;
import dev.thimble.space.Budgets;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LowSpDisEngineTest extends EngineContract {
  private final LowSpDisEngine engine = new LowSpDisEngine();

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
  void spaceAndStepsFollowEpsilon() {
    Grains.assertSlopes(engine, 0.5);
    Grains.assertSlopes(engine, 0.75);
  }

  @Test
  void thePerfectHashHoldsItsKeysAndNoOthers() {
    for (int count : new int[] {0, 1, 2, 3, 100, 20_000}) {
      long[] keys = new Random(count).longs(0, 3L * count + 5).distinct().limit(count).toArray();
      Set<Long> expected = new HashSet<>(Arrays.stream(keys).boxed().toList());
      PerfectHash hash = new PerfectHash(keys, count, Budgets.unlimited());
      for (int v = 0; v < 3 * count + 9; v++) {
        assertEquals(expected.contains((long) v), hash.contains(v));
      }
    }
  }
}
