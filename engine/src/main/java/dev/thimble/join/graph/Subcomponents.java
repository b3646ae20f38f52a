package dev.thimble.join.graph;

import static dev.thimble.join.input.Condensation.NONE;

import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import java.util.Arrays;

/**
 * Section 1.1's removal of cycles. Vertices that share a strong component in both graphs form a
 * <em>subcomponent</em>. The join graph connects them by a ring of arcs, and one of them, the
 * <em>leader</em>, stands for them all in the rest of the construction.
 *
 * <p>Vertices are numbered as in the first graph. This keeps 2 words for each of them, and building
 * takes one more for each component of the second graph.
 */
final class Subcomponents {
  private final int[] secondComponents;

  /** The next vertex on each vertex's ring. */
  private final int[] rings;

  private int count;

  Subcomponents(Condensation first, Condensation second, Account account, Meter meter) {
    int n = first.tape().vertices();
    account.count(this);
    account.variables(6, 0);
    secondComponents = account.ints(n);
    rings = account.ints(n);
    Arrays.fill(secondComponents, NONE);
    meter.begin("matching names", n);
    try (Account scratch = account.child("subcomponents")) {
      int[] latestLeaders = scratch.ints(second.count());
      Arrays.fill(latestLeaders, NONE);
      for (int c = 0; !account.measuring() && c < first.count(); c++) {
        for (int i = 0; i < first.size(c); i++) {
          int v = first.member(c, i);
          int namesake = second.tape().namesake(first.tape(), v);
          int leader = namesake < 0 ? NONE : latestLeaders[second.component(namesake)];
          rings[v] = v;
          if (leader != NONE && first.component(leader) == c) {
            rings[v] = rings[leader];
            rings[leader] = v;
          } else if (namesake >= 0) {
            secondComponents[v] = second.component(namesake);
            latestLeaders[secondComponents[v]] = v;
            count++;
          }
          meter.step(1);
        }
      }
    }
  }

  /**
   * Returns this object. A dry run has counted nothing, so there it first takes the assumed count.
   */
  Subcomponents orAssumed(int assumed, Account account) {
    count = account.measuring() ? assumed : count;
    return this;
  }

  int count() {
    return count;
  }

  /** A leader's component in the second graph; negative for every other vertex. */
  int second(int v) {
    return secondComponents[v];
  }

  void emitRings(ArcSink sink) {
    for (int v = 0; v < rings.length; v++) {
      if (rings[v] != v) {
        sink.arc(v, rings[v]);
      }
    }
  }
}
