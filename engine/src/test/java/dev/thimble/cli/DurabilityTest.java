package dev.thimble.cli;

import static dev.thimble.cli.Cli.ok;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.store.FailingDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fails the first change to a disk, then the second, and so on, for each command that writes. */
class DurabilityTest {
  private static final byte[] EARLIER = {1, 2, 3};

  @TempDir Path inputs;
  @TempDir Path outputs;

  @Test
  void importing() throws IOException {
    failEachWrite(
        "import", Files.writeString(inputs.resolve("g.txt"), "a b 1.5\nb c 2\nc a 1\n"), "-o");
  }

  @Test
  void generating() throws IOException {
    failEachWrite("generate bushy --vertices 50 -o");
  }

  @Test
  void upgrading() throws IOException {
    failEachWrite("upgrade src/test/resources/formats/1/named.tape -o");
  }

  @Test
  void indexingAndJoining() throws IOException {
    Path tape = inputs.resolve("g.tape");
    ok("generate thin --vertices 2000 --one-way 100 -o", tape);
    failEachWrite("index", tape, "--for distance -o");
    failEachWrite("join", tape, tape, "--write");
  }

  private void failEachWrite(Object... command) throws IOException {
    Path target = Files.write(outputs.resolve("target"), EARLIER);

    for (int failing = 0; ; failing++) {
      int number = failing;
      try (FailingDisk disk =
          FailingDisk.with(
              change -> {
                // What a kill at this moment would leave.
                assertArrayEquals(EARLIER, Files.readAllBytes(target));
                if (change == number) {
                  throw new IOException("No space left on device");
                }
              })) {
        Cli run = Cli.run(List.of(command), target);
        try (Stream<Path> left = Files.list(outputs)) {
          assertEquals(List.of(target), left.toList());
        }
        if (disk.changes() <= failing) {
          run.expect(0);
          assertTrue(failing >= 3 && Files.size(target) > EARLIER.length);
          return;
        }
        run.expect(2, "No space left");
        assertArrayEquals(EARLIER, Files.readAllBytes(target));
      }
    }
  }

  @Test
  void theNextRunRemovesWhatAKilledOneLeftAndNothingElse() throws IOException {
    Path graph = Files.writeString(inputs.resolve("g.txt"), "a b\n");
    Files.write(outputs.resolve("g.tape.1f.partial"), EARLIER);
    Files.createFile(outputs.resolve("thimble-1f.scratch"));
    Path temporary = Files.createDirectory(outputs.resolve("thimble-import-1"));
    Files.write(temporary.resolve("graph.lock"), EARLIER);
    Files.write(temporary.resolve("graph.tape"), EARLIER);
    Files.write(outputs.resolve("g.tape.old"), EARLIER);

    ok("import", graph, "-o", outputs.resolve("g.tape"));
    ok("reach", graph, "a b --scratch", outputs);
    assertEquals(Set.of("g.tape", "g.tape.old"), Set.of(outputs.toFile().list()));
  }
}
