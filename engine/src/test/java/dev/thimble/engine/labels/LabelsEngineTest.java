package dev.thimble.engine.labels;

import dev.thimble.engine.EngineContract;
import dev.thimble.spi.Engine;

class LabelsEngineTest extends EngineContract {
  @Override
  protected Engine engine() {
    return LabelEngine.labels();
  }
}
