package dev.thimble.cli;

import static dev.thimble.cli.Cli.json;
import static dev.thimble.cli.Cli.ok;
import static dev.thimble.cli.Cli.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.plan.Engines;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command-line contract: output, exit codes and messages. */
class CommandsTest {
  @TempDir static Path folder;
  private static Path small;
  private static Path tape;
  private static Path pairs;

  @BeforeAll
  static void writeFiles() throws IOException {
    small = write("small.txt", "a b 1.5\nb c -0.25\na c 2\nd a 1\n");
    tape = folder.resolve("thin.tape");
    ok("generate thin --vertices 3000 --one-way 5 --negative -o", tape);
    Random random = new Random(1);
    pairs =
        write(
            "pairs.txt",
            Stream.generate(() -> random.nextInt(1, 3001) + " " + random.nextInt(1, 3001) + "\n")
                .limit(200)
                .collect(Collectors.joining()));
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> sorted(String output) {
    return output.lines().sorted().toList();
  }

  @Test
  void answersGoToOutputAndOneSummaryLineToError() {
    assertEquals("a\tc\t1.25\n", ok("distance", small, "a c"));
    assertEquals("c\ta\tinf\n", ok("distance", small, "c a"));
    assertEquals("d\tc\ttrue\n", ok("reach", small, "d c"));
    assertEquals(
        List.of("a\ta\t0", "a\tb\t1.5", "a\tc\t1.25"), sorted(ok("distance", small, "a --all")));
    assertEquals(List.of("b\tb\ttrue", "b\tc\ttrue"), sorted(ok("reach", small, "b --all")));
    assertEquals("d\t0\na\t1\nb\t2.5\nc\t2.25\n", ok("path", small, "d c"));
    assertEquals("", ok("path", small, "c d"));
    assertEquals(1, run("reach", tape, "1 2").err().lines().count());
  }

  /** A plain pair is read without picocli, unless it has a {@code --}. */
  @Test
  void aPlainPairIsReadLikeAnyOtherLine() {
    for (String command : List.of("reach", "distance")) {
      for (String memory : List.of("", "--memory 4KiB", "--memory 9B", "--memory lots")) {
        for (Path graph : List.of(tape, small, folder.resolve("absent"))) {
          Cli plain = run(command, graph, "1 20", memory);
          Cli general = run(command, memory, "--", graph, "1 20");
          assertEquals(general.code(), plain.code());
          assertEquals(general.out(), plain.out());
          assertEquals(untimed(general.err()), untimed(plain.err()));
        }
      }
    }
  }

  private static String untimed(String summary) {
    return summary.replaceAll(", [\\d.]+ .?s\n", "\n");
  }

  @Test
  void noOutputIsADashOrReplacesATapeWithSomethingElse() {
    run("import", small, "-o -").expect(2, "not -");
    run("index", tape, "--for reach -o -").expect(2, "not -");
    run("reach", small, "a b --stats -").expect(2, "not -");
    run("reach", small, "a b --stats", tape).expect(2, "would destroy a tape");
    run("join", small, small, "--write", tape).expect(2, "would destroy a tape");
    ok("verify", tape);
  }

  @Test
  void aDamagedSmallTapeIsNeverAnswered() throws IOException {
    byte[] bytes = Files.readAllBytes(tape);
    bytes[bytes.length / 2] ^= 1;
    run("reach", Files.write(folder.resolve("flipped.tape"), bytes), "1 1").expect(5, "damaged");
  }

  @Test
  void aHeaderInUnknownWordsGetsAWarning() throws IOException {
    Path cities = write("cities.csv", "id,city1,city2,miles\n1,A,B,5\n2,B,C,2\n");
    run("reach", cities, "A B").expect(2, "if it is a header");
    run("reach", cities, "A B --unweighted").expect(0, "if it is a header");
    run("reach", write("calls.csv", "caller,callee\nf,g\ng,h\n"), "f h")
        .expect(0, "if it is a header");
  }

  @Test
  void adviceCanBeFollowed() throws IOException {
    Path labelled = write("labelled.csv", "A,B,calls\nB,C,calls\n");
    run("join", labelled, labelled, "--to A").expect(2, "--unweighted");
    assertEquals("A\n", ok("join", labelled, labelled, "--to A --unweighted"));
    ok("import --effort", small, "-o", folder.resolve("effort.tape"));
    run("import --effort -1", small, "-o", folder.resolve("effort.tape")).expect(2, "effort is -1");
    run("info", small).expect(5, "thimble import");
    run("reach", small, "a \ufffd").expect(2, "UTF-8 locale");
    run("reach", tape, "--threads 2 --memory 9B --pairs", pairs)
        .expect(3, "raise it with --memory");
    Path packed = folder.resolve("thin.tape.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(tape, out);
    }
    run("reach", packed, "1 2").expect(2, "unpack it");
  }

  @Test
  void badUsageAndBadInputNameTheCause() throws IOException {
    run("distance", small, "a nowhere").expect(2, "no vertex 'nowhere'");
    run("reach", write("accent.txt", "a \u00e9\n"), "a e\u0301").expect(2, "accents are composed");
    run("distance", small, "a").expect(2, "FROM TO");
    run("distance", tape, "1 2 --engine fast").expect(2, "choose one of auto");
    run("distance", tape, "1 2 --memory lots").expect(2, "not a memory size");
    run("distance", tape, "1 2 --engine jain-tewari").expect(2, "does not answer distance");
    run("distance", tape, "1 2 --engine lowspdis --epsilon 0.25").expect(2, "epsilon");
    run("reach", tape, "1 2 --engine jain-tewari-literal").expect(2, "steps");
    run("reach", tape, "1 2 --engine series-parallel")
        .expect(2, "not two-terminal series-parallel");
    run("distance", folder.resolve("absent.gr"), "1 2").expect(2, "absent.gr");
    run("distanse").expect(2, "distance");
    Cli partly =
        run("reach", tape, "--pairs", write("bad.txt", "1 1\n2 x\n")).expect(2, "bad.txt, line 2");
    assertEquals("1\t1\ttrue\n", partly.out());
  }

  @Test
  void aRefusalNamesABudgetThatThenWorks() {
    for (String command :
        List.of(
            "reach 1 2",
            "distance 1 2 --threads 2",
            "distance 1 --all",
            "reach 1 --all",
            "path 1 2",
            "distance 1 2 --epsilon 0.5",
            "distance 1 2 --engine labels")) {
      String[] parts = command.split(" ", 2);
      Cli refused = run(parts[0], tape, parts[1], "--memory 16B");
      assertEquals("", refused.out());
      assertEquals(
          sorted(ok(parts[0], tape, parts[1])),
          sorted(ok(parts[0], tape, parts[1], "--memory", refused.neededBudget())),
          command);
    }
  }

  @Test
  void everyBudgetGivesTheSameAnswersOrARefusal() throws IOException {
    Path stats = folder.resolve("ladder.json");
    for (String problem : List.of("reach", "distance")) {
      List<?> command = List.of(problem, tape, "--pairs", pairs);
      String expected = ok(command, "--engine search");
      Set<String> engines = new HashSet<>();
      for (long bytes = 256; bytes <= 1 << 30; bytes *= 2) {
        for (int threads : new int[] {1, 3}) {
          Cli run = run(command, "--stats", stats, "--threads", threads, "--memory", bytes + "B");
          if (run.code() == 3) {
            assertTrue(run.out().isEmpty() && bytes <= 8192, run.err());
            continue;
          }
          assertEquals(expected, run.expect(0).out());
          assertTrue(Long.parseLong(json(Files.readString(stats), "peakBits")) <= 8 * bytes);
          engines.add(json(Files.readString(stats), "engine"));
        }
      }
      assertTrue(engines.size() > 1, engines.toString());
    }
  }

  @Test
  void statisticsHaveEveryKey() throws IOException {
    Path stats = folder.resolve("stats.json");
    ok("distance", tape, "1 9 --epsilon 0.5 --stats", stats);
    String text = Files.readString(stats);
    assertEquals(
        List.of("\"summary\"", "3000", "4", "1"),
        Stream.of("engine", "vertices", "width", "queries").map(key -> json(text, key)).toList());
    for (String key :
        "arcs budgetBits peakBits indexBits steps buildSeconds querySeconds fold".split(" ", -1)) {
      assertTrue(Double.parseDouble(json(text, key)) > 0, key);
    }
    ok("distance", tape, "1 9 --engine stream --stats", stats);
    assertEquals("null", json(Files.readString(stats), "budgetBits"));
    run("distance", tape, "1 9 --stats", tape).expect(2, "would destroy");
  }

  @Test
  void aNegativeCycleIsNamedAndPathPrintsIt() throws IOException {
    Path cyclic = write("cycle.txt", "s t 1\nx y 1\ny x -2\n");
    assertTrue(
        run("distance", cyclic, "s t")
            .expect(4)
            .err()
            .matches("(?s).*negative cycle.*\\b[xy]\\b.*"));
    assertEquals("s\tt\ttrue\n", ok("reach", cyclic, "s t"));
    assertTrue(
        run("path", cyclic, "s t").expect(4).out().matches("([xy])\t0\n[xy]\t.*\n\\1\t-1\n"));
    Path chain =
        write(
            "chain.txt",
            IntStream.range(0, 3000)
                    .mapToObj(v -> v + " " + (v + 1) + " 1\n")
                    .collect(Collectors.joining())
                + "1 0 -2\n");
    assertEquals(
        "",
        run("path", chain, "0 1 --memory 32KiB").expect(4, "would print the negative cycle").out());
  }

  @Test
  void anIndexServesOnlyItsOwnTapeAndOnlyWhole() throws IOException {
    Path index = folder.resolve("thin.index");
    ok("index", tape, "--for distance --memory 16KiB --threads 2 -o", index);
    ok("verify", index);
    assertEquals(
        ok("distance", tape, "--pairs", pairs),
        ok("distance", tape, "--pairs", pairs, "--memory 16KiB --index", index));
    run("distance", tape, "1 2 --memory 1KiB --index", index).expect(3);
    assertEquals(
        ok("reach", tape, "--pairs", pairs), ok("reach", tape, "--pairs", pairs, "--index", index));
    run("distance", small, "a b --index", index).expect(5, "another graph", "expected", "found");
    run("index", tape, "--for reach --engine stream -o", index).expect(2, "no index");
    byte[] whole = Files.readAllBytes(index);
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      byte[] bytes =
          i % 10 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
      if (bytes.length == whole.length) {
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      }
      Path damaged = Files.write(folder.resolve(i + ".index"), bytes);
      run("distance", tape, "1 2 --index", damaged).expect(5);
      run("verify", damaged).expect(5);
    }
  }

  @Test
  void aTruncatedTapeIsRefused() throws IOException {
    Path cut =
        Files.write(folder.resolve("cut.tape"), Arrays.copyOf(Files.readAllBytes(tape), 5000));
    run("reach", cut, "1 2").expect(5, "cut.tape");
    run("info", small).expect(5);
  }

  @Test
  void aTimeLimitEndsALongRun() {
    Path tiny = folder.resolve("tiny.tape");
    ok("generate thin --vertices 64 -o", tiny);
    run("reach", tiny, "1 64 --engine jain-tewari-literal --timeout 0.05")
        .expect(6, "following SEQ, at ");
    Path chordal = folder.resolve("chordal.tape");
    ok("generate chordal --vertices 500 -o", chordal);
    run("balance", chordal, "--separators chordal --timeout 0.05").expect(6, "time limit");
  }

  @Test
  void thePlanIsWhatRuns() {
    for (String memory : List.of("2KiB", "32KiB", "64MiB")) {
      String chosen =
          json(ok("plan", tape, "--for distance --queries 200 --json --memory", memory), "engine")
              .replace("\"", "");
      assertTrue(
          run("distance", tape, "--pairs", pairs, "--memory", memory).err().startsWith(chosen));
    }
    String table = ok("plan", tape, "--for reach");
    assertTrue(table.lines().anyMatch(line -> line.matches("series-parallel( +-){4} .+")), table);
    Engines.all().forEach(engine -> assertTrue(table.contains(engine.name())));
    run("plan", tape, "--for reach --memory 1B").expect(3, "needs at least");
  }

  @Test
  void exportsAndBalancedDecompositionsImportAgain() throws IOException {
    Path grid = folder.resolve("grid.tape");
    ok("generate grid --vertices 49 --one-way 30 -o", grid);
    Path text = write("grid.gr", ok("export", grid, "--format dimacs"));
    for (String td :
        List.of(
            ok("export", grid, "--format td"),
            ok("balance", grid),
            ok("balance", grid, "--separators grid"))) {
      Path copy = folder.resolve("copy.tape");
      ok("import", text, "--td", write("grid.td", td), "-o", copy);
      assertEquals("49", json(ok("info --json", copy), "vertices"));
      assertEquals(
          sorted(ok("distance", grid, "25 --all")), sorted(ok("distance", copy, "25 --all")));
    }
  }

  @Test
  void aJoinIsReportedAskedAndWritten() throws IOException {
    Path other = write("other.txt", "a c\nc b\nb e\n");
    assertEquals(List.of("a", "c"), sorted(ok("join", small, other, "--to c")));
    assertEquals(
        "a\tb\ttrue\nb\tc\tfalse\ne\te\ttrue\n",
        ok("join", small, other, "--pairs", write("both.txt", "a b\nb c\ne e\n")));
    for (String option : List.of("", "--no-steiner")) {
      Path joined = folder.resolve("joined.txt");
      ok("join", small, other, option, "--write", joined);
      assertEquals(List.of("a", "c"), sorted(ok("join", joined, other, "--to c")));
      assertEquals("d\ta\tfalse\n", ok("reach", joined, "d a"));
    }
    run("join", small, other, "--write", small).expect(2, "would destroy");
  }

  @Test
  void theDemosEnginesAgree() {
    String demo = ok("demo --vertices 3000");
    List<String> tables =
        Stream.of(demo.split("\n\n", -1))
            .filter(part -> part.matches("(?s)(reach|distance) .*"))
            .toList();
    assertEquals(4, tables.size(), demo);
    for (String table : tables) {
      List<String> answers = table.lines().skip(1).map(row -> row.substring(20, 61)).toList();
      assertTrue(answers.size() >= 4 && Set.copyOf(answers).size() == 1, table);
    }
    assertTrue(tables.get(0).contains("1MiB: ") && tables.get(3).contains("top-rows"), demo);
  }
}
