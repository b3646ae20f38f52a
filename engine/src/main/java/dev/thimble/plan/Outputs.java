package dev.thimble.plan;

import dev.thimble.error.BadInputException;
import dev.thimble.store.AtomicFile;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.FileKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Guards the files that a command writes. */
public final class Outputs {
  private Outputs() {}

  /**
   * Refuses an output that cannot be written, or that is a tape or one of the command's other
   * files.
   */
  public static void check(Path output, @Nullable Path... others) {
    AtomicFile.checkTarget(output);
    for (Path other : others) {
      try {
        if (other != null
            && (other.equals(output) || (Files.exists(other) && Files.exists(output)))
            && Files.isSameFile(other, output)) {
          throw new BadInputException(
              "writing " + output + " would destroy " + other + "; choose another name");
        }
      } catch (IOException e) {
        throw new BadInputException("cannot write " + output, e);
      }
    }
    if (ColumnFile.kindOf(output).equals(Optional.of(FileKind.TAPE))) {
      throw new BadInputException(
          "writing " + output + " would destroy a tape; choose another name, or remove it first");
    }
  }
}
