package dev.thimble.separator;

import dev.thimble.error.BadInputException;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.function.IntUnaryOperator;

/** Where the vertices lie if the source gave them in rows of ⌈√n⌉. The last row may be short. */
public record GridLayout(Tape tape, int side) {
  /** The layout that the tape would have as a grid. This does not check that it is one. */
  public static GridLayout of(Tape tape) {
    return new GridLayout(tape, (int) Math.ceil(Math.sqrt(tape.vertices())));
  }

  int row(int v) {
    return tape.sourceId(v) / side;
  }

  int column(int v) {
    return tape.sourceId(v) % side;
  }

  /** The vertex in this row and column, or -1 if the last row ends before it. */
  public int vertex(int row, int column) {
    long id = (long) row * side + column;
    return id < tape.vertices() ? tape.tapeId((int) id) : -1;
  }

  /** Refuses a graph in which an arc skips a row, since that row would not be a separator. */
  public void checkRows() {
    check(this::row, "row");
  }

  /** Refuses a graph in which an arc skips a column. */
  public void checkColumns() {
    check(this::column, "column");
  }

  private void check(IntUnaryOperator line, String kind) {
    ArcCursor out = tape.outCursor();
    for (int v = 0; v < tape.vertices(); v++) {
      for (int a = out.moveTo(v) - 1; a >= 0; a--) {
        if (Math.abs(line.applyAsInt(v) - line.applyAsInt(out.end(a))) > 1) {
          throw new BadInputException(
              "the graph is no grid with rows of "
                  + side
                  + ": the arc from "
                  + tape.name(v)
                  + " to "
                  + tape.name(out.end(a))
                  + " skips a "
                  + kind
                  + "; use --separators bags, on a tape that has a decomposition");
        }
      }
    }
  }
}
