package dev.thimble.store;

import dev.thimble.error.BadInputException;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Refuses a graph that cannot fit on its disks, as soon as the graph's size is known. The estimates
 * are lower bounds, so an import that could finish is never refused.
 */
public record DiskCheck(Path scratch, Path tapeFolder) {
  // The use of scratch space peaks twice: while the arcs are sorted, and while the tape is written.
  private static final int SORTING_BYTES_PER_VERTEX = 12;
  private static final int SORTING_BYTES_PER_ARC = 11;
  private static final int WRITING_BYTES_PER_VERTEX = 24;
  private static final int TAPE_BYTES_PER_VERTEX = 4;

  /**
   * For fewer bytes than this, asking the system for its free space takes longer than the import.
   */
  private static final long NEGLIGIBLE_BYTES = 1 << 20;

  /**
   * Fails unless there is room for this graph, of which {@code used} bytes are already in scratch
   * files.
   */
  public void require(long vertices, long arcs, long used) {
    long scratchBytes =
        Math.max(
                SORTING_BYTES_PER_VERTEX * vertices + SORTING_BYTES_PER_ARC * arcs,
                WRITING_BYTES_PER_VERTEX * vertices)
            - used;
    if (scratchBytes > NEGLIGIBLE_BYTES) {
      String graph = "a graph of " + vertices + " vertices and " + arcs + " arcs";
      require(scratch, scratchBytes, graph, "scratch files", "--scratch");
      requireTape(tapeFolder, vertices);
    }
  }

  /** Fails unless there is room for the tape of a graph. */
  public static void requireTape(Path folder, long vertices) {
    if (TAPE_BYTES_PER_VERTEX * vertices > NEGLIGIBLE_BYTES) {
      String graph = "a graph of " + vertices + " vertices";
      require(folder, TAPE_BYTES_PER_VERTEX * vertices, graph, "its tape", "-o");
    }
  }

  private static void require(Path folder, long bytes, String graph, String use, String option) {
    long free;
    try {
      FileStore disk = Files.getFileStore(folder);
      free = disk.getTotalSpace() == 0 ? Long.MAX_VALUE : disk.getUsableSpace();
    } catch (IOException unknown) {
      return; // Not every system can tell. A write that fails gets its own error.
    }
    if (free < bytes) {
      throw new BadInputException(
          String.format(
              "%s needs at least %d MiB for %s, but %s has %d MiB free; make room, or choose"
                  + " another disk with %s",
              graph, bytes >> 20, use, folder, free >> 20, option));
    }
  }
}
