package dev.thimble.experiments.formats;

import dev.thimble.Distances;
import dev.thimble.Graph;
import dev.thimble.Options;
import dev.thimble.Question;
import dev.thimble.Usage;
import dev.thimble.plan.Run;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.AtomicFile;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The bytes that queries read from a disk, and their time, with the tape dropped from the page
 * cache before each. The JVM and the index stay warm. It needs Linux and GNU dd.
 */
public final class ColdBenchmark {
  private static final int FIRST_PAIRS = 9;
  private static final int MANY_PAIRS = 1000;

  private final Path tape;

  private record Reading(long bytes, double seconds) {}

  @FunctionalInterface
  private interface Work {
    void run() throws IOException;
  }

  private ColdBenchmark(Path tape) {
    this.tape = tape;
  }

  /** Takes tapes whose vertices are named 1 to n, and gives each an index of 1 MiB. */
  public static void main(String[] args) throws IOException, InterruptedException {
    for (String name : args) {
      Path tape = Path.of(name);
      Path index = Files.createTempFile(AtomicFile.folderOf(tape), "cold", ".index");
      try {
        new ColdBenchmark(tape).run(index);
      } finally {
        Files.delete(index);
      }
    }
  }

  private void run(Path index) throws IOException, InterruptedException {
    try (Graph graph = Graph.open(tape)) {
      Usage usage = graph.index(Question.DISTANCE, Options.defaults().withMemory("1MiB"), index);
      System.out.printf(
          "%s: %s; %d bytes in format %s; index by %s%n",
          tape, graph, Files.size(tape), graph.info().get("formatVersion"), usage.engine());
    }
    Options indexed = Options.defaults().withIndex(index);
    pairs(indexed, MANY_PAIRS / 10, 0);

    List<Reading> firsts = new ArrayList<>();
    for (int i = 1; i <= FIRST_PAIRS; i++) {
      int seed = i;
      firsts.add(cold(() -> pairs(indexed, 1, seed)));
    }
    firsts.sort(Comparator.comparingLong(Reading::bytes));
    print("first pair, median of " + FIRST_PAIRS, firsts.get(FIRST_PAIRS / 2));
    print("first pair, most bytes", firsts.get(FIRST_PAIRS - 1));
    print(MANY_PAIRS + " pairs", cold(() -> pairs(indexed, MANY_PAIRS, 0)));

    Reading sequential = cold(this::readAll);
    print("sequential read", sequential);
    Reading pass = cold(this::pass);
    print("stream pass", pass);
    print("stream pass, warm", measure(this::pass));
    System.out.printf("  cold pass / sequential read: %.2f%n", pass.seconds / sequential.seconds);
  }

  private void pairs(Options options, int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    try (Graph graph = Graph.open(tape);
        Distances distances = graph.distances(options)) {
      for (int i = 0; i < count; i++) {
        distances.between(
            Integer.toString(1 + random.nextInt(graph.vertices())),
            Integer.toString(1 + random.nextInt(graph.vertices())));
      }
    }
  }

  /** Between the tape's first vertex and its last, so that none of the pass is skipped. */
  private void pass() {
    try (Tape opened = Tapes.open(tape);
        Run run =
            Run.start(
                opened,
                "stream",
                Request.of(Problem.DISTANCE).withBudget(1L << 30),
                Progress.NONE)) {
      run.pairs(Progress.NONE).solve(0, opened.vertices() - 1);
    }
  }

  private void readAll() throws IOException {
    ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 20);
    try (FileChannel file = FileChannel.open(tape)) {
      while (file.read(buffer) >= 0) {
        buffer.clear();
      }
    }
  }

  private Reading cold(Work work) throws IOException, InterruptedException {
    Process drop =
        new ProcessBuilder("dd", "if=" + tape, "iflag=nocache", "count=0", "status=none")
            .inheritIO()
            .start();
    if (drop.waitFor() != 0) {
      throw new IOException("dd could not drop " + tape + " from the cache");
    }
    return measure(work);
  }

  private static Reading measure(Work work) throws IOException {
    long before = bytesRead();
    long start = System.nanoTime();
    work.run();
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Reading(bytesRead() - before, seconds);
  }

  /** All that this process has made the system fetch, read-ahead included. */
  private static long bytesRead() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/io")).stream()
        .filter(line -> line.startsWith("read_bytes:"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }

  private static void print(String what, Reading reading) {
    System.out.printf(
        "  %-26s %10.2f MiB %9.3f s%n", what, reading.bytes / (double) (1 << 20), reading.seconds);
  }
}
