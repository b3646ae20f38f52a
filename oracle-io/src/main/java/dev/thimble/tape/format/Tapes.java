package dev.thimble.tape.format;

import dev.thimble.error.BadInputException;
import dev.thimble.graph.Naming;
import dev.thimble.store.AtomicFile;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.FileKind;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.TapeContent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Opens a tape with the reader for its format version, and writes one in the latest. Writing is
 * atomic: on any failure an earlier file at the target stays as it was.
 */
public final class Tapes {
  private static final long[] NO_IDENTITIES = {};

  private Tapes() {}

  /** Maps a tape, after a check of its header and directory that takes constant time. */
  public static Tape open(Path path) {
    return openStored(path);
  }

  private static StoredTape openStored(Path path) {
    ColumnFile file = ColumnFile.open(path, FileKind.TAPE);
    try {
      return file.version() == 1 ? new Format1Tape(file) : new Format2Tape(file, 0);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Writes a new graph: its own tree, and then its {@link Tape#lowTree low tree} if it has one. */
  public static void write(List<TapeContent> trees, Naming naming, Path target, Progress progress) {
    Format2Writer writer =
        new Format2Writer(trees, NameColumns.of(naming), NO_IDENTITIES, progress);
    AtomicFile.write(target, writer::writeTo);
  }

  /**
   * Writes a view of a tape, such as one with other weights or fewer arcs, with that tape's names.
   */
  public static void write(List<TapeContent> view, Tape tape, Path target, Progress progress) {
    copy(view, tape, NO_IDENTITIES, target, progress);
  }

  /**
   * Rewrites a tape in the latest format, in such a way that the indexes of the old file still work
   * with the new one.
   */
  public static void upgrade(Path source, Path target, Progress progress) {
    try (StoredTape tape = openStored(source)) {
      List<Tape> trees = Stream.concat(Stream.of(tape), tape.lowTree().stream()).toList();
      copy(trees, tape, tape.formerIdentities(), target, progress);
    }
  }

  private static void copy(
      List<? extends TapeContent> view,
      Tape tape,
      long[] formerIdentities,
      Path target,
      Progress progress) {
    AtomicFile.checkTarget(target);
    try {
      if (Files.exists(target) && Files.isSameFile(tape.file().path(), target)) {
        throw new BadInputException(
            "the new tape would replace its own input, " + target + "; give it another name");
      }
    } catch (NoSuchFileException unlinked) {
      // A temporary tape is unlinked once it is open, so it cannot be the target.
    } catch (IOException e) {
      throw new BadInputException("cannot write " + target, e);
    }
    // Verify first, or the copy would hide any damage under new, valid checksums.
    tape.file().verifyUnlessSelfChecking(progress);
    Format2Writer writer =
        new Format2Writer(view, NameColumns.of(tape.file()), formerIdentities, progress);
    tape.guard(
        () -> {
          AtomicFile.write(target, writer::writeTo);
          return target;
        });
  }
}
