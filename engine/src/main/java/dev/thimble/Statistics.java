package dev.thimble;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thimble.plan.Outcome;
import dev.thimble.plan.Outputs;
import dev.thimble.plan.Run;
import dev.thimble.space.Accountant;
import dev.thimble.space.Sizes;
import dev.thimble.store.AtomicFile;
import dev.thimble.tape.Tape;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.OptionalLong;

/** All the figures of a finished call, as {@code --stats} has them. Immutable. */
public final class Statistics {
  private final Usage usage;
  private final String settings;
  private final int vertices;
  private final long arcs;
  private final int width;
  private final long queries;
  private final long found;
  private final long budget;
  private final long buildSteps;
  private final long buildNanos;
  private final long queryNanos;

  Statistics(Outcome outcome, long found) {
    Run run = outcome.run();
    Tape tape = run.tape();
    usage =
        new Usage(
            run.plan().engine(),
            run.accountant().peak(),
            run.indexBits(),
            outcome.steps(),
            Collections.unmodifiableMap(run.accountant().peaks()));
    settings = outcome.settings();
    vertices = tape.vertices();
    arcs = tape.arcs();
    width = tape.shape().width();
    queries = outcome.queries();
    this.found = found;
    budget = run.accountant().budget();
    buildSteps = outcome.buildSteps();
    buildNanos = outcome.buildNanos();
    queryNanos = outcome.nanos();
  }

  /** Closes a run whose work was all in the building. */
  static Statistics closing(Run run) {
    return new Statistics(Outcome.closing(run), 0);
  }

  /** The engine, its bits and its steps, all of which repeat exactly on one thread. */
  public Usage usage() {
    return usage;
  }

  /** The engine's parameters, for people to read; may be empty. */
  public String settings() {
    return settings;
  }

  /** How many pairs, paths or sources were answered. A set of seeds counts as one. */
  public long queries() {
    return queries;
  }

  /** How many of the answers had a path: all of them, for single sources. */
  public long found() {
    return found;
  }

  /** The limit on counted bits; empty if there was none. */
  public OptionalLong budgetBits() {
    return budget == Accountant.UNLIMITED ? OptionalLong.empty() : OptionalLong.of(budget);
  }

  /** The bags or vertices visited before the first query. */
  public long buildSteps() {
    return buildSteps;
  }

  /** The time before the first query, without planning. */
  public double buildSeconds() {
    return buildNanos / 1e9;
  }

  /** The time of all queries, with the reading of pairs and the callbacks. */
  public double querySeconds() {
    return queryNanos / 1e9;
  }

  /** Writes the figures as JSON. An earlier file is replaced only by a whole one. */
  public void save(Path file) {
    Outputs.check(file);
    Json accounts = new Json();
    usage.accounts().forEach(accounts::put);
    Json figures =
        new Json()
            .put("engine", usage.engine())
            .put("settings", settings)
            .put("vertices", vertices)
            .put("arcs", arcs)
            .put("width", width)
            .put("queries", queries)
            .putBudget(budget)
            .put("peakBits", usage.peakBits())
            .put("indexBits", usage.indexBits())
            .put("steps", usage.steps())
            .put("buildSteps", buildSteps)
            .putSeconds("buildSeconds", (double) buildNanos)
            .putSeconds("querySeconds", (double) queryNanos)
            .put("accounts", accounts);
    AtomicFile.write(
        file, out -> Channels.newOutputStream(out).write((figures + "\n").getBytes(UTF_8)));
  }

  /** One line for people. */
  @Override
  public String toString() {
    return usage.engine()
        + (settings.isEmpty() ? "" : " (" + settings + ")")
        + ": "
        + (queries == 0 ? "" : queries == 1 ? "1 query, " : queries + " queries, ")
        + (usage.indexBits() == 0 ? "" : "index " + formatBits(usage.indexBits()) + ", ")
        + "peak "
        + formatBits(usage.peakBits())
        + ", "
        + formatSeconds(buildSeconds() + querySeconds());
  }

  /** An amount of memory for people, such as {@code 1.5 KiB}; rounded up. */
  public static String formatBits(long bits) {
    return Sizes.format(bits);
  }

  /** A time for people, to three digits or so, such as {@code 12.5 us}. */
  public static String formatSeconds(double seconds) {
    if (seconds >= 1e6) {
      return String.format(Locale.ROOT, "%.1e s", seconds);
    }
    String[] units = {"ns", "us", "ms", "s"};
    double time = seconds * 1e9;
    int unit = 0;
    for (; time >= 999.5 && unit + 1 < units.length; unit++) {
      time /= 1000;
    }
    long tenths = Math.round(time * 10);
    return (tenths < 1000 ? tenths / 10 + "." + tenths % 10 : Math.round(time)) + " " + units[unit];
  }
}
