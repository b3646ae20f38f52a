package dev.thimble.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How limits, counts, tables and changes are asked and spelt on the command line. */
class QuestionCommandsTest {
  @TempDir static Path folder;
  private static Path tape;

  @BeforeAll
  static void writeTape() throws IOException {
    tape = folder.resolve("g.tape");
    Cli.ok("import", file("g.csv", "a,b,1.5\nb,New York,1\nb,#tag,0.25\nz,a,4\n"), "-o", tape);
  }

  private static Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String sorted(Object... arguments) {
    return Cli.ok(arguments).lines().sorted().collect(Collectors.joining(";")).replace('\t', ' ');
  }

  @Test
  void aLimitIsInTheSourcesUnitsAndTakesAnyNumber() {
    assertEquals("a #tag 1.75;a a 0;a b 1.5", sorted("distance", tape, "a --all --within 1.75"));
    assertEquals("a b 1.5;b b 0", sorted("distance", tape, "b --all --reverse --within 5.4999"));
    assertEquals("a b true;b b true;z b true", sorted("reach", tape, "b --all --reverse"));
    assertEquals("b\t3\n", Cli.ok("reach", tape, "b --all --reverse --count"));
    for (String limit :
        List.of(
            "1.7499 2", "0 1", "-0.001 0", "1e-999999999 1", "-1e999999999 0", "1e99 4", "inf 4")) {
      String[] parts = limit.split(" ", 2);
      assertEquals(
          "a\t" + parts[1] + "\n", Cli.ok("distance", tape, "a --all --count --within", parts[0]));
    }
  }

  @Test
  void whatGoesWithAllIsRefusedWithout() {
    for (String option : List.of("--within", "--reverse", "--count")) {
      Cli.run("distance", tape, "a b", option, option.equals("--within") ? "3" : "")
          .expect(2, option + " goes with FROM --all");
    }
    Cli.run("distance", tape, "a --all --within near").expect(2, "a number", "'near'");
  }

  @Test
  void aTableReadsANameALineFromFilesOrPipes() throws IOException {
    String from = "# depots\nz\r\n\n b \n";
    String to = "New York\n#tag\nz";
    String rows = "z,New York,6.5;z,#tag,5.75;z,z,0;b,New York,1;b,#tag,0.25;b,z,inf;";
    Path sources = file("from.txt", from);
    Path targets = file("to.txt", to);
    for (Cli table :
        List.of(
            Cli.run("table", tape, "--from", sources, "--to", targets),
            Cli.piped(from, "table", tape, "--engine top-rows --from - --to", targets),
            Cli.piped(to, "table", tape, "--from", sources, "--to -"))) {
      assertEquals(rows.replace(',', '\t').replace(';', '\n'), table.expect(0).out());
    }
    assertEquals("", Cli.ok("table", tape, "--from", sources, "--to", file("none.txt", "")));
  }

  @Test
  void aLongListOfTargetsIsReadAgainForEachRow() throws IOException {
    String targets = "b\nz\n".repeat(1500);
    Cli table =
        Cli.piped(targets, "table", tape, "--memory 4KiB --to - --from", file("two", "a\nz\n"));
    List<String> lines = List.of("a\tb\t1.5", "a\tz\tinf", "z\tb\t5.5", "z\tz\t0");
    assertEquals(
        IntStream.range(0, 6000).mapToObj(i -> lines.get(i / 3000 * 2 + i % 2)).toList(),
        table.expect(0).out().lines().toList());
  }

  @Test
  void aWrongNameIsFoundWithItsLineBeforeAnyRow() throws IOException {
    Path good = file("good.txt", "a\nb\n");
    Path bad = file("bad.txt", "a\n\nRome\n");
    for (Cli table :
        List.of(
            Cli.run("table", tape, "--from", good, "--to", bad),
            Cli.run("table", tape, "--from", bad, "--to", good))) {
      assertEquals("", table.expect(2, "bad.txt, line 3", "no vertex 'Rome'").out());
    }
    Cli cutShort = Cli.piped("a\nRome\n", "table", tape, "--from - --to", good);
    assertEquals("a\ta\t0\na\tb\t1.5\n", cutShort.expect(2, "standard input, line 2").out());
    Cli.run("table", tape, "--from", good, "--to", tape).expect(2, "it is a tape");
    Cli.run("table", tape, "--from - --to -").expect(2, "one pipe");
    Cli.run("table", tape, "--from", good, "--to", good, "--stats", good).expect(2, "destroy");
  }

  private static Cli reweight(String changes, String options) {
    return Cli.piped(changes, "reweight", tape, "- -o", folder.resolve("new.tape"), options);
  }

  @Test
  void changesAreSplitAsAnEdgeListIs() {
    for (String changes :
        List.of(
            "z a inf\n# a jam\na b 2.125",
            "from,to,weight\r\na,b,2.125\r\nz,a,Infinity\r\n",
            "a;b;2,125\nz;a;INF\n",
            "a b 9\nz a inf\na b 2.125\n")) {
      Cli done = reweight(changes, "").expect(0, "of 4 arcs, 1 reweighted and 1 closed");
      assertEquals(changes.contains("9"), done.err().contains("line 3: this arc was given"));
      assertEquals(
          "a b 2.125;b b 0", sorted("distance", folder.resolve("new.tape"), "b --all --reverse"));
    }
    reweight("", "").expect(0, "0 reweighted and 0 closed");
    reweight("b a inf\n", "--undirected").expect(0, "1 closed");
    reweight("id,u,v,km,min\n1,a,b,5,6\n", "--columns u,v,min").expect(0);
    assertEquals("a\tb\t6\n", Cli.ok("distance", folder.resolve("new.tape"), "a b"));
  }

  @Test
  void aWrongChangeIsAnErrorWithItsLine() throws IOException {
    reweight("a b 1\n\na z 1\n", "").expect(2, "line 3", "no arc from 'a' to 'z'", "other way");
    reweight("z b 1\n", "").expect(2, "line 1", "no arc from 'z' to 'b'");
    reweight("a b 1\nq b 1\n", "").expect(2, "line 2", "no vertex 'q'");
    reweight("a b 1\nz a\n", "").expect(2, "line 2", "no weight");
    reweight("z a 1\na b slow\n", "").expect(2, "line 2", "'slow'");
    reweight("a b slow\nz a 1\n", "").expect(2, "line 1", "'slow'");
    reweight("a b\nz a 1\n", "").expect(2, "line 1", "no weight");
    Path changes = file("changes.txt", "a b 1\n");
    Cli.run("reweight", tape, changes, "-o", tape).expect(2, "its own input");
    Cli.run("reweight", tape, changes, "-o", changes).expect(2, "its own input");
    assertEquals("a\tb\t1.5\n", Cli.ok("distance", tape, "a b"));
  }
}
