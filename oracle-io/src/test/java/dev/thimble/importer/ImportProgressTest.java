package dev.thimble.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.store.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportProgressTest {
  @Test
  void everyStageReportsAsPartOfOneWholeThatNeverGoesBack(@TempDir Path folder) throws IOException {
    StringBuilder grid = new StringBuilder();
    for (int v = 30; v < 9000; v++) {
      grid.append("v" + v + " v" + (v - 30) + " 1.5\nv" + v + " v" + (v - 1) + " 2\n");
    }
    Set<String> tasks = new HashSet<>();
    Set<Long> totals = new HashSet<>();
    List<Long> parts = new ArrayList<>();
    Progress listener =
        (task, done, total) -> {
          tasks.add(task);
          totals.add(total);
          parts.add(done);
        };
    Path file = Files.writeString(folder.resolve("grid.txt"), grid);
    Importer.run(file, folder.resolve("grid.tape"), ImportOptions.DEFAULT, listener, any -> {});

    assertTrue(tasks.containsAll(List.of("reading", "peeling", "dissecting", "writing")));
    assertEquals(1, totals.size());
    assertEquals(parts.stream().sorted().toList(), parts);
    long total = totals.iterator().next();
    assertTrue(parts.get(parts.size() - 1) > total / 2 && parts.get(parts.size() - 1) <= total);
  }
}
