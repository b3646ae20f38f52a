package dev.thimble.engine.toprows;

import dev.thimble.fold.Fold;
import dev.thimble.spi.Batch;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;

/**
 * Answers several rows of a table at once. Each source climbs to the root once, and each target
 * climbs once for all of those rows. A batch that is not a table gets right answers too, but more
 * slowly.
 */
record TableSolver(
    CellSolver cells, Climb forward, Climb backward, KeptClimbs kept, int columns, Meter meter)
    implements PairSolver {
  @Override
  public long solve(int from, int to) {
    climbFrom(from, 0);
    climbTo(to);
    return join(0);
  }

  @Override
  public void solve(Batch batch) {
    for (int start = 0; start < batch.size(); ) {
      int end = climbSources(batch, start);
      for (int column = 0; column < Math.min(columns, end - start); column++) {
        solveColumn(batch, start + column, end);
      }
      start = end;
    }
  }

  /** Climbs for the pairs from {@code start} on, and returns the first that has no room. */
  private int climbSources(Batch batch, int start) {
    for (int pair = start, rows = 0; pair < batch.size(); pair++) {
      if (rows == 0 || batch.from(pair) != kept.source(rows - 1)) {
        if (rows == kept.rows()) {
          return pair;
        }
        climbFrom(batch.from(pair), rows++);
      }
    }
    return batch.size();
  }

  private void solveColumn(Batch batch, int first, int end) {
    climbTo(batch.to(first));
    for (int pair = first, row = 0; pair < end; pair += Math.min(columns, end)) {
      while (kept.source(row) != batch.from(pair)) {
        row++;
      }
      if (batch.to(pair) != kept.target()) {
        climbTo(batch.to(pair));
      }
      batch.answer(pair, join(row));
    }
  }

  private void climbFrom(int source, int row) {
    forward.enter(source, true, Fold.NOWHERE, cells);
    meter.step(kept.keepSource(row, source, forward));
  }

  private void climbTo(int target) {
    backward.enter(target, false, Fold.NOWHERE, cells);
    meter.step(kept.keepTarget(target, backward));
  }

  /** A shortest path passes through the top, or stays in a cell of both its ends. */
  private long join(int row) {
    long best = kept.join(row);
    int cell = kept.sharedCell(row);
    if (cell != TopTree.NO_CELL) {
      best = Math.min(best, cells.inside(cell, kept.source(row), kept.target()));
    }
    meter.step(1);
    return MinPlus.answer(best);
  }
}
