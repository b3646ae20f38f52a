package dev.thimble.experiments.sweep;

import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.measure.Stopwatch.Timed;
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
import java.util.List;

/** Measures one of Thimble's engines at one point, in the child JVM that was started for it. */
public final class Probe {
  /** The launcher's hidden command for it. */
  public static final String COMMAND = "measure-engine";

  private Probe() {}

  /** Takes the point, the tape's path and a {@link Timing}. */
  public static void run(List<String> arguments) {
    Row point = Child.start(arguments.get(0));
    Timing timing = Timing.parse(arguments.get(2));
    Request request = Points.request(point);
    try (Tape tape = Tapes.open(Path.of(arguments.get(1)))) {
      if (point.text(Column.ENGINE).equals(SeparatorPoints.BALANCE)) {
        Child.report(SeparatorPoints.balance(tape));
        return;
      }
      // Run.start is not used, because its choice would depend on this JVM's heap as well as on the
      // budget.
      Plan plan = Planner.plan(tape, Engines.named(point.text(Column.ENGINE)), request);
      try (Run run = new Run(tape, plan, new Accountant(request.budget()), Progress.NONE)) {
        Timed<PairSolver> solver = Stopwatch.timed(() -> run.pairs(Progress.NONE));
        Child.report(
            Row.EMPTY
                .withNumber(Column.BUILD_SECONDS, run.buildNanos() / 1e9 + solver.seconds())
                .with(Column.BUILD_STEPS, run.buildSteps())
                .with(Column.INDEX_BITS, run.indexBits())
                .with(Column.PEAK_BITS, run.accountant().peak()));
        Child.report(timing.measure(tape, Points.seed(point), solver.result(), run::steps));
        Child.report(
            Child.memory()
                .with(Column.PEAK_BITS, run.accountant().peak())
                .with(Column.HELD_BITS, run.accountant().held()));
      }
    }
  }
}
