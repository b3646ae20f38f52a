package dev.thimble.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code --from FILE --all}, {@code nearest} and {@code path --pairs}, and pairs from a pipe. */
class SeedCommandsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path streets() throws IOException {
    return write(
        "streets.csv", "north depot,a,1\na,b,1.5\nb,c,2\nsouth,c,1\nc,b,4\nc,d,0\nisle,isle,1\n");
  }

  private static List<String> sorted(String output) {
    return output.replace('\t', '|').lines().sorted().toList();
  }

  @Test
  void eachVertexGetsItsNearestSource() throws IOException {
    Path depots = write("depots.txt", "north depot\n# the other\nsouth\nsouth\n");
    assertEquals(
        List.of(
            "north depot|a|1",
            "north depot|b|2.5",
            "north depot|north depot|0",
            "south|c|1",
            "south|d|1",
            "south|south|0"),
        sorted(Cli.ok("distance", streets(), "--all --from", depots)));
    assertEquals("6\n", Cli.ok("reach", streets(), "--all --count --from", depots));
    assertEquals("5\n", Cli.ok("distance", streets(), "--all --count --within 1 --from", depots));
    assertEquals(
        List.of("a|a|0", "b|d|2", "c|d|0", "d|d|0", "north depot|a|1", "south|d|1"),
        sorted(
            Cli.ok(
                "distance", streets(), "--all --reverse --from", write("gauges.txt", "d\na\n"))));
    Cli.run("reach", streets(), "--from", depots).expect(2, "goes with --all");
    Cli.run("reach", streets(), "--all --from", write("bad.txt", "a\nz\n"))
        .expect(2, "line 2", "'z'");
  }

  @Test
  void nearestListsTargetsInOrderOrSaysThatThereIsNone() throws IOException {
    Path sources = write("from.txt", "a\nisle\nsouth\n");
    List<?> nearest =
        List.of("nearest", streets(), "--from", sources, "--to", write("to.txt", "d\nb\nb\n"));
    assertEquals("a\tb\t1.5\nisle\t-\tinf\nsouth\td\t1\n", Cli.ok(nearest));
    assertEquals(
        "a\tb\t1.5\na\td\t3.5\nisle\t-\tinf\nsouth\td\t1\n", Cli.ok(nearest, "--k 5 --within 4.9"));
    Cli.run(nearest, "--k 0").expect(2, "at least 1");
  }

  @Test
  void aPathOfAPairsFileTakesOneLine() throws IOException {
    Path pairs = write("pairs.txt", "a d\nd a\nb b\n");
    assertEquals(
        "a\td\t3.5\ta\tb\tc\td\nd\ta\tinf\nb\tb\t0\tb\n",
        Cli.ok("path", streets(), "--pairs", pairs));
    Cli.run("path", streets(), "a --pairs", pairs).expect(2, "either");
    Cli cyclic = Cli.run("path", write("cycle.txt", "a d -1\nd a 0\nb b 1\n"), "--pairs", pairs);
    assertEquals("", cyclic.expect(4).out());
  }

  @Test
  void aSegmentThatIsNamedWithoutItsStrandIsRepeatedSo() throws IOException {
    Path gfa = write("g.gfa", "S\tx\tAC\nS\ty\tG\nL\tx\t+\ty\t+\t0M\n");
    Path x = write("x.txt", "x\n");
    assertEquals(
        List.of("x|x+|true", "x|y+|true"), sorted(Cli.ok("reach", gfa, "--all --from", x)));
    assertTrue(
        Cli.ok("nearest", gfa, "--from", x, "--to", write("y.txt", "y\n")).startsWith("x\ty\t"));
    assertTrue(
        Cli.ok("path", gfa, "--pairs", write("p.txt", "x y\n")).matches("x\ty\t\\d\tx\\+\ty\\+\n"));
  }

  /** The writer sends each pair only when it has the answer before, so none can share a pass. */
  @Test
  void aPipeThatWaitsForEachAnswerGetsAnIndex() throws Exception {
    Path tape = folder.resolve("grid.tape");
    Cli.ok("generate grid --vertices 10000 -o", tape);
    String lines =
        IntStream.rangeClosed(1, 600)
            .mapToObj(v -> v + " " + (10_001 - 7 * v) + "\n")
            .collect(Collectors.joining());
    for (String command : List.of("reach", "path")) {
      Path stats = folder.resolve("stats.json");
      String expected =
          Cli.ok(
              command, tape, "--memory 2MiB --stats", stats, "--pairs", write("pairs.txt", lines));

      assertEquals(
          expected,
          converse(lines, command, tape, "--memory 2MiB --threads 2 --pairs - --stats", stats));
      assertEquals("600", Cli.json(Files.readString(stats), "queries"));
      assertEquals("\"top-rows\"", Cli.json(Files.readString(stats), "engine"));
    }
  }

  private static String converse(String lines, Object... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(Cli.words(arguments));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    StringBuilder answers = new StringBuilder();
    try (BufferedReader in = process.inputReader(UTF_8)) {
      try (Writer out = process.outputWriter(UTF_8)) {
        for (String line : lines.lines().toList()) {
          out.append(line.replace('|', '\n')).append('\n').flush();
          answers.append(in.readLine()).append('\n');
        }
      }
      assertEquals(0, process.waitFor());
    }
    return answers.toString();
  }

  @Test
  void anIndexThatHasRoomOnlyForPairsSaysWhatTheRestNeeds() throws IOException {
    Path tape = folder.resolve("free.tape");
    Path index = folder.resolve("free.index");
    String free =
        IntStream.range(0, 3000)
            .mapToObj(v -> v + " " + (v + 1) + " 0\n")
            .collect(Collectors.joining());
    Cli.ok("import", write("free.txt", free), "-o", tape);
    String warning =
        Cli.run("index", tape, "--for distance --memory 1500B -o", index)
            .expect(0, "other queries")
            .err();
    String budget = warning.replaceAll("(?s).*--memory (\\d+B).*", "$1");
    assertEquals("0\t0\n1\t0\n", Cli.ok("path", tape, "0 1 --index", index, "--memory", budget));
  }

  /** The search has 40 bytes for each vertex of its frontier, and may never need more. */
  @Test
  void aBallFitsItsReleasedBudget() {
    Path tape = folder.resolve("thin.tape");
    Cli.ok("generate thin --vertices 30000 -o", tape);
    Cli.ok("distance", tape, "9 --all --count --within 500 --memory 288B");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aCommentAfterAPipedPairDoesNotHoldItsAnswerBack() throws Exception {
    Path graph = write("line.txt", "1 2 5\n");
    assertEquals(
        "1\t2\t5\n2\t1\tinf\n",
        converse("q 1 2|c more to come\nq 2 1|c\n", "distance", graph, "--pairs -"));
  }
}
