package dev.thimble.generate;

import dev.thimble.graph.ArcList;
import dev.thimble.graph.EliminationOrder;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.AtomicFile;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.build.TapeWriter;
import java.nio.file.Path;

/**
 * A hard case for separator recursion: a square grid, with its nested-dissection decomposition, in
 * which a single path leads from the first corner to the last. The path climbs up and down
 * staircases that run across the diagonal, so it crosses every row and column, and so every
 * separator, at about every second vertex. All other edges point back to the staircase before.
 *
 * <p>The vertices are named 1 to side², row by row.
 */
public final class Snake {
  private final int side;
  private final ArcList arcs;

  private Snake(int side, Scratch scratch) {
    this.side = side;
    arcs = new ArcList(scratch);
  }

  /** Writes the tape, with scratch files beside it. */
  public static void write(int side, Path tape) {
    int n = Math.multiplyExact(side, side);
    try (Scratch scratch = new Scratch(AtomicFile.folderOf(tape))) {
      Snake snake = new Snake(side, scratch);
      for (int v = 0; v < n; v++) {
        if ((v + 1) % side != 0) {
          snake.join(v, v + 1);
        }
        if (v + side < n) {
          snake.join(v, v + side);
        }
      }
      TapeWriter.write(
          new SourceGraph(n, snake.arcs, 1, 0),
          new EliminationOrder(Grid.dissection(n, scratch), 0),
          tape,
          scratch,
          Progress.NONE);
    }
  }

  /** Directs the edge from u to its neighbour v on the right or below. */
  private void join(int u, int v) {
    boolean down = staircase(u) % 2 == 0;
    boolean onward;
    if (staircase(u) == staircase(v)) {
      onward = down == (v == u + side);
    } else {
      // The path passes from one staircase to the next at the border where the first one ends.
      int row = u / side;
      int column = u % side;
      onward = down ? column == 0 || row == side - 1 : row == 0 || column == side - 1;
    }
    arcs.add(onward ? u : v, onward ? v : u, 1);
  }

  private int staircase(int v) {
    return (v / side + v % side) / 2;
  }
}
