package dev.thimble.text.format;

import dev.thimble.text.scan.Sample;
import dev.thimble.text.scan.Tokenizer;
import dev.thimble.text.table.TableLayout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes unweighted arcs so that import reads back the same names: two to a line with a tab
 * between, in quotes where they need them. If the first rows would mislead import, as an arc from
 * "source" to "target" would, the file gets a header and a third column of ones.
 */
public final class EdgeListWriter {
  /**
   * A name that starts with one of these is quoted. Import would otherwise see a comment, a quoted
   * field, an empty row, a byte order mark or another format.
   */
  private static final String SPECIAL_STARTS = TableLayout.COMMENTS + "\",;|\ufeff<{[(*";

  private final Writer out;
  private final List<String> firstRows = new ArrayList<>();
  private int firstChars;
  private boolean started;
  private String rowEnd = "\n";

  /** Writes to {@code out}, whose failures become {@link UncheckedIOException}s. */
  public EdgeListWriter(Writer out) {
    this.out = out;
  }

  /** Writes an arc. */
  public void arc(String from, String to) {
    String row = field(from) + "\t" + field(to);
    if (started) {
      write(row);
      return;
    }
    firstRows.add(row);
    firstChars += row.length();
    if (firstRows.size() == TableLayout.SAMPLE_ROWS || firstChars > Tokenizer.BUFFER) {
      start();
    }
  }

  private static String field(String name) {
    boolean plain = SPECIAL_STARTS.indexOf(name.charAt(0)) < 0 && name.indexOf(' ') < 0;
    return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
  }

  private void start() {
    started = true;
    Sample sample = new Sample(firstRows, false);
    if (!TableLayout.isPlainWithTabs(sample) || !Recogniser.isEdgeList(sample)) {
      write("source\ttarget\tweight");
      rowEnd = "\t1\n";
    }
    firstRows.forEach(this::write);
    firstRows.clear();
  }

  private void write(String row) {
    try {
      out.write(row);
      out.write(rowEnd);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes what is still held back, and flushes. */
  public void finish() throws IOException {
    if (!started) {
      start();
    }
    out.flush();
  }
}
