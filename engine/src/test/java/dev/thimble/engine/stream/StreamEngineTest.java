package dev.thimble.engine.stream;

import dev.thimble.engine.Engine;
import dev.thimble.engine.EngineContract;

class StreamEngineTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new StreamEngine();
  }
}
