package dev.thimble.engine;

import dev.thimble.tape.Tape;
import java.util.Optional;

/** An algorithm that answers pairs. It holds no state. */
public interface Engine {
  /** The name after {@code --engine}. */
  String name();

  /** Whether it has this kind of query at all. It is planned for no other. */
  default boolean serves(Problem problem, Task task) {
    return task == Task.PAIRS;
  }

  /** Whether {@code auto} may choose it. One that is only for study must be asked for by name. */
  default boolean automatic() {
    return true;
  }

  /** Why no budget would let this engine serve the request; empty if one would. */
  default Optional<String> objection(Tape tape, Request request) {
    return Optional.empty();
  }

  /**
   * The quickest configuration that fits the budget or, if none does, the smallest. A budget of the
   * smallest one's bits must then fit. Planning reads only the tape's shape, in constant space.
   */
  Plan plan(Tape tape, Request request);
}
