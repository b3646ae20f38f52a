package dev.thimble.tape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.error.BadInputException;
import dev.thimble.error.UnusableFileException;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.graph.ArcList;
import dev.thimble.graph.EliminationOrder;
import dev.thimble.graph.SourceGraph;
import dev.thimble.importer.ImportOptions;
import dev.thimble.importer.Importer;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.build.TapeWriter;
import dev.thimble.tape.format.Tapes;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What format 2 adds: shared records, checks at first touch, and writing from any tape. */
class PackedTapeTest {
  @TempDir Path folder;

  private Path write(String name, int n, List<long[]> arcs, int core) {
    Path file = folder.resolve(name);
    try (Scratch scratch = new Scratch(folder)) {
      ArcList list = new ArcList(scratch);
      arcs.forEach(arc -> list.add((int) arc[0], (int) arc[1], arc[2]));
      Ints rank = scratch.ints(0);
      IntStream.range(0, n).forEach(rank::append);
      TapeWriter.write(
          new SourceGraph(n, list, 1, 0),
          new EliminationOrder(rank, core),
          file,
          scratch,
          Progress.NONE);
    }
    return file;
  }

  private static Set<List<Long>> arcsOf(Tape tape, boolean outgoing) {
    Set<List<Long>> arcs = new HashSet<>();
    ArcCursor cursor = outgoing ? tape.outCursor() : tape.inCursor();
    for (int v = 0; v < tape.vertices(); v++) {
      for (int i = 0, count = cursor.moveTo(v); i < count; i++) {
        long own = tape.sourceId(v);
        long other = tape.sourceId(cursor.end(i));
        arcs.add(List.of(outgoing ? own : other, outgoing ? other : own, cursor.weight(i)));
      }
    }
    return arcs;
  }

  /** Its stretches have equal reverses, unequal ones, and none. A few weights have every width. */
  @Test
  void arcsComeBackHoweverTheyPairUpAndWhateverTheirWeights() {
    int n = 1200;
    for (int bits : new int[] {0, 1, 31, 32, 56, 57, 58}) {
      List<long[]> arcs = new ArrayList<>();
      for (int v = 0; v + 1 < n; v++) {
        long weight = v % 400 == 200 ? 1L << bits >>> 1 : v % 2 & bits;
        arcs.add(new long[] {v, v + 1, weight});
        if (v < 800) {
          arcs.add(new long[] {v + 1, v, v < 400 ? weight : weight / 2});
        }
      }
      Set<List<Long>> expected =
          arcs.stream().map(arc -> List.of(arc[0], arc[1], arc[2])).collect(Collectors.toSet());
      try (Tape tape = Tapes.open(write("pairs", n, arcs, 0))) {
        assertEquals(expected, arcsOf(tape, true));
        assertEquals(expected, arcsOf(tape, false));
      }
    }
  }

  @Test
  void aReverseArcCostsAWeightOrNothing() throws IOException {
    long[] bytes = new long[3];
    for (int kind = 0; kind < 3; kind++) {
      List<long[]> arcs = new ArrayList<>();
      for (int v = 0; v + 2 < 8000; v++) {
        arcs.add(new long[] {v, v + 1, v % 2 * 255L});
        arcs.add(new long[] {kind < 2 ? v + 1 : v + 2, v, (v + kind) % 2 * 255L});
      }
      bytes[kind] = Files.size(write("path", 8000, arcs, 0));
    }
    assertEquals(2 * 8000, (double) (bytes[1] - bytes[0]), 200);
    assertTrue(bytes[2] > bytes[1] + 2 * 8000);
  }

  /** Leaves lie between the vertices of the core, whose bags share one list across strips. */
  @Test
  void aBagIsFoundInAnEarlierStrip() {
    int core = 700;
    List<long[]> arcs = new ArrayList<>();
    IntStream.range(0, 3 * core).forEach(v -> arcs.add(new long[] {v, 3L * core + v / 3, 1}));
    Path file = write("core", 4 * core, arcs, core);
    for (int i : new int[] {core - 1, core - 64, core - 65, core - 66, 500, 0}) {
      try (Tape tape = Tapes.open(file)) {
        assertTrue(tape.file().bytes() < 25L * 4 * core);
        int v = tape.tapeId(3 * core + i);
        BagCursor bag = tape.bagCursor();
        assertEquals(core - 1 - i, bag.moveTo(v));
        for (int j = 0; j < core - 1 - i; j++) {
          int member = tape.tapeId(3 * core + i + 1 + j);
          assertEquals(member, bag.member(j));
          assertEquals(j, bag.indexOf(member, core - 1 - i));
          assertEquals(j + 1, tape.slot(v, member));
          assertEquals(-1, tape.slot(v, member - 1));
        }
      }
    }
  }

  /** One kind of read at one vertex, which must check for itself whatever it touches. */
  private static long read(Tape tape, int kind, int v) {
    ArcCursor arcs = kind % 2 == 0 ? tape.outCursor() : tape.inCursor();
    BagCursor bag = tape.bagCursor();
    return switch (kind) {
      case 0, 1 ->
          IntStream.range(0, arcs.moveTo(v)).mapToLong(i -> arcs.end(i) + arcs.weight(i)).sum();
      case 2 -> IntStream.range(0, bag.moveTo(v)).mapToLong(bag::member).sum();
      case 3 -> tape.bagWord(v);
      case 4 -> tape.parent(v);
      case 5 -> tape.first(v);
      case 6 -> tape.slot(v, v + 2);
      case 7 -> tape.name(v).hashCode();
      default -> tape.vertex("vertex " + v);
    };
  }

  @Test
  void aDamagedBlockIsRefusedByEveryReadOfItAndOthersGoOn() throws IOException {
    int n = 5000;
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int v = 1; v < n; v++) {
      for (int other : new int[] {v - 1, Math.max(0, v - 2 - random.nextInt(3))}) {
        text.append("vertex " + v + ",vertex " + other + "," + random.nextInt(1 << 20) + "\n");
      }
    }
    Path file = folder.resolve("named.tape");
    Path source = Files.writeString(folder.resolve("named.csv"), text);
    Importer.run(source, file, ImportOptions.DEFAULT, Progress.NONE, warning -> {});
    byte[] whole = Files.readAllBytes(file);
    Path copy = Files.write(folder.resolve("damaged.tape"), whole);
    int answered = 0;
    int refused = 0;
    try (Tape right = Tapes.open(file)) {
      // A stretch of garbage, so that any read which skipped its check would show.
      for (int at = 100, kind = 0; at < whole.length - 7000; at += 3500, kind = (kind + 1) % 9) {
        byte[] bytes = whole.clone();
        Arrays.fill(bytes, at, at + 5000, (byte) 0x55);
        try (RandomAccessFile out = new RandomAccessFile(copy.toFile(), "rw")) {
          out.write(bytes);
        }
        try (Tape tape = Tapes.open(copy)) {
          for (int v = n - 1; v >= 0; v -= 211) {
            try {
              assertEquals(read(right, kind, v), read(tape, kind, v));
              answered++;
            } catch (UnusableFileException e) {
              assertNames(at, e);
              refused++;
            }
          }
          assertNames(
              at,
              assertThrows(UnusableFileException.class, () -> tape.file().verify(Progress.NONE)));
        }
      }
    }
    assertTrue(refused > 0 && answered > 2 * refused, answered + " against " + refused);
  }

  private static void assertNames(int damage, UnusableFileException error) {
    Matcher place =
        Pattern.compile("bytes (\\d+) to (\\d+)").matcher(String.valueOf(error.getMessage()));
    assertTrue(place.find(), error.getMessage());
    assertTrue(
        Long.parseLong(place.group(1)) < damage + 5000 && damage <= Long.parseLong(place.group(2)));
  }

  @Test
  void anInterruptedReaderLeavesTheTapeUsableAndOneCutShortIsDamaged() throws IOException {
    Path file = folder.resolve("thin.tape");
    new Recipe(Family.THIN, 20_000, 4, 1, 0, false).write(file);
    try (Tape tape = Tapes.open(file)) {
      Thread.currentThread().interrupt();
      assertEquals(1, tape.parent(0));
      assertTrue(Thread.interrupted());
      assertEquals(10_001, tape.parent(10_000));
      try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
        out.setLength(out.length() / 2);
      }
      assertThrows(UnusableFileException.class, () -> tape.parent(19_000));
    }
  }

  @Test
  void aCopyKeepsTheMeaningAndAnyChangeOfAnArcDoesNot() {
    List<long[]> arcs = List.of(new long[] {0, 1, 5}, new long[] {1, 2, 7}, new long[] {2, 2, 1});
    Path copy = folder.resolve("copy");
    try (Tape tape = Tapes.open(write("first", 3, arcs, 0))) {
      Tapes.write(List.of(tape), tape, copy, Progress.NONE);
      try (Tape same = Tapes.open(copy)) {
        assertEquals(tape.identity(), same.identity());
        assertEquals(arcsOf(tape, true), arcsOf(same, true));
      }
      for (long[] last : new long[][] {{2, 2, 2}, {2, 1, 1}, {2, 0, 1}}) {
        try (Tape other =
            Tapes.open(write("other", 3, List.of(arcs.get(0), arcs.get(1), last), 0))) {
          assertFalse(other.isKnownAs(tape.identity()));
        }
      }
      assertThrows(
          BadInputException.class,
          () -> Tapes.write(List.of(tape), tape, tape.file().path(), Progress.NONE));
    }
  }
}
