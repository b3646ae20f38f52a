package dev.thimble.experiments.study;

import dev.thimble.Distances;
import dev.thimble.Graph;
import dev.thimble.Options;
import dev.thimble.Pair;
import dev.thimble.Question;
import dev.thimble.experiments.measure.Linux;
import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.measure.Subprocess;
import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.results.Folder;
import dev.thimble.experiments.study.GraphArguments.NamedTape;
import dev.thimble.plan.Run;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * Measures the bytes that queries read from a disk, and their time. The tape is dropped from the
 * page cache before each trial, while the JVM and the index stay warm. It needs Linux and GNU dd.
 */
public final class ColdDiskStudy {
  private static final int FIRST_PAIRS = 9;
  private static final int MANY_PAIRS = 1000;

  private record Reading(long bytes, double seconds) {}

  private final Path tape;
  private final Path index = Folder.temporary().resolve("index");
  private final MarkdownTable table;

  private ColdDiskStudy(NamedTape named) {
    tape = named.path();
    table = MarkdownTable.print(named.title(), "Read", "Time");
  }

  /**
   * Prints a table for each graph, whose pairs are answered from a saved index within the budget.
   */
  public static void run(GraphArguments graphs, String budget) {
    graphs.tapes().forEach(tape -> new ColdDiskStudy(tape).measure(budget));
  }

  private void measure(String budget) {
    List<Pair> pairs;
    String engine;
    try (Graph graph = Graph.open(tape)) {
      engine =
          graph.index(Question.DISTANCE, Options.defaults().withMemory(budget), index).engine();
      pairs = GraphArguments.randomPairs(graph, MANY_PAIRS);
    }
    // This untimed run warms up the JVM.
    ask(pairs.subList(0, MANY_PAIRS / 10));
    List<Reading> firsts =
        pairs.stream()
            .limit(FIRST_PAIRS)
            .map(pair -> cold(() -> ask(List.of(pair))))
            .sorted(Comparator.comparingLong(Reading::bytes))
            .toList();
    row(
        "A first pair by " + engine + ": the median of " + FIRST_PAIRS,
        firsts.get(FIRST_PAIRS / 2));
    row("The most that one read", firsts.get(FIRST_PAIRS - 1));
    row(MANY_PAIRS + " pairs", cold(() -> ask(pairs)));
    row("One sequential read of the file", cold(this::readAll));
    row("A stream pass", cold(() -> pass(tape)));
    row("The same pass, cached", read(() -> pass(tape)));
  }

  /** Opens the tape and loads the index, as a new process would, and then asks the pairs. */
  private void ask(List<Pair> pairs) {
    try (Graph graph = Graph.open(tape);
        Distances distances = graph.distances(Options.defaults().withIndex(index))) {
      pairs.forEach(pair -> distances.between(pair.from(), pair.to()));
    }
  }

  /** Asks from the tape's first vertex to its last, so that no part of the pass is skipped. */
  static void pass(Path tape) {
    Request request = Request.of(Problem.DISTANCE).withBudget(1L << 30);
    try (Tape opened = Tapes.open(tape);
        Run run = Run.start(opened, "stream", request, Progress.NONE)) {
      run.pairs(Progress.NONE).solve(0, opened.vertices() - 1);
    }
  }

  private void readAll() {
    ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 20);
    try (FileChannel file = FileChannel.open(tape)) {
      while (file.read(buffer) >= 0) {
        buffer.clear();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes Linux forget the file's pages, so that they must be read from the disk again. */
  static void dropFromCache(Path file) {
    new Subprocess("dd", "if=" + file, "iflag=nocache", "count=0", "status=none").run();
  }

  private Reading cold(Runnable work) {
    dropFromCache(tape);
    return read(work);
  }

  private static Reading read(Runnable work) {
    long before = Linux.bytesRead(ProcessHandle.current()).orElse(0L);
    double seconds = Stopwatch.once(work);
    return new Reading(Linux.bytesRead(ProcessHandle.current()).orElse(0L) - before, seconds);
  }

  private void row(String work, Reading reading) {
    table.row(work, Units.bytes((double) reading.bytes), Units.seconds(reading.seconds));
  }
}
