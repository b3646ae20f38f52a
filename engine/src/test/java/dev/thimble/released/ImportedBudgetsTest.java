package dev.thimble.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.thimble.Estimate;
import dev.thimble.Generator;
import dev.thimble.Graph;
import dev.thimble.Monitor;
import dev.thimble.Options;
import dev.thimble.Query;
import dev.thimble.Question;
import dev.thimble.Source;
import dev.thimble.error.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A budget that the first release accepted for a file is accepted in the order that auto takes. */
class ImportedBudgetsTest {
  @TempDir Path folder;

  /** Each vertex is joined to the next, and to the one {@code span} back. */
  private Path band(int span) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int v = 1; v < 9000; v++) {
      text.append(v + " " + (v + 1) + " " + (1 + v % 7) + "\n");
      text.append(v > span ? v + " " + (v - span) + " 5\n" : "");
    }
    return Files.writeString(folder.resolve("graph.txt"), text);
  }

  /** {@code released} has the least bits of each engine, as that release's plan gave them. */
  private void check(Path file, String order, String released) {
    List<String> taken = new ArrayList<>();
    Map<String, Long> least = new HashMap<>();
    Source source = Source.of(file).withOrderListener(taken::add);
    try (Graph graph = Graph.importFile(source, folder.resolve("graph.tape"))) {
      for (Question question : Question.values()) {
        for (Estimate estimate : graph.plan(question, Options.defaults().withMemory(1))) {
          least.put(question + ":" + estimate.engine(), estimate.peakBits());
        }
      }
    }
    assertEquals(List.of(order), taken);
    for (String entry : released.strip().split("\\s+", -1)) {
      String[] parts = entry.split("=", -1);
      long bits = least.getOrDefault(parts[0], 0L);
      assertTrue(bits > 0 && bits <= Long.parseLong(parts[1]), entry + ", but now " + bits);
    }
  }

  @Test
  void onAMesh() throws IOException {
    check(
        band(90),
        "dissection",
        """
        DISTANCE:hierarchy=133919552 DISTANCE:labels=258811936 DISTANCE:lowspdis=66793588
        DISTANCE:search=3457184 DISTANCE:shortcuts=21157632 DISTANCE:stream=7912864
        DISTANCE:summary=7915776 REACH:hierarchy=15080960 REACH:jain-tewari=10224
        REACH:labels=29522688 REACH:search=306816 REACH:stream=202496 REACH:summary=205408
        """);
  }

  @Test
  void onALongGraph() throws IOException {
    check(
        band(3),
        "path",
        """
        DISTANCE:hierarchy=12998656 DISTANCE:labels=12998656 DISTANCE:lowspdis=175432
        DISTANCE:search=3457184 DISTANCE:shortcuts=1171064 DISTANCE:stream=13408
        DISTANCE:summary=16320 REACH:hierarchy=2390496 REACH:jain-tewari=2544 REACH:labels=3542496
        REACH:search=306816 REACH:stream=2016 REACH:summary=4928
        """);
  }

  @Test
  void aSavedIndexServesSourcesAndPathsInTheBudgetThatBuiltIt() {
    Path index = folder.resolve("graph.index");
    try (Graph graph = Graph.generate(Generator.of("grid", 2500), Monitor.QUIET)) {
      for (String budget : List.of("256KiB", "400KiB")) {
        Options options = Options.defaults().withMemory(budget);
        assertEquals("top-rows", graph.index(Question.DISTANCE, options, index).engine());
        List<String> found = new ArrayList<>();
        graph.distancesFrom("1", options.withIndex(index), (v, far) -> found.add(v));
        graph.path("1", found.get(0), options.withIndex(index), (v, far) -> found.remove(v));
        assertTrue(found.size() > 1000, budget);
      }
    }
  }

  @Test
  void forASingleSourceOnBremensRoads() {
    String data = System.getProperty("thimble.data", "");
    assumeFalse(data.isEmpty());
    Options released = Options.defaults().withEngine("summary").withMemory(35_244);
    try (Graph graph =
        Graph.importFile(Path.of(data, "road/bremen_dist.gr.gz"), folder.resolve("graph.tape"))) {
      assertEquals(33_284, graph.count(Question.REACH, Query.allFrom("5"), released).found());
    }
  }

  @Test
  void onGitsHistory() {
    String data = System.getProperty("thimble.data", "");
    assumeFalse(data.isEmpty());
    check(
        Path.of(data, "commits/git.edges.gz"),
        "dissection",
        """
        DISTANCE:hierarchy=1898375200 DISTANCE:labels=3546650816 DISTANCE:lowspdis=295848226
        DISTANCE:search=31476128 DISTANCE:shortcuts=112991808 DISTANCE:stream=33206816
        DISTANCE:summary=33209728 REACH:hierarchy=223557056 REACH:jain-tewari=25392
        REACH:labels=416127296 REACH:search=2787648 REACH:stream=694752 REACH:summary=697664
        """);
  }

  @Test
  void aGivenDecompositionExcludesAnOrder() throws IOException {
    Path graph = Files.writeString(folder.resolve("g.gr"), "p tw 2 1\n1 2\n");
    Path td = Files.writeString(folder.resolve("g.td"), "s td 1 2 2\nb 1 1 2\n");
    Source source = Source.of(graph).withDecomposition(td);
    Path tape = folder.resolve("g.tape");
    Graph.importFile(source.withOrder("auto"), tape).close();
    BadInputException refusal =
        assertThrows(
            BadInputException.class, () -> Graph.importFile(source.withOrder("path"), tape));
    assertTrue(refusal.getMessage().contains("--td"), refusal.getMessage());
  }
}
