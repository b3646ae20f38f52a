package dev.thimble.partition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.counted.PackedArray;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.generate.Family;
import dev.thimble.partition.shortcuts.Climber;
import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The lemmas of the 2016 paper's Section 4, and the hops of the 2014 report's Theorems 5 and 6. */
class LemmasTest {
  private final Meter meter = new Meter(Progress.NONE);

  private Summary build(Tape tape, Request request, BagWeight bagWeight, long grain) {
    return SummaryDesign.cut(tape, request, bagWeight, grain)
        .build(new Accountant(Accountant.UNLIMITED).open("test"), meter);
  }

  private Summary build(Tape tape, Problem problem, long bags) {
    return build(tape, Request.of(problem).withBudget(0), BagWeight.BAGS, bags);
  }

  private static PartitionTotals totals(Tape tape, long bags) {
    return SummaryDesign.cut(tape, Request.of(Problem.REACH).withBudget(0), BagWeight.BAGS, bags)
        .totals();
  }

  @Test
  void lemma14FewSmallComponentsInLogarithmicSpace() {
    List<Tape> tapes = new ArrayList<>(TestGraphs.SMALL.stream().map(TestGraph::tape).toList());
    tapes.addAll(
        List.of(
            TestGraphs.Large.STAR.tape(), TestGraphs.Large.PATH.tape(), Grains.ladder().get(2)));
    for (Tape tape : tapes) {
      int n = tape.vertices();
      long bits =
          Account.measure(account -> new LowSpTreePart(tape, BagWeight.BAGS, account, meter));
      assertTrue(bits <= 1000L * (2 + PackedArray.widthFor(n)));
      for (int bags : Grains.of(tape)) {
        PartitionTotals totals = totals(tape, bags);
        assertTrue(totals.mostBags() <= 2 * bags - 1, totals + " for " + bags);
        assertTrue(totals.components() <= 6 * n / bags + 1, totals + " for " + bags);
        assertTrue(totals.widest() <= tape.shape().width() + 1);
      }
    }
  }

  @Test
  void cutsFallWhereTheBoundaryIsNarrow() {
    TestGraph beads = new TestGraph("cliques on a string", 1201);
    for (int v = 0; v < 1200; v++) {
      for (int u = v + 1; u <= v / 12 * 12 + 12; u++) {
        beads.arc(v, u, 1);
      }
    }
    assertEquals(12, beads.tape().shape().width());
    assertTrue(totals(beads.tape(), 50).widest() <= 2);
  }

  /** Each arc lies in one component or on its boundary, and each vertex's nodes are connected. */
  @Test
  void lemma15TheNodesSeparate() {
    for (TestGraph graph : TestGraphs.SMALL) {
      Tape tape = graph.tape();
      for (int bags : Grains.of(tape)) {
        SummaryTree tree = build(tape, Problem.REACH, bags).tree();
        for (int v = 0; v < tape.vertices(); v++) {
          for (int slot = 1; slot <= tape.higher(v); slot++) {
            int x = tape.member(v, slot);
            for (int node = tree.componentOf(v); node != tree.componentOf(x); ) {
              node = tree.parent(node);
              assertEquals(x, tree.member(node, tree.indexOf(node, x)), graph.toString());
            }
          }
        }
      }
    }
  }

  @Test
  void lemma16TheBoundaryDistancesAreExact() {
    for (Problem problem : Problem.values()) {
      for (TestGraph graph : TestGraphs.SMALL) {
        Summary summary = build(graph.tape(), problem, 1 + graph.vertices() / 8);
        SummaryTree tree = summary.tree();
        for (int node = 0; node < tree.components(); node++) {
          long cell = tree.own(node);
          int up = tree.parent(node);
          for (int[] nodes : new int[][] {{node, node}, {node, up}, {up, node}}) {
            for (int i = 0; i < tree.size(nodes[0]) * tree.size(nodes[1]); i++) {
              int from = tree.member(nodes[0], i / tree.size(nodes[1]));
              int to = tree.member(nodes[1], i % tree.size(nodes[1]));
              assertEquals(
                  graph.expected(problem, from, to),
                  summary.entries().get(cell++),
                  graph.toString());
            }
          }
        }
      }
    }
  }

  @Test
  void aClimbTakesFewHopsAndEqualsTheWalk() {
    for (Family family : List.of(Family.THIN, Family.BUSHY)) {
      Tape tape = TestGraphs.generated(family, 10_000, 4, 2).tape();
      for (int lambda = -1; lambda <= 3; lambda++) {
        Request request = Request.of(Problem.DISTANCE).withBudget(0);
        Summary summary =
            build(tape, lambda < 0 ? request : request.withLambda(lambda), BagWeight.BAGS, 2);
        assertClimbs(summary, lambda < 0 ? 2 * 32 + 4 : 2 * lambda + 4);
      }
    }
  }

  private void assertClimbs(Summary summary, int mostHops) {
    SummaryTree tree = summary.tree();
    Account account = new Accountant(Accountant.UNLIMITED).open("test");
    Climber quick = summary.climbIndex().climber(account, meter);
    Climber slow = summary.climbIndex().climber(account, meter);
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int v = tree.parent(random.nextInt(tree.components() - 1));
      int a =
          summary
              .climbIndex()
              .lca(v, Math.min(tree.components() - 1, v + random.nextInt(1 << trial % 14)));
      for (Climber climber : List.of(quick, slow)) {
        climber.face(trial % 2 == 0);
        IntStream.range(0, tree.size(v)).forEach(i -> climber.set(i, 500L * i));
        summary.settle(climber, v);
      }
      long before = meter.steps();
      summary.climbIndex().climb(quick, v, a);
      assertTrue(meter.steps() - before <= mostHops, meter.steps() - before + " hops");
      tree.forest().walk(slow, v, a);
      IntStream.range(0, tree.size(a)).forEach(i -> assertEquals(slow.get(i), quick.get(i)));
    }
  }
}
