package dev.thimble.separator;

import dev.thimble.counted.PackedArray;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.Tape;
import java.util.function.IntToLongFunction;

/**
 * The regions of a chordal graph with m arcs, in O(√m log n) bits. A region is a component, and a
 * clique cuts it so as to halve the sum of its degrees. So the bound on a clique's size shrinks by
 * a factor of √2 with each level. The root's separator is empty, since the graph may not be
 * connected.
 */
public final class ChordalRegions extends Regions {
  private final Tape tape;
  private final Components components;
  private final CliqueFinder cliques;
  private final IntToLongFunction degree;

  /** The large parts that lie in this region. */
  private final VertexTable inside;

  private final EdgeCursor edges;

  /**
   * This does not check that the graph is chordal. It is refused later, if a region has no clique
   * that cuts it.
   */
  public ChordalRegions(Tape tape, Account account, Meter meter) {
    super(tape.vertices(), mostSeparatorVertices(tape), mostLevels(tape), account);
    this.tape = tape;
    account.variables(2, 0);
    components = new Components(tape, cut, account.child("connectivity"), meter);
    cliques = new CliqueFinder(tape, cut, components, account);
    inside = new VertexTable(Components.mostLarge(tape), tape.vertices(), account);
    edges = new EdgeCursor(tape, account);
    degree = edges::moveTo;
  }

  /**
   * Each level halves the sum of the degrees, and in a large part that sum is at least the size of
   * a ball.
   */
  private static int mostLevels(Tape tape) {
    return 1 + PackedArray.widthFor(2 * tape.arcs() / Components.ballSize(tape));
  }

  private static int mostSeparatorVertices(Tape tape) {
    int sum = 0;
    for (int level = mostLevels(tape) - 2; level >= 0; level--) {
      sum += CliqueFinder.largest((2 * tape.arcs()) >> level);
    }
    return Math.min(sum, tape.vertices());
  }

  @Override
  public int part(int v) {
    int top = components.topIfLarge(v);
    if (top < 0) {
      return SMALL;
    }
    return depth() == 0 || inside.contains(top) ? top : OUTSIDE;
  }

  @Override
  public int smallSize() {
    return Components.ballSize(tape);
  }

  @Override
  public int mostParts() {
    return Components.mostLarge(tape) + levels();
  }

  @Override
  void enterRoot() {
    restore();
  }

  @Override
  void enter(int part) {
    cliques.cut(part, degree, components.weight(part) / 2);
    findInside();
  }

  @Override
  void restore() {
    components.find(degree);
    findInside();
  }

  /** A region is connected, so each of its parts has a neighbour in the region's separator. */
  private void findInside() {
    inside.truncate(0);
    for (int member = start(); member < cut.size(); member++) {
      for (int i = edges.moveTo(cut.get(member)) - 1; i >= 0; i--) {
        int top = components.topIfLarge(edges.end(i));
        if (top >= 0) {
          inside.add(top);
        }
      }
    }
  }
}
