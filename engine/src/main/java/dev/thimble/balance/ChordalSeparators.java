package dev.thimble.balance;

import dev.thimble.separator.CliqueFinder;
import dev.thimble.separator.Components;
import dev.thimble.separator.VertexTable;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.Tape;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/**
 * The paper's sep(U) for a chordal graph: finds a clique that halves a set of vertices, in O(√m log
 * n) bits.
 */
final class ChordalSeparators {
  private final Tape tape;
  private final VertexTable clique;
  private final Components components;
  private final CliqueFinder finder;

  ChordalSeparators(Tape tape, Account account, Meter meter) {
    this.tape = tape;
    account.variables(1, 1);
    clique = new VertexTable(size(), tape.vertices(), account);
    components = new Components(tape, clique, account.child("connectivity"), meter);
    finder = new CliqueFinder(tape, clique, components, account);
  }

  /** The most vertices in a separator: w + 1 in the paper. */
  int size() {
    return CliqueFinder.largest(2 * tape.arcs());
  }

  /** Lists vertices whose removal leaves no component with over half of a set. */
  void separate(IntPredicate set, IntConsumer separator) {
    IntToLongFunction weight = v -> set.test(v) ? 1 : 0;
    long total = 0;
    for (int v = 0; v < tape.vertices(); v++) {
      total += weight.applyAsLong(v);
    }
    clique.truncate(0);
    components.find(weight);
    for (int v = 0; v < tape.vertices() && clique.size() == 0; v++) {
      if (set.test(v) && components.weight(v) > total / 2) {
        finder.cut(v, weight, total / 2);
      }
    }
    for (int i = 0; i < clique.size(); i++) {
      separator.accept(clique.get(i));
    }
  }
}
