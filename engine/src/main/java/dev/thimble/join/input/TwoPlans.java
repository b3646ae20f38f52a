package dev.thimble.join.input;

import dev.thimble.error.BudgetException;
import dev.thimble.plan.Planner;
import dev.thimble.space.Account;
import dev.thimble.spi.Index;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.Task;
import dev.thimble.tape.Tape;
import java.util.function.BiFunction;

/** An ordinary engine's plan for each of two tapes, within one budget. */
public record TwoPlans(Plan first, Plan second) {

  /** The least budget in which {@link #choose} succeeds. */
  public static long least(MatchedTapes graphs, String engine, Request request) {
    return least(graphs.first(), engine, request) + least(graphs.second(), engine, request);
  }

  private static long least(Tape tape, String engine, Request request) {
    try {
      return Planner.chooseForAllThreads(tape, engine, request.withBudget(0)).bits();
    } catch (BudgetException refusal) {
      return Byte.SIZE * refusal.neededBytes();
    }
  }

  /**
   * The bits that the budget and the heap leave beyond the least that a join needs.
   *
   * @throws BudgetException if the budget is less than that
   */
  public static long spare(long least, Request request) {
    if (least > request.budget()) {
      throw new BudgetException("the join", least, request.budget());
    }
    return Math.max(0, Planner.usable(request.budget()) - least);
  }

  /**
   * Plans both tapes. The first is offered half of the spare bits, and the second gets all that the
   * first does not take. The first is then planned again with whatever the second leaves.
   */
  public static TwoPlans choose(MatchedTapes graphs, String engine, Request request, long spare) {
    long budget = least(graphs, engine, request) + spare;
    long share = least(graphs.first(), engine, request) + spare / 2;
    Plan modest = Planner.chooseForAllThreads(graphs.first(), engine, request.withBudget(share));
    Plan second =
        Planner.chooseForAllThreads(
            graphs.second(), engine, request.withBudget(budget - modest.bits()));
    return new TwoPlans(
        Planner.chooseForAllThreads(
            graphs.first(), engine, request.withBudget(budget - second.bits())),
        second);
  }

  /** One tape's index, with the bits that its plan leaves each solver. */
  public record Built(Tape tape, Plan plan, Index index, long room) {
    private static Built of(Tape tape, Plan plan, Account account, Meter meter) {
      long before = account.held();
      Index index = plan.builder().build(account, meter);
      return new Built(tape, plan, index, plan.room(account.held() - before));
    }

    public <S> SolverPlan<S> solver(Task<S> task) {
      return task.solver(index, tape, plan.request(), room);
    }
  }

  /**
   * The plan that builds both indexes and combines them into one.
   *
   * @param ownBits what the combined solvers take in all, beyond the two engines' solvers
   */
  public Plan combine(
      MatchedTapes graphs,
      Request request,
      long ownBits,
      BiFunction<Built, Built, Index> combiner) {
    return new Plan(
        first.engine().equals(second.engine())
            ? first.engine()
            : first.engine() + "+" + second.engine(),
        request,
        "",
        first.bits() + second.bits() + ownBits,
        first.build().plus(second.build()),
        first.query().plus(second.query()),
        false,
        (account, meter) ->
            combiner.apply(
                Built.of(graphs.first(), first, account, meter),
                Built.of(graphs.second(), second, account, meter)));
  }
}
