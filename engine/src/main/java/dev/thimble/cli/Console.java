package dev.thimble.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thimble.Answer;
import dev.thimble.Monitor;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Standard output, for answers alone, and standard error, for everything else. */
final class Console implements Monitor {
  private final Writer out;
  private final PrintStream err;
  private final ProgressBar bar;

  Console(OutputStream out, OutputStream err) {
    this.err = new PrintStream(err, true, UTF_8);
    bar =
        new ProgressBar(
            this.err,
            () -> err instanceof FileOutputStream && ProgressBar.standardErrorIsTerminal(),
            System::nanoTime);
    // Answers may go to the same terminal as the bar.
    OutputStream clearing =
        new FilterOutputStream(out) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            bar.clear();
            out.write(bytes, offset, length);
          }
        };
    this.out = new BufferedWriter(new OutputStreamWriter(clearing, UTF_8), 1 << 15);
  }

  Writer out() {
    return out;
  }

  /** Writes a line of output, with tabs between its fields. */
  void line(String... fields) {
    for (int i = 0; i < fields.length; i++) {
      field(fields[i], i + 1 == fields.length);
    }
  }

  /** Writes one field, and then a tab or the end of the line. */
  void field(String text, boolean last) {
    try {
      out.write(text);
      out.write(last ? '\n' : '\t');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void line(Answer answer) {
    line(answer.from(), answer.to(), answer.text());
  }

  @Override
  public void progress(String task, long done, long total) {
    bar.at(task, done, total);
  }

  @Override
  public void note(String text) {
    bar.clear();
    err.println(text);
  }

  @Override
  public void warning(String text) {
    note("thimble: warning: " + text);
  }

  @Override
  public void waiting() {
    flush();
  }

  void error(@Nullable String text) {
    note("thimble: " + text);
  }

  /** Ends a command, whether it failed or not. */
  void finish() throws IOException {
    bar.clear();
    out.flush();
  }
}
