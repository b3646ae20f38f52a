package dev.thimble.experiments.bench;

import dev.thimble.decompose.Decomposer;
import dev.thimble.decompose.Order;
import dev.thimble.error.BadInputException;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.graph.ArcList;
import dev.thimble.graph.SourceGraph;
import dev.thimble.importer.ImportOptions;
import dev.thimble.importer.Importer;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import dev.thimble.tape.build.TapeWriter;
import dev.thimble.tape.format.Tapes;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * A graph to measure on. The same workload always gives the same tape.
 *
 * @param graph a family's name, or the path of a graph file or a tape
 * @param vertices for a family only, as are {@code width} and {@code oneWayPercent}
 * @param randomWeights whether a file's arcs get seeded weights from 1 to 1000, as a family's have
 */
public record Workload(
    String graph, int vertices, int width, double oneWayPercent, boolean randomWeights, long seed) {
  private static final int MAX_WEIGHT = 1000;

  /** A generated graph with its usual directions and the seed 1. */
  public static Workload family(String name, int vertices, int width) {
    double oneWay = isFamily(name) ? Family.named(name).defaultOneWayPercent() : 0;
    return new Workload(name, vertices, width, oneWay, false, 1);
  }

  /** A graph file or a tape, with the seed 1. */
  public static Workload file(Path path, boolean randomWeights) {
    return new Workload(path.toAbsolutePath().toString(), 0, 0, 0, randomWeights, 1);
  }

  /** The folder for tapes: the one that {@code THIMBLE_TAPES} names, or else {@code scratch}. */
  public static Path keptOr(Path scratch) {
    String kept = System.getenv().getOrDefault("THIMBLE_TAPES", "");
    try {
      return kept.isEmpty() ? scratch : Files.createDirectories(Path.of(kept).toAbsolutePath());
    } catch (IOException e) {
      throw new BadInputException("cannot make the folder " + kept + " for THIMBLE_TAPES", e);
    }
  }

  /** Whether the graph is a family's rather than a file's. */
  public boolean generated() {
    return isFamily(graph);
  }

  private static boolean isFamily(String name) {
    return Arrays.stream(Family.values()).anyMatch(family -> family.toString().equals(name));
  }

  /** The tape, which is written to {@code folder} unless it is there already. */
  public Path tape(Path folder) {
    if (generated()) {
      Recipe recipe = new Recipe(Family.named(graph), vertices, width, seed, oneWayPercent, false);
      String name = graph + "-n" + vertices + "-w" + width + "-o" + oneWayPercent + "-s" + seed;
      return cached(folder, name, recipe::write);
    }
    Path source = Path.of(graph);
    if (!Files.isRegularFile(source)) {
      throw new BadInputException(
          "'" + graph + "' is neither a file nor one of " + Arrays.toString(Family.values()));
    }
    String name = source.getFileName() + "-" + version(source.toFile());
    Path own =
        ColumnFile.kindOf(source).isPresent()
            ? source
            : cached(folder, name, target -> importFile(source, target));
    return randomWeights
        ? cached(folder, name + "-s" + seed, target -> reweigh(own, target, folder))
        : own;
  }

  /** Tells apart files of one name, and a file from its earlier self. */
  private static String version(File file) {
    String identity = file.getAbsolutePath() + " " + file.length() + " " + file.lastModified();
    return UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)).toString();
  }

  private static Path cached(Path folder, String name, Consumer<Path> writer) {
    Path tape = folder.resolve(name + ".tape");
    if (!Files.exists(tape)) {
      writer.accept(tape);
    }
    return tape;
  }

  private static void importFile(Path source, Path target) {
    Importer.run(source, target, ImportOptions.DEFAULT, Progress.NONE, System.err::println);
  }

  /** As import would lay it out. The vertices keep the source's order, and are named from 1. */
  private void reweigh(Path original, Path target, Path folder) {
    try (Tape tape = Tapes.open(original);
        Scratch scratch = new Scratch(folder)) {
      SplittableRandom random = new SplittableRandom(seed);
      ArcList arcs = new ArcList(scratch);
      ArcCursor out = tape.outCursor();
      for (int v = 0; v < tape.vertices(); v++) {
        for (int a = 0, count = out.moveTo(v); a < count; a++) {
          arcs.add(tape.sourceId(v), tape.sourceId(out.end(a)), 1 + random.nextInt(MAX_WEIGHT));
        }
      }
      SourceGraph copy = new SourceGraph(tape.vertices(), arcs, 1, 0);
      Decomposer.Choice choice = Decomposer.choose(copy, Order.AUTO, 0, scratch, Progress.NONE);
      TapeWriter.write(copy, choice.order(), target, scratch, Progress.NONE);
    }
  }
}
