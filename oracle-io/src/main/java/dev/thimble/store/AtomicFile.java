package dev.thimble.store;

import dev.thimble.error.BadInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * Writes a file completely or not at all. The bytes go to a locked {@code .partial} file beside the
 * target, which is synced and then renamed. An interrupt removes the partial file as the JVM ends.
 * If the writer is killed outright, its lock is released, and the next writer of that target
 * removes the file.
 */
public final class AtomicFile {
  /** The bytes of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the whole content, and leaves the channel open. */
    void writeTo(SeekableByteChannel out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Refuses a path that cannot be written, so that the caller learns of it before any long work. It
   * also removes the partial files that killed writers of this path left behind.
   */
  public static void checkTarget(Path target) {
    if (target.toString().equals("-")) {
      throw new BadInputException(
          "this cannot go to standard output; give the name of a file, not -");
    }
    Path folder = folderOf(target);
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new BadInputException(
          "cannot write " + target + ": it is a folder or a device; name an ordinary file");
    }
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          "cannot write " + target + ": there is no folder " + folder + "; create it first");
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException(
          "cannot write " + target + ": its folder is read-only; choose another place");
    }
    removeAbandoned(folder, String.valueOf(target.getFileName()));
  }

  /** The folder that holds a file. */
  public static Path folderOf(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    return folder == null ? file.toAbsolutePath() : folder;
  }

  /** Replaces {@code target}. On any failure the earlier file stays as it was. */
  public static void write(Path target, Content content) {
    checkTarget(target);
    Path folder = folderOf(target);
    String name = String.valueOf(target.getFileName());
    Path partial =
        folder.resolve(
            name + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".partial");
    removeOnInterrupt(partial);
    try {
      Faults.beforeWrite();
      try {
        try (FileChannel out =
            FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          out.lock();
          content.writeTo(out);
          Faults.beforeWrite();
          out.force(true);
          Faults.beforeWrite();
          Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        }
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot write " + target, e);
    }
    syncFolder(folder);
  }

  /**
   * Has temporary files removed, last one first, if they are still there when the JVM ends. That
   * comes after the program's own shutdown hooks, so a file that one of those writes is safe.
   */
  public static void removeOnInterrupt(Path... files) {
    for (Path file : files) {
      if (file.getFileSystem().equals(FileSystems.getDefault())) {
        file.toFile().deleteOnExit();
      }
    }
  }

  private static void removeAbandoned(Path folder, String name) {
    Pattern ours = Pattern.compile(Pattern.quote(name) + "\\.[0-9a-f]{1,16}\\.partial");
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(
            folder, file -> ours.matcher(String.valueOf(file.getFileName())).matches())) {
      for (Path file : files) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
            FileLock lock = channel.tryLock()) {
          if (lock != null) {
            Files.delete(file);
          }
        } catch (IOException | OverlappingFileLockException inUse) {
          // Another writer has it, or has just renamed it.
        }
      }
    } catch (IOException unlisted) {
      // A folder may be writable and yet not readable.
    }
  }

  private static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Some systems cannot sync a folder. The file itself is already whole and in place.
    }
  }
}
