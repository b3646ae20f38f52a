package dev.thimble;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.thimble.error.BadInputException;
import dev.thimble.store.AtomicFile;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A tape that lasts only while it is open. It is written in a folder of its own, beside a locked
 * file. A run that is killed loses that lock, which tells the next run to remove the folder.
 */
final class TemporaryTape {
  private static final String PREFIX = "thimble-import-";
  private static final String LOCK = "graph.lock";

  private TemporaryTape() {}

  /**
   * Has the tape written under {@code scratch} or the temporary folder, maps it, and unlinks it.
   */
  static Tape open(@Nullable Path scratch, Consumer<Path> writer) {
    Path parent = scratch == null ? Path.of(System.getProperty("java.io.tmpdir")) : scratch;
    try {
      Path folder = Files.createTempDirectory(parent, PREFIX);
      Path tape = folder.resolve("graph.tape");
      AtomicFile.removeOnInterrupt(folder, folder.resolve(LOCK), tape);
      removeAbandoned(parent);
      try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), CREATE_NEW, WRITE)) {
        lock.lock();
        // An empty lock file may be one that is just about to be locked.
        lock.write(ByteBuffer.allocate(1));
        writer.accept(tape);
        return Tapes.open(tape);
      } finally {
        remove(folder);
      }
    } catch (IOException e) {
      throw new BadInputException(
          "cannot keep a temporary tape in " + parent + " (--scratch chooses another folder)", e);
    }
  }

  private static void removeAbandoned(Path parent) {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "[0-9]*")) {
      for (Path folder : folders) {
        if (isAbandoned(folder)) {
          remove(folder);
        }
      }
    } catch (IOException unlisted) {
      // A folder may be writable and yet not readable.
    }
  }

  private static boolean isAbandoned(Path folder) {
    Path file = folder.resolve(LOCK);
    if (!Files.isDirectory(folder, NOFOLLOW_LINKS) || !Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return false;
    }
    try (FileChannel lock = FileChannel.open(file, WRITE)) {
      return lock.size() > 0 && lock.tryLock() != null;
    } catch (IOException | OverlappingFileLockException notOurs) {
      return false;
    }
  }

  /** The lock file goes last, so that whatever cannot go now is tried again. */
  private static void remove(Path folder) {
    try {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(folder, "{graph.tape*,*.scratch}")) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
      }
      Files.deleteIfExists(folder.resolve(LOCK));
      Files.deleteIfExists(folder);
    } catch (IOException stillMapped) {
      // Some systems cannot unlink a mapped file. The next run removes it.
    }
  }
}
