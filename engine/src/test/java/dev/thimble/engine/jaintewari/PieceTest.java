package dev.thimble.engine.jaintewari;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.generate.Family;
import dev.thimble.space.Budgets;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PieceTest {
  @Test
  void piecesMeetOnlyInTheirSeparatorsAndShrinkFastEnough() {
    List<TestGraph> graphs = new ArrayList<>(TestGraphs.SMALL);
    graphs.add(TestGraphs.generated(Family.BUSHY, 600, 1, 0));
    for (TestGraph graph : graphs) {
      Tape tape = graph.tape();
      visit(tape, new Piece(tape, Piece.Spacing.POSITIONS, Budgets.unlimited()));
    }
  }

  /** The plain recursion over all pieces, down to single vertices. */
  private static void visit(Tape tape, Piece piece) {
    for (int halvings = 1; halvings < 20; halvings++) {
      if ((long) piece.size() << halvings > tape.vertices()) {
        assertTrue(piece.depth() < Piece.mostSplits(halvings), "too deep: " + piece.depth());
      }
    }
    Set<Integer> shared = touched(tape, piece.from(), piece.to());
    Set<Integer> before = touched(tape, 0, piece.from());
    Set<Integer> after = touched(tape, piece.to(), tape.vertices());
    shared.removeIf(v -> !before.contains(v) && !after.contains(v));
    shared.removeAll(members(tape, piece.lower));
    shared.removeAll(members(tape, piece.upper));
    assertEquals(Set.of(), shared);
    if (piece.size() < 2) {
      return;
    }
    piece.split();
    assertTrue(piece.from() < piece.from(true) && piece.from(true) < piece.to());
    int depth = piece.depth();
    int[] saved = new int[Piece.SAVED_ENTRIES];
    piece.save(saved, 0);
    piece.descend(false);
    visit(tape, piece);
    assertTrue(piece.restore(saved, 0, depth));
    piece.descend(true);
    visit(tape, piece);
  }

  private static Set<Integer> members(Tape tape, Separator separator) {
    assertTrue(separator.size() <= tape.shape().width() + 1);
    Set<Integer> members = new HashSet<>();
    for (int slot = 0; slot < separator.size(); slot++) {
      members.add(separator.member(slot));
      assertEquals(slot, separator.slot(separator.member(slot)));
      assertEquals(slot, separator.seek(slot / 3, separator.member(slot)));
    }
    return members;
  }

  /** A range's vertices, and the other ends of the arcs that it owns. */
  private static Set<Integer> touched(Tape tape, int from, int to) {
    Set<Integer> touched = new HashSet<>();
    for (int v = from; v < to; v++) {
      touched.add(v);
      for (ArcCursor arcs : List.of(tape.outCursor(), tape.inCursor())) {
        for (int a = 0, count = arcs.moveTo(v, v); a < count; a++) {
          touched.add(arcs.end(a));
        }
      }
    }
    return touched;
  }
}
