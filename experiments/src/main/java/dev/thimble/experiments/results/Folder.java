package dev.thimble.experiments.results;

import dev.thimble.error.BadInputException;
import dev.thimble.store.AtomicFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A folder of results, locked against a second run. Each file is replaced whole or not at all. */
public final class Folder implements AutoCloseable {
  private final Path path;
  private final FileChannel lock;

  private Folder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Makes the folder unless it exists, and locks it. */
  public static Folder open(Path path) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new BadInputException(path + " is a file; give --out a folder");
    }
    try {
      Files.createDirectories(path);
      FileChannel lock =
          FileChannel.open(
              path.resolve(".thimble-lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!acquire(lock)) {
        lock.close();
        throw new BadInputException(
            "another run is writing to " + path + "; wait for it, or use another --out");
      }
      return new Folder(path, lock);
    } catch (IOException e) {
      throw new BadInputException("cannot write to " + path, e);
    }
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException inThisProcess) {
      return false;
    }
  }

  /** The path of a file in the folder. */
  public Path resolve(String name) {
    return path.resolve(name);
  }

  /** Writes a file. */
  public void write(String name, byte[] bytes) {
    AtomicFile.write(resolve(name), out -> Channels.newOutputStream(out).write(bytes));
  }

  /** Writes a file in UTF-8. */
  public void write(String name, String text) {
    write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * A folder for working files. It stays until {@link #removeScratch}, so a resumed run can use
   * them.
   */
  public Path scratch() {
    try {
      return Files.createDirectories(scratchPath());
    } catch (IOException e) {
      throw new BadInputException("cannot write to " + path, e);
    }
  }

  private Path scratchPath() {
    return resolve(".thimble-scratch").toAbsolutePath();
  }

  /** Makes a folder among the system's temporary files, which is deleted when the JVM exits. */
  public static Path temporary() {
    return temporary(Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** Makes a folder inside {@code parent}, which is deleted when the JVM exits. */
  public static Path temporary(Path parent) {
    try {
      Path folder = Files.createTempDirectory(Files.createDirectories(parent), "thimble-lab");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> removeTree(folder)));
      return folder;
    } catch (IOException e) {
      throw new BadInputException("cannot write to " + parent, e);
    }
  }

  /** Deletes the working files. */
  public void removeScratch() {
    removeTree(scratchPath());
  }

  /** Deletes a folder with all that it holds, if it exists. Links are not followed. */
  public static void removeTree(Path root) {
    if (!Files.exists(root)) {
      return;
    }
    try (Stream<Path> walk = Files.walk(root)) {
      List<Path> deepestFirst = walk.sorted(Comparator.reverseOrder()).toList();
      for (Path file : deepestFirst) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot delete " + root, e);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
