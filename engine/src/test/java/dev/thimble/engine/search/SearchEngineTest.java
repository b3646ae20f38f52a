package dev.thimble.engine.search;

import dev.thimble.engine.Engine;
import dev.thimble.engine.EngineContract;

class SearchEngineTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new SearchEngine();
  }
}
