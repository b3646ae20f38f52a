package dev.thimble.experiments.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.results.Status;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.plan.Run;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PeerTest {
  @TempDir Path folder;

  static List<String> peers() {
    return Peer.all().stream().map(Peer::name).toList();
  }

  @ParameterizedTest
  @MethodSource("peers")
  void agreesWithSearchWhenBuiltAndWhenReopened(String name) throws IOException {
    Peer peer = Peer.named(name);
    try (Tape tape = tape(false)) {
      for (Problem problem : Problem.values()) {
        if (peer.objection(tape, problem).isEmpty()) {
          Path files = Files.createDirectory(folder.resolve(problem.toString()));
          try (Peer.Oracle built = peer.build(tape, problem, files)) {
            assertAgrees(tape, problem, built);
          }
          try (Peer.Oracle opened = peer.open(tape, problem, files)) {
            assertAgrees(tape, problem, opened);
          }
        }
      }
      assertTrue(peer.objection(tape, Problem.REACH).isEmpty());
    }
  }

  @Test
  void everyPeerDeclinesNegativeDistances() {
    try (Tape tape = tape(true)) {
      for (Peer peer : Peer.all()) {
        assertTrue(peer.objection(tape, Problem.DISTANCE).isPresent(), peer.name());
      }
    }
  }

  @Test
  void theTableShowsGraphHopperInItsQuickerOrder() {
    Row own = timed("graphhopper-ch", 2);
    String table = PeerTable.format(List.of(own, timed("graphhopper-ch-dissected", 1)));
    assertTrue(table.contains("ch-dissected |") && !table.contains("ch |"), table);
    table = PeerTable.format(List.of(own, timed("graphhopper-ch-dissected", 3)));
    assertTrue(table.contains("ch |") && !table.contains("ch-dissected |"), table);
  }

  private static Row timed(String peer, double seconds) {
    return Row.EMPTY
        .with(Column.ENGINE, peer)
        .withNumber(Column.SECONDS_PER_QUERY, seconds)
        .ended(Status.OK, "");
  }

  private Tape tape(boolean negative) {
    Path path = folder.resolve("graph.tape");
    new Recipe(Family.BUSHY, 200, 2, 5, 70, negative).write(path);
    return Tapes.open(path);
  }

  private static void assertAgrees(Tape tape, Problem problem, PairSolver peer) {
    Request request = Request.of(problem);
    try (Run run = Run.start(tape, "search", request, Progress.NONE)) {
      PairSolver search = run.pairs(Progress.NONE);
      SplittableRandom random = new SplittableRandom(1);
      int connected = 0;
      for (int i = 0; i < 200; i++) {
        int from = random.nextInt(tape.vertices());
        int to = i == 0 ? from : random.nextInt(tape.vertices());
        long expected = search.solve(from, to);
        assertEquals(expected, peer.solve(from, to), from + " to " + to);
        connected += MinPlus.finite(expected) ? 1 : 0;
      }
      assertTrue(connected > 20 && connected < 180, "both kinds of answer: " + connected);
    }
  }
}
