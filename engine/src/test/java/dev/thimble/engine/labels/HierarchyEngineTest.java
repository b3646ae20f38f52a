package dev.thimble.engine.labels;

import dev.thimble.engine.EngineContract;
import dev.thimble.spi.Engine;

class HierarchyEngineTest extends EngineContract {
  @Override
  protected Engine engine() {
    return LabelEngine.hierarchy();
  }
}
