package dev.thimble;

import dev.thimble.error.BadInputException;
import dev.thimble.importer.ImportOptions;
import dev.thimble.importer.Importer;
import dev.thimble.importer.Reweighter;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.text.collect.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A graph file or a program's own arcs, and how to import it. Immutable: each method returns a
 * changed copy.
 */
public final class Source {
  private final @Nullable Path file;
  private final Consumer<Arcs> program;
  private @Nullable String format;
  private @Nullable Path decomposition;
  private boolean undirected;
  private boolean unweighted;
  private List<String> columns = List.of();
  private @Nullable String weight;
  private @Nullable String reverseWeight;
  private @Nullable Boolean header;
  private @Nullable String profile;
  private int effort;
  private int threads = ImportOptions.DEFAULT.threads();
  private @Nullable Path scratch;
  private @Nullable String order;
  private Consumer<String> orderTaken = name -> {};

  /**
   * If it is set, import first writes a tape with no order, and keeps that one if it passes this
   * test.
   */
  private @Nullable Predicate<Tape> enough;

  private Source(@Nullable Path file, Consumer<Arcs> program) {
    this.file = file;
    this.program = program;
  }

  /** A file that is read as it describes itself. */
  public static Source of(Path file) {
    return new Source(Objects.requireNonNull(file, "file"), arcs -> {});
  }

  /**
   * The arcs that a program adds one at a time. It is called once for each use of the source, and
   * whatever it throws comes back as it is. Options that describe a file's text play no part.
   */
  public static Source ofArcs(Consumer<Arcs> program) {
    return new Source(null, Objects.requireNonNull(program, "program"));
  }

  private Source with(Consumer<Source> change) {
    Source copy = new Source(file, program);
    copy.format = format;
    copy.decomposition = decomposition;
    copy.undirected = undirected;
    copy.unweighted = unweighted;
    copy.columns = columns;
    copy.weight = weight;
    copy.reverseWeight = reverseWeight;
    copy.header = header;
    copy.profile = profile;
    copy.effort = effort;
    copy.threads = threads;
    copy.scratch = scratch;
    copy.order = order;
    copy.orderTaken = orderTaken;
    copy.enough = enough;
    change.accept(copy);
    return copy;
  }

  /** A format by its name on the command line, such as {@code "adjacency"}. */
  public Source withFormat(String name) {
    return with(copy -> copy.format = Objects.requireNonNull(name, "name"));
  }

  /** A PACE tree decomposition to check and use, in place of computing one. */
  public Source withDecomposition(Path td) {
    return with(copy -> copy.decomposition = Objects.requireNonNull(td, "td"));
  }

  /** Every arc also gives its reverse. */
  public Source undirected() {
    return with(copy -> copy.undirected = true);
  }

  /** Every arc weighs 1, whatever the file says. */
  public Source unweighted() {
    return with(copy -> copy.unweighted = true);
  }

  /**
   * A table's columns of tails, of heads and perhaps of weights, each by its name in the header or
   * by its number from 1. With two, every arc weighs 1.
   */
  public Source withColumns(String... namesOrNumbers) {
    return with(copy -> copy.columns = ReadOptions.checkedColumns(List.of(namesOrNumbers)));
  }

  /** The column or attribute that holds the weights, in place of the format's usual one. */
  public Source withWeight(String name) {
    return with(copy -> copy.weight = Objects.requireNonNull(name, "name"));
  }

  /** Each row of a table also gives its reverse arc, with the weight in this column. */
  public Source withReverseWeight(String column) {
    return with(copy -> copy.reverseWeight = Objects.requireNonNull(column, "column"));
  }

  /** Says whether a table's first row is a header, where import would otherwise judge that. */
  public Source withHeader(boolean present) {
    return with(copy -> copy.header = present);
  }

  /** Who travels on an OpenStreetMap extract: {@code "car"}, the default, or {@code "foot"}. */
  public Source withProfile(String name) {
    return with(copy -> copy.profile = Objects.requireNonNull(name, "name"));
  }

  /**
   * The order of the tape's vertices: {@code "auto"}, which is the default, {@code "dissection"},
   * {@code "degree"} or {@code "path"}. With {@code "none"} the tape has no decomposition, and
   * serves only {@code search} and {@link Options#withSeparators other separators}.
   */
  public Source withOrder(String name) {
    return with(copy -> copy.order = Objects.requireNonNull(name, "name"));
  }

  /**
   * Tells {@code listener} the name of the order that import took, which is never {@code "auto"}.
   * It hears nothing if a decomposition is given.
   */
  public Source withOrderListener(Consumer<String> listener) {
    return with(copy -> copy.orderTaken = Objects.requireNonNull(listener, "listener"));
  }

  /** Above the default of 0, import searches that much longer for a narrower decomposition. */
  public Source withEffort(int level) {
    return with(copy -> copy.effort = level);
  }

  /**
   * Import uses at most this many threads, and by default one for each processor. The tape is the
   * same for any number.
   */
  public Source withThreads(int count) {
    if (count < 1) {
      throw new BadInputException("the number of threads must be at least 1, not " + count);
    }
    return with(copy -> copy.threads = count);
  }

  /** The folder for scratch files, in place of the tape's. */
  public Source withScratch(Path folder) {
    return with(copy -> copy.scratch = Objects.requireNonNull(folder, "folder"));
  }

  /** The same, but left without an order if the tape then passes a test. */
  Source orderedUnless(Predicate<Tape> test) {
    return with(copy -> copy.enough = test);
  }

  /** Whether any option is set that means nothing for a tape. */
  boolean hasTextOptions() {
    return decomposition != null || order != null || !reading().equals(ReadOptions.DEFAULT);
  }

  /** Null for a program's arcs. */
  @Nullable Path file() {
    return file;
  }

  void importTo(Path tape, Monitor monitor) {
    Progress progress = monitor::progress;
    monitor.note(
        file == null
            ? Importer.run(
                Arcs.feed(program, progress), tape, options(), progress, monitor::warning)
            : Importer.run(file, tape, options(), progress, monitor::warning));
  }

  /** Takes this source for changes to a tape, and returns a line for people. */
  String reweight(Tape old, Path tape, Monitor monitor) {
    Progress progress = monitor::progress;
    return file == null
        ? Reweighter.run(
            old, Arcs.feed(program, progress), tape, options(), progress, monitor::warning)
        : Reweighter.run(old, file, tape, options(), progress, monitor::warning);
  }

  private ReadOptions reading() {
    return new ReadOptions(
        format, undirected, unweighted, columns, weight, reverseWeight, header, profile);
  }

  ImportOptions options() {
    return new ImportOptions(
        reading(), decomposition, effort, threads, scratch, order, orderTaken, enough);
  }
}
