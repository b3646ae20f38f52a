package dev.thimble.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.error.BadInputException;
import dev.thimble.graph.ArcList;
import dev.thimble.graph.Clusters;
import dev.thimble.graph.MergedNames;
import dev.thimble.graph.NameTable;
import dev.thimble.graph.Skeleton;
import dev.thimble.graph.SourceGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The disk fills up during the steps that only a graph larger than the window needs. */
class FullDiskTest {
  private static final int ARCS = 20_000;

  @TempDir Path folder;
  private int writes;

  @AfterEach
  void mendDisk() {
    Faults.hook = Faults.NONE;
  }

  @Test
  void givesTheCleanErrorAndLeavesNothing() {
    work(Integer.MAX_VALUE);
    int all = writes;
    assertTrue(all > 50, all + " writes");
    for (int allowed = 0; allowed < all; allowed += 5) {
      int limit = allowed;
      String message = assertThrows(BadInputException.class, () -> work(limit)).getMessage();
      assertTrue(message.contains("cannot keep scratch files"), message);
      assertEquals(0, folder.toFile().list().length);
    }
  }

  private void work(int allowedWrites) {
    writes = 0;
    Faults.hook =
        () -> {
          if (writes++ >= allowedWrites) {
            throw new IOException("No space left on device");
          }
        };
    Random random = new Random(1);
    try (Scratch scratch = new Scratch(folder, 1 << 14)) {
      NameTable names = new NameTable(scratch);
      ArcList arcs = new ArcList(scratch);
      for (int arc = 0; arc < ARCS; arc++) {
        arcs.add(anyName(names, random), anyName(names, random), 1);
        if (names.outgrewWindow()) {
          names.startGeneration();
        }
      }
      MergedNames merged = MergedNames.of(names, scratch, Progress.NONE);
      arcs.renumber(merged.numbers(), scratch, Progress.NONE);
      SourceGraph graph = new SourceGraph(merged.table().size(), arcs, 0, 0);
      Clusters.order(Skeleton.of(graph, scratch, Progress.NONE), scratch, Progress.NONE);
    }
  }

  private static int anyName(NameTable names, Random random) {
    byte[] name = ("v" + random.nextInt(2 * ARCS)).getBytes(UTF_8);
    return names.number(name, 0, name.length);
  }
}
