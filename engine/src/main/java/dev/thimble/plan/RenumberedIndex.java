package dev.thimble.plan;

import dev.thimble.spi.Batch;
import dev.thimble.spi.Index;
import dev.thimble.spi.NearestSolver;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.PathSolver;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.spi.Visitor;
import dev.thimble.tape.Tape;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;

/**
 * An index of a tape's low tree, which is asked and answers in the tape's own vertex numbers. The
 * tape leads from either number to the other, so nothing is stored for that.
 */
record RenumberedIndex(Index index, Tape tape, Tape low) implements Index {
  /** The name of the fact that holds the low tree's identity in a saved index. */
  static final String TREE = "tree";

  static final String SETTINGS = "on the low tree, ";

  private int toLow(int v) {
    return low.tapeId(tape.sourceId(v));
  }

  private int fromLow(int v) {
    return tape.tapeId(low.sourceId(v));
  }

  private static <S> List<SolverPlan<S>> wrap(List<SolverPlan<S>> plans, UnaryOperator<S> wrapper) {
    return plans.stream().map(plan -> plan.wrapped(wrapper)).toList();
  }

  @Override
  public List<SolverPlan<PairSolver>> pairs(Task.Pairs task, long room) {
    return wrap(
        index.pairs(task, room),
        solver ->
            new PairSolver() {
              @Override
              public long solve(int from, int to) {
                return solver.solve(toLow(from), toLow(to));
              }

              @Override
              public void solve(Batch batch) {
                batch.renumber(v -> toLow(v));
                solver.solve(batch);
                batch.renumber(v -> fromLow(v));
              }
            });
  }

  @Override
  public List<SolverPlan<PathSolver>> paths() {
    return wrap(
        index.paths(),
        solver -> (from, to, visitor) -> solver.path(toLow(from), toLow(to), fromLow(visitor)));
  }

  private PathSolver.PathVisitor fromLow(PathSolver.PathVisitor visitor) {
    return new PathSolver.PathVisitor() {
      @Override
      public void begin(long distance) {
        visitor.begin(distance);
      }

      @Override
      public void visit(int vertex, long distance) {
        visitor.visit(fromLow(vertex), distance);
      }
    };
  }

  @Override
  public List<SolverPlan<SweepSolver>> sweeps(Task.All task) {
    return wrap(
        index.sweeps(task),
        solver ->
            (seeds, forward, limit, visitor) ->
                solver.all(
                    toLow(seeds),
                    forward,
                    limit,
                    (label, v, distance) -> visitor.visit(label, fromLow(v), distance)));
  }

  @Override
  public List<SolverPlan<NearestSolver>> nearest(Task.Nearest task) {
    return wrap(
        index.nearest(task),
        solver ->
            new NearestSolver() {
              @Override
              public void aimAt(SeedList targets) {
                solver.aimAt(toLow(targets));
              }

              @Override
              public void nearest(int source, long limit, Visitor visitor) {
                solver.nearest(toLow(source), limit, visitor);
              }
            });
  }

  /** The seeds keep their labels, which mean nothing to a solver. */
  private SeedList toLow(SeedList seeds) {
    return taker -> seeds.forEach((v, label, offset) -> taker.take(toLow(v), label, offset));
  }

  @Override
  public String settings() {
    return SETTINGS + index.settings();
  }

  @Override
  public void facts(ObjLongConsumer<String> facts) {
    index.facts(facts);
    facts.accept(TREE, low.identity());
  }
}
