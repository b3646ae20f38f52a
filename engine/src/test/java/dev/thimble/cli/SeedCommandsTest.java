package dev.thimble.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --from FILE --all}, {@code nearest} and {@code path --pairs}. */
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
}
