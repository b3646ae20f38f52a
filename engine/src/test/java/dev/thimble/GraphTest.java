package dev.thimble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.error.BadInputException;
import dev.thimble.error.BudgetException;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API. */
class GraphTest {
  private static final Options DEFAULTS = Options.defaults();

  @TempDir Path folder;

  private Graph graph(String name, String edges) throws IOException {
    return Graph.importFile(
        Files.writeString(folder.resolve(name), edges), folder.resolve(name + ".tape"));
  }

  private Graph thin() {
    new Recipe(Family.THIN, 5000, 4, 1, 1, false).write(folder.resolve("thin.tape"));
    return Graph.open(folder.resolve("thin.tape"));
  }

  @Test
  void pairsSourcesAndPaths() throws IOException {
    try (Graph graph = graph("g", "a b 1.5\nb c 2\nd a 1\n");
        Distances distances = graph.distances(DEFAULTS);
        Reachability reach = graph.reachability(DEFAULTS.withEngine("jain-tewari"))) {
      assertEquals(Optional.of(new BigDecimal("3.5")), distances.between("a", "c"));
      assertEquals(Optional.empty(), distances.between("c", "a"));
      List<String> seen = new ArrayList<>();
      reach.reaches(
          List.of(new Pair("d", "c"), new Pair("c", "d")),
          (pair, yes) -> seen.add(pair.from() + yes));
      graph.path("a", "c", DEFAULTS, (v, distance) -> seen.add(v + distance));
      assertEquals(List.of("dtrue", "cfalse", "a0", "b1.5", "c3.5"), seen);
      Set<String> all = new HashSet<>();
      graph.reachable("b", DEFAULTS, all::add);
      graph.distancesFrom("b", DEFAULTS, (v, distance) -> all.add(v + distance));
      assertEquals(Set.of("b", "c", "b0", "c2"), all);
      assertThrows(BadInputException.class, () -> distances.between("a", "z"));
    }
  }

  @Test
  void aRefusalNamesABudgetThatWorks() {
    try (Graph graph = thin()) {
      long bytes =
          assertThrows(BudgetException.class, () -> graph.distances(DEFAULTS.withMemory("8B")))
              .neededBytes();
      try (Distances distances = graph.distances(DEFAULTS.withMemory(bytes + "B"))) {
        assertTrue(distances.between("1", "2").isPresent());
        assertTrue(distances.peakBits() <= 8 * bytes && distances.steps() > 0);
      }
    }
  }

  @Test
  void forksShareASavedIndex() {
    Options options = DEFAULTS.withMemory("32KiB").withExpectedQueries(100_000).withThreads(2);
    try (Graph graph = thin()) {
      Path file = folder.resolve("thin.index");
      String engine = graph.index(Question.DISTANCE, options, file);
      assertEquals(
          List.of(engine),
          graph.plan(Question.DISTANCE, options).stream()
              .filter(Estimate::chosen)
              .map(Estimate::engine)
              .toList());
      try (Distances first = graph.distances(options.withIndex(file));
          Distances second = first.fork();
          Distances plain = graph.distances(DEFAULTS.withEngine("search"))) {
        CompletableFuture<Optional<BigDecimal>> other =
            CompletableFuture.supplyAsync(() -> second.between("7", "4000"));
        assertEquals(plain.between("4000", "7"), first.between("4000", "7"));
        assertEquals(plain.between("7", "4000"), other.join());
        assertThrows(BadInputException.class, first::fork);
      }
    }
  }

  @Test
  void aTapeStaysMappedUntilItsLastUserCloses() {
    Graph graph = thin();
    Reachability reach = graph.reachability(DEFAULTS);
    graph.close();
    assertTrue(reach.reaches("1", "2"));
    reach.close();
    assertThrows(IllegalStateException.class, () -> reach.reaches("1", "2"));
    assertThrows(IllegalStateException.class, () -> graph.contains("1"));
  }

  @Test
  void twoGraphsJoin() throws IOException {
    try (Graph first = graph("first", "a b\nb c\n");
        Graph second = graph("second", "b a\na c\n");
        Join join = Join.of(first, second, DEFAULTS)) {
      assertTrue(join.reaches("b", "c") && !join.reaches("a", "b"));
      Set<String> before = new HashSet<>();
      join.predecessors("c", before::add);
      assertEquals(Set.of("a", "b", "c"), before);
      join.writeWithoutSteinerVertices(folder.resolve("join"));
      assertEquals(Set.of("a\tc", "b\tc"), Set.copyOf(Files.readAllLines(folder.resolve("join"))));
    }
  }
}
