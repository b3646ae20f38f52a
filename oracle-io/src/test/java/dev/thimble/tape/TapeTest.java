package dev.thimble.tape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.error.BadInputException;
import dev.thimble.graph.ArcList;
import dev.thimble.graph.EliminationOrder;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.build.TapeWriter;
import dev.thimble.tape.format.Tapes;
import dev.thimble.text.format.TapeExport;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TapeTest {
  @TempDir Path folder;

  private Tape write(int n, List<long[]> arcs, List<Integer> ranks, int core) {
    Path file = folder.resolve("graph.tape");
    try (Scratch scratch = new Scratch(folder)) {
      ArcList list = new ArcList(scratch);
      arcs.forEach(arc -> list.add((int) arc[0], (int) arc[1], arc[2]));
      Ints rank = scratch.ints(0);
      ranks.forEach(rank::append);
      TapeWriter.write(
          new SourceGraph(n, list, 1, 0),
          new EliminationOrder(rank, core),
          file,
          scratch,
          Progress.NONE);
    }
    return Tapes.open(file);
  }

  private static List<long[]> randomArcs(int n, Random random) {
    List<long[]> arcs = new ArrayList<>();
    long range = 1L << random.nextInt(50);
    for (int i = random.nextInt(3 * n); i > 0; i--) {
      arcs.add(new long[] {random.nextInt(n), random.nextInt(n), random.nextLong(-range, range)});
    }
    return arcs;
  }

  private static List<Integer> randomRanks(int n, Random random) {
    List<Integer> ranks = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(ranks, random);
    return ranks;
  }

  private static List<Integer> higher(Tape tape, int v) {
    return IntStream.rangeClosed(1, tape.higher(v)).mapToObj(j -> tape.member(v, j)).toList();
  }

  @Test
  void bothAdjacenciesHoldTheLightestOfEachArc() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      int n = 1 + random.nextInt(300);
      List<long[]> arcs = randomArcs(n, random);
      Map<String, Long> expected = new HashMap<>();
      arcs.forEach(arc -> expected.merge((arc[0] + 1) + ">" + (arc[1] + 1), arc[2], Math::min));
      try (Tape tape = write(n, arcs, randomRanks(n, random), 0)) {
        Map<String, Long> out = new HashMap<>();
        Map<String, Long> in = new HashMap<>();
        ArcCursor leaving = tape.outCursor();
        ArcCursor entering = tape.inCursor();
        for (int v = 0; v < n; v++) {
          assertEquals(v, tape.vertex(tape.name(v)));
          for (int i = 0, count = leaving.moveTo(v); i < count; i++) {
            out.put(tape.name(v) + ">" + tape.name(leaving.end(i)), leaving.weight(i));
            assertTrue(entering.find(leaving.end(i), v));
            assertEquals(leaving.weight(i), entering.weight(0));
          }
          for (int left = entering.moveTo(v); left > 0; left--) {
            entering.moveToLast(v, left);
            in.put(tape.name(entering.end(0)) + ">" + tape.name(v), entering.weight(0));
            assertEquals(left, entering.moveTo(v, entering.end(0)));
          }
        }
        assertEquals(expected, out);
        assertEquals(expected, in);
        assertEquals(expected.size(), tape.arcs());
      }
    }
  }

  @Test
  void symmetryNeedsAReverseOfEqualWeightForEveryArc() {
    Random random = new Random(3);
    for (int round = 0; round < 30; round++) {
      int n = 3 + random.nextInt(40);
      List<long[]> arcs = randomArcs(n - 1, random);
      List.copyOf(arcs).forEach(arc -> arcs.add(new long[] {arc[1], arc[0], arc[2]}));
      // The last vertex has a reverse of equal weight, one of another weight, or none.
      arcs.add(new long[] {0, n - 1, 0});
      if (round % 3 < 2) {
        arcs.add(new long[] {n - 1, 0, round % 3});
      }
      try (Tape tape = write(n, arcs, randomRanks(n, random), 0)) {
        assertEquals(round % 3 == 0, tape.symmetric());
      }
    }
  }

  @Test
  void bagsAreThoseOfPlainEliminationInPostOrderWithLargerChildrenFirst() {
    Random random = new Random(2);
    for (int round = 0; round < 100; round++) {
      int n = 1 + random.nextInt(60);
      int core = round % 2 == 0 ? 0 : random.nextInt(n + 1);
      List<long[]> arcs = randomArcs(n, random);
      List<Integer> ranks = randomRanks(n, random);
      boolean[][] adjacent = new boolean[n][n];
      for (long[] arc : arcs) {
        int from = ranks.get((int) arc[0]);
        int to = ranks.get((int) arc[1]);
        adjacent[Math.min(from, to)][Math.max(from, to)] = true;
      }
      try (Tape tape = write(n, arcs, ranks, core)) {
        int width = 0;
        for (int r = 0; r < n; r++) {
          TreeSet<Integer> expected = new TreeSet<>();
          for (int i = r + 1; i < n; i++) {
            adjacent[r][i] |= r >= n - core;
          }
          for (int i = r + 1; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
              adjacent[i][j] |= adjacent[r][i] && adjacent[r][j];
            }
            if (adjacent[r][i]) {
              expected.add(tape.tapeId(ranks.indexOf(i)));
            }
          }
          int v = tape.tapeId(ranks.indexOf(r));
          assertEquals(List.copyOf(expected), higher(tape, v));
          assertEquals(expected.isEmpty() ? n : expected.first(), tape.parent(v));
          width = Math.max(width, expected.size());
          int previous = 0;
          for (int child = v - 1; child >= tape.first(v); child = tape.first(child) - 1) {
            assertEquals(v, tape.parent(child));
            assertTrue(child - tape.first(child) >= previous);
            previous = child - tape.first(child);
          }
        }
        assertEquals(width, tape.shape().width());
      }
    }
  }

  @Test
  void theTreeAndTheOrderIgnoreDirectionsAndWeights() throws IOException {
    Random random = new Random(3);
    List<long[]> arcs = randomArcs(400, random);
    List<long[]> turned = new ArrayList<>();
    for (long[] arc : arcs) {
      int flip = random.nextInt(2);
      turned.add(new long[] {arc[flip], arc[1 - flip], random.nextInt(9)});
    }
    Collections.shuffle(turned, random);
    List<Integer> ranks = randomRanks(400, random);
    List<String> trees = new ArrayList<>();
    List<String> graphs = new ArrayList<>();
    for (List<long[]> version : List.of(arcs, turned)) {
      try (Tape tape = write(400, version, ranks, 7)) {
        StringWriter tree = new StringWriter();
        TapeExport.decomposition(tape, tree);
        trees.add(tree + " " + tape.shape());
        StringWriter graph = new StringWriter();
        TapeExport.dimacs(tape, graph);
        graphs.add(graph.toString());
      }
    }
    assertEquals(trees.get(0), trees.get(1));
    assertNotEquals(graphs.get(0), graphs.get(1));
  }

  @Test
  void aCoreTakesLinearRoom() {
    int n = 50_000;
    try (Tape tape = write(n, List.of(), IntStream.range(0, n).boxed().toList(), n)) {
      assertEquals(n - 1, tape.shape().width());
      assertTrue(tape.file().bytes() < 20L * n);
    }
  }

  @Test
  void weightsThatCouldOverflowAreRefusedAndTheEarlierTapeStays() throws IOException {
    long half = SourceGraph.MAX_PATH_WEIGHT / 2;
    List<Integer> ranks = List.of(0, 1, 2);
    write(3, List.of(new long[] {0, 1, half}, new long[] {1, 2, -half}), ranks, 0).close();
    long earlier = Files.size(folder.resolve("graph.tape"));
    for (long weight : new long[] {half + 1, -half - 1, Long.MIN_VALUE, Long.MAX_VALUE}) {
      List<long[]> arcs = List.of(new long[] {0, 1, half}, new long[] {1, 2, weight});
      assertThrows(BadInputException.class, () -> write(3, arcs, ranks, 0));
    }
    assertEquals(earlier, Files.size(folder.resolve("graph.tape")));
  }

  @Test
  void aClosedTapeRefusesReadsInsteadOfCrashing() {
    Tape tape = write(2, List.<long[]>of(new long[] {0, 1, 5}), List.of(0, 1), 0);
    tape.close();
    assertThrows(IndexOutOfBoundsException.class, () -> tape.bagWord(0));
  }
}
