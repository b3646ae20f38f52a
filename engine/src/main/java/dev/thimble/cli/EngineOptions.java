package dev.thimble.cli;

import dev.thimble.Options;
import dev.thimble.error.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that go into a plan. */
class EngineOptions {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description =
          "A hard limit on counted memory, like 512B, 64KiB or 2g. Default: 64MiB for auto, none"
              + " for a named engine or a saved index.")
  @Nullable String memory;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "auto (the default), or an engine's name.")
  String engine = "auto";

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "For summary and lowspdis: space about n^E. With auto it selects summary.")
  @Nullable Double epsilon;

  @Option(
      names = "--lambda",
      paramLabel = "L",
      description =
          "For summary, lowspdis and shortcuts: at most 2L + 4 hops a climb, in more space.")
  @Nullable Integer lambda;

  @Option(
      names = "--separators",
      paramLabel = "bags|grid|chordal",
      description =
          "For jain-tewari: the tape's bags (the default), or those of a square grid or a chordal"
              + " graph, which need no decomposition.")
  @Nullable String separators;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. They share the budget. Default: 1.")
  int threads = 1;

  /** Finds a bad value, before any long work. */
  final Options applyTo(Options base) {
    Options options = base.withEngine(engine);
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException(
          "--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    options = options.withThreads(threads);
    options = memory == null ? options : options.withMemory(memory);
    options = epsilon == null ? options : options.withEpsilon(epsilon);
    options = separators == null ? options : options.withSeparators(separators);
    return lambda == null ? options : options.withLambda(lambda);
  }

  /** With the number that {@code --queries} gave. */
  static Options expecting(long queries, Options options) {
    if (queries < 1) {
      throw new BadInputException("--queries must be at least 1, not " + queries);
    }
    return options.withExpectedQueries(queries);
  }
}
