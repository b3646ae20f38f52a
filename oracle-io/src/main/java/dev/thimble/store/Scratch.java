package dev.thimble.store;

import dev.thimble.error.BadInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * Arrays in mapped scratch files, for import and generation. Engines must not use them, since they
 * are not counted.
 *
 * <p>Each file is unlinked as soon as it is open, so even a killed process leaves none behind. An
 * array starts as zeros. Close it as soon as it is no longer needed, to free its disk space.
 * Closing the scratch closes all arrays that are still open. One thread at a time may use a scratch
 * and its arrays.
 *
 * <p>The system's page cache may be small, so a step should read and write at random over no more
 * than the {@link #window}. {@link Gather}, {@link Scatter} and {@link DistributionSort} serve the
 * steps that would.
 */
public final class Scratch implements AutoCloseable {
  private static final Pattern NAME = Pattern.compile("thimble-[0-9a-f]{1,16}\\.scratch");

  private static final long WINDOW = 32 << 20;

  private final Path folder;
  private final long window;
  private final List<ScratchArray> arrays = new ArrayList<>();

  /** Keeps its files in {@code folder}, which must exist. */
  public Scratch(Path folder) {
    this(folder, WINDOW);
  }

  /** The same with another window, a power of two from 64 on. Tests give a tiny one. */
  public Scratch(Path folder, long window) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException("there is no folder " + folder + " for scratch files; create it");
    }
    this.folder = folder;
    this.window = window;
    removeLeftovers();
  }

  private Scratch(Scratch parent) {
    folder = parent.folder;
    window = parent.window;
  }

  /**
   * Removes the empty files of processes that were killed between opening a file and unlinking it.
   * This cannot harm a running process, which uses its file without the name.
   */
  private void removeLeftovers() {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "thimble-*.scratch")) {
      for (Path file : files) {
        if (NAME.matcher(String.valueOf(file.getFileName())).matches() && Files.size(file) == 0) {
          Files.delete(file);
        }
      }
    } catch (IOException notOurs) {
      // They are empty, so nothing is lost by leaving them.
    }
  }

  /** The folder whose disk holds the arrays. */
  public Path folder() {
    return folder;
  }

  /** The most bytes over which a step should read or write at random. */
  public long window() {
    return window;
  }

  /** A scratch in the same folder, for arrays that are to be closed together. */
  public Scratch child() {
    return new Scratch(this);
  }

  /** An array of {@code size} zeros, which can grow. */
  public Ints ints(long size) {
    return keep(new Ints(this), size);
  }

  /** An array of {@code size} zeros, which can grow. */
  public Longs longs(long size) {
    return keep(new Longs(this), size);
  }

  /** Takes over an array of another scratch, so that it outlives that one. */
  public void adopt(Ints array) {
    array.moveTo(this);
    arrays.add(array);
  }

  private <T extends ScratchArray> T keep(T array, long size) {
    arrays.add(array);
    array.resize(size);
    return array;
  }

  void forget(ScratchArray array) {
    arrays.remove(array);
  }

  FileChannel newFile() throws IOException {
    Faults.beforeWrite();
    String name = "thimble-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    return FileChannel.open(
        folder.resolve(name + ".scratch"),
        StandardOpenOption.CREATE_NEW,
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.SPARSE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  BadInputException failure(IOException cause) {
    return new BadInputException(
        "cannot keep scratch files in " + folder + " (--scratch chooses another folder)", cause);
  }

  @Override
  public void close() {
    List.copyOf(arrays).forEach(ScratchArray::close);
  }
}
