package dev.thimble.experiments.bench;

import dev.thimble.tape.Arcs;
import dev.thimble.tape.Tape;

/** A single-source search over a copy of the graph in heap arrays, in the tape's vertex order. */
public abstract class WholeSearch {
  /** The arcs of v are those from {@code starts[v]} up to {@code starts[v + 1]}. */
  final int[] starts;

  final int[] targets;

  WholeSearch(Tape tape) {
    Arcs out = tape.out();
    starts = new int[tape.vertices() + 1];
    targets = new int[Math.toIntExact(tape.arcs())];
    for (int v = 0; v < starts.length; v++) {
      starts[v] = (int) out.start(v);
    }
    for (int a = 0; a < targets.length; a++) {
      targets[a] = out.end(a);
    }
  }

  /** Searches all that the source reaches, and returns how many vertices that is. */
  public abstract int run(int source);

  /** What an engine would answer for the last run's source and this target. */
  public abstract long answer(int target);

  /** The size of all arrays, the graph's included. */
  public long bits() {
    return Integer.SIZE * ((long) starts.length + targets.length);
  }
}
