package dev.thimble.engine.labels;

import dev.thimble.fold.LocalDistances;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SavingEngine;
import dev.thimble.tape.Tape;

/**
 * The two engines that give each vertex a label over a balanced separator hierarchy. Both keep O(n
 * w log n) bits for reachability and as many entries for distance, and take negative weights.
 *
 * <p>The papers are by Chatterjee, Ibsen-Jensen and Pavlogiannis: the 2014 report "Improved
 * Algorithms for Reachability and Shortest Path on Low Tree-width Graphs", and the 2016 paper
 * "Optimal Reachability and a Space-Time Tradeoff for Distance Queries in Constant-Treewidth
 * Graphs". {@code docs/internals/labels.md} states the departures from them.
 */
public final class LabelEngine implements SavingEngine {
  /** Completing the labels adds about half to the labelling passes. */
  private static final double WITH_COMPLETION = 1.5;

  private final boolean exact;

  private LabelEngine(boolean exact) {
    this.exact = exact;
  }

  /** REACH and SHPAT (2014, Theorem 1). A pair reads all separators above its two ends. */
  public static LabelEngine hierarchy() {
    return new LabelEngine(false);
  }

  /** Theorem 6 of 2016, REACHTREE and SHPATREE (2014, Theorem 4). A pair reads one separator. */
  public static LabelEngine labels() {
    return new LabelEngine(true);
  }

  @Override
  public String name() {
    return exact ? "labels" : "hierarchy";
  }

  /**
   * Planning walks the whole hierarchy. But every plan holds at least the local distances, and a
   * leaf number for each vertex.
   */
  @Override
  public long leastBits(Tape tape, Request request) {
    return LocalDistances.bits(tape, request.problem()) + (long) Integer.SIZE * tape.vertices();
  }

  @Override
  public double leastNanos(Tape tape, Request request) {
    return passes(tape, request.problem()).nanos();
  }

  @Override
  public double planningNanos(Tape tape, Request request) {
    return Cost.CUT_VERTEX.nanos() * tape.vertices();
  }

  @Override
  public Plan plan(Tape tape, Request request) {
    HierarchyRules rules = HierarchyRules.of(tape, request.problem(), exact);
    LabelTotals totals = LabelTotals.of(rules);
    double lanes = rounds() * tape.profile().meanBag() * totals.span();
    return Plan.of(
        this,
        tape,
        request,
        passes(tape, request.problem()).plus(Cost.LABEL_LANE, lanes),
        (account, meter) -> LabelIndex.build(rules, totals, account, meter));
  }

  @Override
  public Plan restore(Tape tape, Request request, IndexReader saved) {
    return Plan.of(
        this,
        tape,
        request,
        saved,
        Forecast.NONE,
        LabelIndex.restore(tape, request.problem(), exact, saved));
  }

  /** An index that one of these engines built, with other settings for people to read. */
  public static Index describedAs(String settings, Index labels) {
    LabelIndex index = (LabelIndex) labels;
    return new LabelIndex(index.labels(), index.sets(), index.prefixes(), index.totals(), settings);
  }

  private double rounds() {
    return exact ? WITH_COMPLETION : 1;
  }

  /** A build, less its work on lanes. */
  private Forecast passes(Tape tape, Problem problem) {
    return LocalDistances.forecast(tape, problem)
        .plus(Cost.LABEL_MEMBER, rounds() * tape.shape().fill());
  }
}
