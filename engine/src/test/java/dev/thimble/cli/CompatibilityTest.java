package dev.thimble.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thimble.plan.Engines;
import dev.thimble.space.Budgets;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Index;
import dev.thimble.spi.IndexWriter;
import dev.thimble.spi.Problem;
import dev.thimble.spi.SavingEngine;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files that a release wrote. They are never made again: a new format version gets a new folder.
 */
class CompatibilityTest {
  private static final Path VERSIONS = Path.of("src/test/resources/formats");

  private static List<Path> files(String ending) throws IOException {
    try (Stream<Path> all = Files.walk(VERSIONS)) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** A graph's answers also serve as its file of pairs. */
  private static void check(Path tape, String problem, Object... options) throws IOException {
    Path answers = Path.of(tape.toString().replace(".tape", ".tsv"));
    String expected = Files.readString(answers);
    if (problem.equals("reach")) {
      expected = expected.replaceAll("\t[-.\\d]+\n", "\ttrue\n").replace("\tinf\n", "\tfalse\n");
    }
    assertEquals(expected, Cli.ok(problem, tape, "--pairs", answers, List.of(options)));
  }

  @Test
  void everyTapeOpensWhole() throws IOException {
    assertEquals(13, files(".tape").size());
    for (Path tape : files(".tape")) {
      Cli.ok("verify", tape);
      check(tape, "distance", "--engine stream");
      check(tape, "distance", "--engine search");
    }
  }

  /** An index is named GRAPH.ENGINE.PROBLEM.index. */
  @Test
  void everyEnginesIndexLoads() throws IOException {
    Set<String> engines = new HashSet<>();
    for (Path index : files(".index")) {
      String[] parts = index.getFileName().toString().split("\\.", -1);
      Path tape = index.resolveSibling(parts[0] + ".tape");
      check(tape, parts[2], "--engine", parts[1], "--index", index);
      engines.add(parts[1]);
    }
    assertEquals(
        Engines.all().stream()
            .filter(SavingEngine.class::isInstance)
            .map(Engine::name)
            .collect(Collectors.toSet()),
        engines);
  }

  @Test
  void anIndexOfAnUnknownEngineOrWithoutItsPartsIsRefused(@TempDir Path folder) {
    Path tape = VERSIONS.resolve("1/thin.tape");
    Path file = folder.resolve("empty.index");
    Map.of("later", "too new", "labels", "expected a part named")
        .forEach(
            (engine, reason) -> {
              try (Tape opened = Tapes.open(tape)) {
                IndexWriter.write(
                    file,
                    opened,
                    Problem.REACH,
                    engine,
                    new Index.WithoutPairs(""),
                    Budgets.unlimited());
              }
              Cli.run("reach", tape, "1 2 --index", file).expect(5, reason);
            });
  }
}
