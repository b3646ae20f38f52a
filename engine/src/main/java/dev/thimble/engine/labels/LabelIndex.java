package dev.thimble.engine.labels;

import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.Meter;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.tape.Tape;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What either engine keeps.
 *
 * @param sets for reachability only
 * @param prefixes for reachability with exact labels only
 * @param totals of a saved index, only the number of pieces
 */
record LabelIndex(
    Labels labels,
    @Nullable ReachSets sets,
    @Nullable LabelPrefixes prefixes,
    LabelTotals totals,
    String settings)
    implements Index {
  // The places of the index that a pair reads: a prefix that settles it, or labels of each kind.
  private static final double PREFIX_READS = 0.5;
  private static final double BIT_READS = 2;
  private static final double WEIGHT_READS = 4;

  /**
   * In a connected graph the prefixes settle most pairs if a pair reads no more lanes than this.
   */
  private static final double PREFIX_LANES = 8;

  /** Listing a vertex from a set of bits costs about this part of reading a lane. */
  private static final double LISTED_BIT = 0.25;

  static LabelIndex build(HierarchyRules rules, LabelTotals totals, Account account, Meter meter) {
    Labels labels =
        Labeller.label(new PieceTree(rules, totals, account, meter), totals, account, meter);
    if (rules.exact()) {
      LabelCompleter.complete(labels, totals, account, meter);
    }
    String settings = totals.height() + " levels, labels of up to " + totals.longest() + " hubs";
    return around(labels, totals, settings, account, meter);
  }

  /**
   * Reads the {@link #facts}, and returns what loads the arrays. An index with only the first fact
   * has two labels a vertex, under the tape's bound, and repeats its hubs if it is exact.
   */
  static Plan.Builder restore(Tape tape, Problem problem, boolean exact, IndexReader saved) {
    LabelTotals totals = LabelTotals.saved(tape, saved.fact("pieces"));
    boolean repeats = saved.factOr("repeats", exact ? 1 : 0) == 1;
    boolean mirrored = saved.factOr("mirrored", 0) == 1;
    long bound = saved.factOr("bound", tape.pathBound());
    HierarchyRules rules = new HierarchyRules(tape, problem, exact, repeats);
    return (account, meter) -> {
      PieceTree tree = new PieceTree(rules, totals, account, meter);
      Labels labels = Labels.allocate(tree, totals, mirrored, bound, account);
      return around(labels, totals, "", account, meter);
    };
  }

  private static LabelIndex around(
      Labels labels, LabelTotals totals, String settings, Account account, Meter meter) {
    HierarchyRules rules = labels.tree().rules;
    boolean reach = rules.problem() == Problem.REACH;
    ReachSets sets = reach ? new ReachSets(labels, totals, account, meter) : null;
    return new LabelIndex(
        labels,
        sets,
        reach && rules.exact() ? new LabelPrefixes(labels, account) : null,
        totals,
        settings);
  }

  @Override
  public void facts(ObjLongConsumer<String> facts) {
    facts.accept("pieces", labels.tree().root() + 1L);
    facts.accept("repeats", labels.tree().rules.repeats() ? 1 : 0);
    facts.accept("mirrored", labels.mirrored() ? 1 : 0);
    facts.accept("bound", labels.bound());
  }

  private boolean reach() {
    return sets != null;
  }

  private Forecast pairLanes() {
    return Cost.READ_LANE.times(totals.pairLanes() / (reach() ? Long.SIZE : 1));
  }

  @Override
  public List<SolverPlan<PairSolver>> pairs(Task.Pairs task, long room) {
    boolean settled =
        prefixes != null
            && totals.pairLanes() < PREFIX_LANES
            && labels.tree().rules.tape().profile().connectedShare() == 1;
    return List.of(
        SolverPlan.of(
            "",
            pairLanes()
                .plus(Cost.CACHE_MISS, settled ? PREFIX_READS : reach() ? BIT_READS : WEIGHT_READS),
            (account, meter) -> new LabelSolver(this, false, account, meter)));
  }

  @Override
  public List<SolverPlan<SweepSolver>> sweeps(Task.All task) {
    HierarchyRules rules = labels.tree().rules;
    int vertices = rules.tape().vertices();
    if (task.seeds() <= 1) {
      return List.of(
          SolverPlan.of(
              "",
              pairLanes().plus(Cost.READ_LANE, reach() ? LISTED_BIT : 2).times(vertices),
              (account, meter) -> new LabelSolver(this, true, account, meter)));
    }
    LabelTotals all = totals.height() > 0 ? totals : LabelTotals.of(rules);
    return List.of(
        SolverPlan.of(
            "",
            Cost.READ_LANE.times((double) vertices * all.longest()),
            (account, meter) -> new SeedLanes(labels, task, all.longest(), account, meter)));
  }
}
