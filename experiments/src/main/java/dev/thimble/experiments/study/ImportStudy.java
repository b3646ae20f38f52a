package dev.thimble.experiments.study;

import dev.thimble.experiments.bench.Workload;
import dev.thimble.experiments.measure.Linux;
import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.measure.Subprocess;
import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.results.Folder;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Times whole imports of large generated graphs in a 64 MB heap, and watches their memory and disk.
 */
public final class ImportStudy {
  private static final int POLL_MILLIS = 50;

  /** A larger graph is imported only once, because it takes long and its time hardly varies. */
  private static final int LARGEST_REPEATED = 1_000_000;

  private final Path folder;
  private final long freeBefore;
  private long anonymousBytes;
  private long diskBytes;
  private long writtenBytes;
  private String summary = "";

  private ImportStudy(Path folder) {
    this.folder = folder;
    freeBefore = folder.toFile().getUsableSpace();
  }

  /** Prints a row for a tenth of {@code most} vertices, and a row for {@code most}. */
  public static void run(Path parent, int most) throws IOException {
    Subprocess.buildThimble();
    MarkdownTable table =
        MarkdownTable.print(
            "Vertices",
            "Time",
            "Anonymous memory",
            "Disk a vertex",
            "Tape a vertex",
            "Written, over tape and text",
            "Import's summary");
    for (int n : List.of(most / 10, most)) {
      Path folder = Folder.temporary(parent);
      Path text = writeShuffled(n, folder);
      new ImportStudy(folder).measure(text, n, table);
      Folder.removeTree(folder);
    }
  }

  private void measure(Path text, int n, MarkdownTable table) throws IOException {
    Path tape = folder.resolve("imported.tape");
    Subprocess importing =
        Subprocess.thimble("import", text, "-o", tape).withHeap("64m").attendedBy(this::watch);
    Runnable round =
        () -> {
          // The last round's tape would otherwise count as disk that this round uses.
          Folder.removeTree(tape);
          summary = importing.run().errors();
        };
    double seconds = new Stopwatch(n > LARGEST_REPEATED ? 1 : 3, 0).quickest(round)[0];
    table.row(
        n,
        Units.seconds(seconds),
        Units.bytes((double) anonymousBytes),
        Units.bytes((double) diskBytes / n),
        Units.bytes((double) Files.size(tape) / n),
        (double) writtenBytes / (Files.size(tape) + Files.size(text)),
        summary.replace('\n', ' '));
  }

  /**
   * Keeps the highest readings. The disk is the whole device's, so other programs can affect it.
   */
  private void watch(Process child) throws InterruptedException {
    while (!child.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      anonymousBytes = Math.max(anonymousBytes, Linux.anonymousBytes(child.toHandle()).orElse(0L));
      writtenBytes = Math.max(writtenBytes, Linux.bytesWritten(child.toHandle()).orElse(0L));
      diskBytes = Math.max(diskBytes, freeBefore - folder.toFile().getUsableSpace());
    }
  }

  /**
   * Writes a thin graph as DIMACS text, with its ids and lines shuffled so that they hide its
   * shape.
   */
  private static Path writeShuffled(int n, Path folder) throws IOException {
    Path generated = Workload.family("thin", n, 4).tape(folder);
    Path file = folder.resolve("shuffled.gr");
    int[] vertexOf = IntArrays.shuffle(IntStream.range(0, n).toArray(), new Random(1));
    int[] idOf = new int[n];
    for (int id = 0; id < n; id++) {
      idOf[vertexOf[id]] = id + 1;
    }
    try (Tape tape = Tapes.open(generated);
        Writer text = Files.newBufferedWriter(file)) {
      text.write("p sp " + n + " " + tape.arcs() + "\n");
      ArcCursor out = tape.outCursor();
      for (int v : vertexOf) {
        for (int a = 0, count = out.moveTo(v); a < count; a++) {
          text.write("a " + idOf[v] + " " + idOf[out.end(a)] + " " + out.weight(a) + "\n");
        }
      }
    }
    Files.delete(generated);
    return file;
  }
}
