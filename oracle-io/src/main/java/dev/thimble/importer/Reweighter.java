package dev.thimble.importer;

import dev.thimble.error.BadInputException;
import dev.thimble.graph.EliminationOrder;
import dev.thimble.store.AtomicFile;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.Tape;
import dev.thimble.tape.TapeContent;
import dev.thimble.tape.build.TapeWriter;
import dev.thimble.tape.format.Tapes;
import dev.thimble.text.collect.ArcChanges;
import dev.thimble.text.collect.ArcFeed;
import dev.thimble.text.collect.DecimalScale;
import dev.thimble.text.collect.ReadOptions;
import dev.thimble.text.scan.Tokenizer;
import dev.thimble.text.table.ChangeReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Writes a tape again with other weights, in a fixed heap. The old tape is only read. On any
 * failure an earlier file at the target stays as it was.
 */
public final class Reweighter {
  private Reweighter() {}

  /**
   * Applies a file of changes, or standard input if that is "-". Returns a one-line summary for the
   * user.
   */
  public static String run(
      Tape tape,
      Path changes,
      Path target,
      ImportOptions options,
      Progress progress,
      Consumer<String> warnings) {
    Importer.checkInput(changes, target);
    try (Tokenizer in = Tokenizer.open(changes, progress)) {
      return run(
          tape, new ChangeReader(in, options.reading()), target, options, progress, warnings);
    }
  }

  /** Applies the changes from any feed. Returns a one-line summary for the user. */
  public static String run(
      Tape tape,
      ArcFeed feed,
      Path target,
      ImportOptions options,
      Progress progress,
      Consumer<String> warnings) {
    check(options);
    AtomicFile.checkTarget(target);
    // Verify first. Otherwise damage to the tape could be reported as an error in the changes, or
    // be copied to the new tape.
    tape.file().verifyUnlessSelfChecking(progress);
    Path folder = Objects.requireNonNullElse(options.scratch(), AtomicFile.folderOf(target));
    try (Scratch scratch = new Scratch(folder)) {
      ArcChanges changes =
          new ArcChanges(tape, feed.origin(), options.reading().undirected(), scratch, warnings);
      feed.feed(changes);
      ReweightedTape view = new ReweightedTape(tape, changes, scratch, progress);
      if (view.rounded()) {
        warnings.accept(feed.origin().name() + ": " + DecimalScale.warning(view.decimals()));
      }
      List<TapeContent> trees = new ArrayList<>(List.of(view));
      tape.lowTree()
          .map(low -> TapeWriter.reordered(view, orderOf(low, scratch), scratch, progress))
          .ifPresent(trees::add);
      Tapes.write(trees, tape, target, progress);
      return target + ": " + changes.describe();
    }
  }

  private static EliminationOrder orderOf(Tape tape, Scratch scratch) {
    Ints rank = scratch.ints(0);
    IntStream.range(0, tape.vertices()).map(tape::tapeId).forEach(rank::append);
    return new EliminationOrder(rank, 0);
  }

  private static void check(ImportOptions options) {
    ReadOptions reading = options.reading();
    if (options.decomposition() != null || options.order() != null || options.effort() != 0) {
      throw new BadInputException(
          "reweighting keeps the tape's order; leave out the decomposition, order and effort");
    } else if (reading.format() != null
        || reading.unweighted()
        || reading.reverseWeight() != null
        || reading.profile() != null) {
      throw new BadInputException(
          "changes are rows of FROM TO WEIGHT; leave out the format, the profile, the reverse"
              + " weight and unweighted");
    }
  }
}
