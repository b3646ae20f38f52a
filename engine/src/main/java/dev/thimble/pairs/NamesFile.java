package dev.thimble.pairs;

import dev.thimble.error.BadInputException;
import dev.thimble.store.Progress;
import dev.thimble.tape.CallerFailure;
import dev.thimble.tape.Vocabulary;
import dev.thimble.text.scan.Tokenizer;
import dev.thimble.text.table.TableLayout;
import java.nio.file.Path;

/**
 * A file or a pipe with a name on each line. A name may hold spaces. A line that looks like a
 * comment is one, unless it names a vertex.
 *
 * @param waiting hears that a name is about to be read from a pipe
 */
public record NamesFile(Vocabulary names, Path file, Runnable waiting) implements VertexList {
  @Override
  public boolean piped() {
    return PairsFile.piped(file);
  }

  @Override
  public Reading read() {
    Tokenizer in = Tokenizer.open(file, Progress.NONE);
    boolean piped = piped();
    return new Reading() {
      @Override
      public boolean next() {
        if (piped) {
          CallerFailure.run(waiting);
        }
        for (boolean first = in.line() == 0; in.nextDataLine(""); first = false) {
          if (first) {
            // Taking a sample refuses a file that is not text.
            in.sample(false);
          }
          boolean comment = TableLayout.COMMENTS.indexOf(in.peek()) >= 0;
          try {
            lookUp(names, in.restOfLine().text().trim());
            return true;
          } catch (BadInputException e) {
            if (!comment) {
              throw in.error(e.getMessage().replaceAll("\\p{Cc}", "?"));
            }
          }
        }
        return false;
      }

      @Override
      public boolean wouldWait() {
        return piped && in.wouldWait(TableLayout.COMMENTS);
      }

      @Override
      public void close() {
        in.close();
      }
    };
  }
}
