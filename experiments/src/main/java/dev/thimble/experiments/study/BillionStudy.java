package dev.thimble.experiments.study;

import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.measure.Stopwatch.Timed;
import dev.thimble.experiments.measure.Subprocess;
import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.results.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Generates a huge thin tape, indexes it in 1 MiB, and checks pairs from the index against the
 * {@code stream} engine, all through the command line in small heaps. It needs Linux, dd and
 * fincore.
 */
public final class BillionStudy {
  private final MarkdownTable table =
      MarkdownTable.print("Work", "Heap", "Time", "Thimble's summary");

  private BillionStudy() {}

  /** Prints a row for each command, and then the sizes and the answers. */
  public static void run(Path parent, int n) throws IOException {
    Subprocess.buildThimble();
    Path folder = Folder.temporary(parent);
    Path tape = folder.resolve("thin.tape");
    Path index = folder.resolve("thin.index");
    BillionStudy study = new BillionStudy();
    study.time("Generate", "64m", "generate", "thin", "--vertices", n, "-o", tape);
    List<String> summary = List.of("--for", "distance", "--engine", "summary", "--memory", "1MiB");
    study.time("Index", "16m", "index", tape, summary, "-o", index);

    ColdDiskStudy.dropFromCache(tape);
    study.time("A cold pair", "16m", "distance", tape, n / 7, n - n / 9, "--index", index);
    String read =
        new Subprocess("fincore", "--bytes", "--noheadings", "--output", "RES", tape)
            .run()
            .output();

    List<String> lines =
        List.of("1 " + n, n / 7 + " " + (n - n / 9), (n - n / 3) + " " + (n / 2 + 1));
    List<Object> pairs = List.of(tape, "--pairs", Files.write(folder.resolve("pairs"), lines));
    String indexed = study.time("Three pairs", "16m", "distance", pairs, "--index", index);
    String streamed =
        study.time("The same by stream", "16m", "distance", pairs, "--engine", "stream");
    if (!indexed.equals(streamed)) {
      throw new IllegalStateException(
          "the index answers\n" + indexed + "\nand stream\n" + streamed);
    }
    System.out.printf(
        "%nThe tape has %d bytes, and the index %d. The cold pair read %s bytes of the tape.%n",
        Files.size(tape), Files.size(index), read.strip());
    System.out.println("The index and stream give the same answers:\n" + indexed);
  }

  /** Runs Thimble, prints its row, and returns its answers. */
  private String time(String work, String heap, Object... arguments) {
    Timed<Subprocess.Exit> exit =
        Stopwatch.timed(Subprocess.thimble(arguments).withHeap(heap)::run);
    table.row(work, heap, Units.seconds(exit.seconds()), exit.result().errors().replace('\n', ' '));
    return exit.result().output();
  }
}
