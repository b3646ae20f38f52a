package dev.thimble.join;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.generate.Family;
import dev.thimble.join.graph.JoinGraphTest;
import dev.thimble.join.input.MatchedTapes;
import dev.thimble.space.Budgets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Answers, choices and budgets. {@link JoinBoundsTest} has the sizes and the steps. */
class PlanarJoinTest {
  private static final long AMPLE = 1L << 29;

  /** The classes by which the join graph is written in this budget. */
  private static String classes(MatchedTapes graphs, long bits) {
    return JoinGraphTest.classes(graphs, bits, () -> {});
  }

  private static long namedBits(MatchedTapes graphs) {
    return Byte.SIZE * Budgets.neededBytes(() -> classes(graphs, 8));
  }

  /** A fan is too much for chains, so that even a small graph gets separators. */
  private static TestGraph separated(int n, Random random) {
    return PlanarGraphs.withFan(PlanarGraphs.any(n, random), 110).permuted(random.nextLong());
  }

  @Test
  void graphAndIndexAgreeWithTwoClosuresBesideEveryClass() {
    Random random = new Random(1);
    for (GraphClass shape : GraphClass.values()) {
      TestGraph planar = separated(20 + random.nextInt(120), random);
      TestGraph other = shape.random(planar.vertices() - 10 + random.nextInt(20), random);
      for (JoinCase instance :
          List.of(
              JoinCase.of(planar, other),
              JoinCase.of(other, planar),
              JoinCase.of(planar, planar),
              JoinCase.of(separated(130, random), planar))) {
        JoinGraphTest.checked(instance, true, AMPLE);
        String how = ReportingTest.check(instance, "auto", AMPLE, 1);
        assertTrue(how.startsWith("join-index") && how.contains("planar digraph"), how);
      }
    }
  }

  @Test
  void aGeneratedTriangulationIsJoinedRightly() {
    Random random = new Random(6);
    TestGraph acyclic = new TestGraph("acyclic", 300);
    for (TestGraph.Arc arc : TestGraphs.generated(Family.PLANAR, 300, 1, 100).arcs()) {
      acyclic.arc(Math.min(arc.from(), arc.to()), Math.max(arc.from(), arc.to()), 1);
    }
    JoinCase instance = JoinCase.of(acyclic, GraphClass.PATH.random(300, random));
    assertEquals("planar digraph with path", classes(instance.tapes(), AMPLE));
    JoinGraphTest.checked(instance, true, AMPLE);
  }

  @Test
  void theBudgetThatARefusalNamesHasRoomForSeparators() {
    TestGraph triangulated = PlanarGraphs.shelled(2000, 1, 0, new Random(4));
    MatchedTapes graphs = new MatchedTapes(triangulated.tape(), triangulated.permuted(1).tape());
    // The first release named 43 words a vertex.
    assertTrue(namedBits(graphs) < 43L * Integer.SIZE * 2000);
    assertEquals("planar digraph with planar digraph", classes(graphs, namedBits(graphs)));
    assertTrue(JoinGraphTest.slack(graphs, true, 8) < 1.1);
  }

  /** With few vertices in common, the construction itself needs less than a drawing does. */
  @Test
  void withoutRoomForSeparatorsChainsServeAndSaySo() {
    Random random = new Random(5);
    JoinCase instance =
        JoinCase.of(PlanarGraphs.shelled(400, 1, 0, random), GraphClass.PATH.random(40, random));
    MatchedTapes graphs = instance.tapes();
    long bits = namedBits(graphs);
    JoinGraphTest.checked(instance, true, bits);
    String how = classes(graphs, bits);
    for (int tries = 0; tries == 0 || !how.startsWith("planar digraph"); tries++) {
      assertTrue(how.contains("chains (no room to try planar separators)"), how);
      bits += bits / 16;
      how = classes(graphs, bits);
    }
  }
}
