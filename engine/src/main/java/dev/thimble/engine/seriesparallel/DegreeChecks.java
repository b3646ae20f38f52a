package dev.thimble.engine.seriesparallel;

import dev.thimble.spi.Meter;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Tape;

/** The tests of a series-parallel graph that need no memory. They give the plainest reasons. */
final class DegreeChecks {
  private DegreeChecks() {}

  /**
   * Whether to take the graph for a directed one. In a directed series-parallel graph no arc has a
   * reverse, and in an undirected one every arc has, so looking at one arc is enough.
   */
  static boolean directed(Tape tape) {

    ArcCursor out = tape.outCursor();
    ArcCursor in = tape.inCursor();
    if (tape.arcs() == 0 || out.moveTo(0) == 0) {
      return true;
    }
    int v = out.end(0);
    in.moveTo(v);
    return !out.find(v, in.end(0));
  }

  static void check(Tape tape, boolean directed, ArcCursor out, ArcCursor in, Meter meter) {
    for (int v = 0, source = -1, sink = -1; v < tape.vertices(); v++) {
      boolean starts = in.moveTo(v) == 0;
      boolean ends = out.moveTo(v) == 0;
      if ((tape.bagWord(v) & BagWord.LOOP) != 0) {
        throw new NotSeriesParallel(tape.name(v) + " has a loop");
      } else if (tape.parent(v) == tape.vertices() && v < tape.vertices() - 1) {
        throw new NotSeriesParallel(
            "nothing connects " + tape.name(v) + " and " + tape.name(v + 1));
      } else if (!directed) {
        checkReverses(tape, v, out, in);
      } else if (starts && source >= 0) {
        throw new NotSeriesParallel(
            tape.name(source) + " and " + tape.name(v) + " are both sources");
      } else if (ends && sink >= 0) {
        throw new NotSeriesParallel(tape.name(sink) + " and " + tape.name(v) + " are both sinks");
      }
      source = starts ? v : source;
      sink = ends ? v : sink;
      meter.work(1);
    }
  }

  private static void checkReverses(Tape tape, int v, ArcCursor out, ArcCursor in) {
    for (int a = 0, count = out.moveTo(v); a < count; a++) {
      if (!in.find(v, out.end(a))) {
        throw new NotSeriesParallel(
            "the arc from "
                + tape.name(v)
                + " to "
                + tape.name(out.end(a))
                + " has no reverse, though another has");
      }
    }
  }
}
