package dev.thimble.text.format;

import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.io.IOException;
import java.io.Writer;

/** Streams a tape back out as text. Vertices are numbered from 1 in the source's order. */
public final class TapeExport {
  private TapeExport() {}

  /** Writes the graph in the DIMACS shortest-path format. */
  public static void dimacs(Tape tape, Writer text) throws IOException {
    text.write("p sp " + tape.vertices() + " " + tape.arcs() + "\n");
    ArcCursor out = tape.outCursor();
    StringBuilder line = new StringBuilder();
    for (int id = 0; id < tape.vertices(); id++) {
      int v = tape.tapeId(id);
      for (int a = 0, count = out.moveTo(v); a < count; a++) {
        line.setLength(0);
        line.append("a ").append(id + 1).append(' ');
        line.append(tape.sourceId(out.end(a)) + 1).append(' ');
        if (tape.decimals() == 0) {
          line.append(out.weight(a));
        } else {
          line.append(tape.decimal(out.weight(a)).toPlainString());
        }
        text.append(line.append('\n'));
      }
    }
  }

  /**
   * Writes the decomposition in the PACE format, with the components' roots in a chain. The core is
   * written in full only once, as the bag of its lowest vertex. Each other core bag is written with
   * just its own vertex, and both it and its children are attached to the full bag.
   */
  public static void decomposition(Tape tape, Writer text) throws IOException {
    int n = tape.vertices();
    text.write("s td " + n + " " + (n == 0 ? 0 : tape.shape().width() + 1) + " " + n + "\n");
    for (int v = 0; v < n; v++) {
      text.write("b " + (v + 1));
      int higher = aboveCoreStart(tape, v) ? 0 : tape.higher(v);
      for (int slot = 0; slot <= higher; slot++) {
        text.write(" " + (tape.sourceId(tape.member(v, slot)) + 1));
      }
      text.write('\n');
    }
    for (int v = 0; v < n; v++) {
      int parent = tape.parent(v);
      if (parent == n && tape.first(v) > 0) {
        text.write(tape.first(v) + " " + (v + 1) + "\n");
      }
      if (aboveCoreStart(tape, v)) {
        text.write((tape.coreStart() + 1) + " " + (v + 1) + "\n");
      } else if (parent < n && !(tape.coreSize() > 0 && v == tape.coreStart())) {
        int above = aboveCoreStart(tape, parent) ? tape.coreStart() : parent;
        text.write((v + 1) + " " + (above + 1) + "\n");
      }
    }
  }

  private static boolean aboveCoreStart(Tape tape, int v) {
    return tape.coreSize() > 0 && tape.slot(tape.coreStart(), v) > 0;
  }
}
