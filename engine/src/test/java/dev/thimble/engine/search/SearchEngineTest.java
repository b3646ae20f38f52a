package dev.thimble.engine.search;

import dev.thimble.engine.EngineContract;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.generate.Family;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Task;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchEngineTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new SearchEngine();
  }

  @Test
  void seedsInManyBlocksAreCorrectedAcrossThem() {
    for (TestGraph graph :
        List.of(
            TestGraphs.random(44, 300, 0),
            TestGraphs.random(45, 300, 0),
            TestGraphs.generated(Family.GRID, 400, 1, 60))) {
      check(
          graph,
          engine().plan(graph.tape(), roomy(Problem.DISTANCE).withTask(new Task.All(70, 200))),
          4);
    }
  }
}
