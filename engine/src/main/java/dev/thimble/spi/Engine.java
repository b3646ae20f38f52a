package dev.thimble.spi;

import dev.thimble.tape.Tape;
import java.util.Optional;

/** An algorithm that answers pairs. It holds no state. */
public interface Engine {
  /** The name after {@code --engine}. */
  String name();

  /** Whether it answers this problem at all. It is planned for no other. */
  default boolean serves(Problem problem) {
    return true;
  }

  /** Whether {@code auto} may choose it. One that is only for study must be asked for by name. */
  default boolean automatic() {
    return true;
  }

  /** Whether it needs the tape's decomposition for this request. */
  default boolean needsDecomposition(Request request) {
    return true;
  }

  /** Whether its plan follows {@link Request#epsilon}. */
  default boolean takesEpsilon() {
    return false;
  }

  /** Whether its plan follows {@link Request#lambda}. */
  default boolean takesLambda() {
    return false;
  }

  /** Whether its plan follows {@link Request#separators}. */
  default boolean takesSeparators() {
    return false;
  }

  /**
   * A lower bound on the size of any plan, found in constant time. It lets {@code auto} pass over
   * an engine whose planning would read the whole tape.
   */
  default long leastBits(Tape tape, Request request) {
    return 0;
  }

  /** A lower bound on the forecast time of any plan, for the same purpose. */
  default double leastNanos(Tape tape, Request request) {
    return 0;
  }

  /** How long {@link #plan} and {@link #inspect} take, if that is not next to nothing. */
  default double planningNanos(Tape tape, Request request) {
    return 0;
  }

  /** Why no budget would let this engine serve the request; empty if one would. */
  default Optional<String> objection(Tape tape, Request request) {
    return Optional.empty();
  }

  /**
   * Looks for an objection that takes real work to find, such as that the graph is not of the
   * engine's class. It may use as much space as the plan's peak, and only if that is within {@code
   * budget}. {@code auto} asks only when the plan would win. An engine that the user named finds
   * the objection while it builds.
   */
  default Optional<String> inspect(Tape tape, long budget, Plan plan) {
    return Optional.empty();
  }

  /**
   * The quickest configuration that fits the budget or, if none does, the smallest. A budget of the
   * smallest one's bits must then fit. Planning reads the tree's shape and a sample of arcs, in no
   * more space than the plan's own peak.
   */
  Plan plan(Tape tape, Request request);
}
