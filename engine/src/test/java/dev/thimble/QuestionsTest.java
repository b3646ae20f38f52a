package dev.thimble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.error.BadInputException;
import dev.thimble.error.BudgetException;
import dev.thimble.error.NegativeCycleException;
import dev.thimble.generate.Family;
import dev.thimble.space.Budgets;
import dev.thimble.spi.MinPlus;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Limits, reversed questions, counts, tables and ids, against JGraphT. */
class QuestionsTest {
  private static final Options DEFAULTS = Options.defaults();
  private static final List<String> SWEEPING =
      List.of("auto", "search", "summary", "top-rows", "shortcuts", "hierarchy", "labels");

  @TempDir static Path folder;
  private static final Map<TestGraph, Graph> GRAPHS = new LinkedHashMap<>();
  private final Random random = new Random(15);

  /** Odd seeds have negative arcs, and multiples of 7 many zero ones. The grid is symmetric. */
  @BeforeAll
  static void writeTapes() {
    List<TestGraph> models = new ArrayList<>();
    for (int seed : new int[] {1, 2, 5, 6, 7, 8, 14}) {
      models.add(TestGraphs.random(seed, 3 + 8 * seed, 0));
    }
    models.add(new TestGraph("one loop", 1).arc(0, 0, 0));
    models.add(TestGraphs.generated(Family.GRID, 196, 1, 30));
    TestGraph symmetric = new TestGraph("symmetric", 100);
    TestGraphs.generated(Family.GRID, 100, 1, 0)
        .arcs()
        .forEach(arc -> symmetric.arc(arc.from(), arc.to(), 1 + (arc.from() + arc.to()) % 9));
    models.add(symmetric);
    for (TestGraph model : models) {
      GRAPHS.put(model, open(model));
    }
  }

  private static Graph open(TestGraph model) {
    model.write(folder.resolve(model + ".tape"));
    return Graph.open(folder.resolve(model + ".tape"));
  }

  @AfterAll
  static void closeTapes() {
    GRAPHS.values().forEach(Graph::close);
  }

  private static long expected(TestGraph model, Question question, String from, String to) {
    return model.expected(question.problem(), model.tape().vertex(from), model.tape().vertex(to));
  }

  private static String line(Question question, String from, String to, long answer) {
    boolean path = MinPlus.finite(answer);
    return from + "\t" + to + "\t" + (question == Question.REACH ? path : path ? answer : "inf");
  }

  private List<String> names(Graph graph, int count) {
    return random.ints(count, 1, graph.vertices() + 1).mapToObj(Integer::toString).toList();
  }

  /** Compares one root's answers and their count. A null limit is none. */
  private static Statistics checkAround(
      TestGraph model, Question question, String root, boolean out, Long limit, Options options) {
    List<String> wanted = new ArrayList<>();
    for (int v = 0; v < model.vertices(); v++) {
      int r = model.tape().vertex(root);
      long distance =
          out
              ? model.expected(question.problem(), r, v)
              : model.expectedBackward(question.problem(), v, r);
      String name = model.tape().name(v);
      if (MinPlus.finite(distance) && (limit == null || distance <= limit)) {
        wanted.add(line(question, out ? root : name, out ? name : root, distance));
      }
    }
    Query all = out ? Query.allFrom(root) : Query.allTo(root);
    Query query = limit == null ? all : all.within(BigDecimal.valueOf(limit));
    List<String> found = new ArrayList<>();
    Graph graph = GRAPHS.get(model);
    Statistics took = graph.answer(question, query, options, one -> found.add(one.toString()));
    String what = model + " from " + root + " within " + limit + ": " + took;
    assertEquals(wanted.stream().sorted().toList(), found.stream().sorted().toList(), what);
    assertEquals(wanted.size(), graph.count(question, query, options).found(), what);
    return took;
  }

  @Test
  void everyEngineLimitsReversesAndCountsBuiltOrLoaded() {
    Path index = folder.resolve("around.index");
    GRAPHS.forEach(
        (model, graph) -> {
          for (String engine : SWEEPING) {
            Question question =
                engine.equals("shortcuts") || random.nextInt(4) > 0
                    ? Question.DISTANCE
                    : Question.REACH;
            Options options = DEFAULTS.withEngine(engine);
            if (!engine.equals("search") && random.nextInt(3) == 0) {
              graph.index(question, options, index);
              options = DEFAULTS.withIndex(index);
            }
            String root = names(graph, 1).get(0);
            checkAround(model, question, root, false, null, options);
            if (question == Question.DISTANCE) {
              long limit = random.nextLong(-30, model.vertices() == 196 ? 3000 : 200);
              checkAround(model, question, root, random.nextBoolean(), limit, options);
            }
          }
        });
  }

  @Test
  void aBallIsSearchedWhereItsFrontierFitsAndSweptWhereNot() {
    List<String> settings = new ArrayList<>();
    GRAPHS.forEach(
        (model, graph) -> {
          for (int i = 0; i < 12 && model.tape().leastWeight() >= 0; i++) {
            long limit = i == 0 ? 0 : 1L << random.nextInt(14);
            try {
              Options tight = DEFAULTS.withMemory(300 + random.nextInt(3000));
              String root = names(graph, 1).get(0);
              settings.add(
                  checkAround(model, Question.DISTANCE, root, i % 2 == 0, limit, tight).settings());
            } catch (BudgetException neitherFits) {
              settings.add("refused");
            }
          }
        });
    assertTrue(settings.stream().filter(text -> text.contains("with room for")).count() > 40);

    // Every leaf is in the frontier at once.
    TestGraph star = new TestGraph("star", 2000);
    for (int leaf = 1; leaf < star.vertices(); leaf++) {
      star.arc(0, leaf, leaf);
    }
    try (Graph graph = open(star)) {
      Query near = Query.allFrom("1").within(BigDecimal.valueOf(1500));
      Statistics swept = graph.count(Question.DISTANCE, near, DEFAULTS.withMemory("40KiB"));
      assertEquals(1501, swept.found());
      assertFalse(swept.settings().contains("with room for"));
      assertTrue(swept.usage().peakBits() > 39 << 13, "the peak covers the trial");
    }
  }

  @Test
  void aLimitCostsWhatItReturns() {
    try (Graph grid = Graph.generate(Generator.of("grid", 10_000), Monitor.QUIET)) {
      // Less than two bytes a vertex, even for the ball that is the whole graph.
      Options small = DEFAULTS.withMemory("19KiB");
      for (long limit : new long[] {0, 2000, 9000, 1_000_000}) {
        Query ball = Query.allFrom("2020").within(BigDecimal.valueOf(limit));
        Statistics took = grid.count(Question.DISTANCE, ball, small);
        assertTrue(took.usage().steps() + took.buildSteps() <= 3 * took.found(), took::toString);
      }
    }
    try (Graph bushy = Graph.generate(Generator.of("bushy", 3000), Monitor.QUIET)) {
      Options rows = DEFAULTS.withEngine("top-rows").withMemory("24KiB");
      Query all = Query.allFrom("2020");
      long near = bushy.count(Question.DISTANCE, all.within(BigDecimal.TEN), rows).usage().steps();
      assertTrue(2 * near < bushy.count(Question.DISTANCE, all, rows).usage().steps());
    }
  }

  private Statistics checkTable(
      TestGraph model, Question question, List<String> from, List<String> to, Options options) {
    List<String> wanted = new ArrayList<>();
    for (String source : from) {
      to.forEach(t -> wanted.add(line(question, source, t, expected(model, question, source, t))));
    }
    List<String> found = new ArrayList<>();
    Statistics took =
        GRAPHS
            .get(model)
            .answer(question, Query.table(from, to), options, one -> found.add(one.toString()));
    assertEquals(wanted, found, model + ": " + took);
    assertEquals(
        wanted.stream().filter(line -> !line.matches(".*(inf|false)")).count(), took.found());
    return took;
  }

  @Test
  void everyEngineAnswersATable() {
    GRAPHS.forEach(
        (model, graph) -> {
          List<String> engines = new ArrayList<>(SWEEPING);
          engines.addAll(List.of("stream", "lowspdis"));
          for (String engine : engines) {
            boolean reach = !engine.matches("shortcuts|lowspdis") && random.nextInt(3) == 0;
            checkTable(
                model,
                reach ? Question.REACH : Question.DISTANCE,
                names(graph, random.nextInt(6)),
                names(graph, random.nextInt(40)),
                DEFAULTS.withEngine(engine).withThreads(1 + random.nextInt(2)));
          }
        });
  }

  @Test
  void aJoinAnswersATable() {
    List<TestGraph> models = List.copyOf(GRAPHS.keySet()).subList(2, 4);
    List<String> ends = names(GRAPHS.get(models.get(0)), 15);
    List<Boolean> wanted = new ArrayList<>();
    for (String from : ends) {
      for (String to : ends) {
        wanted.add(
            models.stream().allMatch(model -> expected(model, Question.REACH, from, to) == 0));
      }
    }
    for (String engine : List.of("auto", "top-rows", "search", "stream")) {
      Options options = DEFAULTS.withEngine(engine);
      try (Join join = Join.of(GRAPHS.get(models.get(0)), GRAPHS.get(models.get(1)), options)) {
        List<Boolean> found = new ArrayList<>();
        join.answer(Query.table(ends, ends), one -> found.add(one.reachable()));
        assertEquals(wanted, found, engine);
      }
    }
  }

  /** From the least budget up, a batch is one pair, part of a row, some rows, and all of them. */
  @Test
  void topRowsSharesAsManyClimbsAsFit() {
    Path index = folder.resolve("table.index");
    List<String> settings = new ArrayList<>();
    GRAPHS.forEach(
        (model, graph) -> {
          Question question = model.vertices() % 3 == 0 ? Question.REACH : Question.DISTANCE;
          Options options = DEFAULTS.withEngine("top-rows").withThreads(1 + model.vertices() % 2);
          if (random.nextInt(3) == 0) {
            graph.index(question, options, index);
            options = options.withIndex(index);
          }
          List<String> from = names(graph, 9);
          List<String> to = names(graph, 25);
          Options none = options.withMemory(1);
          long least = Budgets.neededBytes(() -> checkTable(model, question, from, to, none));
          for (long more = 0; more < 40_000; more = 2 * more + 300) {
            settings.add(
                checkTable(model, question, from, to, options.withMemory(least + more)).settings());
          }
        });
    for (String kind : List.of("folded", "pairs at once", "3 table rows at once")) {
      assertTrue(settings.stream().anyMatch(text -> text.endsWith(kind)), kind);
    }
  }

  @Test
  void aTableTakesFarFewerStepsThanItsPairs() {
    try (Graph grid = Graph.generate(Generator.of("grid", 1600), Monitor.QUIET)) {
      List<String> ends = names(grid, 40);
      List<Pair> pairs =
          ends.stream().flatMap(from -> ends.stream().map(to -> new Pair(from, to))).toList();
      for (String engine : List.of("top-rows", "search")) {
        Options options = DEFAULTS.withEngine(engine).withMemory("256KiB");
        long table =
            grid.count(Question.DISTANCE, Query.table(ends, ends), options).usage().steps();
        long singly = grid.count(Question.DISTANCE, Query.pairs(pairs), options).usage().steps();
        assertTrue(8 * table < singly, engine + ": " + table + " against " + singly);
      }
    }
  }

  @Test
  void aNegativeCycleIsFoundHoweverLittleIsAsked() {
    try (Graph graph = open(TestGraphs.NEGATIVE_CYCLES.get(1))) {
      Query near = Query.allFrom("5").within(BigDecimal.ZERO);
      for (Query query : List.of(near, Query.table(List.of("5"), List.of("5", "6")))) {
        for (String engine : SWEEPING) {
          assertThrows(
              NegativeCycleException.class,
              () -> graph.count(Question.DISTANCE, query, DEFAULTS.withEngine(engine)));
        }
      }
    }
  }

  @Test
  void idsAreTheSourcesAndAnswerAsNamesDo() {
    GRAPHS.forEach(
        (model, graph) -> {
          try (Distances distances = graph.distances(DEFAULTS);
              Reachability reach = graph.reachability(DEFAULTS)) {
            for (String from : names(graph, 3)) {
              assertEquals(Integer.parseInt(from) - 1, graph.id(from));
              for (int to = 0; to < graph.vertices(); to++) {
                long wanted = expected(model, Question.DISTANCE, from, graph.name(to));
                boolean path = MinPlus.finite(wanted);
                assertEquals(
                    path ? wanted : Distances.NO_PATH, distances.between(graph.id(from), to));
                assertEquals(path, reach.reaches(graph.id(from), to));
              }
            }
            assertThrows(BadInputException.class, () -> distances.between(0, graph.vertices()));
            assertThrows(BadInputException.class, () -> reach.reaches(-1, 0));
            assertThrows(BadInputException.class, () -> graph.name(-1));
            assertThrows(BadInputException.class, () -> graph.id("0"));
            assertTrue(reach.reaches(0, 0));
          }
        });
  }

  @Test
  void aQueryByIdsAllocatesNothing() {
    try (Graph graph = Graph.generate(Generator.of("bushy", 150), Monitor.QUIET)) {
      for (String engine :
          List.of("stream", "summary", "top-rows", "search", "hierarchy", "labels")) {
        try (Distances distances = graph.distances(DEFAULTS.withEngine(engine));
            Reachability reach = graph.reachability(DEFAULTS.withEngine(engine))) {
          IntBinaryOperator ask =
              (from, to) -> (int) distances.between(from, to) + (reach.reaches(from, to) ? 1 : 0);
          allocated(ask);
          // The smallest object is 16 bytes, so one a query would make 4,800.
          assertTrue(Math.min(allocated(ask), allocated(ask)) < 600, engine);
        }
      }
    }
  }

  private static long allocated(IntBinaryOperator ask) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    long sum = 0;
    for (int i = 0; i < 150; i++) {
      sum += ask.applyAsInt(i, i * 7 % 150);
    }
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertTrue(sum > 0);
    return bytes;
  }
}
