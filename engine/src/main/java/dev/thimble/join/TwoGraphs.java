package dev.thimble.join;

import dev.thimble.error.BadInputException;
import dev.thimble.error.BudgetException;
import dev.thimble.join.graph.JoinFile;
import dev.thimble.join.input.MatchedTapes;
import dev.thimble.join.report.BackwardRuns;
import dev.thimble.join.report.RangeIndex;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Outputs;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.Vocabulary;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Two tapes whose vertices are matched by name, and the {@link Run}s that join them.
 *
 * <p>A run numbers vertices as the first tape does, and uses ~v for a vertex v that only the second
 * has. A vertex that either tape lacks is joined to itself alone, though paths may pass through it.
 */
public record TwoGraphs(Tape first, Tape second) implements Vocabulary {
  @Override
  public int requireVertex(String name) {
    int v = first.vertex(name);
    int w = second.vertex(name);
    // In a pangenome, a segment's name with no sign stands for its + strand. But if the other graph
    // has a vertex with exactly that name, that vertex is meant.
    if (v >= 0 && (w < 0 || first.name(v).equals(name))) {
      return v;
    } else if (w >= 0) {
      int twin = first.namesake(second, w);
      return twin >= 0 ? twin : ~w;
    }
    throw new BadInputException(
        "neither graph has a vertex '" + name + "'; give a name exactly as in their sources");
  }

  @Override
  public String name(int v) {
    return v >= 0 ? first.name(v) : second.name(~v);
  }

  @Override
  public int sourceId(int v) {
    return v >= 0 ? first.sourceId(v) : -1;
  }

  @Override
  public int requireId(int id) {
    return first.requireId(id);
  }

  private MatchedTapes tapes() {
    return new MatchedTapes(first, second);
  }

  /** Runs work that reads the tapes, and reports damage to either as {@link Tape#guard} does. */
  public <T> T guard(Supplier<T> work) {
    return second.guard(() -> first.guard(work));
  }

  /** The plan for pairs, with the named engine or {@code auto} on each tape. */
  public Plan planPairs(String engine, Request request) {
    return Planner.onUsefulThreads(request, fixed -> JoinPairSolver.plan(tapes(), engine, fixed));
  }

  /** Starts a run of {@link #planPairs}. */
  public Run pairs(String engine, Request request, Progress progress) {
    return new Run(first, planPairs(engine, request), new Accountant(request.budget()), progress);
  }

  /**
   * Starts a run on one thread, whose solver lists what reaches a vertex in both graphs when it is
   * asked a backward single-source query. It builds a {@link RangeIndex} if that fits the budget
   * and saves time, and otherwise uses {@link BackwardRuns}.
   */
  public Run reporting(String engine, Request asked, Progress progress) {
    Request request = asked.withTask(Task.all()).withThreads(1);
    long least = BackwardRuns.plan(tapes(), engine, request, "").bits();
    long limit = Math.max(least, Planner.usable(request.budget()));
    Accountant accountant = new Accountant(request.budget(), limit);
    String reason = "";
    if (Engines.AUTO.equalsIgnoreCase(engine)) {
      try {
        return new Run(
            first, RangeIndex.plan(tapes(), request.withBudget(limit)), accountant, progress);
      } catch (BudgetException e) {
        reason = ": an index would not fit";
      } catch (RangeIndex.WouldNotPay e) {
        reason = ": an index would not pay";
      }
    }
    return new Run(
        first, BackwardRuns.plan(tapes(), engine, request, reason), accountant, progress);
  }

  /** Writes the join graph as an edge list, and returns the finished run for its figures. */
  public Run write(Path file, boolean steiner, long budget, Progress progress) {
    Outputs.check(file, first.file().path(), second.file().path());
    JoinFile join = new JoinFile(tapes(), steiner, budget);
    return Run.once(
        first,
        "join-graph",
        budget,
        progress,
        (account, meter) -> join.write(file, account, meter));
  }
}
