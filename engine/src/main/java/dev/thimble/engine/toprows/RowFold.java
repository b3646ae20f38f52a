package dev.thimble.engine.toprows;

import dev.thimble.fold.Fold;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;

/** The one fold that makes the rows of the top. It also finds any negative cycle. */
final class RowFold {
  /** Takes the rows, in the tape's order. */
  interface Sink {
    /** Only a vertex whose subtree is larger than this has a row. It may grow during the fold. */
    int cellSize();

    /** Takes the links of v, which the fold has just eliminated. False ends the fold. */
    boolean keep(int v, Fold fold);
  }

  private RowFold() {}

  /** Says whether the sink took every row. There is nothing to do for an index that is loaded. */
  static boolean run(Tape tape, Problem problem, Sink sink, Account account, Meter meter) {
    if (account.loading()) {
      return true;
    }
    try (Account scratch = account.child("building")) {
      scratch.variables(4, 0);
      Fold fold = Fold.create(tape, problem, 2, scratch, meter);
      return account.measuring() || run(tape, fold, sink, meter);
    }
  }

  private static boolean run(Tape tape, Fold fold, Sink sink, Meter meter) {
    meter.begin("folding", tape.vertices());
    fold.reset();
    for (int v = 0; v < tape.vertices(); v++) {
      int cell = TopTree.cellOf(tape, sink.cellSize(), v);
      if (cell != TopTree.NO_CELL) {
        fold.run(v, cell + 1);
        v = cell;
      } else {
        fold.eliminate(v);
        if (!sink.keep(v, fold)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Fills stores whose size was known beforehand. They are one store if the tape is symmetric. */
  static final class EvenSink implements Sink {
    private final Tape tape;
    private final int cellSize;
    private final RowStore.Even up;
    private final RowStore.Even down;
    private int entries;

    EvenSink(Tape tape, int cellSize, RowStore.Even up, RowStore.Even down) {
      this.tape = tape;
      this.cellSize = cellSize;
      this.up = up;
      this.down = down;
    }

    @Override
    public int cellSize() {
      return cellSize;
    }

    @Override
    public boolean keep(int v, Fold fold) {
      for (int j = tape.higher(v) - 1; j >= 0; j--, entries++) {
        up.set(entries, fold.link(j, true));
        if (!tape.symmetric()) {
          down.set(entries, fold.link(j, false));
        }
      }
      return true;
    }
  }
}
