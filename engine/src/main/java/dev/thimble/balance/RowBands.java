package dev.thimble.balance;

import dev.thimble.separator.GridLayout;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.Tape;
import java.util.function.IntConsumer;

/**
 * Section 3's recursion on a graph whose arcs skip no row of a square grid. A region is a band of
 * rows, and its middle row is its separator. So no component has to be found, and a few words
 * suffice. A bag holds that row and the rows just above and below the band.
 */
final class RowBands implements BagWalk {
  private final GridLayout grid;
  private final Meter meter;
  private final int rows;

  // The band lies strictly between these rows.
  private int above;
  private int below;

  /** Refuses a graph in which an arc skips a row. */
  RowBands(Tape tape, Account account, Meter meter) {
    this.meter = meter;
    account.count(this);
    account.variables(5, 0);
    grid = account.count(GridLayout.of(tape));
    rows = tape.vertices() == 0 ? 0 : (tape.vertices() - 1) / grid.side() + 1;
    account.unlessMeasuring(grid::checkRows);
  }

  /**
   * Finds each bag by a descent from the root. Bags are numbered in pre-order, and a band has as
   * many bags as rows, so a bag's number tells which half it is in.
   */
  @Override
  public void walk(BagSink sink) {
    for (int wanted = 1; wanted <= rows; wanted++) {
      above = -1;
      below = rows;
      int parent = 0;
      for (int number = 1; number < wanted; ) {
        parent = number;
        int secondHalf = number + middle() - above;
        if (wanted < secondHalf) {
          below = middle();
          number++;
        } else {
          above = middle();
          number = secondHalf;
        }
      }
      meter.step(grid.side());
      sink.accept(wanted, parent, this::members);
    }
  }

  private int middle() {
    return (above + below) / 2;
  }

  private void members(IntConsumer bag) {
    listRow(above, bag);
    listRow(middle(), bag);
    listRow(below, bag);
  }

  private void listRow(int row, IntConsumer bag) {
    for (int column = 0; row >= 0 && column < grid.side(); column++) {
      int v = grid.vertex(row, column);
      if (v >= 0) {
        bag.accept(v);
      }
    }
  }
}
