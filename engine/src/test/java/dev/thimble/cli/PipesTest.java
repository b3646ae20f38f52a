package dev.thimble.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pairs and seeds that come from standard input. {@link JarIT} tries a real pipe. */
class PipesTest {
  @TempDir Path folder;

  /** Sends each message only when it has a line of output for every earlier one. */
  private static final class WaitingWriter extends InputStream {
    private final List<String> messages;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private ByteArrayInputStream message = new ByteArrayInputStream(new byte[0]);
    private int sent;

    WaitingWriter(List<String> messages) {
      this.messages = messages;
    }

    @Override
    public int available() {
      return message.available();
    }

    @Override
    public int read() {
      return awaitMessage().read();
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      return awaitMessage().read(into, offset, length);
    }

    private ByteArrayInputStream awaitMessage() {
      if (available() == 0) {
        assertEquals(sent, output.toString(UTF_8).lines().count(), "both ends would wait for ever");
        if (sent < messages.size()) {
          message = new ByteArrayInputStream((messages.get(sent++) + "\n").getBytes(UTF_8));
        }
      }
      return message;
    }
  }

  private static String converse(List<String> messages, Object... arguments) {
    WaitingWriter writer = new WaitingWriter(messages);
    return Cli.piped(writer, writer.output, arguments).expect(0).out();
  }

  private Path line() throws IOException {
    return Files.writeString(folder.resolve("line.txt"), "1 2 5\n");
  }

  /** No two of these pairs can share a pass. */
  @Test
  void aPipeThatWaitsForEachAnswerGetsAnIndex() throws IOException {
    Path tape = folder.resolve("grid.tape");
    Path stats = folder.resolve("stats.json");
    Cli.ok("generate grid --vertices 10000 -o", tape);
    List<String> pairs =
        IntStream.rangeClosed(1, 600).mapToObj(v -> v + " " + (10_001 - 7 * v)).toList();
    Path file = Files.write(folder.resolve("pairs.txt"), pairs);
    for (String command : List.of("reach", "path")) {
      assertEquals(
          Cli.ok(command, tape, "--memory 2MiB --pairs", file),
          converse(pairs, command, tape, "--memory 2MiB --threads 2 --pairs - --stats", stats));
      assertEquals("600", Cli.json(Files.readString(stats), "queries"));
      assertEquals("\"top-rows\"", Cli.json(Files.readString(stats), "engine"));
    }
  }

  @Test
  void aCommentAfterAPairDoesNotHoldItsAnswerBack() throws IOException {
    assertEquals(
        "1\t2\t5\n2\t1\tinf\n",
        converse(List.of("q 1 2\nc more to come", "q 2 1\nc"), "distance", line(), "--pairs -"));
  }

  @Test
  void aJoinAnswersEachPairAsItComesUnderATimeLimit() throws IOException {
    assertEquals(
        "1\t2\ttrue\n2\t1\tfalse\n",
        converse(List.of("1 2", "2 1"), "join", line(), line(), "--pairs - --timeout 600"));
  }

  @Test
  void thePairsBeforeAWrongNameAreAnswered() throws IOException {
    for (String options : List.of("--engine search", "--engine stream --threads 2")) {
      for (int good = 0; good < 4; good++) {
        Cli run =
            Cli.piped(
                "1 2\n".repeat(good) + "1 x\n2 1\n", "distance", line(), "--pairs -", options);
        assertEquals("1\t2\t5\n".repeat(good), run.expect(2, "line " + (good + 1), "'x'").out());
      }
    }
  }

  @Test
  void seedsMayBePipedToAGraphFileButNotBesideIt() throws IOException {
    assertEquals(
        "2\n", Cli.piped("1\n", "reach", line(), "--all --count --from -").expect(0).out());
    Cli.piped("1 2\n", "reach - --all --from -").expect(2, "only one file");
  }
}
