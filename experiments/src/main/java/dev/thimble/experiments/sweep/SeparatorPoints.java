package dev.thimble.experiments.sweep;

import dev.thimble.balance.Balance;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import dev.thimble.generate.Family;
import dev.thimble.plan.Run;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Engine;
import dev.thimble.spi.SeparatorKind;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * The points for Jain and Tewari's Theorems 2 and 4, each of which names the kind of separator that
 * it uses.
 */
final class SeparatorPoints {
  /** The name in the engine's column for a point of Theorem 4, which balances a decomposition. */
  static final String BALANCE = "balance";

  private SeparatorPoints() {}

  /**
   * One point balances the tape's bags. If the family has separators of its own, another point
   * answers reachability with those.
   */
  static List<Row> of(Family family, Tape tape, Engine engine, Row base) {
    List<Row> points = new ArrayList<>();
    points.add(base.with(Column.ENGINE, BALANCE).with(Column.SEPARATORS, SeparatorKind.BAGS));
    if (family == Family.GRID || family == Family.CHORDAL) {
      points.add(new Configurations(tape, engine, base.with(Column.SEPARATORS, family)).least());
    }
    return points;
  }

  /** Balances once, and discards the output. The whole run counts as the point's one query. */
  static Row balance(Tape tape) {
    try (Run run =
        Balance.run(tape, SeparatorKind.BAGS, Accountant.UNLIMITED, line -> {}, Progress.NONE)) {
      return Row.EMPTY
          .with(Column.SETTINGS, run.index().settings())
          .with(Column.PEAK_BITS, run.accountant().peak())
          .with(Column.QUERIES, 1)
          .with(Column.STEPS_PER_QUERY, run.buildSteps())
          .withNumber(Column.SECONDS_PER_QUERY, run.buildNanos() / 1e9);
    }
  }
}
