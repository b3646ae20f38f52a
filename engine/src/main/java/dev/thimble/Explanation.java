package dev.thimble;

import dev.thimble.error.BudgetException;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Verdict;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The planner's judgement of every engine, as {@code thimble plan} shows it. It is immutable. */
public final class Explanation {
  private static final String ROW = "%-22s%12s%11s%11s%11s  %s\n";

  private final Request request;
  private final List<Verdict> verdicts;
  private final @Nullable BudgetException refusal;

  Explanation(Tape tape, String engine, Request request) {
    this.request = request;
    Optional<Plan> choice = Optional.empty();
    BudgetException refused = null;
    try {
      choice = Optional.of(Planner.choose(tape, engine, request));
    } catch (BudgetException e) {
      refused = e;
    }
    refusal = refused;
    verdicts = Verdict.survey(tape, engine, request, choice);
  }

  /** What each engine that suits the question and the graph would take, in or over the budget. */
  public List<Estimate> estimates() {
    List<Estimate> estimates = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      if (verdict.plan().isPresent()) {
        Plan plan = verdict.plan().get();
        estimates.add(
            new Estimate(
                plan.engine(),
                plan.bits(),
                plan.buildNanos() / 1e9,
                plan.queryNanos() / 1e9,
                verdict.chosen(),
                verdict.reason()));
      }
    }
    return estimates;
  }

  /**
   * The estimate of the engine that would run.
   *
   * @throws BudgetException as the query would, if none fits
   */
  public Estimate chosen() {
    if (refusal != null) {
      throw refusal;
    }
    return estimates().stream().filter(Estimate::chosen).findAny().orElseThrow();
  }

  /** The table as JSON, with each engine's settings or the reason why it does not suit. */
  public String toJson() {
    Json engines = new Json();
    for (Verdict verdict : verdicts) {
      Json entry = new Json().put("verdict", verdict.reason());
      if (verdict.plan().isPresent()) {
        Plan plan = verdict.plan().get();
        entry
            .put("settings", plan.settings())
            .put("peakBits", plan.bits())
            .put("fits", plan.bits() <= request.budget())
            .putSeconds("buildSeconds", plan.buildNanos())
            .putSeconds("secondsPerQuery", plan.queryNanos())
            .putSeconds("totalSeconds", plan.nanos());
      }
      engines.put(verdict.engine(), entry);
    }
    return new Json()
        .put("engine", refusal == null ? chosen().engine() : null)
        .put("queries", request.queries())
        .putBudget(request.budget())
        .put("engines", engines)
        .toString();
  }

  /** A table for people, with a line for each engine. */
  @Override
  public String toString() {
    StringBuilder table =
        new StringBuilder(
            ROW.formatted("engine", "memory", "build", "a query", "in all", "verdict"));
    verdicts.forEach(verdict -> table.append(row(verdict)));
    return table.toString();
  }

  private String row(Verdict verdict) {
    if (verdict.plan().isEmpty()) {
      return ROW.formatted(verdict.engine(), "-", "-", "-", "-", verdict.reason());
    }
    Plan plan = verdict.plan().get();
    return ROW.formatted(
        verdict.engine(),
        Statistics.formatBits(plan.bits()),
        plan.buildNanos() == 0 ? "-" : Statistics.formatSeconds(plan.buildNanos() / 1e9),
        Statistics.formatSeconds(plan.queryNanos() / 1e9),
        Statistics.formatSeconds(plan.nanos() / 1e9),
        (verdict.chosen() ? "chosen: " : "")
            + verdict.reason()
            + (plan.settings().isEmpty() ? "" : " (" + plan.settings() + ")"));
  }
}
