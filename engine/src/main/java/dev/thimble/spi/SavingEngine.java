package dev.thimble.spi;

import dev.thimble.tape.Tape;

/**
 * An engine whose index can be saved: its {@link Index#facts facts}, and its {@link
 * dev.thimble.space.Account#column columns}.
 */
public interface SavingEngine extends Engine {

  /**
   * The plan that loads a saved index in place of building one. It reads the facts now and the
   * columns when it is built.
   */
  Plan restore(Tape tape, Request request, IndexReader saved);
}
