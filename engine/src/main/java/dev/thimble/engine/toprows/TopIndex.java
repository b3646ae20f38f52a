package dev.thimble.engine.toprows;

import dev.thimble.counted.Frontier;
import dev.thimble.counted.WeightArray;
import dev.thimble.fold.Fold;
import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.Meter;
import dev.thimble.spi.NearestSolver;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.PathSolver;
import dev.thimble.spi.Problem;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.sweep.Boundaries;
import dev.thimble.sweep.ComponentSweep;
import dev.thimble.sweep.LinkSweep;
import dev.thimble.sweep.RangeSolver;
import dev.thimble.sweep.TightPaths;
import dev.thimble.tape.Tape;
import java.util.List;
import java.util.function.ObjLongConsumer;

/** The solvers over {@link TopRows}, and what each is expected to cost. */
final class TopIndex implements Index {
  /**
   * Beyond this many rows of a table at once, a target's climb is a small part of its pairs' time.
   */
  private static final int MOST_ROWS = 512;

  private static final int MOST_PAIRS = 1 << 20;

  /** The places of the index and the tape that an end reads before its climb. */
  private static final int LOOK_UPS = 3;

  /** A row of bits takes as long as one with this part of the entries. */
  private static final double BIT_ENTRY = 1.0 / 32;

  /**
   * A path has to search so many vertices of cells for each of its own, and each √k of cell size.
   */
  private static final double SEARCHED_ALONG_A_PATH = 0.5;

  /** A path by the sweep solves about this times √c of the c cells, some of them several times. */
  private static final double CELLS_SOLVED_FOR_A_PATH = 8;

  /** However small the graph, that takes no longer than so many sweeps. */
  private static final double MOST_SWEEPS_FOR_A_PATH = 3;

  /** Looking for a nearest target takes about as long as so many climbs, without the cells. */
  private static final double CLIMBS_FOR_A_TARGET = 4;

  private final TopRows rows;
  private final Tape tape;
  private final Problem problem;
  private final TopTotals totals;

  /** Negative until a solver needs it, since finding it takes a pass over the tree. */
  private volatile long mostLinks = -1;

  TopIndex(TopRows rows) {
    this.rows = rows;
    tape = rows.tape();
    problem = rows.problem();
    totals = rows.totals();
  }

  @Override
  public String settings() {
    int bits =
        rows.bound() == TopRows.INTS
            ? Integer.SIZE
            : WeightArray.width(tape, problem, rows.bound());
    String kind =
        TopRows.areFitted(rows.bound()) ? " fitted rows" : " rows of " + bits + "-bit entries";
    return totals.nodes() + kind + ", cells of up to " + totals.largestCell();
  }

  @Override
  public void facts(ObjLongConsumer<String> facts) {
    totals.facts(facts);
    facts.accept("bound", rows.bound());
  }

  /** Dijkstra's algorithm can search the cells only if no arc is negative. */
  private boolean canSearch() {
    return problem.monotoneOn(tape);
  }

  @Override
  public List<SolverPlan<PairSolver>> pairs(Task.Pairs task, long room) {
    SolverPlan<PairSolver> folded =
        pairs(
            task,
            room,
            "folded",
            foldingAllCells(),
            (account, meter) -> new CellFold(tape, problem, account, meter));
    if (!canSearch()) {
      return List.of(folded);
    }
    return List.of(
        pairs(
            task,
            room,
            "searched",
            searchingAllCells(),
            (account, meter) -> search(frontier(account), account, meter)),
        folded);
  }

  private SolverPlan<PairSolver> pairs(
      Task.Pairs task,
      long room,
      String how,
      Forecast allCells,
      SolverPlan.Factory<CellSolver> cells) {
    Forecast end = allCells.times(cellShare()).plus(climb());
    int columns = task.columns();
    int most = (int) Math.min(Math.min(MOST_PAIRS, task.atOnce()), (long) MOST_ROWS * columns);
    return SolverPlan.largest(
        1,
        Math.max(1, most),
        room,
        pairs ->
            pairs == 1
                ? SolverPlan.of(
                    how,
                    end.times(2),
                    (account, meter) ->
                        new TopPairSolver(rows, cells.open(account, meter), account, meter))
                : table(pairs - pairs % Math.min(pairs, columns), columns, how, end, cells));
  }

  /** A batch holds whole rows of the table, or else parts of two. */
  private SolverPlan<PairSolver> table(
      int batch, int columns, String how, Forecast end, SolverPlan.Factory<CellSolver> cells) {
    double endsEach = 1.0 / Math.max(1, batch / columns) + 1.0 / Math.min(batch, columns);
    return SolverPlan.<PairSolver>of(
            how
                + ", "
                + (batch < columns ? batch + " pairs" : batch / columns + " table rows")
                + " at once",
            end.times(endsEach).plus(Cost.CLIMB_PACKED, tape.shape().width()),
            (account, meter) ->
                new TableSolver(
                    cells.open(account, meter),
                    rows.climb(true, account),
                    rows.climb(false, account),
                    new KeptClimbs(
                        tape, Math.max(2, batch / columns), rows.mostNodesAbove(), account),
                    columns,
                    meter))
        .withBatch(batch);
  }

  @Override
  public List<SolverPlan<PathSolver>> paths() {
    double sweeps =
        Math.min(MOST_SWEEPS_FOR_A_PATH, CELLS_SOLVED_FOR_A_PATH * Math.sqrt(cellShare()));
    SolverPlan<PathSolver> swept =
        SolverPlan.of(
            "swept",
            sweepingAllCells().times(sweeps).plus(spreading()),
            (account, meter) -> {
              Boundaries top = new TopBoundaries(rows, Task.all(), account, meter);
              ComponentSweep sweep =
                  new ComponentSweep(
                      tape, Task.all(), top, links(Task.all(), account, meter), account, meter);
              return new TightPaths(
                  tape, top, sweep, totals.nodes(), totals.largestCell(), account, meter);
            });
    if (!canSearch()) {
      return List.of(swept);
    }
    double vertices = tape.profile().pathVertices();
    double searched =
        Math.min(
            tape.vertices(),
            SEARCHED_ALONG_A_PATH * vertices * Math.sqrt((double) totals.meanCell()));
    return List.of(
        SolverPlan.of(
            "searched",
            searchingAllCells()
                .times(cellShare())
                .plus(climb())
                .times(2)
                .plus(settling().times(searched))
                .plus(Cost.PATH_VERTEX, vertices),
            (account, meter) -> {
              Frontier frontier = frontier(account);
              return new TopPaths(rows, search(frontier, account, meter), frontier, account, meter);
            }),
        swept);
  }

  @Override
  public List<SolverPlan<SweepSolver>> sweeps(Task.All task) {
    // Each cell that holds a seed is solved twice.
    double passes = 1 + Math.min(1, task.seeds() * cellShare());
    SolverPlan<SweepSolver> folded =
        SolverPlan.of(
            "folded",
            sweepingAllCells().times(passes).plus(spreading()),
            (account, meter) -> sweep(task, links(task, account, meter), account, meter));
    if (!canSearch()) {
      return List.of(folded);
    }
    return List.of(
        SolverPlan.of(
            "searched",
            searchingAllCells().times(passes).plus(spreading()),
            (account, meter) ->
                sweep(
                    task,
                    new CellSweep(rows, frontier(account), task.seeds(), account, meter),
                    account,
                    meter)),
        folded);
  }

  @Override
  public List<SolverPlan<NearestSolver>> nearest(Task.Nearest task) {
    if (!canSearch()) {
      return List.of();
    }
    // Beside its own cell, a source searches those that hold the targets around it.
    double around = 2.0 * task.count() * Math.min(cellShare(), 1 / (task.targets() + 1.0));
    return List.of(
        SolverPlan.of(
            "searched",
            searchingAllCells()
                .times(2 * cellShare() + around)
                .plus(climb().times(CLIMBS_FOR_A_TARGET * Math.sqrt(task.count()))),
            (account, meter) -> {
              Frontier frontier = frontier(account);
              return new TopNearest(
                  rows, task, search(frontier, account, meter), frontier, account, meter);
            }));
  }

  private Frontier frontier(Account account) {
    return new Frontier(totals.largestCell(), account.child("search"));
  }

  private CellSearch search(Frontier frontier, Account account, Meter meter) {
    return new CellSearch(tape, problem, frontier, account, meter);
  }

  private LinkSweep links(Task.All task, Account account, Meter meter) {
    if (mostLinks < 0) {
      mostLinks = totals.mostLinksOfACell(tape);
    }
    return new LinkSweep(
        tape, problem, totals.largestCell(), mostLinks, task.seeds(), account, meter);
  }

  private SweepSolver sweep(Task.All task, RangeSolver cells, Account account, Meter meter) {
    return new ComponentSweep(
        tape, task, new TopBoundaries(rows, task, account, meter), cells, account, meter);
  }

  /** The part of the graph that a random vertex's cell is. */
  private double cellShare() {
    return totals.meanCell() / Math.max(1.0, tape.vertices());
  }

  private Forecast searchingAllCells() {
    return settling().times(tape.profile().wholeSearch() * tape.profile().reachedShare());
  }

  /** The frontier in a cell of k vertices has about √k of them, unless the bags are narrower. */
  private Forecast settling() {
    double levels = Math.log(totals.meanCell() + 1.0) / Math.log(2) / 2;
    return Frontier.settling(Math.min(levels, tape.profile().widthDoublings()));
  }

  private Forecast foldingAllCells() {
    return Fold.pass(
        tape, problem, tape.shape().fill() - totals.links(), tape.shape().work() - totals.work());
  }

  private Forecast sweepingAllCells() {
    return LinkSweep.forecast(
        tape, problem, tape.shape().fill() - totals.links(), tape.shape().work() - totals.work());
  }

  /** One end's way from its cell to the root. */
  private Forecast climb() {
    return Cost.CLIMB_NODE
        .times((double) totals.meanNodes())
        .plus(
            rows.bound() == TopRows.INTS ? Cost.CLIMB_INT : Cost.CLIMB_PACKED,
            totals.meanLinks() * (problem == Problem.REACH ? BIT_ENTRY : 1))
        .plus(Cost.CACHE_MISS, LOOK_UPS);
  }

  /** Taking the distances to every node of the top, and from there into the cells. */
  private Forecast spreading() {
    return Cost.SWEPT_NODE.times(totals.nodes()).plus(Cost.CLIMB_PACKED, (double) totals.links());
  }
}
