package dev.thimble.importer;

import dev.thimble.decompose.Decomposer;
import dev.thimble.decompose.Order;
import dev.thimble.error.BadInputException;
import dev.thimble.graph.EliminationOrder;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.AtomicFile;
import dev.thimble.store.DiskCheck;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.Tape;
import dev.thimble.tape.build.Stages;
import dev.thimble.tape.build.TapeWriter;
import dev.thimble.tape.format.Tapes;
import dev.thimble.text.collect.ArcFeed;
import dev.thimble.text.collect.FedGraph;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.format.GraphFormat;
import dev.thimble.text.format.Recogniser;
import dev.thimble.text.format.TdReader;
import dev.thimble.text.scan.ByteSource;
import dev.thimble.text.scan.Origin;
import dev.thimble.text.scan.Tokenizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Turns a file, or a program's arcs, into a tape: reads it, decomposes it and lays it out, in a
 * fixed heap.
 */
public final class Importer {
  /**
   * A decomposition of this width or more gets a warning, since one bag's matrix of distances then
   * takes 8 MiB.
   */
  private static final int WARNING_WIDTH = 1024;

  /** A graph, and a description for the user of how it was read. */
  private record ParsedGraph(SourceGraph graph, String how) {}

  /** Reads a graph from its source, using a builder that {@code builders} makes for that source. */
  private interface GraphParser {
    ParsedGraph read(Function<Origin, GraphBuilder> builders, Progress progress);
  }

  private Importer() {}

  /**
   * Imports {@code source}, or standard input if that is "-". On any failure an earlier file at
   * {@code tape} stays as it was.
   *
   * @param warnings receives a message about anything that was guessed, rounded or left out
   * @return one line that says how the file was read, and which order was taken
   */
  public static String run(
      Path source, Path tape, ImportOptions options, Progress overall, Consumer<String> warnings) {
    Path td = options.decomposition();
    AtomicFile.checkTarget(tape);
    checkInput(source, tape);
    if (td != null && ByteSource.isStandardInput(source) && ByteSource.isStandardInput(td)) {
      throw new BadInputException(
          "the graph and its decomposition cannot both be standard input; save one to a file");
    }
    GraphParser reading =
        (builders, progress) -> {
          try (Tokenizer in = Tokenizer.open(source, progress)) {
            GraphBuilder builder = builders.apply(in);
            GraphFormat format = Recogniser.recognise(in, builder);
            SourceGraph graph = format.read(in, builder);
            return new ParsedGraph(
                graph, "read " + in.name() + " as " + builder.describe(format.title));
          }
        };
    return run(reading, tape, options, overall, warnings);
  }

  /** Imports arcs that a program supplies, in the same way as a file. */
  public static String run(
      ArcFeed feed, Path tape, ImportOptions options, Progress overall, Consumer<String> warnings) {
    AtomicFile.checkTarget(tape);
    GraphParser reading =
        (builders, progress) -> {
          GraphBuilder builder = builders.apply(feed.origin());
          SourceGraph graph = FedGraph.read(feed, builder);
          return new ParsedGraph(graph, "read " + builder.describe(feed.origin().name()));
        };
    return run(reading, tape, options, overall, warnings);
  }

  private static String run(
      GraphParser reading,
      Path tape,
      ImportOptions options,
      Progress overall,
      Consumer<String> warnings) {
    Progress progress = new Stages(overall);
    Path td = options.decomposition();
    Path tapeFolder = AtomicFile.folderOf(tape);
    Path scratchFolder = Objects.requireNonNullElse(options.scratch(), tapeFolder);
    if (td != null) {
      checkInput(td, tape);
    }
    if (options.effort() < 0 || options.effort() > Decomposer.MAX_EFFORT) {
      throw new BadInputException(
          "the effort is " + options.effort() + "; give 0 to " + Decomposer.MAX_EFFORT);
    }
    Order wanted = options.order() == null ? Order.AUTO : Order.named(options.order());
    if (td != null && wanted != Order.AUTO) {
      throw new BadInputException(
          "a given decomposition fixes the order; leave out --td or --order " + wanted);
    }
    String how;
    Order taken = null;
    try (Scratch scratch = new Scratch(scratchFolder)) {
      DiskCheck disk = new DiskCheck(scratchFolder, tapeFolder);
      ParsedGraph read =
          reading.read(
              in -> new GraphBuilder(in, options.reading(), scratch, disk, warnings), progress);
      SourceGraph graph = read.graph();
      how = read.how();
      if (td != null) {
        TapeWriter.write(
            graph, TdReader.read(td, graph, scratch, progress), tape, scratch, progress);
      } else if (tryWithoutOrder(graph, tape, options, scratch, overall)) {
        taken = Order.NONE;
      } else {
        Decomposer.Choice choice =
            Decomposer.choose(
                graph, wanted, options.effort(), options.threads(), scratch, progress);
        TapeWriter.write(graph, choice.order(), tape, scratch, progress);
        taken = choice.kind();
      }
    }
    String summary = how + ": " + summarise(tape, warnings);
    if (taken == null) {
      return summary;
    }
    options.orderTaken().accept(taken.toString());
    return summary + ", order " + taken;
  }

  /**
   * If the options allow a tape with no decomposition, writes one and returns whether it is good
   * enough. Otherwise it returns false.
   */
  private static boolean tryWithoutOrder(
      SourceGraph graph, Path tape, ImportOptions options, Scratch scratch, Progress progress) {
    if (options.enough() == null || options.order() != null || options.effort() > 0) {
      return false;
    }
    try (Scratch own = scratch.child()) {
      SourceGraph copy =
          new SourceGraph(
              graph.vertices(), graph.arcs().copy(own), graph.naming(), graph.decimals());
      TapeWriter.write(copy, EliminationOrder.none(graph.vertices(), own), tape, own, progress);
    }
    try (Tape unordered = Tapes.open(tape)) {
      return options.enough().test(unordered);
    }
  }

  /**
   * Checks that the input exists and that the tape would not replace it, before any long work is
   * done.
   */
  static void checkInput(Path input, Path tape) {
    if (ByteSource.isStandardInput(input)) {
      return;
    }
    try {
      input.getFileSystem().provider().checkAccess(input);
      if (Files.exists(tape) && Files.isSameFile(input, tape)) {
        throw new BadInputException(
            "the tape would replace its own input, " + input + "; give it another name");
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + input, e);
    }
  }

  private static String summarise(Path path, Consumer<String> warnings) {
    try (Tape tape = Tapes.open(path)) {
      if (!tape.decomposed()) {
        return tape.vertices() + " vertices, " + tape.arcs() + " arcs, no decomposition";
      } else if (tape.coreSize() > 0) {
        warnings.accept(
            "this graph is not narrow: "
                + tape.coreSize()
                + " of its "
                + tape.vertices()
                + " vertices stay together in one core bag. Answers are still exact, but not in"
                + " kilobytes: the auto engine will search the graph, in memory that grows with"
                + " the number of vertices");
      } else if (tape.shape().width() >= WARNING_WIDTH) {
        warnings.accept(
            "this graph is not narrow: its decomposition has width "
                + tape.shape().width()
                + ". Answers are still exact, but the engines that follow the decomposition need"
                + " memory that grows with the square of that; --effort or --td may lower it");
      }
      return tape.vertices()
          + " vertices, "
          + tape.arcs()
          + " arcs, width "
          + tape.shape().width()
          + (tape.lowTree().isPresent() ? ", a low tree for indexes" : "");
    }
  }
}
