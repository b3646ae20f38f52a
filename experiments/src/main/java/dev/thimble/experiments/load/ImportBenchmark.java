package dev.thimble.experiments.load;

import dev.thimble.generate.Family;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Times whole imports under a small heap. {@code docs/benchmarks.md} gives the commands and
 * results.
 */
public final class ImportBenchmark {
  private static final String USAGE = "Run from the project's root, with: scale FOLDER [VERTICES]";
  private static final int MILLION = 1_000_000;
  private static final int RUNS = 3;

  private final Path folder;
  private final Path tape;

  private ImportBenchmark(Path folder) {
    this.folder = folder;
    tape = folder.resolve("benchmark.tape");
  }

  /** Runs one of the benchmarks that {@link #USAGE} lists. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2 || !args[0].equals("scale")) {
      System.err.println(USAGE);
      System.exit(2);
    }
    ImportBenchmark benchmark = new ImportBenchmark(Files.createDirectories(Path.of(args[1])));
    try {
      benchmark.scale(args.length > 2 ? Integer.parseInt(args[2]) : 10 * MILLION);
    } finally {
      Files.deleteIfExists(benchmark.tape);
    }
  }

  private void scale(int n) throws IOException, InterruptedException {
    TimedProcess small = importThin(n / 10);
    TimedProcess large = importThin(n);
    System.out.printf(
        "time a vertex, the larger over the smaller: %.2f, in CPU time %.2f%n",
        large.seconds() / small.seconds() / 10, large.cpuSeconds() / small.cpuSeconds() / 10);
  }

  private TimedProcess importThin(int n) throws IOException, InterruptedException {
    Path text = ShuffledText.in(folder, Family.THIN, n);
    List<TimedProcess> runs = new ArrayList<>();
    for (int i = n > MILLION ? 1 : RUNS; i > 0; i--) {
      runs.add(importFile(text));
    }
    TimedProcess run = median(runs);
    run.print("import, " + n + " vertices");
    System.out.printf(
        "  %.1f s of CPU. Bytes a vertex: peak disk %d, tape %d, text %d, written %d, of which %d"
            + " were cancelled. Written over tape and text: %.2f%n",
        run.cpuSeconds(),
        run.diskBytes() / n,
        Files.size(tape) / n,
        Files.size(text) / n,
        run.writtenBytes() / n,
        run.cancelledBytes() / n,
        (double) run.writtenBytes() / (Files.size(tape) + Files.size(text)));
    Files.delete(text);
    return run;
  }

  private TimedProcess importFile(Path file) throws IOException, InterruptedException {
    Files.deleteIfExists(tape);
    return TimedProcess.thimble(folder, "64m", "import", file, "-o", tape);
  }

  private static TimedProcess median(List<TimedProcess> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(TimedProcess::seconds))
        .toList()
        .get(runs.size() / 2);
  }
}
