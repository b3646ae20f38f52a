package dev.thimble.experiments.study;

import dev.thimble.decompose.Elimination;
import dev.thimble.error.BadInputException;
import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.measure.Subprocess;
import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.results.Folder;
import dev.thimble.graph.Skeleton;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Tape;
import dev.thimble.tape.build.TapeWriter;
import dev.thimble.tape.format.Tapes;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares a whole import in a 64 MB heap with the order alone from METIS's {@code ndmetis}, which
 * must be on the {@code PATH}.
 */
public final class OrderStudy {
  private OrderStudy() {}

  /** Prints a row for each file, and leaves each tape in the folder. */
  public static void run(Path folder, List<Path> files) throws IOException {
    Subprocess.buildThimble();
    Files.createDirectories(folder);
    MarkdownTable table =
        MarkdownTable.print(
            "Graph",
            "Import",
            "For each vertex",
            "Width, height, climb",
            "ndmetis",
            "Its memory",
            "Width, height, climb");
    for (Path file : files) {
      Path path = folder.resolve(file.getFileName() + ".tape");
      double seconds =
          Stopwatch.once(Subprocess.thimble("import", file, "-o", path).withHeap("64m")::run);
      Path work = Folder.temporary(folder);
      try (Tape tape = Tapes.open(path);
          Scratch scratch = new Scratch(work)) {
        int n = tape.vertices();
        SourceGraph arcs = new SourceGraph(n, TapeWriter.arcsOf(tape, scratch), 1, 0);
        Skeleton graph = Skeleton.of(arcs, scratch, Progress.NONE);
        String report = new Subprocess("ndmetis", writeForMetis(graph, work)).run().output();
        try (Stream<String> ranks = Files.lines(work.resolve("graph.iperm"))) {
          table.row(
              file.getFileName(),
              Units.seconds(seconds),
              Units.seconds(seconds / n),
              describe(
                  graph, IntStream.range(0, n).map(tape.lowTree().orElse(tape)::tapeId), scratch),
              Units.seconds(number("Ordering", report)),
              Units.bytes(number("Max memory used", report) * (1 << 20)),
              describe(graph, ranks.mapToInt(Integer::parseInt), scratch));
        }
      }
      Folder.removeTree(work);
    }
  }

  private static Path writeForMetis(Skeleton graph, Path folder) throws IOException {
    Path file = folder.resolve("graph");
    try (Writer text = Files.newBufferedWriter(file)) {
      text.write(graph.vertices() + " " + graph.size() / 2 + "\n");
      for (int v = 0; v < graph.vertices(); v++) {
        for (long at = graph.start(v); at < graph.start(v + 1); at++) {
          text.write(" " + (graph.neighbour(at) + 1));
        }
        text.write('\n');
      }
    }
    return file;
  }

  /** A figure from METIS's own report, whose time leaves out reading and writing files. */
  private static double number(String label, String report) {
    Matcher found = Pattern.compile(label + ":\\s*([\\d.]+)").matcher(report);
    if (!found.find()) {
      throw new BadInputException("ndmetis did not report '" + label + "'; use METIS 5.1");
    }
    return Double.parseDouble(found.group(1));
  }

  private static String describe(Skeleton graph, IntStream ranks, Scratch scratch) {
    Ints rank = scratch.ints(0);
    ranks.forEachOrdered(rank::append);
    try (Elimination tree = new Elimination(graph, rank, scratch, Progress.NONE)) {
      Shape shape = tree.shape();
      return shape.width() + ", " + shape.height() + ", " + Math.round(tree.meanClimb());
    }
  }
}
