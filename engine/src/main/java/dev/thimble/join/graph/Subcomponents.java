package dev.thimble.join.graph;

import static dev.thimble.join.input.Condensation.NONE;

import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import java.util.Arrays;

/**
 * Section 1.1's removal of cycles. Vertices that share a strong component in both graphs are a
 * subcomponent, which a ring joins and one <em>leader</em> stands for. Vertices are the first
 * graph's. It keeps 2 words for each, and building takes one for each of the second graph's.
 */
final class Subcomponents {

  private final int[] seconds;
  private final int[] rings;
  private int count;

  Subcomponents(Condensation first, Condensation second, Account account, Meter meter) {
    int n = first.tape().vertices();
    account.count(this);
    account.variables(6, 0);
    seconds = account.ints(n);
    rings = account.ints(n);
    Arrays.fill(seconds, NONE);
    meter.begin("matching names", n);
    try (Account scratch = account.child("subcomponents")) {
      int[] latestLeaders = scratch.ints(second.count());
      Arrays.fill(latestLeaders, NONE);
      for (int c = 0; !account.measuring() && c < first.count(); c++) {
        for (int i = 0; i < first.size(c); i++) {
          int v = first.member(c, i);
          int twin = second.tape().namesake(first.tape(), v);
          int leader = twin < 0 ? NONE : latestLeaders[second.component(twin)];
          rings[v] = v;
          if (leader != NONE && first.component(leader) == c) {
            rings[v] = rings[leader];
            rings[leader] = v;
          } else if (twin >= 0) {
            seconds[v] = second.component(twin);
            latestLeaders[seconds[v]] = v;
            count++;
          }
          meter.step(1);
        }
      }
    }
  }

  /** Returns this, which in a dry run is taken to have so many. */
  Subcomponents orAssumed(int assumed, Account account) {
    count = account.measuring() ? assumed : count;
    return this;
  }

  int count() {
    return count;
  }

  /** A leader's component in the second graph; negative for every other vertex. */
  int second(int v) {
    return seconds[v];
  }

  void emitRings(ArcSink sink) {
    for (int v = 0; v < rings.length; v++) {
      if (rings[v] != v) {
        sink.arc(v, rings[v]);
      }
    }
  }
}
