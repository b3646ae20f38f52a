package dev.thimble.pairs;

import dev.thimble.error.BadInputException;
import dev.thimble.tape.CallerFailure;
import dev.thimble.tape.Vocabulary;
import dev.thimble.text.format.PairReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;

/** A file or a pipe of pairs, read as it goes. */
public final class PairsFile extends PairSource {
  private final Vocabulary names;
  private final PairReader reader;
  private final boolean piped;
  private final Runnable waiting;

  /** {@code waiting} hears that a pair is about to be read from a pipe. */
  public PairsFile(Vocabulary names, Path path, Runnable waiting) {
    this.names = names;
    reader = PairReader.open(path);
    piped = piped(path);
    this.waiting = waiting;
  }

  /** Whether a path is standard input or a pipe, which can be read only once. */
  public static boolean piped(Path path) {
    return path.toString().equals("-") || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** How many pairs a file has; empty for a pipe, which can be read only once. */
  public static OptionalLong count(Path path) {
    if (piped(path)) {
      return OptionalLong.empty();
    }
    long count = 0;
    try (PairReader reader = PairReader.open(path)) {
      while (reader.next()) {
        count++;
      }
    } catch (BadInputException e) {
      // Otherwise it is reported in its place, after the answers that precede it.
      if (count == 0) {
        throw e;
      }
    }
    return OptionalLong.of(count);
  }

  @Override
  public boolean next() {
    if (piped) {
      CallerFailure.run(waiting);
    }
    if (!reader.next()) {
      return false;
    }
    try {
      set(names, reader.from(), reader.to());
      return true;
    } catch (BadInputException e) {
      throw new BadInputException(reader.where() + ": " + e.getMessage());
    }
  }

  @Override
  public boolean wouldWait() {
    return piped && reader.wouldWait();
  }

  @Override
  public void close() {
    reader.close();
  }
}
