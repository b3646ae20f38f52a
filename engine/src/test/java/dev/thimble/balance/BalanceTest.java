package dev.thimble.balance;

import static dev.thimble.spi.SeparatorKind.BAGS;
import static dev.thimble.spi.SeparatorKind.CHORDAL;
import static dev.thimble.spi.SeparatorKind.GRID;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.thimble.counted.PackedArray;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.error.BadInputException;
import dev.thimble.generate.Family;
import dev.thimble.plan.Run;
import dev.thimble.space.Accountant;
import dev.thimble.space.Budgets;
import dev.thimble.spi.Meter;
import dev.thimble.spi.SeparatorKind;
import dev.thimble.store.Progress;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class BalanceTest {

  @Test
  void theTapesBagsGiveAValidShallowBinaryDecomposition() {
    List<TestGraph> graphs = new ArrayList<>(TestGraphs.SMALL);
    graphs.add(TestGraphs.generated(Family.THIN, 400, 1, 0));
    graphs.add(TestGraphs.generated(Family.BUSHY, 500, 2, 30));
    graphs.add(TestGraphs.generated(Family.PLANAR, 500, 4, 50));
    for (TestGraph graph : graphs) {
      check(graph.tape(), BAGS, 3 * graph.tape().shape().width() + 5);
    }
  }

  @Test
  void soDoTheRowsOfAGrid() {
    for (int n : new int[] {0, 1, 2, 3, 7, 49, 140}) {
      check(TestGraphs.generated(Family.GRID, n, 1, 20).tape(), GRID, 3 * Math.ceil(Math.sqrt(n)));
    }
  }

  @Test
  void soDoTheCliquesOfAChordalGraph() {
    check(TestGraphs.generated(Family.CHORDAL, 40, 3, 50).tape(), CHORDAL, 6 * 4);
    check(TestGraphs.generated(Family.THIN, 40, 1, 50).tape(), CHORDAL, 6 * 2);
    check(new TestGraph("apart", 7).arc(0, 1, 1).arc(3, 3, 1).arc(5, 4, 1).tape(), CHORDAL, 2);
    check(new TestGraph("empty", 0).tape(), CHORDAL, 0);
  }

  private static void check(Tape tape, SeparatorKind separators, double mostMembers) {
    List<String> lines = new ArrayList<>();
    Balance.run(tape, separators, Accountant.UNLIMITED, lines::add, Progress.NONE).close();
    int n = tape.vertices();
    int bags = lines.size() / 2;
    List<Set<Integer>> members = new ArrayList<>(List.of(Set.of()));
    for (String line : lines.subList(1, 1 + bags)) {
      assertTrue(line.startsWith("b " + members.size()), line);
      members.add(
          Stream.of(line.split(" "))
              .skip(2)
              .map(id -> tape.tapeId(Integer.parseInt(id) - 1))
              .collect(Collectors.toSet()));
    }
    int largest = members.stream().mapToInt(Set::size).max().orElseThrow();
    assertEquals("s td " + bags + " " + largest + " " + n, lines.get(0));
    assertTrue(largest <= mostMembers, largest + " members");
    int[] parents = new int[bags + 1];
    int[] children = new int[bags + 1];
    for (int bag = 2; bag <= bags; bag++) {
      String[] edge = lines.get(bags + bag - 1).split(" ", -1);
      assertEquals(bag, Integer.parseInt(edge[1]));
      parents[bag] = Integer.parseInt(edge[0]);
      assertTrue(++children[parents[bag]] <= 2);
    }
    for (int bag = 1; bag <= bags; bag++) {
      for (int above = bag, depth = 1; above != 1; above = parents[above]) {
        assertTrue(depth++ <= 3 * PackedArray.widthFor(n), "too deep for " + n);
      }
    }
    for (int v = 0; v < n; v++) {
      int u = v;
      // The bags of a vertex are connected if just one of them has a parent without it.
      assertEquals(
          1,
          IntStream.rangeClosed(1, bags)
              .filter(b -> members.get(b).contains(u) && !members.get(parents[b]).contains(u))
              .count());
      ArcCursor out = tape.outCursor();
      for (int a = 0, count = out.moveTo(v); a < count; a++) {
        int end = out.end(a);
        assertTrue(members.stream().anyMatch(bag -> bag.contains(u) && bag.contains(end)));
      }
    }
  }

  @Test
  void lemma7BoundsEveryBoundaryAndHalvesEveryRegion() {
    Tape tape = TestGraphs.generated(Family.CHORDAL, 100, 2, 0).tape();
    RecursiveDecomposition tree =
        new RecursiveDecomposition(tape, Budgets.unlimited(), new Meter(Progress.NONE));
    tree.toRoot();
    for (long most = tape.vertices(); ; most /= 2) {
      TreeMap<Long, Integer> bySize = new TreeMap<>();
      tree.children((top, size) -> bySize.put(size, top));
      if (bySize.isEmpty()) {
        break;
      }
      assertTrue(bySize.lastKey() <= most, bySize + " at depth " + tree.depth());
      tree.descend(bySize.lastEntry().getValue());
      assertTrue(tree.boundary().size() <= 4 * 3);
    }
    assertTrue(tree.depth() > 2);
  }

  private static long neededBits(Tape tape, SeparatorKind separators) {
    return Byte.SIZE
        * Budgets.neededBytes(
            () -> Balance.run(tape, separators, 0, line -> fail(line), Progress.NONE));
  }

  @Test
  void theTapesBagsTakeTheSameFewWordsAndLinearStepsAtAnySize() {
    long bits = neededBits(TestGraphs.generated(Family.THIN, 100, 1, 2).tape(), BAGS);
    assertTrue(bits <= 4096, bits + " bits");
    for (Family family : List.of(Family.THIN, Family.BUSHY)) {
      Tape tape = TestGraphs.generated(family, 40_000, 4, 2).tape();
      try (Run run = Balance.run(tape, BAGS, bits, line -> {}, Progress.NONE)) {
        assertEquals(bits, run.accountant().peak());
        assertTrue(run.buildSteps() < 16L * tape.vertices(), run.buildSteps() + " steps");
      }
    }
  }

  @Test
  void cliquesTakeBitsInProportionToRootMLogN() {
    for (int n : new int[] {300, 30_000}) {
      Tape tape = TestGraphs.generated(Family.CHORDAL, n, 4, 50).tape();
      long bits = neededBits(tape, CHORDAL);
      assertTrue(
          bits <= 80 * Math.sqrt((double) tape.arcs()) * PackedArray.widthFor(n) + 16_384,
          bits + " bits");
    }
  }

  @Test
  void aGraphOfAnotherClassIsRefusedBeforeAnyLine() {
    Tape tape = TestGraphs.generated(Family.PLANAR, 97, 4, 50).tape();
    Map.of(GRID, "skips a row", CHORDAL, "not chordal")
        .forEach(
            (separators, reason) -> {
              Executable balancing =
                  () ->
                      Balance.run(
                          tape,
                          separators,
                          Accountant.UNLIMITED,
                          line -> fail(line),
                          Progress.NONE);
              assertTrue(
                  assertThrows(BadInputException.class, balancing).getMessage().contains(reason));
            });
  }
}
