package dev.thimble.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The finished jar, alone in another folder, on this JDK and on the one in {@code JDK25_HOME}. */
class JarIT {
  private static final Path JAR = Path.of("target/thimble.jar").toAbsolutePath();
  private static final String HOME = System.getProperty("java.home");

  @TempDir Path folder;
  @TempDir Path logs;

  private Process start(String home, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Path.of(home, "bin", "java").toString()));
    command.addAll(Cli.words(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder
        .redirectOutput(logs.resolve("out").toFile())
        .redirectError(logs.resolve("err").toFile())
        .start();
  }

  private Cli finish(Process process, String input) throws Exception {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    return new Cli(
        process.waitFor(),
        Files.readString(logs.resolve("out")),
        Files.readString(logs.resolve("err")));
  }

  private Cli thimble(String arguments) throws Exception {
    return finish(start(HOME, "-Xmx16m -jar", JAR, arguments), "");
  }

  @Test
  void itRunsWithNoFlagsAndNoStrayOutput() throws Exception {
    for (String home :
        new TreeSet<>(List.of(HOME, System.getenv().getOrDefault("JDK25_HOME", HOME)))) {
      Cli imported =
          finish(start(home, "-jar", JAR, "import - -o g.tape"), "a é 2\né c 3\n").expect(0);
      Cli asked = finish(start(home, "-jar", JAR, "distance g.tape --pairs -"), "a é\n").expect(0);
      assertEquals("a\té\t2\n", imported.out() + asked.out());
      assertEquals(2, (imported.err() + asked.err()).lines().count(), imported.err() + asked.err());
    }
  }

  /** The pipe stays open, and the tape named "-" is not standard input. */
  @Test
  @Timeout(60)
  void aPipedPairIsAnsweredBeforeTheNextIsWritten() throws Exception {
    thimble("generate thin --vertices 10 -o ./-").expect(0);
    assertEquals("a\tb\t9\n", finish(start(HOME, "-jar", JAR, "distance - a b"), "a b 9\n").out());
    for (String options : List.of("--engine stream", "--engine search --threads 2")) {
      Process process = start(HOME, "-jar", JAR, "reach ./- --pairs -", options);
      for (int asked = 1; asked <= 3; asked++) {
        process.getOutputStream().write(("1 " + asked + "\n\n").getBytes(UTF_8));
        process.getOutputStream().flush();
        while (Files.readAllLines(logs.resolve("out")).size() < asked) {
          assertFalse(process.waitFor(5, TimeUnit.MILLISECONDS));
        }
      }
      assertEquals("1\t1\ttrue\n1\t2\ttrue\n1\t3\ttrue\n", finish(process, "").expect(0).out());
    }
  }

  @Test
  void aSmallHeapIsEnough() throws Exception {
    thimble("generate thin --vertices 1000000 -o g.tape").expect(0);
    String answer = thimble("distance g.tape 1 1000000 --memory 16KiB").expect(0).out();
    assertEquals(answer, thimble("distance g.tape 1 1000000 --engine summary --memory 1MiB").out());
    assertTrue(thimble("distance g.tape 1 --all --memory 4MiB").expect(0).out().contains(answer));
    assertTrue(
        thimble("path g.tape 1 1000000 --memory 4MiB")
            .expect(0)
            .out()
            .endsWith(answer.substring(2)));
    thimble("distance g.tape 1 2 --engine search").expect(2, "-Xmx");
    Files.write(
        folder.resolve("depots.txt"),
        IntStream.range(1, 100_000).mapToObj(v -> "" + 10 * v).toList());
    thimble("distance g.tape --from depots.txt --all --count --within 100000").expect(0);
  }

  @Test
  void aKilledWriterLosesNothingAndTheNextCleansUp() throws Exception {
    thimble("generate thin --vertices 10 -o g.tape").expect(0);
    byte[] earlier = Files.readAllBytes(folder.resolve("g.tape"));
    Process writer = start(HOME, "-jar", JAR, "generate thin --vertices 1000000 -o g.tape");
    while (names().stream().noneMatch(name -> name.endsWith(".partial"))) {
      assertFalse(writer.waitFor(1, TimeUnit.MILLISECONDS), "it ended before it was killed");
    }
    writer.destroyForcibly().waitFor();
    assertArrayEquals(earlier, Files.readAllBytes(folder.resolve("g.tape")));
    thimble("verify " + names().get(1)).expect(5);
    thimble("generate thin --vertices 10 -o g.tape").expect(0);
    assertEquals(List.of("g.tape"), names());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import g.gr -o g.tape",
        "distance g.gr 1 2 --engine stream --scratch .",
        "generate thin --vertices 1000000 -o g.tape"
      })
  void anInterruptLeavesNothingBehind(String command) throws Exception {
    Cli.run("generate thin --vertices 100000 -o", folder.resolve("g.tape")).expect(0);
    Files.writeString(
        folder.resolve("g.gr"), Cli.ok("export --format dimacs", folder.resolve("g.tape")));
    byte[] earlier = Files.readAllBytes(folder.resolve("g.tape"));
    Process writer = start(HOME, "-jar", JAR, command);
    while (names().stream().noneMatch(this::isBeingWritten)) {
      assertFalse(writer.waitFor(1, TimeUnit.MILLISECONDS), "it ended before the interrupt");
    }
    writer.destroy();
    assertEquals(143, writer.waitFor());
    assertEquals(List.of("g.gr", "g.tape"), names());
    assertArrayEquals(earlier, Files.readAllBytes(folder.resolve("g.tape")));
  }

  private boolean isBeingWritten(String name) {
    return name.endsWith(".partial") || Files.exists(folder.resolve(name).resolve("graph.lock"));
  }

  private List<String> names() {
    return Stream.of(folder.toFile().list()).sorted().toList();
  }

  @Test
  void theReadmesProgramPrintsWhatTheReadmeSays() throws Exception {
    String readme = Files.readString(Path.of("../README.md"));
    String program = readme.replaceAll("(?s).*```java\n(.*?)```.*", "$1");
    Path source = Files.writeString(folder.resolve("Example.java"), program);
    String printed =
        Pattern.compile("// prints (.*)")
            .matcher(program)
            .results()
            .map(match -> match.group(1) + "\n")
            .collect(Collectors.joining());
    assertFalse(printed.isEmpty());
    assertEquals(printed, finish(start(HOME, "-cp", JAR, source), "").expect(0).out());
  }
}
