package dev.thimble.engine.search;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Visitor;
import dev.thimble.store.Progress;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;

/** Finds a whole negative cycle, in O(n) space, once an engine has reported that there is one. */
public final class NegativeCycle {
  private NegativeCycle() {}

  /** The peak of {@link #visit}. */
  public static long bits(Tape tape) {
    return Account.measure(
        account -> visit(tape, account, new Meter(Progress.NONE), (v, length) -> {}));
  }

  /**
   * Visits a simple negative cycle in order, from a vertex back to it; nothing if there is none.
   */
  public static void visit(Tape tape, Account account, Meter meter, Visitor visitor) {
    int[] links = account.ints(tape.vertices());
    int first;
    try (Account scratch = account.child("bellman-ford")) {
      first = BellmanFord.findCycle(tape, links, scratch, meter);
    }
    ArcCursor out = account.count(tape.outCursor());
    account.variables(3, 1);
    if (first < 0) {
      return;
    }
    // The links lead backwards round the cycle.
    int later = first;
    int v = links[first];
    do {
      int earlier = links[v];
      links[v] = later;
      later = v;
      v = earlier;
    } while (later != first);
    long length = 0;
    visitor.visit(first, 0);
    v = first;
    do {
      out.moveTo(v, links[v]);
      length += out.weight(0);
      v = links[v];
      visitor.visit(v, length);
    } while (v != first);
  }
}
