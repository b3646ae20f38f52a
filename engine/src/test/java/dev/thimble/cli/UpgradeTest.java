package dev.thimble.cli;

import static dev.thimble.cli.Cli.ok;
import static dev.thimble.cli.Cli.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.Distances;
import dev.thimble.Graph;
import dev.thimble.Options;
import dev.thimble.error.UnusableFileException;
import dev.thimble.plan.Candidates;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Planner;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Format 1's files beside their upgrades, and what the later formats promise about damage. */
class UpgradeTest {
  private static final Path OLD = Path.of("src/test/resources/formats/1");

  @TempDir Path folder;

  private Path upgraded(Path tape) {
    Path copy = folder.resolve("new-" + tape.getFileName());
    run("upgrade", tape, "-o", copy).expect(0, "format version 3");
    return copy;
  }

  @Test
  void anIndexOfEitherTapeServesTheOtherAndNoThird() throws IOException {
    Path old = OLD.resolve("named.tape");
    Path pairs = OLD.resolve("named.tsv");
    Path packed = upgraded(old);
    Path index = folder.resolve("new.index");
    ok("index", packed, "--for distance --engine summary -o", index);
    for (Path tape : List.of(old, packed, upgraded(packed))) {
      assertEquals(ok("export", old, "--format dimacs"), ok("export", tape, "--format dimacs"));
      assertEquals(ok("export", old, "--format td"), ok("export", tape, "--format td"));
      for (Path saved : List.of(OLD.resolve("named.summary.distance.index"), index)) {
        assertEquals(
            Files.readString(pairs), ok("distance", tape, "--pairs", pairs, "--index", saved));
      }
    }
    for (Path other : List.of(OLD.resolve("thin.tape"), upgraded(OLD.resolve("thin.tape")))) {
      run("distance", other, "1 2 --index", index).expect(5, "another graph");
    }
  }

  @Test
  void neitherDamageNorTheOldFileIsWrittenOver() throws IOException {
    byte[] bytes = Files.readAllBytes(OLD.resolve("thin.tape"));
    Path tape = Files.write(folder.resolve("old.tape"), bytes);
    run("upgrade", tape, "-o", folder.resolve("./old.tape")).expect(2, "its own input");
    assertArrayEquals(bytes, Files.readAllBytes(tape));
    bytes[bytes.length / 2] ^= 1;
    Path target = folder.resolve("new.tape");
    run("upgrade", Files.write(tape, bytes), "-o", target).expect(5, "damaged");
    assertFalse(Files.exists(target));
  }

  @Test
  void noEngineNeedsMoreMemoryOnAnUpgradedTape() {
    for (String name : List.of("thin", "wide")) {
      Path old = Path.of("src/test/resources/released", name + ".tape");
      try (Tape before = Tapes.open(old);
          Tape after = Tapes.open(upgraded(old))) {
        Request request = Request.of(Problem.DISTANCE).withBudget(0);
        for (Request each : List.of(request, Request.of(Problem.REACH).withBudget(0))) {
          for (Engine engine : Engines.all()) {
            if (Candidates.objection(before, engine, each).isEmpty()) {
              assertEquals(
                  Planner.plan(before, engine, each).bits(),
                  Planner.plan(after, engine, each).bits());
            }
          }
        }
      }
    }
  }

  /** Through the library, which verifies nothing on opening. */
  @Test
  void aFlippedBitIsRefusedWhereAQueryReadsItAndLoadingAnIndexReadsNothing() throws IOException {
    Path tape = folder.resolve("thin.tape");
    Path index = folder.resolve("thin.index");
    ok("generate thin --vertices 30000 -o", tape);
    ok("index", tape, "--for distance --engine summary --memory 16KiB -o", index);
    Options options = Options.defaults().withIndex(index);
    String expected = ok("distance", tape, "9000 29000 --engine search").strip().split("\t", -1)[2];
    int flips = 0;
    int refused = 0;
    try (RandomAccessFile file = new RandomAccessFile(tape.toFile(), "rw")) {
      for (long at = 100; at < file.length() - 1000; at += 16_000, flips++) {
        flip(file, at);
        try (Graph graph = Graph.open(tape);
            Distances distances = graph.distances(options)) {
          try {
            assertEquals(expected, distances.between("9000", "29000").orElseThrow().toString());
          } catch (UnusableFileException e) {
            refused++;
            assertTrue(String.valueOf(e.getMessage()).contains("the block of bytes"));
          }
        }
        flip(file, at);
      }
    }
    assertTrue(refused > 0 && refused < flips / 2, refused + " of " + flips);
  }

  private static void flip(RandomAccessFile file, long at) throws IOException {
    file.seek(at);
    int value = file.read();
    file.seek(at);
    file.write(value ^ 4);
  }
}
