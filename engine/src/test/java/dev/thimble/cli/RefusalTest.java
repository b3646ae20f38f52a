package dev.thimble.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.Distances;
import dev.thimble.Graph;
import dev.thimble.Join;
import dev.thimble.Options;
import dev.thimble.Pair;
import dev.thimble.Query;
import dev.thimble.Question;
import dev.thimble.Reachability;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.error.BadInputException;
import dev.thimble.error.BudgetException;
import dev.thimble.plan.Engines;
import dev.thimble.space.Budgets;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The budget that a refusal names is never refused, whoever asks and whatever for. */
class RefusalTest {
  private static final List<Pair> PAIRS =
      List.of(new Pair("1", "2"), new Pair("2", "1"), new Pair("2", "2"));

  @TempDir static Path folder;
  private static final List<Path> TAPES = new ArrayList<>();
  private final Random random = new Random(11);

  /** The first has the width and the arcs of a series-parallel graph, and is none. */
  @BeforeAll
  static void writeTapes() {
    List<TestGraph> graphs = new ArrayList<>();
    graphs.add(new TestGraph("cross", 5).arc(0, 1, 1).arc(2, 1, 2).arc(1, 3, 3).arc(1, 4, 4));
    graphs.add(new TestGraph("diamond", 4).arc(0, 1, 1).arc(0, 2, 2).arc(1, 3, 3).arc(2, 3, -4));
    graphs.add(new TestGraph("no arcs", 2));
    for (int seed = 0; seed < 9; seed++) {
      graphs.add(TestGraphs.random(seed, 2 + seed * seed, 0));
    }
    for (TestGraph graph : graphs) {
      TAPES.add(folder.resolve(graph.toString().replace(' ', '-') + ".tape"));
      graph.write(TAPES.get(TAPES.size() - 1));
    }
    for (String family :
        List.of("thin --width 1", "bushy --negative", "grid", "series-parallel --one-way 0")) {
      TAPES.add(folder.resolve(TAPES.size() + ".tape"));
      Cli.ok("generate", family, "--vertices 16 -o", TAPES.get(TAPES.size() - 1));
    }
  }

  /** The engine that takes every step of its paper would not finish. */
  private static List<String> engines() {
    return Stream.concat(Stream.of("auto"), Engines.all().stream().map(engine -> engine.name()))
        .filter(name -> !name.endsWith("literal"))
        .toList();
  }

  /** Each graph gets auto and a sample of the engines; the first two get them all. */
  @Test
  void inTheLibrary() {
    Map<String, Integer> worked = new TreeMap<>();
    for (Path tape : TAPES) {
      try (Graph graph = Graph.open(tape);
          Graph other = Graph.open(TAPES.get(random.nextInt(TAPES.size())))) {
        for (String engine : engines()) {
          if (!engine.equals("auto") && TAPES.indexOf(tape) > 1 && random.nextInt(3) > 0) {
            continue;
          }
          Options options =
              Options.defaults()
                  .withEngine(engine)
                  .withThreads(1 + random.nextInt(3))
                  .withExpectedQueries(1L << random.nextInt(21));
          calls(graph, other)
              .forEach(
                  (call, peak) -> {
                    int count = follow(tape + ", " + engine + ", " + call, options, peak);
                    worked.merge(call, count, Integer::sum);
                    worked.merge(engine, count, Integer::sum);
                  });
        }
      }
    }
    assertTrue(worked.values().stream().allMatch(count -> count >= 2), worked::toString);
  }

  /** Follows the advice for one byte, and for a random budget below that advice. */
  private int follow(String what, Options options, ToLongFunction<Options> peak) {
    long named;
    try {
      throw new AssertionError(what + " ran in " + peak.applyAsLong(options.withMemory(1)));
    } catch (BadInputException unsuited) {
      return 0;
    } catch (BudgetException refusal) {
      named = refusal.neededBytes();
    }
    try {
      assertTrue(peak.applyAsLong(options.withMemory(named)) <= 8 * named, what);
    } catch (BadInputException e) {
      // A named engine can learn only in its budget that it does not suit the graph.
      assertTrue(what.contains(", series-parallel,"), what + ": " + e);
      return 0;
    }
    try {
      assertTrue(peak.applyAsLong(options.withMemory(random.nextLong(named))) < 8 * named, what);
    } catch (BudgetException refusal) {
      assertTrue(peak.applyAsLong(options.withMemory(refusal.neededBytes())) <= 8 * named, what);
    }
    return 1;
  }

  private static Map<String, ToLongFunction<Options>> calls(Graph graph, Graph other) {
    Map<String, ToLongFunction<Options>> calls = new TreeMap<>();
    calls.put(
        "reachability",
        options -> {
          try (Reachability reach = graph.reachability(options)) {
            reach.reaches(PAIRS, (pair, yes) -> {});
            assertTrue(reach.reaches("1", "1"));
            return reach.peakBits();
          }
        });
    calls.put(
        "distances",
        options -> {
          try (Distances distances = graph.distances(options)) {
            distances.between(PAIRS, (pair, distance) -> {});
            assertTrue(distances.between("1", "1").isPresent());
            return distances.peakBits();
          }
        });
    calls.put("reachable", options -> graph.reachable("1", options, v -> {}).peakBits());
    calls.put("from", options -> graph.distancesFrom("1", options, (v, d) -> {}).peakBits());
    calls.put("path", options -> graph.path("1", "2", options, (v, d) -> {}).peakBits());
    List<String> ends = List.of("1", "2", "1");
    Map.of("within", Query.allTo("2").within(BigDecimal.TEN), "table", Query.table(ends, ends))
        .forEach(
            (name, query) ->
                calls.put(
                    name,
                    options -> graph.count(Question.DISTANCE, query, options).usage().peakBits()));
    for (String mode : List.of("pairs", "predecessors")) {
      calls.put(
          "join " + mode,
          options -> {
            try (Join join = Join.of(graph, other, options)) {
              if (mode.equals("pairs")) {
                join.reaches(PAIRS, (pair, yes) -> {});
              } else {
                join.predecessors("2", v -> {});
              }
              return join.peakBits();
            }
          });
    }
    Path file = folder.resolve("library.index");
    calls.put("index", options -> graph.index(Question.DISTANCE, options, file).peakBits());
    return calls;
  }

  /** The graph that misled the planner gets every command with auto; the others get a sample. */
  @Test
  void onTheCommandLine() throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs.txt"), "1 2\n2 1\n2 2\n".repeat(9));
    Path ends = Files.writeString(folder.resolve("ends.txt"), "1\n2\n".repeat(5));
    int worked = 0;
    for (Path tape : TAPES) {
      Path other = TAPES.get(random.nextInt(TAPES.size()));
      String problem = random.nextBoolean() ? "reach" : "distance";
      Path index = folder.resolve(tape.getFileName() + ".index");
      Cli.ok("index", tape, "--engine summary --for", problem, "-o", index);
      for (List<?> command :
          List.of(
              List.of("reach", tape, "1 2"),
              List.of("distance", tape, "1 2"),
              List.of(problem, tape, "1 --all"),
              List.of(problem, tape, "--pairs", pairs),
              List.of(problem, tape, "--pairs", pairs, "--index", index),
              List.of(problem, tape, "1 --all --index", index),
              List.of(problem, tape, "1 --all --reverse --count"),
              List.of("distance", tape, "1 --all --within 900"),
              List.of("table", tape, "--from", ends, "--to", ends),
              List.of("path", tape, "1 2"),
              List.of("index", tape, "--for", problem, "-o", folder.resolve("new.index")),
              List.of("plan", tape, "--for", problem, "--queries", 1 + random.nextInt(99)),
              List.of("join", tape, other, "--pairs", pairs),
              List.of("join", tape, other, "--to 2"),
              List.of("join", tape, other, "--to 2 --to 1"),
              List.of("join", tape, other, "--write", folder.resolve("join.txt")),
              List.of("join", tape, other, "--no-steiner --write", folder.resolve("join.txt")))) {
        if (tape.equals(TAPES.get(0))) {
          assertEquals(1, follow(command, ""));
        } else if (random.nextInt(3) == 0) {
          String engine = engines().get(random.nextInt(engines().size()));
          worked +=
              follow(command, "--threads " + (1 + random.nextInt(3)))
                  + follow(command, "--engine " + engine);
        }
      }
      assertEquals(1, follow(List.of("balance", tape), ""));
    }
    assertTrue(worked > 5 * TAPES.size(), worked + " worked");
  }

  private static int follow(List<?> command, String options) {
    Cli refused = Cli.run(command, options, "--memory 1B");
    if (refused.code() == 2 && options.contains("--engine")) {
      return 0;
    }
    Cli again = Cli.run(command, options, "--memory", refused.neededBudget());
    assertEquals(
        again.err().contains("not two-terminal") && options.contains("series-parallel") ? 2 : 0,
        again.code(),
        command + options + ": " + again.err());
    return 1;
  }

  @Test
  void aSavedIndexInTheLibrary() {
    Path file = folder.resolve("saved.index");
    try (Graph graph = Graph.open(TAPES.get(TAPES.size() - 1))) {
      for (String engine : engines()) {
        try {
          graph.index(Question.DISTANCE, Options.defaults().withEngine(engine), file);
        } catch (BadInputException savesNoDistances) {
          continue;
        }
        Options saved = Options.defaults().withIndex(file).withThreads(2);
        long named = Budgets.neededBytes(() -> graph.distances(saved.withMemory(1)));
        assertTrue(
            calls(graph, graph).get("distances").applyAsLong(saved.withMemory(named)) <= 8 * named);
      }
    }
  }
}
