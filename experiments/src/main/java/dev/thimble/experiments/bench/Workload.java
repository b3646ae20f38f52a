package dev.thimble.experiments.bench;

import dev.thimble.Graph;
import dev.thimble.Source;
import dev.thimble.decompose.Decomposer;
import dev.thimble.decompose.Order;
import dev.thimble.error.BadInputException;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.graph.ArcList;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.AtomicFile;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import dev.thimble.tape.build.TapeWriter;
import dev.thimble.tape.format.Tapes;
import dev.thimble.text.format.TapeExport;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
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
 * @param vertices the size of a generated graph. A file ignores it, and also {@code width} and
 *     {@code oneWayPercent}
 * @param randomWeights whether a file's arcs get seeded weights from 1 to 1000, as a family's have
 */
public record Workload(
    String graph, int vertices, int width, double oneWayPercent, boolean randomWeights, long seed) {
  private static final int MAX_WEIGHT = 1000;

  /**
   * A graph of a family, with that family's usual share of one-way edges and the seed 1. Any other
   * name is taken for a file.
   */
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

  /** Whether the graph is a tape already, so that it cannot be imported in another order. */
  public boolean isTape() {
    return !generated() && ColumnFile.kindOf(source()).isPresent();
  }

  /** The graph's name in a table, which leaves out a file's folder. */
  public String title() {
    return String.valueOf(Path.of(graph).getFileName());
  }

  /** The tape, which is written to {@code folder} unless it is there already. */
  public Path tape(Path folder) {
    if (generated()) {
      Recipe recipe = new Recipe(Family.named(graph), vertices, width, seed, oneWayPercent, false);
      return cached(folder, ".tape", recipe::write);
    }
    Path own = isTape() ? source() : imported(folder, Order.AUTO);
    return randomWeights
        ? cached(folder, "-s" + seed + ".tape", target -> reweigh(own, target, folder))
        : own;
  }

  /**
   * The tape that import makes of the graph's text. Every order gives the vertices the same ids.
   */
  public Path imported(Path folder, Order order) {
    return cached(folder, "-" + order + ".tape", target -> importFile(text(folder), target, order));
  }

  /**
   * The graph as text: a text file itself, or else its arcs exported to {@code folder} as DIMACS.
   */
  public Path text(Path folder) {
    return generated() || isTape()
        ? cached(folder, ".gr", target -> export(tape(folder), target))
        : source();
  }

  /** Imports a text file in the given order. */
  public static void importFile(Path text, Path tape, Order order) {
    Graph.importFile(Source.of(text).withOrder(order.toString()), tape).close();
  }

  /** Writes a tape's arcs as DIMACS text. */
  public static void export(Path tape, Path text) {
    try (Tape opened = Tapes.open(tape)) {
      AtomicFile.write(
          text,
          channel -> {
            Writer writer = new BufferedWriter(Channels.newWriter(channel, StandardCharsets.UTF_8));
            TapeExport.dimacs(opened, writer);
            writer.flush();
          });
    }
  }

  private Path source() {
    if (!Files.isRegularFile(Path.of(graph))) {
      throw new BadInputException(
          "'" + graph + "' is neither a file nor one of " + Arrays.toString(Family.values()));
    }
    return Path.of(graph);
  }

  /** A text that differs between files of the same name, and changes when a file is modified. */
  private static String version(File file) {
    String identity = file.getAbsolutePath() + " " + file.length() + " " + file.lastModified();
    return UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)).toString();
  }

  /**
   * A file in the folder that is named after this workload, and is written only if it is missing.
   */
  private Path cached(Path folder, String ending, Consumer<Path> writer) {
    String name =
        generated()
            ? graph + "-n" + vertices + "-w" + width + "-o" + oneWayPercent + "-s" + seed
            : title() + "-" + version(source().toFile());
    Path file = folder.resolve(name + ending);
    if (!Files.exists(file)) {
      writer.accept(file);
    }
    return file;
  }

  /**
   * Writes a copy with random weights, ordered as import would order it. Its vertices are named
   * from 1, in the source's order.
   */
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
      Decomposer.Choice choice =
          Decomposer.choose(copy, Order.AUTO, 0, Decomposer.ALL_THREADS, scratch, Progress.NONE);
      TapeWriter.write(copy, choice.order(), target, scratch, Progress.NONE);
    }
  }
}
