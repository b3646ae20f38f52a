package dev.thimble.importer;

import dev.thimble.decompose.Decomposer;
import dev.thimble.tape.Tape;
import dev.thimble.text.collect.ReadOptions;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How to import a graph.
 *
 * @param reading how to read its file
 * @param decomposition a .td file to check and use, or null to compute one
 * @param effort 0 for minimum degree; more to search longer for a narrower decomposition
 * @param threads the most threads that look for the order. The tape is the same for any number
 * @param scratch the folder for scratch files, or null for the tape's folder
 * @param order the name of the kind of order to compute, or null for auto
 * @param orderTaken is told which kind of order was computed, once the tape is written
 * @param enough decides whether a tape with no decomposition is good enough. Unless an order or an
 *     effort is given, such a tape is written first, and is kept if it passes. Null means always to
 *     decompose
 */
public record ImportOptions(
    ReadOptions reading,
    @Nullable Path decomposition,
    int effort,
    int threads,
    @Nullable Path scratch,
    @Nullable String order,
    Consumer<String> orderTaken,
    @Nullable Predicate<Tape> enough) {
  /** The defaults, under which the file itself decides how it is read. */
  public static final ImportOptions DEFAULT =
      new ImportOptions(
          ReadOptions.DEFAULT, null, 0, Decomposer.ALL_THREADS, null, null, order -> {}, null);
}
