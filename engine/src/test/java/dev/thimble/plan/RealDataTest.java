package dev.thimble.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.error.NegativeCycleException;
import dev.thimble.importer.ImportOptions;
import dev.thimble.importer.Importer;
import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.space.Sizes;
import dev.thimble.spi.Batch;
import dev.thimble.spi.Engine;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PathSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import dev.thimble.store.Progress;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every real graph, imported with no options, against its published answers. The planner's choices
 * for some of them are held to a table.
 */
@EnabledIfSystemProperty(named = "thimble.data", matches = ".+")
class RealDataTest {
  private static final Path DATA = Path.of(System.getProperty("thimble.data", ""));

  /** These answer both problems on every graph. */
  private static final List<String> ALWAYS = List.of("stream", "top-rows");

  /** Any other engine is tried where it is forecast to take no longer than this. */
  private static final double PATIENCE_NANOS =
      1e9 * Double.parseDouble(System.getProperty("thimble.patience", "0.15"));

  private static final long BUDGET = 8L << 29;

  /**
   * A graph, a problem, a task, its number of queries, a budget, and the engine that is quickest by
   * {@code scripts/lab budgets}. Where two are about as quick, either will do.
   */
  private static final String CHOICES =
      """
      USA-road-d.NY distance pair    1       64MiB  search
      USA-road-d.NY distance pair    1       1MiB   stream
      USA-road-d.NY distance pair    100     64MiB  top-rows
      USA-road-d.NY distance pair    1000000 1MiB   top-rows
      USA-road-d.NY distance batch   2000    8MiB   top-rows
      USA-road-d.NY distance path    1       1MiB   top-rows
      USA-road-d.NY distance path    100     64MiB  top-rows
      USA-road-d.NY distance all     1       64MiB  search
      USA-road-d.NY distance all     1       1MiB   top-rows
      USA-road-d.NY distance nearest 1000    8MiB   search
      USA-road-d.NY distance nearest 1000    1MiB   top-rows
      USA-road-d.NY reach    pair    1       4KiB   jain-tewari
      USA-road-d.NY reach    batch   2000    8MiB   stream
      USA-road-d.NY reach    pair    2000    8MiB   top-rows
      USA-road-d.NY reach    pair    1000000 64MiB  hierarchy,labels
      bremen_dist   distance pair    1000000 1MiB   top-rows
      bremen_dist   distance pair    1000000 64MiB  hierarchy,labels
      git           distance pair    1       64MiB  search
      git           distance pair    1000000 2MiB   top-rows
      MHC_4         distance batch   100     1MiB   stream,top-rows
      MHC_4         distance pair    10000   64KiB  summary,top-rows
      MHC_4         distance pair    1000000 64MiB  hierarchy,labels
      texas-rivers  distance pair    1       64MiB  search
      texas-rivers  distance pair    10000   16KiB  summary
      texas-rivers  reach    pair    1       1KiB   jain-tewari
      texas-rivers  reach    pair    1000000 64MiB  hierarchy,labels
      """;

  @TempDir Path folder;

  private final Set<String> tried = new TreeSet<>();

  private static Path graphOf(String name) throws IOException {
    try (Stream<Path> files = Files.walk(DATA)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(name + "."))
          .filter(file -> !file.toString().matches(".*\\.(tsv|td|td\\.xz|co\\.gz)"))
          .findFirst()
          .orElseThrow();
    }
  }

  private Tape open(String name) throws IOException {
    Path tape = folder.resolve("graph.tape");
    Importer.run(graphOf(name), tape, ImportOptions.DEFAULT, Progress.NONE, warning -> {});
    return Tapes.open(tape);
  }

  @TestFactory
  Stream<DynamicTest> everyGraphGivesItsAnswers() throws IOException {
    List<String> names;
    try (Stream<Path> files = Files.list(DATA.resolve("answers"))) {
      names =
          files.map(file -> file.getFileName().toString().replace(".tsv", "")).sorted().toList();
    }
    CHOICES.lines().forEach(row -> assertTrue(names.contains(row.split(" ", 2)[0]), row));
    return Stream.concat(
        names.stream().map(name -> DynamicTest.dynamicTest(name, () -> check(name))),
        Stream.of(
            DynamicTest.dynamicTest("every engine was tried", this::checkThatNoneWasLeftOut)));
  }

  /** The real graphs are too large for one engine, and none is series-parallel. */
  private void checkThatNoneWasLeftOut() {
    tried.addAll(List.of("jain-tewari-literal", "series-parallel"));
    assertEquals(Engines.all().stream().map(Engine::name).collect(Collectors.toSet()), tried);
  }

  private void check(String name) throws IOException {
    List<String[]> rows =
        Files.readAllLines(DATA.resolve("answers/" + name + ".tsv")).stream()
            .map(line -> line.split("\t", -1))
            .toList();
    try (Tape tape = open(name)) {
      for (Problem problem : Problem.values()) {
        Request request = Request.of(problem).withBudget(BUDGET).withBatchOf(rows.size());
        for (Engine engine : Engines.all()) {
          if (ALWAYS.contains(engine.name()) || isQuickEnough(tape, engine, request)) {
            ask(tape, engine.plan(tape, request), rows);
            tried.add(engine.name());
          }
        }
      }
      CHOICES
          .lines()
          .filter(row -> row.startsWith(name + " "))
          .forEach(row -> checkChoice(tape, row));
    }
  }

  private static boolean isQuickEnough(Tape tape, Engine engine, Request request) {
    if (Candidates.objection(tape, engine, request).isPresent()
        || engine.leastNanos(tape, request) > PATIENCE_NANOS) {
      return false;
    }
    Plan plan = engine.plan(tape, request);
    return plan.fits()
        && plan.nanos() < PATIENCE_NANOS
        && engine.inspect(tape, BUDGET, plan).isEmpty();
  }

  private static void checkChoice(Tape tape, String row) {
    String[] fields = row.split(" +", -1);
    long queries = Long.parseLong(fields[3]);
    Task<?> task =
        switch (fields[2]) {
          case "pair" -> Task.pair();
          case "batch" -> Task.Pairs.inBatchesOf(queries);
          case "path" -> Task.path();
          case "all" -> Task.all();
          default -> new Task.Nearest(1000, 0, 1);
        };
    Request request =
        Request.of(Problem.valueOf(fields[1].toUpperCase(Locale.ROOT)))
            .withTask(task)
            .withQueries(queries)
            .withBudget(Sizes.parse(fields[4]));
    String chosen = Planner.choose(tape, Engines.AUTO, request).engine();
    assertTrue(List.of(fields[5].split(",", -1)).contains(chosen), row + ", but it took " + chosen);
  }

  private static void ask(Tape tape, Plan plan, List<String[]> rows) {
    try (Run run = new Run(tape, plan, new Accountant(BUDGET), Progress.NONE);
        Account account = new Accountant(Accountant.UNLIMITED).open("pairs")) {
      Batch batch = new Batch(account, rows.size());
      rows.forEach(row -> batch.add(tape.requireVertex(row[0]), tape.requireVertex(row[1]), 0));
      run.pairs(Progress.NONE).solve(batch);
      assertTrue(run.accountant().peak() <= plan.bits());
      for (int i = 0; i < rows.size(); i++) {
        String what =
            plan.engine() + " " + plan.request().problem() + " " + Arrays.toString(rows.get(i));
        assertEquals(!rows.get(i)[2].equals("inf"), MinPlus.finite(batch.answer(i)), what);
        if (plan.request().problem() == Problem.DISTANCE && MinPlus.finite(batch.answer(i))) {
          // One graph has more decimals than 64 bits can sum.
          assertEquals(
              Double.parseDouble(rows.get(i)[2]),
              tape.decimal(batch.answer(i)).doubleValue(),
              1e-6,
              what);
          if (plan.engine().equals("top-rows")) {
            assertEquals(batch.answer(i), weightOfPath(run, batch.from(i), batch.to(i)), what);
          }
        }
      }
    }
  }

  /** Walks the path that the run finds, along the tape's own arcs. */
  private static long weightOfPath(Run run, int from, int to) {
    List<Integer> path = new ArrayList<>();
    try (Worker<PathSolver> worker = run.borrow(Task.path(), Progress.NONE)) {
      worker.solver().path(from, to, (v, distance) -> path.add(v));
    }
    assertEquals(List.of(from, to), List.of(path.get(0), path.get(path.size() - 1)));
    assertEquals(path.size(), Set.copyOf(path).size());
    ArcCursor out = run.tape().outCursor();
    long weight = 0;
    for (int i = 1; i < path.size(); i++) {
      assertTrue(out.find(path.get(i - 1), path.get(i)));
      weight += out.weight(0);
    }
    return weight;
  }

  @Test
  void everyEngineFindsTheNegativeCyclesOfAnAdmittanceMatrix() throws IOException {
    try (Tape tape = open("1138_bus")) {
      Request request = Request.of(Problem.DISTANCE).withBudget(BUDGET);
      for (String engine :
          List.of(
              "stream",
              "summary",
              "top-rows",
              "lowspdis",
              "shortcuts",
              "search",
              "hierarchy",
              "labels")) {
        assertThrows(
            NegativeCycleException.class,
            () -> Run.start(tape, engine, request, Progress.NONE).pairs(Progress.NONE).solve(0, 1));
      }
    }
  }
}
