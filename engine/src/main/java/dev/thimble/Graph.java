package dev.thimble;

import dev.thimble.balance.Balance;
import dev.thimble.error.BadInputException;
import dev.thimble.plan.Outputs;
import dev.thimble.plan.Run;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Request;
import dev.thimble.spi.SeparatorKind;
import dev.thimble.spi.Visitor;
import dev.thimble.store.Chronicle;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.FileKind;
import dev.thimble.store.Progress;
import dev.thimble.tape.CallerFailure;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import dev.thimble.text.format.TapeExport;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A directed graph on a tape: a read-only mapped file that takes no working memory. Threads may
 * share it. Vertices are named as in the file that was imported.
 *
 * <p>Every failure that is not a bug is a {@link dev.thimble.error.ThimbleException}.
 */
public final class Graph implements AutoCloseable {
  /**
   * A tape of format 1 is verified on opening up to this size, which takes far less time than
   * starting the JVM.
   */
  private static final long VERIFIED_IN_FORMAT_1 = 16 << 20;

  /**
   * Any tape is verified on opening up to this size, since a query would read most of it anyway.
   */
  private static final long ALWAYS_VERIFIED = 1 << 20;

  private final Tape tape;
  private int users = 1;
  private boolean closed;

  private Graph(Tape tape) {
    this.tape = tape;
  }

  /**
   * Starts to load the classes that map files, on a daemon thread. Loading them takes a third of a
   * short run, so a short-lived program may call this first. It is never needed for a right answer.
   */
  public static void preload() {
    Chronicle.rehearse(
        new File(System.getProperty("java.class.path", "").split(File.pathSeparator, 2)[0]));
  }

  /** Opens a tape, in constant time. */
  public static Graph open(Path tape) {
    return new Graph(Tapes.open(tape));
  }

  /**
   * Imports a graph file as {@code thimble import} does with no options, and opens the result. An
   * earlier file at {@code tape} is replaced only once the new one is whole. Warnings go to the
   * {@link System.Logger} named {@code dev.thimble}.
   */
  public static Graph importFile(Path source, Path tape) {
    return importFile(Source.of(source), tape);
  }

  /** The same with import's options. */
  public static Graph importFile(Source source, Path tape) {
    return importFile(source, tape, Monitor.QUIET);
  }

  /** The same under a monitor, which hears the progress, the warnings and how the file was read. */
  public static Graph importFile(Source source, Path tape, Monitor monitor) {
    source.importTo(tape, monitor);
    return open(tape);
  }

  /**
   * Opens a tape or a graph file, whichever the source is. A tape is verified at once if it is
   * small. Any other source is imported to a temporary tape, which lasts as long as the graph.
   */
  public static Graph openOrImport(Source source, Monitor monitor) {
    Path file = source.file();
    String name = String.valueOf(file);
    if (file == null
        || name.equals("-")
        || (ColumnFile.kindOf(file).isEmpty() && !name.endsWith(".tape"))) {
      return new Graph(
          TemporaryTape.open(source.options().scratch(), tape -> source.importTo(tape, monitor)));
    } else if (source.hasTextOptions()) {
      throw new BadInputException(
          file
              + " is a tape, so options for reading text do not apply; give them to thimble"
              + " import");
    }
    Graph graph = open(file);
    try {
      ColumnFile columns = graph.tape.file();
      if (columns.bytes() <= (columns.checksItself() ? ALWAYS_VERIFIED : VERIFIED_IN_FORMAT_1)) {
        graph.verify();
      }
      return graph;
    } catch (RuntimeException e) {
      graph.close();
      throw e;
    }
  }

  /**
   * The same for a graph that will be asked just this query, under these options and their monitor.
   * A graph file is then given no order if a plain search answers sooner than one could be found.
   */
  public static Graph openOrImport(Source source, Question question, Query query, Options options) {
    return openOrImport(
        OneCall.mayDoWithoutOrder(question, query, options)
            ? source.orderedUnless(tape -> OneCall.doesWithoutOrder(tape, question, query, options))
            : source,
        options.monitor());
  }

  /** Writes a generated graph to a tape, in a fixed heap, and opens it. */
  public static Graph generate(Generator generator, Path tape, Monitor monitor) {
    generator.write(tape, monitor);
    return open(tape);
  }

  /** The same on a temporary tape, which lasts as long as the graph. */
  public static Graph generate(Generator generator, Monitor monitor) {
    return new Graph(
        TemporaryTape.open(generator.scratch(), tape -> generator.write(tape, monitor)));
  }

  /**
   * Writes a tape of any format version again in the latest, and opens the new one. The old file
   * stays as it is, and its indexes serve both.
   *
   * @throws BadInputException if both paths name one file
   */
  public static Graph upgrade(Path tape, Path upgraded, Monitor monitor) {
    Tapes.upgrade(tape, upgraded, monitor::progress);
    return open(upgraded);
  }

  /**
   * Writes this graph with other weights to a new tape, and opens that. It keeps the order, the
   * tree and the ids, so it is far quicker than an import. This graph stays as it is, and its
   * indexes do not serve the new one.
   *
   * @param changes arcs of this graph with their new weights; an infinite one closes its arc
   * @throws BadInputException for an arc that this graph lacks
   */
  public Graph reweight(Source changes, Path newTape, Monitor monitor) {
    monitor.note(read(() -> changes.reweight(tape, newTape, monitor)));
    return open(newTape);
  }

  /**
   * Checks every byte of a tape or an index.
   *
   * @throws dev.thimble.error.UnusableFileException if it does not match its checksum
   */
  public static void verifyFile(Path file, Monitor monitor) {
    try (ColumnFile columns =
        ColumnFile.open(file, ColumnFile.kindOf(file).orElse(FileKind.TAPE))) {
      columns.verify(monitor::progress);
      monitor.note(
          file + " is whole: " + columns.bytes() + " bytes, format version " + columns.version());
    }
  }

  /**
   * Checks an output before any long work is done. It is refused if it cannot be written, if it is
   * a tape, or if it is one of the work's other files. Nulls among those are ignored.
   *
   * @throws BadInputException for such an output
   */
  public static void checkOutput(Path output, @Nullable Path... others) {
    Outputs.check(output, others);
  }

  /**
   * Checks the whole tape now. A query checks each block that it reads, except on a tape of format
   * version 1: verify such a tape after copying it.
   *
   * @throws dev.thimble.error.UnusableFileException if it does not match its checksum
   */
  public void verify() {
    acquire();
    try {
      tape.file().verify(Progress.NONE);
    } finally {
      release();
    }
  }

  /** The number of vertices. */
  public int vertices() {
    return tape.vertices();
  }

  /** The number of arcs; repeats of an arc count once. */
  public long arcs() {
    return tape.arcs();
  }

  /** The width of the tape's tree decomposition. */
  public int width() {
    return tape.shape().width();
  }

  /**
   * The tape's facts, in the order and by the names of {@code thimble info}. Weights are {@link
   * BigDecimal}s. Later releases may add keys.
   */
  public Map<String, Number> info() {
    Map<String, Number> info = new LinkedHashMap<>();
    info.put("vertices", vertices());
    info.put("arcs", arcs());
    info.put("width", width());
    info.put("bags", vertices());
    info.put("height", tape.shape().height());
    tape.lowTree().ifPresent(low -> info.put("lowTreeHeight", low.shape().height()));
    info.put("coreVertices", tape.coreSize());
    info.put("leastWeight", tape.decimal(tape.leastWeight()));
    info.put("mostWeight", tape.decimal(tape.mostWeight()));
    info.put("bytes", tape.file().bytes());
    info.put("formatVersion", tape.file().version());
    return Collections.unmodifiableMap(info);
  }

  /** Whether a vertex has this name. */
  public boolean contains(String vertex) {
    Objects.requireNonNull(vertex, "vertex");
    return read(() -> tape.vertex(vertex) >= 0);
  }

  /**
   * The id of the vertex of this name: its place in the source's order, from 0 and below {@link
   * #vertices}. Reweighting and upgrading keep it.
   *
   * @throws BadInputException if there is no such vertex
   */
  public int id(String vertex) {
    Objects.requireNonNull(vertex, "vertex");
    return read(() -> tape.sourceId(tape.requireVertex(vertex)));
  }

  /**
   * The name of the vertex with this {@link #id}.
   *
   * @throws BadInputException if there is no such vertex
   */
  public String name(int id) {
    return read(() -> tape.name(tape.requireId(id)));
  }

  /** The decimal places of the weights: a distance as a {@code long} counts units of the last. */
  public int decimals() {
    return tape.decimals();
  }

  /**
   * Builds or loads an index once, for any number of queries of any kind.
   *
   * @throws dev.thimble.error.BudgetException before any work, if the budget is too small
   * @throws dev.thimble.error.NegativeCycleException for distances, here or at each query, if the
   *     graph has one
   */
  public Queries prepare(Question question, Options options) {
    return question == Question.REACH ? reachability(options) : distances(options);
  }

  /**
   * As {@link #prepare} for reachability, with short forms for pairs.
   *
   * @throws dev.thimble.error.BudgetException before any work, if the budget is too small
   */
  public Reachability reachability(Options options) {
    return new Reachability(this, options, start(Question.REACH, options));
  }

  /**
   * As {@link #prepare} for distances, with short forms for pairs.
   *
   * @throws dev.thimble.error.BudgetException before any work, if the budget is too small
   * @throws dev.thimble.error.NegativeCycleException here or at each query, if the graph has one
   */
  public Distances distances(Options options) {
    return new Distances(this, options, start(Question.DISTANCE, options));
  }

  /** A run for a query object, which holds the tape open until that is closed. */
  private Run start(Question question, Options options) {
    Tape held = acquire();
    try {
      return CallerFailure.unwrap(
          () -> options.start(held, options.forObject(question), options.deadline()));
    } catch (RuntimeException e) {
      release();
      throw e;
    }
  }

  /**
   * Plans for a query, streams out its answers, and keeps nothing. The time limit is for all of it.
   *
   * @throws dev.thimble.error.BudgetException before any work, if the budget is too small
   * @throws dev.thimble.error.NegativeCycleException for distances, if the graph has one anywhere
   */
  public Statistics answer(
      Question question, Query query, Options options, Consumer<Answer> answers) {
    Replies replies =
        Replies.to(this, tape, question, query, Objects.requireNonNull(answers, "answers"));
    return read(() -> OneCall.answer(tape, question, query, options, replies));
  }

  /** The same with no answer passed on: {@link Statistics#found} says how many had a path. */
  public Statistics count(Question question, Query query, Options options) {
    Replies replies = Replies.to(this, tape, question, query, null);
    return read(() -> OneCall.answer(tape, question, query, options, replies));
  }

  /** Streams out, in any order, every vertex that {@code from} reaches, and itself. */
  public Usage reachable(String from, Options options, Consumer<String> vertices) {
    return answer(Question.REACH, Query.allFrom(from), options, one -> vertices.accept(one.to()))
        .usage();
  }

  /** The same with each vertex's distance. */
  public Usage distancesFrom(
      String from, Options options, BiConsumer<String, BigDecimal> vertices) {
    return measure(Query.allFrom(from), options, vertices);
  }

  /** Streams out a shortest path in order, with the distance so far; nothing if there is none. */
  public Usage path(
      String from, String to, Options options, BiConsumer<String, BigDecimal> vertices) {
    return measure(Query.path(from, to), options, vertices);
  }

  private Usage measure(Query query, Options options, BiConsumer<String, BigDecimal> vertices) {
    Consumer<Answer> each = one -> vertices.accept(one.to(), one.distance().orElseThrow());
    return answer(Question.DISTANCE, query, options, each).usage();
  }

  /**
   * Streams out a negative cycle as a path from one of its vertices back to it; nothing if the
   * graph has none. Bellman-Ford finds it, whatever engine the options name, in O(n) words.
   *
   * @throws dev.thimble.error.BudgetException before any work, if those do not fit
   */
  public Statistics negativeCycle(Options options, BiConsumer<String, BigDecimal> vertices) {
    Visitor visitor =
        (v, units) -> {
          String name = tape.name(v);
          CallerFailure.run(() -> vertices.accept(name, tape.decimal(units)));
        };
    return read(
        () ->
            Statistics.closing(
                Run.negativeCycle(tape, options.budget(), visitor, options.deadline())));
  }

  /**
   * Builds the index that best serves the expected pairs, and leaves room in the budget for any
   * other query. It is saved for {@link Options#withIndex}. An earlier file is replaced only once
   * the new one is whole. Unless the options say otherwise, a million queries are expected.
   */
  public Statistics saveIndex(Question question, Options options, Path file) {
    options.refuseIndex("this builds a new index");
    Request request = options.forAnyQuery(question);
    return read(
        () -> {
          try (Run run = Run.save(tape, options.engine(), request, file, options.deadline())) {
            if (run.bitsForEveryTask() > request.budget()) {
              options.warn(
                  "this index answers pairs in its budget, but other queries may need up to"
                      + " --memory "
                      + (run.bitsForEveryTask() + Byte.SIZE - 1) / Byte.SIZE
                      + "B");
            }
            return Statistics.closing(run);
          }
        });
  }

  /** As {@link #saveIndex}, with its counts alone. */
  public Usage index(Question question, Options options, Path file) {
    return saveIndex(question, options, file).usage();
  }

  /**
   * What each engine would take in {@link #prepare}. A saved index leaves no choice, and is
   * refused.
   */
  public Explanation explain(Question question, Options options) {
    options.refuseIndex("a plan compares the engines that could be built");
    Request request = options.forObject(question);
    return read(() -> new Explanation(tape, options.engine(), request));
  }

  /** As {@link #explain}, with its estimates alone. None is chosen if none fits the budget. */
  public List<Estimate> plan(Question question, Options options) {
    return explain(question, options).estimates();
  }

  /**
   * Writes the arcs as {@code "dimacs"}, or the tree decomposition as PACE's {@code "td"}. Vertices
   * are numbered from 1 in the source's order. The writer is neither flushed nor closed.
   */
  public void export(String format, Writer text) throws IOException {
    acquire();
    try {
      // It is all read anyway, and damage must not spread to a copy.
      verify();
      switch (format.toLowerCase(Locale.ROOT)) {
        case "dimacs" -> TapeExport.dimacs(tape, text);
        case "td" -> TapeExport.decomposition(tape, text);
        default ->
            throw new BadInputException("there is no format '" + format + "'; choose dimacs or td");
      }
    } finally {
      release();
    }
  }

  /**
   * Streams out the lines of a balanced binary tree decomposition, in PACE's format, made in small
   * space. There is no memory limit by default.
   *
   * @param separators {@code "bags"} for the tape's, {@code "grid"} for a square grid's rows, or
   *     {@code "chordal"} for a chordal graph's cliques, which suit a few hundred vertices
   */
  public Statistics balance(String separators, Options options, Consumer<String> lines) {
    Consumer<String> sink = line -> CallerFailure.run(() -> lines.accept(line));
    long budget = options.budget(Accountant.UNLIMITED);
    return read(
        () -> {
          Progress progress = options.deadline();
          // It is read many times over anyway, and damage must not spread to the output.
          tape.file().verify(progress);
          return Statistics.closing(
              Balance.run(tape, SeparatorKind.named(separators), budget, sink, progress));
        });
  }

  /** The counts of its vertices and arcs, and its width, for people. */
  @Override
  public String toString() {
    return vertices() + " vertices, " + arcs() + " arcs, width " + width();
  }

  private <T> T read(Supplier<T> work) {
    Tape held = acquire();
    try {
      return CallerFailure.unwrap(() -> held.guard(work));
    } finally {
      release();
    }
  }

  synchronized Tape acquire() {
    if (closed) {
      throw new IllegalStateException("the graph is closed");
    }
    users++;
    return tape;
  }

  synchronized void release() {
    if (--users == 0) {
      tape.close();
    }
  }

  /** Unmaps the tape, as soon as every query object made from this graph is closed too. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      release();
    }
  }
}
