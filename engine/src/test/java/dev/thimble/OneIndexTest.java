package dev.thimble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.error.BadInputException;
import dev.thimble.error.BudgetException;
import dev.thimble.space.Budgets;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.store.Parallel;
import dev.thimble.tape.Tape;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One prepared object answers every query, by names or ids, from any number of threads. */
class OneIndexTest {
  private static final Options DEFAULTS = Options.defaults();
  private static final TestGraph MODEL = TestGraphs.random(6, 120, 0);

  @TempDir Path folder;

  private Graph model() {
    MODEL.write(folder.resolve("model.tape"));
    return Graph.open(folder.resolve("model.tape"));
  }

  private static long expected(int from, int to) {
    Tape tape = MODEL.tape();
    long distance = MODEL.expected(Problem.DISTANCE, tape.tapeId(from), tape.tapeId(to));
    return MinPlus.finite(distance) ? distance : Distances.NO_PATH;
  }

  private static List<Answer> ask(Queries queries, Query query) {
    List<Answer> answers = new ArrayList<>();
    queries.answer(query, answers::add);
    return answers;
  }

  private static Graph grid() {
    return Graph.generate(Generator.of("grid", 4900), Monitor.QUIET);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto",
        "stream",
        "summary",
        "top-rows",
        "lowspdis",
        "shortcuts",
        "search",
        "labels"
      })
  void everyEngineAnswersEveryQuery(String engine) {
    int[] some = {3, 40, 77, 119};
    try (Graph graph = model();
        Queries queries = graph.prepare(Question.DISTANCE, DEFAULTS.withEngine(engine))) {
      for (Query query :
          List.of(
              Query.pair(5, 90),
              Query.pairs(some, new int[] {9, 9, 77, 0}),
              Query.table(Seeds.ofIds(some), Seeds.of("1", "2", "60")),
              Query.path(5, 90),
              Query.allFrom("8", "9"),
              Query.allToAny(Seeds.ofIds(some)),
              Query.allFromAny(Seeds.ofIds(some)).within(BigDecimal.valueOf(90)),
              Query.nearest(Seeds.of("7", "99"), Seeds.ofIds(some), 2))) {
        List<Answer> answers = ask(queries, query);
        assertFalse(answers.isEmpty());
        for (Answer answer : answers) {
          assertEquals(expected(answer.fromId(), answer.toId()), answer.units(), answer::toString);
          assertEquals(graph.name(answer.toId()), answer.to());
        }
        Statistics plain = graph.count(Question.DISTANCE, query, DEFAULTS.withEngine("search"));
        assertEquals(plain.queries(), queries.count(query).queries());
      }
      assertEquals(engine.equals("auto") ? queries.engine() : engine, queries.engine());
    }
  }

  @Test
  void anOffsetIsAddedToEveryDistanceOfItsSeed() {
    int[] depots = {3, 40, 77};
    List<BigDecimal> offsets = Stream.of(70, 0, 25).map(BigDecimal::valueOf).toList();
    Seeds seeds = Seeds.ofIds(depots).withOffsets(offsets);
    IntToLongFunction best =
        v ->
            IntStream.range(0, 3)
                .filter(i -> expected(v, depots[i]) != Distances.NO_PATH)
                .mapToLong(i -> expected(v, depots[i]) + offsets.get(i).longValue())
                .min()
                .orElse(Distances.NO_PATH);
    try (Graph graph = model();
        Queries queries = graph.prepare(Question.DISTANCE, DEFAULTS.withEngine("top-rows"))) {
      List<Answer> all = ask(queries, Query.allToAny(seeds));
      assertEquals(
          IntStream.range(0, 120).filter(v -> best.applyAsLong(v) != Distances.NO_PATH).count(),
          all.size());
      all.forEach(answer -> assertEquals(best.applyAsLong(answer.fromId()), answer.units()));
      Seeds start = Seeds.ofIds(5).withOffsets(List.of(BigDecimal.TEN));
      assertEquals(
          10 + best.applyAsLong(5), ask(queries, Query.nearest(start, seeds, 1)).get(0).units());
    }
  }

  @Test
  void whatMakesNoSenseIsRefused() {
    Seeds one = Seeds.ofIds(1);
    try (Graph graph = model();
        Queries distances = graph.prepare(Question.DISTANCE, DEFAULTS);
        Queries reach = graph.prepare(Question.REACH, DEFAULTS)) {
      for (Executable call :
          List.<Executable>of(
              () -> one.withOffsets(List.of()),
              () -> one.withOffsets(List.of(BigDecimal.valueOf(-1))),
              () -> Seeds.in(folder).withOffsets(List.of(BigDecimal.ONE)),
              () ->
                  distances.count(
                      Query.allFromAny(one.withOffsets(List.of(new BigDecimal("0.5"))))),
              () ->
                  distances.count(
                      Query.allFromAny(one.withOffsets(List.of(new BigDecimal("1e30"))))),
              () -> Query.table(one, one.withOffsets(List.of(BigDecimal.ONE))),
              () -> Query.nearest(one, one, 0),
              () -> Query.pairs(new int[1], new int[2]),
              () -> Query.allFrom("1").withPaths(),
              () -> Query.pair(0, 1).within(BigDecimal.ONE),
              () -> distances.count(Query.pair(0, 120)),
              () -> reach.count(Query.path(0, 1)),
              () -> reach.count(Query.nearest(one, one, 1)))) {
        assertThrows(BadInputException.class, call);
      }
      assertEquals(0, distances.count(Query.allFromAny(Seeds.of())).found());
      assertEquals("[2\t-\tinf]", ask(distances, Query.nearest(one, Seeds.of(), 3)).toString());
    }
  }

  @Test
  void eachPairsAnswerComesBeforeItsPath() throws IOException {
    Path file = Files.writeString(folder.resolve("g.txt"), "a b 1.5\nb c 2\n");
    try (Graph graph = Graph.openOrImport(Source.of(file), Monitor.QUIET);
        Queries queries = graph.prepare(Question.DISTANCE, DEFAULTS)) {
      Query query = Query.table(List.of("a", "c"), List.of("b")).withPaths();
      assertEquals(
          List.of("b 1.5 false", "a 0 true", "b 1.5 true", "b inf false"),
          ask(queries, query).stream()
              .map(one -> one.to() + " " + one.text() + " " + one.onPath())
              .toList());
      assertEquals(1, queries.count(query).found());
    }
  }

  private static long stepsOfSomePairs(Graph graph, Options options) {
    try (Distances distances = graph.distances(options)) {
      new Random(1).ints(50, 0, 4900).forEach(v -> distances.between(v, 4899 - v));
      return distances.steps();
    }
  }

  @Test
  void allowingMoreThreadsDoesNotSlowALonePair() {
    try (Graph graph = grid()) {
      for (String budget : List.of("450KiB", "1MiB", "64MiB")) {
        long alone = stepsOfSomePairs(graph, DEFAULTS.withMemory(budget));
        for (int threads : new int[] {8, 64}) {
          long shared = stepsOfSomePairs(graph, DEFAULTS.withMemory(budget).withThreads(threads));
          assertTrue(
              shared < 1.3 * alone, budget + ", " + threads + ": " + shared + " for " + alone);
        }
      }
    }
  }

  @Test
  void forksTakeTurnsWhereThereIsRoomForOnlyOne() {
    try (Graph graph = model()) {
      Options stream = DEFAULTS.withEngine("stream");
      long least = Budgets.neededBytes(() -> graph.distances(stream.withMemory(1)));
      try (Distances first = graph.distances(stream.withMemory(least));
          Parallel parallel = new Parallel(4)) {
        parallel.run(
            thread -> {
              try (Distances fork = first.fork()) {
                for (int v = 0; v < 120; v++) {
                  long distance = fork.between(thread, v);
                  synchronized (MODEL) {
                    assertEquals(expected(thread, v), distance);
                  }
                }
              }
            });
        assertTrue(first.peakBits() <= Byte.SIZE * least);
        // The one solver is free again while the callback of a pair runs.
        try (Distances fork = first.fork()) {
          first.between(
              List.of(new Pair("1", "2")),
              (pair, distance) -> assertEquals(distance, fork.between("1", "2")));
        }
      }
    }
  }

  @Test
  void aCallbackThatWouldWaitForItsOwnCallIsRefused() {
    try (Graph graph = grid();
        Distances first = graph.distances(DEFAULTS.withEngine("search").withMemory("240KiB"));
        Distances fork = first.fork()) {
      long bytes =
          Budgets.neededBytes(() -> first.answer(Query.path(0, 1), vertex -> fork.between(0, 9)));
      try (Distances roomy = graph.distances(DEFAULTS.withEngine("search").withMemory(bytes));
          Distances other = roomy.fork()) {
        roomy.answer(
            Query.path(0, 1),
            vertex -> assertEquals(vertex.units(), other.between(0, vertex.toId())));
      }
    }
  }

  @Test
  void uncountedPairsGetAnIndexOnceTheyHaveShownThatItPays() {
    try (Graph graph = grid()) {
      for (int count : new int[] {1, 3000}) {
        List<Pair> pairs =
            new Random(1)
                .ints(count, 1, 4901)
                .mapToObj(v -> new Pair("" + v, "" + (4901 - v)))
                .toList();
        Options options = DEFAULTS.withMemory("1MiB");
        Statistics counted = graph.count(Question.DISTANCE, Query.pairs(pairs), options);
        Statistics uncounted =
            graph.count(Question.DISTANCE, Query.pairs(() -> pairs.stream().iterator()), options);
        assertEquals(count, uncounted.queries());
        assertEquals(counted.usage().engine(), uncounted.usage().engine());
        assertTrue(uncounted.usage().steps() <= 2 * counted.usage().steps());
      }
    }
  }

  @Test
  void aSmallBallCostsTheSameBesideAnIndexAndIsRefusedForItsOwnSize() {
    Query ball = Query.allFrom("2485").within(BigDecimal.valueOf(900));
    Path index = folder.resolve("grid.index");
    try (Graph graph = grid()) {
      Options options = DEFAULTS.withMemory("1MiB");
      graph.saveIndex(Question.DISTANCE, options, index);
      Statistics plain = graph.count(Question.DISTANCE, ball, options);
      assertEquals(
          plain.usage().steps(),
          graph.count(Question.DISTANCE, ball, options.withIndex(index)).usage().steps());
      long bytes =
          Budgets.neededBytes(() -> graph.count(Question.DISTANCE, ball, options.withMemory(99)));
      assertTrue(bytes < 50 * plain.found() + 200, bytes + " for " + plain.found());
      assertEquals(
          plain.found(), graph.count(Question.DISTANCE, ball, options.withMemory(bytes)).found());
      assertThrows(
          BudgetException.class,
          () -> graph.count(Question.DISTANCE, ball, options.withMemory(bytes - 1)));
    }
  }

  @Test
  void aGraphFileGetsAnOrderOnlyIfItsQueryWillUseOne() throws IOException {
    Path file = folder.resolve("thin.gr");
    try (Graph graph = Graph.generate(Generator.of("thin", 4900), Monitor.QUIET);
        Writer text = Files.newBufferedWriter(file)) {
      graph.export("dimacs", text);
    }
    Query ball = Query.allFrom("1").within(BigDecimal.valueOf(900));
    Query many = Query.pairs(Collections.nCopies(5000, new Pair("1", "4900")));
    BiFunction<Query, String, String> order =
        (query, budget) -> {
          List<String> taken = new ArrayList<>();
          Options options = DEFAULTS.withMemory(budget);
          Source source = Source.of(file).withOrderListener(taken::add);
          try (Graph graph = Graph.openOrImport(source, Question.DISTANCE, query, options)) {
            assertTrue(graph.count(Question.DISTANCE, query, options).found() > 0);
          }
          return taken.get(0);
        };
    assertEquals("none", order.apply(Query.pair("1", "4900"), "1MiB"));
    assertEquals("none", order.apply(ball, "4KiB"));
    assertNotEquals("none", order.apply(many, "1MiB"));
    assertNotEquals("none", order.apply(Query.pair("1", "4900"), "200KiB"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "top-rows", "labels", "stream"})
  void aTargetThatIsListedTwiceCountsOnceWithItsLeastOffset(String engine) throws IOException {
    Path file = Files.writeString(folder.resolve("line.txt"), "a b 1\nb c 2\n");
    Seeds targets =
        Seeds.of("b", "b", "c")
            .withOffsets(List.of(BigDecimal.ONE, BigDecimal.ZERO, BigDecimal.ZERO));
    try (Graph graph = Graph.openOrImport(Source.of(file), Monitor.QUIET);
        Queries queries = graph.distances(DEFAULTS.withEngine(engine))) {
      assertEquals(
          "[a\tb\t1, a\tc\t3]", ask(queries, Query.nearest(Seeds.of("a"), targets, 2)).toString());
    }
  }

  @Test
  void moreSeedsThanFitBesideAnIndexAreRefusedWithABudgetThatWorks() {
    Query fromAll = Query.allFromAny(Seeds.ofIds(IntStream.range(0, 30_000).toArray()));
    Path file = folder.resolve("thin.index");
    try (Graph graph = Graph.generate(Generator.of("thin", 30_000), Monitor.QUIET)) {
      Options options = DEFAULTS.withMemory("64KiB");
      graph.saveIndex(Question.DISTANCE, options, file);
      try (Queries queries = graph.distances(options.withIndex(file))) {
        long bytes = Budgets.neededBytes(() -> queries.count(fromAll));
        Options enough = DEFAULTS.withMemory(bytes).withIndex(file);
        assertEquals(30_000, graph.count(Question.DISTANCE, fromAll, enough).found());
      }
    }
  }

  @Test
  void anIdleSolverGivesItsRoomToAnotherKindOfQuery() {
    try (Graph graph = grid();
        Distances distances = graph.distances(DEFAULTS.withEngine("search").withMemory("240KiB"))) {
      long distance = distances.between(0, 4899);
      List<Answer> path = ask(distances, Query.path(0, 4899));
      assertEquals(distance, path.get(path.size() - 1).units());
      assertEquals(distance, distances.between(0, 4899));
      assertEquals(240L << 13, distances.count(Query.pair(0, 1)).budgetBits().orElseThrow());
    }
  }

  @Test
  void aQueryThatFindsNoRoomBesideTheIndexIsRefusedWithABudgetThatWorks() {
    // Over arcs that weigh nothing, a path takes memory for every vertex.
    Source free =
        Source.ofArcs(
            arcs -> IntStream.range(0, 3000).forEach(v -> arcs.add("" + v, "" + (v + 1), 0)));
    Options stream = DEFAULTS.withEngine("stream");
    Query path = Query.path("0", "1");
    try (Graph graph = Graph.openOrImport(free, Monitor.QUIET);
        Distances tight = graph.distances(stream.withMemory("4KiB"))) {
      long bytes = Budgets.neededBytes(() -> tight.count(path));
      assertEquals(0, tight.between(0, 3000));
      try (Distances roomy = graph.distances(stream.withMemory(bytes))) {
        assertEquals(2, roomy.count(path).found());
      }
    }
  }

  @Test
  void goingByPairsForWantOfMemoryIsWarnedOfBeforeTheLongWait() {
    Path file = folder.resolve("thin.index");
    Monitor impatient =
        new Monitor() {
          @Override
          public void progress(String task, long done, long total) {}

          @Override
          public void warning(String text) {
            throw new IllegalStateException(text);
          }
        };
    try (Graph graph = Graph.generate(Generator.of("thin", 30_000), Monitor.QUIET)) {
      graph.saveIndex(Question.DISTANCE, DEFAULTS.withEngine("summary").withEpsilon(0.25), file);
      Options saved = DEFAULTS.withIndex(file).withMonitor(impatient);
      Query all = Query.allFrom("1");
      long least =
          Budgets.neededBytes(() -> graph.count(Question.DISTANCE, all, saved.withMemory(1)));
      String warning =
          assertThrows(
                  IllegalStateException.class,
                  () -> graph.count(Question.DISTANCE, all, saved.withMemory(least)))
              .getMessage();
      Options advised = saved.withMemory(warning.replaceAll(".*--memory (\\d+B).*", "$1"));
      assertEquals(30_000, graph.count(Question.DISTANCE, all, advised).found());
    }
  }
}
