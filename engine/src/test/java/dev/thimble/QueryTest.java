package dev.thimble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.error.BadInputException;
import dev.thimble.error.TimeLimitException;
import dev.thimble.space.Budgets;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Queries, monitors and the rest of what a program can ask that no command does. */
class QueryTest {
  private static final Options DEFAULTS = Options.defaults();

  @TempDir Path folder;

  private Graph graph(String edges) throws IOException {
    Path file = Files.writeString(folder.resolve("edges.txt"), edges);
    return Graph.openOrImport(Source.of(file).withScratch(folder), Monitor.QUIET);
  }

  private Graph thin(int vertices) {
    return Graph.generate(Generator.of("thin", vertices).withScratch(folder), Monitor.QUIET);
  }

  @Test
  void severalRootsInEitherDirectionAgreeWithAPlainSolver() {
    TestGraph model = TestGraphs.random(5, 40, 0);
    Tape tape = model.tape();
    model.write(folder.resolve("g.tape"));
    Set<String> expected = new HashSet<>();
    for (int v = 0; v < tape.vertices(); v++) {
      for (String root : List.of("3", "17")) {
        for (int[] ends : new int[][] {{tape.vertex(root), v}, {v, tape.vertex(root)}}) {
          long distance = model.expected(Problem.DISTANCE, ends[0], ends[1]);
          if (MinPlus.finite(distance)) {
            expected.add(tape.name(ends[0]) + "\t" + tape.name(ends[1]) + "\t" + distance);
          }
        }
      }
    }
    try (Graph graph = Graph.open(folder.resolve("g.tape"))) {
      for (String engine : List.of("auto", "summary", "top-rows", "labels")) {
        Set<String> found = new HashSet<>();
        for (Query query : List.of(Query.allFrom("3", "17"), Query.allTo("3", "17"))) {
          Options options = DEFAULTS.withEngine(engine).withThreads(2);
          assertEquals(
              2,
              graph
                  .answer(Question.DISTANCE, query, options, one -> found.add("" + one))
                  .queries());
        }
        assertEquals(expected, found, engine);
      }
    }
  }

  @Test
  void answersOutliveTheirGraph() throws IOException {
    List<Answer> kept = new ArrayList<>();
    try (Graph graph = graph("a b 99.50\nb c 0.5\n")) {
      Query pairs = Query.pairs(List.of(new Pair("a", "c"), new Pair("c", "a")));
      graph.answer(Question.DISTANCE, pairs, DEFAULTS, kept::add);
      graph.answer(Question.REACH, pairs, DEFAULTS, kept::add);
    }
    assertEquals(List.of("100", "inf", "true", "false"), kept.stream().map(Answer::text).toList());
    assertEquals(Optional.of(new BigDecimal("100")), kept.get(0).distance());
    assertEquals(Optional.empty(), kept.get(1).distance());
    assertThrows(IllegalStateException.class, kept.get(2)::distance);
    assertEquals(List.of("edges.txt"), List.of(folder.toFile().list()));
  }

  @Test
  void whatCannotBeAskedIsRefusedBeforeAnyAnswer() throws IOException {
    List<Answer> seen = new ArrayList<>();
    Source none = Source.ofArcs(arcs -> {});
    try (Graph graph = graph("a b\n");
        Join join = Join.of(graph, graph, DEFAULTS)) {
      for (Executable call :
          List.<Executable>of(
              () -> graph.answer(Question.REACH, Query.path("a", "b"), DEFAULTS, seen::add),
              () -> graph.answer(Question.REACH, Query.allFrom("a", "z"), DEFAULTS, seen::add),
              () -> join.answer(Query.allFrom("a"), seen::add),
              () -> graph.export("dot", new StringWriter()),
              () -> graph.reweight(none.withOrder("path"), folder.resolve("t"), Monitor.QUIET),
              () -> graph.reweight(none.unweighted(), folder.resolve("t"), Monitor.QUIET),
              () -> graph.balance("planar", DEFAULTS, line -> {}),
              () -> DEFAULTS.withSeparators("planar"),
              () -> Monitor.QUIET.withTimeLimit(Duration.ofSeconds(-1)),
              () -> Generator.of("thin", 9).withWidth(0))) {
        assertThrows(BadInputException.class, call);
      }
    }
    assertEquals(List.of(), seen);
  }

  @Test
  void thePlannerIsToldHowPairsWillCome() {
    List<Pair> pairs = Collections.nCopies(7, new Pair("1", "2"));
    try (Graph graph = thin(5000)) {
      Options stream = DEFAULTS.withEngine("stream").withMemory("64KiB");
      Options fifty = stream.withExpectedQueries(50);
      assertEquals(
          "7 pairs a pass", graph.count(Question.REACH, Query.pairs(pairs), fifty).settings());
      Query uncounted = Query.pairs(() -> pairs.stream().iterator());
      assertEquals("50 pairs a pass", graph.count(Question.REACH, uncounted, fifty).settings());
      assertEquals(
          "", graph.count(Question.REACH, Query.pair("1", "2"), fifty.inBatches()).settings());
      assertTrue(
          graph.explain(Question.DISTANCE, stream.inBatches()).chosen().querySeconds()
              < graph.explain(Question.DISTANCE, stream).chosen().querySeconds());
    }
  }

  @Test
  void aBatchSharesItsPassesThoughSinglePairsWereExpected() {
    List<Pair> pairs =
        IntStream.rangeClosed(1, 50).mapToObj(v -> new Pair("" + v, "4990")).toList();
    try (Graph graph = thin(5000);
        Distances distances = graph.distances(DEFAULTS.withEngine("stream").withMemory("64KiB"))) {
      List<Optional<BigDecimal>> together = new ArrayList<>();
      distances.between(pairs, (pair, distance) -> together.add(distance));
      long shared = distances.steps();
      assertEquals(
          together, pairs.stream().map(pair -> distances.between(pair.from(), pair.to())).toList());
      assertTrue(distances.steps() - shared > 10 * shared && distances.peakBits() <= 8 << 16);
    }
  }

  @Test
  void aMonitorEndsAnyCall() {
    RuntimeException stop = new IllegalArgumentException();
    Monitor stopping =
        (task, done, total) -> {
          throw stop;
        };
    try (Graph graph = thin(40_000)) {
      for (Monitor monitor : List.of(stopping, Monitor.QUIET.withTimeLimit(Duration.ZERO))) {
        Options options = DEFAULTS.withMonitor(monitor);
        try (Join join = Join.of(graph, graph, options);
            Distances streamed = graph.distances(options.withEngine("stream"))) {
          for (Executable call :
              List.<Executable>of(
                  () -> streamed.between("1", "40000"),
                  () -> graph.distances(options.withEngine("summary")),
                  () -> graph.reachable("1", options, v -> {}),
                  () -> graph.balance("bags", options, line -> {}),
                  () -> graph.saveIndex(Question.REACH, options, folder.resolve("index")),
                  () -> join.write(folder.resolve("join"), true),
                  () ->
                      Graph.generate(Generator.of("grid", 99), folder.resolve("tape"), monitor))) {
            RuntimeException thrown = assertThrows(RuntimeException.class, call);
            assertSame(
                monitor == stopping ? stop.getClass() : TimeLimitException.class,
                thrown.getClass());
          }
        }
      }
    }
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void aNegativeCycleIsStreamedIfThereIsOne() throws IOException {
    List<String> seen = new ArrayList<>();
    try (Graph plain = graph("a b -1\nb a 1\n");
        Graph cyclic = graph("a b 1\nx x -0.5\n")) {
      plain.negativeCycle(DEFAULTS, (v, distance) -> seen.add(v));
      long bytes =
          Budgets.neededBytes(
              () -> cyclic.negativeCycle(DEFAULTS.withMemory(1), (v, distance) -> seen.add(v)));
      cyclic.negativeCycle(DEFAULTS.withMemory(bytes), (v, distance) -> seen.add(v + distance));
    }
    assertEquals(List.of("x0", "x-0.5"), seen);
  }

  @Test
  void aTableMayComeFromFilesAndAJoinMayBeAskedByIds() throws IOException {
    Path ends = Files.writeString(folder.resolve("ends.txt"), "a\nb\n");
    List<String> seen = new ArrayList<>();
    try (Graph graph = graph("a b 7\n");
        Join join = Join.of(graph, graph, DEFAULTS)) {
      graph.answer(
          Question.DISTANCE, Query.tableIn(ends, ends), DEFAULTS, one -> seen.add(one.text()));
      join.answer(Query.pair(graph.id("a"), graph.id("b")), one -> seen.add(one.text()));
    }
    assertEquals(List.of("0", "7", "inf", "0", "true"), seen);
  }

  /** A list this long is not kept, but read again for each row. */
  @Test
  void aFileOfTargetsThatShrinksMeanwhileIsRefused() throws IOException {
    Path targets = Files.writeString(folder.resolve("targets.txt"), "b\n".repeat(9000));
    Path shorter = Files.writeString(folder.resolve("shorter.txt"), "b\n");
    Query table = Query.table(Seeds.of("a", "b"), Seeds.in(targets));
    try (Graph graph = graph("a b 7\n")) {
      Executable call =
          () ->
              graph.answer(
                  Question.REACH,
                  table,
                  DEFAULTS.withEngine("search"),
                  one -> shorter.toFile().renameTo(targets.toFile()));
      assertTrue(assertThrows(BadInputException.class, call).getMessage().contains("changed"));
    }
  }
}
