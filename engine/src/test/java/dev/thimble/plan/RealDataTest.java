package dev.thimble.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.error.NegativeCycleException;
import dev.thimble.importer.ImportOptions;
import dev.thimble.importer.Importer;
import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Batch;
import dev.thimble.spi.Engine;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import dev.thimble.text.collect.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Every real graph against its published answers, by every engine that is quick enough on it. */
@EnabledIfSystemProperty(named = "thimble.data", matches = ".+")
class RealDataTest {
  private static final Path DATA = Path.of(System.getProperty("thimble.data", ""));

  /** The predicted seconds that an engine may take on a graph. */
  private static final double PATIENCE =
      Double.parseDouble(System.getProperty("thimble.patience", "0.4"));

  private static final long BUDGET = 8L << 29;

  @TempDir Path folder;

  private static Path graphOf(String name) throws IOException {
    try (Stream<Path> files = Files.walk(DATA)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(name + "."))
          .filter(file -> !file.toString().matches(".*\\.(tsv|td|td\\.xz)"))
          .findFirst()
          .orElseThrow();
    }
  }

  private Tape open(String name) throws IOException {
    Path tape = folder.resolve("graph.tape");
    // Dissecting these would take longer than all the rest, and the smaller roads test that order.
    String order = List.of("FLA", "NE", "USA-road-d.NY").contains(name) ? "degree" : null;
    ImportOptions options =
        new ImportOptions(ReadOptions.DEFAULT, null, 0, null, order, taken -> {}, null);
    Importer.run(graphOf(name), tape, options, Progress.NONE, warning -> {});
    return Tapes.open(tape);
  }

  @TestFactory
  Stream<DynamicTest> everyGraphGivesItsAnswers() {
    return Stream.of(DATA.resolve("answers").toFile().list())
        .sorted()
        .map(file -> DynamicTest.dynamicTest(file, () -> check(file.replace(".tsv", ""))));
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
          if (Candidates.objection(tape, engine, request).isPresent()) {
            continue;
          }
          boolean always =
              problem == Problem.DISTANCE && List.of("stream", "summary").contains(engine.name());
          if (always || engine.leastNanos(tape, request) < PATIENCE * 1e9) {
            Plan plan = engine.plan(tape, request);
            if (always
                || (plan.bits() <= BUDGET
                    && plan.nanos() < PATIENCE * 1e9
                    && engine.inspect(tape, request.budget(), plan).isEmpty())) {
              ask(tape, request, plan, rows);
            }
          }
        }
      }
      if (name.equals("FLA")) {
        assertTrue(
            Engines.named("stream").plan(tape, Request.of(Problem.DISTANCE).withBudget(0)).bits()
                <= 8 << 20);
      }
    }
  }

  private static void ask(Tape tape, Request request, Plan plan, List<String[]> rows) {
    try (Run run = new Run(tape, plan, new Accountant(plan.bits()), Progress.NONE);
        Account account = new Accountant(Accountant.UNLIMITED).open("pairs")) {
      Batch batch = new Batch(account, rows.size());
      rows.forEach(row -> batch.add(tape.requireVertex(row[0]), tape.requireVertex(row[1]), 0));
      run.pairs(Progress.NONE).solve(batch);
      for (int i = 0; i < rows.size(); i++) {
        String what = plan.engine() + " " + request.problem() + " " + Arrays.toString(rows.get(i));
        assertEquals(!rows.get(i)[2].equals("inf"), MinPlus.finite(batch.answer(i)), what);
        if (request.problem() == Problem.DISTANCE && MinPlus.finite(batch.answer(i))) {
          // One graph has more decimals than 64 bits can sum.
          assertEquals(
              Double.parseDouble(rows.get(i)[2]),
              tape.decimal(batch.answer(i)).doubleValue(),
              1e-6,
              what);
        }
      }
    }
  }

  @Test
  void everyEngineFindsTheNegativeCyclesOfAnAdmittanceMatrix() throws IOException {
    try (Tape tape = open("1138_bus")) {
      Request request = Request.of(Problem.DISTANCE).withBudget(BUDGET);
      for (String engine :
          List.of("stream", "summary", "lowspdis", "shortcuts", "search", "hierarchy", "labels")) {
        assertThrows(
            NegativeCycleException.class,
            () -> Run.start(tape, engine, request, Progress.NONE).pairs(Progress.NONE).solve(0, 1));
      }
    }
  }
}
