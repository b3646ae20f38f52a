package dev.thimble.experiments.peers;

import dev.thimble.error.BadInputException;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Another library, behind Thimble's {@link PairSolver}. It reads its arcs from a tape, so it parses
 * no text, and it numbers the vertices as the tape does, which keeps neighbours close in memory.
 */
public interface Peer {
  /** A peer that is ready to answer on one thread. */
  interface Oracle extends PairSolver, AutoCloseable {
    @Override
    long solve(int from, int to);

    /** The size of what was computed beyond the graph itself, where the library tells it. */
    default OptionalLong indexBytes() {
      return OptionalLong.empty();
    }

    @Override
    default void close() {}
  }

  /** All peers, in the order of the table. */
  static List<Peer> all() {
    return List.of(
        new JGraphTDijkstra(),
        new JGraphTHierarchy(),
        new GraphHopperHierarchy(/* mapped= */ false, /* dissected= */ false),
        new GraphHopperHierarchy(/* mapped= */ false, /* dissected= */ true),
        new GraphHopperHierarchy(/* mapped= */ true, /* dissected= */ false),
        new GraphHopperHierarchy(/* mapped= */ true, /* dissected= */ true),
        new WebGraphBfs());
  }

  /** The peer of this name. */
  static Peer named(String name) {
    return all().stream()
        .filter(peer -> peer.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no peer '"
                        + name
                        + "'; choose one of "
                        + all().stream().map(Peer::name).toList()));
  }

  /** Its name in tables. */
  String name();

  /** The reason why it cannot answer this problem on this tape, or empty if it can. */
  default Optional<String> objection(Tape tape, Problem problem) {
    return tape.leastWeight() < 0 ? Optional.of("it takes no negative weights") : Optional.empty();
  }

  /**
   * Builds all that it needs from the tape. A peer that can save its work writes it into the
   * folder, which is empty.
   */
  Oracle build(Tape tape, Problem problem, Path folder);

  /** Whether {@link #build} writes files that {@link #open} can use. */
  default boolean saves() {
    return false;
  }

  /** Loads what an earlier build saved in the folder. A peer that saves nothing builds again. */
  default Oracle open(Tape tape, Problem problem, Path folder) {
    return build(tape, problem, folder);
  }
}
