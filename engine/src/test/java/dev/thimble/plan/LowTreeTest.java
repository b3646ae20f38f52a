package dev.thimble.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.Graph;
import dev.thimble.Monitor;
import dev.thimble.Options;
import dev.thimble.Question;
import dev.thimble.Source;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.Walks;
import dev.thimble.error.UnusableFileException;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.Reserve;
import dev.thimble.spi.Task;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A long graph keeps its tall tree for the least budgets, and gets a low one for its indexes. */
class LowTreeTest {
  private static final int STRAND = 4200;
  private static final Request ANY =
      Request.of(Problem.DISTANCE)
          .withQueries(1_000_000)
          .withBudget(32 << 13)
          .withReserve(Reserve.OWN);

  /** Two chains of bubbles, like the strands of a pangenome, with a few arcs that lead back. */
  private static final Source STRANDS =
      Source.ofArcs(
          arcs -> {
            Random random = new Random(1);
            for (int v = 0; v < 2 * STRAND; v++) {
              for (int span = 1; span <= Math.min(2, v % STRAND); span++) {
                arcs.add("" + (v - span), "" + v, 1 + random.nextInt(99));
                if (random.nextInt(4) == 0) {
                  arcs.add("" + v, "" + (v - span), 1 + random.nextInt(99));
                }
              }
            }
          });

  @TempDir static Path folder;
  private static Path both;
  private static Path tallOnly;

  @BeforeAll
  static void importTheGraph() {
    both = folder.resolve("both.tape");
    tallOnly = folder.resolve("tall.tape");
    Graph.importFile(STRANDS, both).close();
    Graph.importFile(STRANDS.withOrder("degree"), tallOnly).close();
  }

  private static void checkEveryTask(Tape tape, Run run) {
    assertTrue(run.index().settings().startsWith("on the low tree"), run.index().settings());
    TestGraph graph = TestGraph.of("strands", tape);
    for (Task<?> task : Walks.tasks(Problem.DISTANCE)) {
      Walks.check(graph, run, task, 4);
    }
  }

  @Test
  void anIndexOfTheLowTreeAnswersEveryTaskInTheTapesOwnNumbers() {
    Path index = folder.resolve("every.index");
    try (Tape tape = Tapes.open(both)) {
      Run.save(tape, "top-rows", ANY, index, Progress.NONE).close();
      try (Run run = Run.load(tape, Engines.AUTO, ANY, index, Progress.NONE)) {
        checkEveryTask(tape, run);
      }
    }
  }

  private static long stepsOfPairs(Path file) {
    try (Tape tape = Tapes.open(file);
        Run run = Run.start(tape, "top-rows", ANY, Progress.NONE)) {
      PairSolver solver = run.pairs(Progress.NONE);
      Random random = new Random(2);
      for (int i = 0; i < 200; i++) {
        solver.solve(tape.tapeId(random.nextInt(STRAND)), tape.tapeId(random.nextInt(STRAND)));
      }
      return run.steps();
    }
  }

  @Test
  void aPairTakesTheStepsOfADissectedTape() {
    Path dissected = folder.resolve("dissected.tape");
    Graph.importFile(STRANDS.withOrder("dissection"), dissected).close();
    assertEquals(stepsOfPairs(dissected), stepsOfPairs(both));
  }

  @Test
  void noLeastBudgetRises() {
    Options none = Options.defaults().withMemory(1);
    try (Graph two = Graph.open(both);
        Graph one = Graph.open(tallOnly)) {
      assertTrue(two.info().get("lowTreeHeight").intValue() < 100);
      for (Question question : Question.values()) {
        var before = one.plan(question, none);
        var after = two.plan(question, none);
        for (int i = 0; i < before.size(); i++) {
          assertTrue(after.get(i).peakBits() <= before.get(i).peakBits(), after.get(i).toString());
        }
      }
    }
  }

  @Test
  void newWeightsAndAnUpgradeKeepTheLowTree() {
    Path reweighted = folder.resolve("reweighted.tape");
    Path upgraded = folder.resolve("upgraded.tape");
    Source changes =
        Source.ofArcs(
            arcs -> {
              arcs.add("2000", "2001", 0);
              arcs.add("1999", "2001", Double.POSITIVE_INFINITY);
            });
    try (Graph graph = Graph.open(both)) {
      graph.reweight(changes, reweighted, Monitor.QUIET).close();
    }
    Graph.upgrade(reweighted, upgraded, Monitor.QUIET).close();
    try (Tape tape = Tapes.open(upgraded);
        Run run = Run.start(tape, "top-rows", ANY, Progress.NONE)) {
      checkEveryTask(tape, run);
    }
  }

  @Test
  void anIndexOfTheTallTreeServesBothTapesButOneOfTheLowTreeOnlyItsOwn() {
    Path index = folder.resolve("either.index");
    Options options = Options.defaults().withEngine("top-rows");
    try (Graph two = Graph.open(both);
        Graph one = Graph.open(tallOnly)) {
      one.saveIndex(Question.DISTANCE, options, index);
      try (var mine = one.distances(options.withIndex(index));
          var yours = two.distances(options.withIndex(index))) {
        for (int to : List.of(7, 4000, 5000)) {
          assertEquals(mine.between(3, to), yours.between(3, to));
        }
      }
      two.saveIndex(Question.DISTANCE, options, index);
      assertEquals(
          UnusableFileException.Reason.FOREIGN,
          assertThrows(UnusableFileException.class, () -> one.distances(options.withIndex(index)))
              .reason());
    }
  }
}
