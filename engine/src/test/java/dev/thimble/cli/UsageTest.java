package dev.thimble.cli;

import static dev.thimble.cli.Cli.ok;
import static dev.thimble.cli.Cli.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;

/** Help, options that do not go together, and an output that fails. */
class UsageTest {
  @TempDir static Path folder;

  @BeforeAll
  static void writeFiles() throws IOException {
    Files.writeString(folder.resolve("g.txt"), "a b\nb c\n");
    ok("generate thin --vertices 50 -o", folder.resolve("g.tape"));
    ok("index", folder.resolve("g.tape"), "--for reach -o", folder.resolve("reach.index"));
  }

  /** A word with a dot between letters names a file in the test's folder. */
  private static List<?> words(String line) {
    return Stream.of(line.split(" ", -1))
        .map(word -> word.matches(".*[a-z]\\.[a-z]+") ? folder.resolve(word) : word)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reach g.tape 1 2 --threads 0                          | --threads must be from 1
          reach g.tape 1 2 --timeout -1                         | --timeout must be a number
          reach g.tape 1 2 --undirected                         | is a tape, so options
          reach g.tape 1 2 --engine search --epsilon 0.5        | it has no epsilon
          reach g.tape 1 2 --engine search --lambda 1           | it has no lambda
          reach g.tape 1 2 --index reach.index --epsilon 0.5    | leave out --epsilon
          reach g.tape 1 2 --stats none/stats.json              | there is no folder
          distance g.tape 1 2 --index reach.index               | built for reach
          plan g.tape --for reach --queries 0                   | --queries must be at least 1
          index g.tape --for reach -o b.index --index a.index   | leave out --index
          index g.tape --for reach -o b.index --separators bags | leave out --separators
          join g.tape g.tape                                    | give one of --to
          join g.tape g.tape --to 1 --no-steiner                | goes with --write
          join g.tape g.tape --write j.txt --show-target        | goes with --to
          join g.tape g.tape --to 1 --index reach.index         | leave out --index
          join g.tape g.tape --to 1 --td g.td                   | give --td to thimble import
          join g.tape g.tape --to x                             | neither graph has a vertex
          generate round --vertices 9 -o h.tape                 | there is no family
          generate thin --vertices -9 -o h.tape                 | --vertices must be from 0
          generate thin --vertices 9 --one-way 101 -o h.tape    | --one-way must be from 0
          import g.txt -o h.tape --scratch no.folder            | there is no folder
          import - --td - -o h.tape                             | both be standard input
          """)
  void isRefusedWithItsReason(String line, String reason) {
    assertEquals("", run(words(line)).expect(2, reason).out());
  }

  @Test
  void aFolderIsNoFile() {
    run("info", folder).expect(2, "it is a folder");
    run("import", folder, "-o", folder.resolve("h.tape")).expect(2, "it is a folder");
    run("generate thin --vertices 9 -o", folder).expect(2, "it is a folder");
  }

  @Test
  void helpIsOutputOnlyWhenItIsAskedFor() {
    String overview = ok("--help");
    for (Class<?> command : Main.COMMANDS) {
      String name = command.getAnnotation(Command.class).name();
      assertTrue(overview.contains("\n  " + name + " "), name);
      assertTrue(ok(name, "--help").startsWith("Usage: thimble " + name), name);
    }
    assertTrue(ok("--version").startsWith("thimble "));
    assertEquals("", run().expect(2, "Usage: thimble").out());
  }

  @Test
  void aJoinCanShowEachTarget() {
    Path line = folder.resolve("g.txt");
    assertEquals(
        List.of("a\ta", "a\tb", "b\tb"),
        ok("join", line, line, "--to a --to b --show-target").lines().sorted().toList());
  }

  @Test
  void aTimeLimitHidesNoWarning() throws IOException {
    Path calls = Files.writeString(folder.resolve("calls.csv"), "caller,callee\nf,g\ng,h\n");
    run("reach", calls, "f h --timeout 600").expect(0, "if it is a header", "as an edge list");
  }

  @Test
  void aReaderThatHasGoneIsNoErrorButAFullDiskIs() {
    assertEquals("", failOutput("Broken pipe").expect(141).err());
    failOutput("No space left on device").expect(2, "cannot write the output: No space left");
  }

  private static Cli failOutput(String reason) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] line = {"reach", folder.resolve("g.tape").toString(), "1", "--all"};
    return new Cli(Main.run(line, failing, err), "", err.toString(UTF_8));
  }
}
