package dev.thimble.experiments.sweep;

import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.space.Accountant;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.nio.file.Path;

/** The main class of a JVM that measures one engine. */
public final class Probe {
  private Probe() {}

  /** Takes the point, the tape's path and a {@link Timing}. */
  public static void main(String[] arguments) {
    Row point = Child.start(arguments[0]);
    Request request = Points.request(point);
    try (Tape tape = Tapes.open(Path.of(arguments[1]))) {
      if (point.text(Column.ENGINE).equals(SeparatorPoints.BALANCE)) {
        Child.report(SeparatorPoints.balance(tape));
        return;
      }
      // Not Run.start, which would choose by this JVM's heap as well as by the budget.
      Plan plan = Planner.plan(tape, Engines.named(point.text(Column.ENGINE)), request);
      try (Run run = new Run(tape, plan, new Accountant(request.budget()), Progress.NONE)) {
        long start = System.nanoTime();
        PairSolver worker = run.pairs(Progress.NONE);
        Child.report(
            Row.EMPTY
                .withNumber(
                    Column.BUILD_SECONDS, (System.nanoTime() - start + run.buildNanos()) / 1e9)
                .with(Column.BUILD_STEPS, run.buildSteps())
                .with(Column.INDEX_BITS, run.indexBits())
                .with(Column.PEAK_BITS, run.accountant().peak()));
        Child.report(
            Timing.parse(arguments, 2).measure(tape, Points.seed(point), worker, run::steps));
        Child.report(
            Child.memory()
                .with(Column.PEAK_BITS, run.accountant().peak())
                .with(Column.HELD_BITS, run.accountant().held()));
      }
    }
  }
}
