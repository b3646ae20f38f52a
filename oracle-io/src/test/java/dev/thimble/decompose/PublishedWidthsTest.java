package dev.thimble.decompose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.importer.ImportOptions;
import dev.thimble.importer.Importer;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import dev.thimble.text.collect.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The widths of real graphs, against the table in their folder's README. */
@EnabledIfSystemProperty(named = "thimble.data", matches = ".+")
class PublishedWidthsTest {
  private record Row(Path file, int width) {}

  @TempDir Path folder;

  private static List<Row> rows(boolean decompositions) throws IOException {
    Path data = Path.of(System.getProperty("thimble.data"));
    return Files.readAllLines(data.resolve("README.md")).stream()
        .map(line -> line.split(" *\\| *", -1))
        .filter(cells -> cells.length > 10 && cells[1].startsWith("`"))
        .filter(cells -> cells[2].endsWith(".td") == decompositions)
        .map(
            cells ->
                new Row(
                    data.resolve(cells[1].replace("`", "")),
                    Integer.parseInt(cells[7].replaceAll("\\D", ""))))
        .toList();
  }

  private int width(Path graph, Path td, int effort) {
    Path path = folder.resolve(graph.getFileName() + ".tape");
    ImportOptions options =
        new ImportOptions(
            ReadOptions.DEFAULT,
            td,
            effort,
            1,
            null,
            td == null ? "degree" : null,
            order -> {},
            null);
    Importer.run(graph, path, options, Progress.NONE, warning -> {});
    try (Tape tape = Tapes.open(path)) {
      assertEquals(0, tape.coreSize());
      return tape.shape().width();
    }
  }

  @Test
  void minimumDegreeIsWithinATenthOfTheTable() throws IOException {
    List<Row> graphs = rows(false);
    assertEquals(36, graphs.size());
    graphs.parallelStream()
        .forEach(
            row -> {
              int width = width(row.file, null, 0);
              assertTrue(width <= 1.1 * row.width, row + " got " + width);
            });
  }

  @Test
  void effortComesCloseToThePublishedDecompositionsWhichAreAccepted() throws IOException {
    List<Row> published = rows(true);
    assertEquals(6, published.size());
    for (Row row : published) {
      Path graph = row.file.resolveSibling(row.file.getFileName().toString().replace(".td", ".gr"));
      int width = width(graph, null, 1);
      assertTrue(width <= 1.2 * row.width + 1, row + " got " + width);
      assertTrue(width(graph, row.file, 0) <= row.width, row.toString());
    }
  }
}
