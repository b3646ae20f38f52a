package dev.thimble.cli;

import dev.thimble.error.BadInputException;
import dev.thimble.tape.Tape;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A tape that lasts only while it is open. */
final class TemporaryTape {
  private TemporaryTape() {}

  /** Has the tape written to a new temporary folder, maps it, and unlinks both. */
  static Tape open(Consumer<Path> writer) {
    File folder;
    try {
      folder = Files.createTempDirectory("thimble").toFile();
    } catch (IOException e) {
      throw new BadInputException("cannot make a temporary tape (use thimble import instead)", e);
    }
    File tape = new File(folder, "graph.tape");
    // For an interrupt, and for systems that cannot unlink a mapped file.
    folder.deleteOnExit();
    tape.deleteOnExit();
    try {
      writer.accept(tape.toPath());
      return Tape.open(tape.toPath());
    } finally {
      tape.delete();
      folder.delete();
    }
  }
}
