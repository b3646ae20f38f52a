package dev.thimble.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.graph.ArcList;
import dev.thimble.graph.EliminationOrder;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.DiskCheck;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import dev.thimble.tape.build.TapeWriter;
import dev.thimble.tape.format.Tapes;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.format.Recogniser;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An import in a tiny window must give what one in a large window gives. */
class WindowTest extends ImportFixture {
  private static final int VERTICES = 3000;
  private static final int TINY = 1 << 12;
  private static final int LARGE = 1 << 25;

  private final Random random = new Random(1);

  @Test
  void tablesOfNamesAndDecimals() {
    IntFunction<String> name = v -> "v".repeat(1 + v % 20) + v;
    assertSameInBothWindows(
        "edges",
        edges((u, v) -> name.apply(u) + " " + name.apply(v) + " " + random.nextDouble(1000)));
    assertWarnedOnce("rounded");
  }

  @Test
  void namesThatTurnOutToBeNumbers() {
    assertSameInBothWindows("edges", edges((u, v) -> (u + 1) + " " + (v + 1)));
  }

  @Test
  void aFirstRowOfCountsWhoseNumberIsMetAgainMuchLater() {
    String rows = edges((u, v) -> (u + 1) + " " + (v + 1));
    assertSameInBothWindows("edges", rows.lines().count() + " " + VERTICES + "\n" + rows);
    assertWarnedOnce("looks like the counts");
  }

  @Test
  void listsOfNeighbours() {
    assertSameInBothWindows("adjacency", edges((u, v) -> "a" + u + " a" + v + " a" + v / 2));
    assertSameInBothWindows("sif", edges((u, v) -> "a" + u + " pp a" + v + " a" + v / 2));
    assertSameInBothWindows("lgl", edges((u, v) -> "# a" + u + "\na" + v + " 2\na" + v / 2 + " 3"));
  }

  @Test
  void gfaWithSomeTwinsWrittenOut() {
    String links =
        edges(
            (u, v) ->
                (u % 3 == 0
                        ? "J s%d + s%d - 7".formatted(u, v)
                        : "L s%d + s%d - 1M".formatted(u, v))
                    + (u % 2 == 0 ? "\nL s%d + s%d - 0M".formatted(v, u) : ""));
    String segments = shuffled(VERTICES, v -> "S s" + v + " * LN:i:" + (1 + v % 50));
    assertSameInBothWindows("gfa", links + segments);
    String twice = "S s7 A\n" + links + "S s7 C\n";
    assertFails(() -> read(twice, TINY), "line " + twice.lines().count(), "'s7' is defined twice");
    assertFails(() -> read(segments + "L s1 + x + 0M\n" + links, TINY), "line 3001", "'x'");
  }

  @Test
  void metisIsCheckedForSymmetry() {
    List<Integer> pairs = new ArrayList<>(IntStream.range(0, VERTICES).boxed().toList());
    Collections.shuffle(pairs, random);
    String[] lists = new String[VERTICES];
    for (int i = 0; i < VERTICES; i++) {
      lists[pairs.get(i)] = (pairs.get(i ^ 1) + 1) + " " + (1 + i / 2);
    }
    String text = VERTICES + " " + VERTICES / 2 + " 1\n" + String.join("\n", lists);
    assertSameInBothWindows("metis", text);
    assertFails(() -> read(text + "0", TINY), "not listed alike");
  }

  @Test
  void openStreetMapWithMissingNodes() {
    String nodes =
        shuffled(
            VERTICES - 5,
            v -> "<node id='%d' lat='1.%d' lon='2.%d'/>".formatted(v * v - 99, v, v % 77));
    String ways =
        edges(
            (u, v) ->
                "<way id='1'><nd ref='%d'/><nd ref='%d'/><tag k='highway' v='primary'/></way>"
                    .formatted(u * u - 99, v * v - 99));
    assertSameInBothWindows("osm", "<osm version='0.6'>" + nodes + ways + "</osm>");
    assertWarnedOnce("lacks nodes");
  }

  /** With few names the numbers are settled many times, and with many the table ends up exact. */
  @ParameterizedTest
  @ValueSource(ints = {700, 2000})
  void provisionalNumbersNeverReachTheLimit(int different) {
    try (Scratch scratch = new Scratch(folder, TINY);
        Tokenizer in = Tokenizer.open(file("input", ""), Progress.NONE)) {
      GraphBuilder builder = builder(in, scratch);
      VertexNames names = new VertexNames(in, builder, 2000);
      Map<Integer, Integer> numbers = new HashMap<>();
      int[] seen = random.ints(20_000, 0, different).toArray();
      for (int name : seen) {
        numbers.putIfAbsent(name, numbers.size());
        builder.add(names.number(Field.of("v" + name)), 0, null);
        names.release();
      }
      ArcList arcs = names.finish().arcs();
      for (int arc = 0; arc < seen.length; arc++) {
        assertEquals(numbers.get(seen[arc]), arcs.from(arc));
      }
    }
  }

  /** Shuffled lines for the edges of a band, whose vertices have scattered numbers. */
  private String edges(BiFunction<Integer, Integer, String> line) {
    return shuffled(
        2 * VERTICES,
        i -> line.apply(i / 2 * 1009 % VERTICES, (i / 2 + 1 + i % 2) * 1009 % VERTICES));
  }

  private String shuffled(int count, IntFunction<String> line) {
    List<String> lines = new ArrayList<>(IntStream.range(0, count).mapToObj(line).toList());
    Collections.shuffle(lines, random);
    return String.join("\n", lines) + "\n";
  }

  private void assertSameInBothWindows(String format, String text) {
    use("--format " + format);
    assertEquals(read(text, LARGE), read(text, TINY));
  }

  /** Everything on the tape that the text gives, and the warnings. */
  private List<String> read(String text, long window) {
    warnings.clear();
    try (Scratch scratch = new Scratch(folder, window);
        Tokenizer in = Tokenizer.open(file("input", text), Progress.NONE)) {
      GraphBuilder builder = builder(in, scratch);
      SourceGraph graph = Recogniser.recognise(in, builder).read(in, builder);
      EliminationOrder none = EliminationOrder.none(graph.vertices(), scratch);
      TapeWriter.write(graph, none, tape(), scratch, Progress.NONE);
    }
    List<String> content = new ArrayList<>(warnings);
    try (Tape tape = Tapes.open(tape())) {
      assertTrue(tape.vertices() > VERTICES / 2);
      assertEquals(-1, tape.vertex("absent"));
      for (int v = 0; v < tape.vertices(); v++) {
        assertEquals(v, tape.vertex(tape.name(v)));
        content.add(tape.name(v));
        for (ArcCursor arcs : List.of(tape.outCursor(), tape.inCursor())) {
          for (int a = 0, count = arcs.moveTo(v); a < count; a++) {
            content.add(arcs.end(a) + ":" + tape.decimal(arcs.weight(a)));
          }
        }
      }
    }
    return content;
  }

  private GraphBuilder builder(Tokenizer in, Scratch scratch) {
    DiskCheck disk = new DiskCheck(folder, folder);
    return new GraphBuilder(in, options.reading(), scratch, disk, warnings::add);
  }
}
