package dev.thimble.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * One line on a terminal, for work that passes two seconds. Until then it only reads the clock.
 *
 * <p>Reports with the same total belong to one job, whatever their task, so the stages of an import
 * share one estimate. Jobs may nest, as each query does in a file of pairs; the outer one is shown.
 */
final class ProgressBar {
  private static final long SECOND = 1_000_000_000;
  private static final long PATIENCE = 2 * SECOND;
  private static final long REDRAW = SECOND / 5;
  private static final int BAR_WIDTH = 20;
  private static final int LONGEST_TASK = 30;

  private final PrintStream err;
  private final BooleanSupplier isTerminal;
  private final LongSupplier clock;
  private volatile boolean off;
  private boolean asked;
  private long nextDraw;
  private int drawn;

  // The job that is shown.
  private long jobTotal = -1;
  private long firstDone;
  private long firstTime;
  private long lastDone;
  private long lastTime;
  private boolean repeats;

  ProgressBar(PrintStream err, BooleanSupplier isTerminal, LongSupplier clock) {
    this.err = err;
    this.isTerminal = isTerminal;
    this.clock = clock;
    nextDraw = clock.getAsLong() + PATIENCE;
  }

  /** Whether standard error is a terminal. Java can tell only of input and output together. */
  static boolean standardErrorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException noProc) {
      return hasTerminalConsole();
    }
  }

  /** From JDK 22 to 24 there is a console even without a terminal, and a method that says so. */
  @SuppressWarnings("SystemConsoleNull") // It is null on the other JDKs.
  private static boolean hasTerminalConsole() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (boolean) console.getClass().getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }

  void at(String task, long done, long total) {
    if (!off) {
      hear(task, done, total);
    }
  }

  private synchronized void hear(String task, long done, long total) {
    long now = clock.getAsLong();
    boolean same = total == jobTotal;
    if (!same && !repeats && lastDone < jobTotal && now - lastTime < PATIENCE) {
      return;
    }
    if (!same || done < lastDone) {
      repeats = same;
      jobTotal = total;
      firstDone = done;
      firstTime = now;
    }
    lastDone = done;
    lastTime = now;
    if (now - nextDraw < 0) {
      return;
    }
    nextDraw = now + REDRAW;
    if (!asked) {
      asked = true;
      off = !isTerminal.getAsBoolean();
    }
    if (!off) {
      String text = text(task.substring(0, Math.min(task.length(), LONGEST_TASK)));
      err.print("\r" + text + " ".repeat(Math.max(0, drawn - text.length())));
      drawn = Math.max(drawn, text.length());
    }
  }

  private String text(String task) {
    double seconds = (double) (lastTime - firstTime) / SECOND;
    if (jobTotal <= 0 || lastDone > jobTotal) {
      return task + ": " + span(seconds) + " so far";
    }
    double share = (double) lastDone / jobTotal;
    int full = (int) (BAR_WIDTH * share);
    String left =
        lastDone == firstDone || seconds < 0.5
            ? ""
            : ", about " + span(seconds * (jobTotal - lastDone) / (lastDone - firstDone)) + " left";
    return "["
        + "#".repeat(full)
        + "-".repeat(BAR_WIDTH - full)
        + "] "
        + (int) (100 * share)
        + "% "
        + task
        + left;
  }

  private static String span(double seconds) {
    if (seconds < 100) {
      return (long) Math.ceil(seconds) + " s";
    } else if (seconds < 6000) {
      return Math.round(seconds / 60) + " min";
    }
    return String.format(Locale.ROOT, "%.3g h", seconds / 3600);
  }

  /** Wipes the line, so that other text can take its place. */
  synchronized void clear() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      drawn = 0;
    }
  }
}
