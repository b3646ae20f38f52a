package dev.thimble.text.format;

import dev.thimble.store.Progress;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Sample;
import dev.thimble.text.scan.Tokenizer;
import dev.thimble.text.table.TableLayout;
import dev.thimble.text.table.TableRows;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Streams a file of query pairs: a table, split as an edge list is, or a DIMACS .p2p file. Further
 * columns are ignored. From a pipe it never waits for more than the line that it needs.
 */
public final class PairReader implements AutoCloseable {
  private static final Pattern DIMACS_COMMENT = Pattern.compile("(?is)\\s*(c(\\s.*)?)?");
  private static final Pattern DIMACS_START =
      Pattern.compile("(?i)\\s*(p\\s+aux\\s+sp\\s.*|q\\s+\\d+\\s+\\d+\\s*)");

  /**
   * Matches a line that looks like a DIMACS comment but is really a pair whose first name is "c",
   * perhaps followed by its answer.
   */
  private static final Pattern PAIR =
      Pattern.compile("\\s*\\S+\\s+\\S+(\\s+([-.\\d]+|inf|true|false))?\\s*");

  private final Tokenizer in;
  private boolean recognised;
  private @Nullable TableRows table;
  private boolean pending;
  private long claimed = -1;
  private long found;
  private String from = "";
  private String to = "";

  private PairReader(Tokenizer in) {
    this.in = in;
  }

  /** Opens {@code file}; "-" is standard input. Nothing is read yet. */
  public static PairReader open(Path file) {
    return new PairReader(Tokenizer.open(file, Progress.NONE));
  }

  /** Moves to the next pair; false at the end. */
  public boolean next() {
    if (!recognised) {
      recognised = true;
      recognise();
    }
    if (table == null) {
      return nextQuery();
    }
    if (!table.next()) {
      return false;
    }
    from = VertexNames.printable(table.from(), in);
    to = VertexNames.printable(table.to(), in);
    return true;
  }

  private void recognise() {
    for (pending = in.nextDataLine(""); pending; pending = in.nextDataLine("")) {
      Sample sample = in.sample(false);
      Optional<String> firstData =
          sample.lines().stream().filter(DIMACS_COMMENT.asMatchPredicate().negate()).findFirst();
      if (firstData.filter(DIMACS_START.asMatchPredicate()).isPresent()) {
        return;
      }
      if (firstData.isPresent() || PAIR.matcher(sample.lines().get(0)).matches()) {
        table = TableRows.ofPairs(in);
        return;
      }
    }
  }

  private boolean nextQuery() {
    while (pending || in.nextDataLine("")) {
      pending = false;
      if (DimacsReader.COMMENTS.indexOf(in.peek()) >= 0) {
        continue;
      }
      Field kind = in.word("q");
      if (kind.is('q')) {
        from = in.word("a vertex").text();
        to = in.word("a vertex").text();
        in.endLine("q FROM TO");
        found++;
        return true;
      }
      if (!kind.is('p') || claimed >= 0) {
        throw in.error("expected 'q FROM TO', but the line starts with " + kind.quoted());
      }
      in.word("'aux'");
      in.word("'sp'");
      if (!in.word("'p2p'").text().equalsIgnoreCase("p2p")) {
        throw in.error("expected 'p aux sp p2p PAIRS'; give a file of pairs");
      }
      claimed = in.number("the number of pairs", 0, Long.MAX_VALUE);
    }
    if (claimed >= 0) {
      in.checkCount("pairs", claimed, found);
    }
    return false;
  }

  /** Whether the next pair has probably not been written to the pipe yet. */
  public boolean wouldWait() {
    return in.wouldWait(table == null ? DimacsReader.COMMENTS : TableLayout.COMMENTS);
  }

  /** The first name of the pair. */
  public String from() {
    return from;
  }

  /** The second name of the pair. */
  public String to() {
    return to;
  }

  /** Where the pair stands, as "file, line N". */
  public String where() {
    return in.where();
  }

  @Override
  public void close() {
    in.close();
  }
}
