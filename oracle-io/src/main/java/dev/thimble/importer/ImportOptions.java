package dev.thimble.importer;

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
 * @param scratch the folder for scratch files, or null for the tape's folder
 * @param order the name of the kind of order to compute, or null for auto
 * @param orderTaken hears the name of the kind that was computed, once the tape is written
 * @param enough if no order is named, it judges a tape that has none, which is kept if it passes;
 *     or null to make no such tape
 */
public record ImportOptions(
    ReadOptions reading,
    @Nullable Path decomposition,
    int effort,
    @Nullable Path scratch,
    @Nullable String order,
    Consumer<String> orderTaken,
    @Nullable Predicate<Tape> enough) {
  /** Everything as the file itself says. */
  public static final ImportOptions DEFAULT =
      new ImportOptions(ReadOptions.DEFAULT, null, 0, null, null, order -> {}, null);
}
