package dev.thimble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.error.BadInputException;
import dev.thimble.error.TimeLimitException;
import dev.thimble.error.UnusableFileException;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.space.Budgets;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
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
      long bytes = Budgets.neededBytes(() -> graph.distances(DEFAULTS.withMemory("8B")));
      try (Distances distances = graph.distances(DEFAULTS.withMemory(bytes))) {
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
      String engine = graph.index(Question.DISTANCE, options, file).engine();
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
      }
    }
  }

  @Test
  void aTapeStaysMappedUntilItsLastUserCloses() {
    Graph graph = thin();
    Reachability reach = graph.reachability(DEFAULTS);
    graph.close();
    assertTrue(reach.reaches("1", "2"));
    assertThrows(IllegalStateException.class, () -> graph.reachability(DEFAULTS));
    reach.close();
    assertThrows(IllegalStateException.class, () -> reach.reaches("1", "2"));
    assertThrows(IllegalStateException.class, () -> graph.contains("1"));
  }

  @Test
  void importTakesItsOptions() throws IOException {
    Path file = Files.writeString(folder.resolve("lists"), "a b c\nb d\n");
    Source source =
        Source.of(file).withFormat("adjacency").undirected().withEffort(1).withScratch(folder);
    try (Graph graph = Graph.importFile(source, folder.resolve("t"));
        Distances distances = graph.distances(DEFAULTS)) {
      assertEquals(Optional.of(new BigDecimal(3)), distances.between("d", "c"));
    }
    Files.writeString(file, "p sp 3 2\na 1 2 7\na 2 3 7\n");
    Path td = Files.writeString(folder.resolve("td"), "s td 1 3 3\nb 1 1 2\n");
    assertThrows(
        BadInputException.class,
        () -> Graph.importFile(Source.of(file).withDecomposition(td), folder.resolve("t")));
    try (Graph graph = Graph.importFile(Source.of(file).unweighted(), folder.resolve("t"));
        Distances distances = graph.distances(DEFAULTS)) {
      assertEquals(Optional.of(new BigDecimal(2)), distances.between("1", "3"));
    }
  }

  @Test
  void aStreamedCallTellsWhatItTook() {
    try (Graph graph = thin()) {
      Usage usage = graph.distancesFrom("1", DEFAULTS.withMemory("32KiB"), (v, distance) -> {});
      assertEquals("summary", usage.engine());
      assertTrue(
          0 < usage.indexBits()
              && usage.indexBits() < usage.peakBits()
              && usage.peakBits() <= 8 * 32768
              && usage.steps() > 0);
    }
  }

  @Test
  void anEstimateBoundsABatchOnSeveralThreads() {
    Options options = DEFAULTS.withEpsilon(0.5).withThreads(2).withExpectedQueries(3000);
    try (Graph graph = thin();
        Distances distances = graph.distances(options)) {
      distances.between(Collections.nCopies(50, new Pair("1", "9")), (pair, answer) -> {});
      Estimate chosen =
          graph.plan(Question.DISTANCE, options).stream()
              .filter(Estimate::chosen)
              .findAny()
              .orElseThrow();
      assertTrue(distances.peakBits() <= chosen.peakBits());
    }
  }

  @Test
  void aSavedIndexIsUsedOrRefusedButNeverIgnored() {
    Path file = folder.resolve("thin.index");
    Options options = DEFAULTS.withEpsilon(0.5);
    Options saved = options.withIndex(file);
    try (Graph graph = thin()) {
      Usage built = graph.index(Question.REACH, options, file);
      try (Reachability reach = graph.reachability(saved)) {
        assertEquals(built.indexBits(), reach.indexBits());
      }
      assertThrows(BadInputException.class, () -> graph.plan(Question.REACH, saved));
      assertThrows(BadInputException.class, () -> graph.index(Question.REACH, saved, file));
      assertThrows(BadInputException.class, () -> Join.of(graph, graph, saved));
    }
  }

  @Test
  void badArgumentsAreRefusedAtOnce() throws IOException {
    assertThrows(BadInputException.class, () -> DEFAULTS.withEpsilon(Double.NaN));
    assertThrows(BadInputException.class, () -> DEFAULTS.withLambda(-4));
    assertThrows(BadInputException.class, () -> DEFAULTS.withMemory(-1));
    assertThrows(NullPointerException.class, () -> DEFAULTS.withIndex(null));
    assertThrows(NullPointerException.class, () -> new Pair("a", null));
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("z.zip"), Map.of("create", true))) {
      Path inside = Files.writeString(zip.getPath("g.tape"), "x");
      assertThrows(BadInputException.class, () -> Graph.open(inside));
    }
  }

  @Test
  void aCallbackCannotUseItsOwnQueryObject() {
    List<Pair> pairs = List.of(new Pair("1", "2"), new Pair("2", "1"));
    try (Graph graph = thin();
        Reachability reach = graph.reachability(DEFAULTS)) {
      assertThrows(
          IllegalStateException.class, () -> reach.reaches(pairs, (pair, yes) -> reach.close()));
      assertThrows(
          IllegalStateException.class,
          () -> reach.reaches(pairs, (pair, yes) -> reach.reaches("1", "2")));
      assertTrue(reach.reaches("1", "2"));
    }
  }

  /** The tape grows a byte that no query reads, so a check would replace the exception. */
  @Test
  void aCallbacksExceptionComesBackWithoutATapeBeingChecked() throws IOException {
    graph("g", "a b 1\nb c 1\nx y 77\n").close();
    Path file = folder.resolve("g.tape");
    RuntimeException stop = new IllegalArgumentException();
    Runnable fail =
        () -> {
          throw stop;
        };
    List<Pair> pairs = List.of(new Pair("a", "b"));
    Iterable<Pair> failing =
        () ->
            Stream.<Pair>generate(
                    () -> {
                      throw stop;
                    })
                .iterator();
    try (Graph graph = Graph.open(file);
        Distances distances = graph.distances(DEFAULTS);
        Reachability reach = graph.reachability(DEFAULTS);
        Join join = Join.of(graph, graph, DEFAULTS)) {
      Files.write(file, new byte[1], StandardOpenOption.APPEND);
      assertThrows(UnusableFileException.class, graph::verify);
      for (Executable call :
          List.<Executable>of(
              () -> graph.reachable("a", DEFAULTS, v -> fail.run()),
              () -> graph.path("a", "c", DEFAULTS, (v, distance) -> fail.run()),
              () -> distances.between(pairs, (pair, answer) -> fail.run()),
              () -> distances.between(failing, (pair, answer) -> {}),
              () -> reach.reaches(pairs, (pair, answer) -> fail.run()),
              () -> join.reaches(pairs, (pair, answer) -> fail.run()),
              () -> join.predecessors("c", v -> fail.run()))) {
        assertSame(stop, assertThrows(RuntimeException.class, call));
      }
    }
  }

  @Test
  void aTimeLimitEndsALongCall() {
    Iterable<Pair> endless = () -> Stream.generate(() -> new Pair("1", "4000")).iterator();
    try (Graph graph = thin();
        Distances distances =
            graph.distances(DEFAULTS.withEngine("stream").withTimeout(Duration.ofMillis(50)))) {
      assertThrows(
          TimeLimitException.class, () -> distances.between(endless, (pair, answer) -> {}));
    }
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
      assertThrows(BadInputException.class, () -> join.write(folder.resolve("second.tape")));
      join.writeWithoutSteinerVertices(folder.resolve("join"));
      assertEquals(Set.of("a\tc", "b\tc"), Set.copyOf(Files.readAllLines(folder.resolve("join"))));
    }
  }
}
