package dev.thimble.experiments.sweep;

import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.results.Status;
import dev.thimble.plan.Candidates;
import dev.thimble.plan.Planner;
import dev.thimble.space.Sizes;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the points at which one engine is worth running on one tape. They follow from the engine's
 * own objections and plans, so a new engine needs no entry here.
 */
public final class Configurations {
  /**
   * A plan's time is only a forecast, so a point is skipped only if that is this many times the
   * limit.
   */
  private static final double HOPELESS = 100;

  private final Tape tape;
  private final Engine engine;
  private final Row base;

  /** Takes a row that describes the tape and the problem, which every point extends. */
  public Configurations(Tape tape, Engine engine, Row base) {
    this.tape = tape;
    this.engine = engine;
    this.base = base.with(Column.ENGINE, engine.name());
  }

  /** A point that says why the engine does not serve this tape and problem, or empty if it does. */
  public Optional<Row> declined() {
    Request request = Points.request(base);
    return Candidates.objection(tape, engine, request)
        .or(() -> engine.inspect(tape, request.budget(), engine.plan(tape, request)))
        .map(objection -> base.ended(Status.DECLINED, objection));
  }

  /**
   * The points for a plot of time against space: the smallest plan, and each different plan that
   * the engine chooses at one of the budgets or with no budget.
   */
  List<Row> frontier(List<Long> budgets) {
    List<Row> candidates = new ArrayList<>();
    budgets.stream().sorted().forEach(bits -> candidates.add(within(bits)));
    candidates.add(unlimited());
    List<Row> points = new ArrayList<>(List.of(least()));
    Set<String> sizes = new HashSet<>(Set.of(least().text(Column.PLANNED_BITS)));
    for (Row point : candidates) {
      Request request = Points.request(point);
      Plan plan = Planner.plan(tape, engine, request);
      if (plan.fits() && sizes.add(point.text(Column.PLANNED_BITS))) {
        points.add(point);
      }
    }
    return points;
  }

  /**
   * The points to compare with a theorem's bound: one for each ε, or the smallest plan if the
   * engine takes no ε.
   */
  List<Row> theorem(List<Double> epsilons) {
    if (!engine.takesEpsilon()) {
      return List.of(least());
    }
    return epsilons.stream()
        .filter(epsilon -> accepts(Points.request(base).withEpsilon(epsilon)))
        .map(
            epsilon ->
                planned(base.withNumber(Column.EPSILON, epsilon).with(Column.BUDGET, Points.NONE)))
        .toList();
  }

  private boolean accepts(Request request) {
    return engine.objection(tape, request).isEmpty();
  }

  /** The smallest plan. */
  public Row least() {
    long bits = Planner.plan(tape, engine, Points.request(base).withBudget(0)).bits();
    return planned(base.with(Column.BUDGET, Points.LEAST).with(Column.BUDGET_BITS, bits));
  }

  /** The quickest plan. */
  public Row unlimited() {
    return planned(base.with(Column.BUDGET, Points.NONE));
  }

  /** The quickest plan within a budget or, if none fits, the smallest. */
  public Row within(long bits) {
    String exact = Sizes.format(bits).replace(".0 ", "").replace(" ", "");
    return planned(
        base.with(Column.BUDGET, Sizes.parse(exact) == bits ? exact : bits + "bit")
            .with(Column.BUDGET_BITS, bits));
  }

  private Row planned(Row point) {
    Plan plan = Planner.plan(tape, engine, Points.request(point));
    Row row = point.with(Column.SETTINGS, plan.settings()).with(Column.PLANNED_BITS, plan.bits());
    double seconds = (plan.buildNanos() + plan.queryNanos()) / 1e9;
    if (seconds > HOPELESS * point.number(Column.LIMIT_SECONDS)) {
      return row.ended(Status.SKIPPED, String.format("its plan expects %.1e s", seconds));
    }
    if (plan.bits() / Byte.SIZE > Jvm.largestHeap() / 2) {
      return row.ended(Status.SKIPPED, "its plan needs " + Sizes.format(plan.bits()));
    }
    return row;
  }
}
