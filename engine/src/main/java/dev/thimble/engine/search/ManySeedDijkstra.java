package dev.thimble.engine.search;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.Frontier;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SweepSolver;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * Dijkstra's algorithm from many seeds at once. One heap for them all would leap between the seeds'
 * surroundings at every vertex, and miss the processor's cache each time. So the tape is first
 * taken in blocks, each of which is searched by itself from its own seeds. Neighbours on the tape
 * are mostly neighbours in the graph, so that gets most distances right. One search of the whole
 * graph then goes on from the arcs between blocks, and corrects the rest. No vertex is settled more
 * than twice.
 */
final class ManySeedDijkstra implements SweepSolver {
  /**
   * A block has so many seeds on average. Fewer would leave more for the last search to correct.
   */
  private static final int SEEDS_OF_A_BLOCK = 32;

  private final int vertices;
  private final Potentials potentials;
  private final ArcCursor out;
  private final ArcCursor in;
  private final Meter meter;
  private final Frontier frontier;

  /** By vertex: the label of its nearest seed so far. */
  private final int[] labels;

  /** By block: 1 if it has a seed. */
  private final byte[] seeded;

  ManySeedDijkstra(Tape tape, Potentials potentials, int seeds, Account account, Meter meter) {
    this.potentials = potentials;
    this.meter = meter;
    vertices = tape.vertices();
    account.count(this);
    account.variables(8, 4);
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
    frontier = new Frontier(vertices, account);
    labels = account.ints(vertices);
    seeded = account.bytes(Math.min(seeds, vertices) / SEEDS_OF_A_BLOCK + 1);
  }

  @Override
  public void all(SeedList seeds, boolean forward, long limit, SeedVisitor visitor) {
    meter.begin("searching", vertices);
    int block = vertices / seeded.length + 1;
    frontier.clear();
    Arrays.fill(seeded, (byte) 0);
    seeds.forEach(
        (seed, label, offset) -> {
          seeded[seed / block] = 1;
          long key = offset - potentials.shift(seed, forward);
          if (key < frontier.distance(seed)) {
            frontier.defer(seed, key);
            labels[seed] = label;
          }
        });
    // Under potentials a key says nothing of the distance, so no limit can end the search.
    long mostKey = potentials.areZero() ? limit : INFINITY;
    for (int i = 0; i < seeded.length; i++) {
      if (seeded[i] != 0) {
        search(i * block, (int) Math.min(vertices, (i + 1L) * block), forward, mostKey);
      }
    }
    search(0, vertices, forward, mostKey);
    for (int v = 0; v < vertices; v++) {
      if (frontier.distance(v) != INFINITY) {
        visitor.visit(labels[v], v, frontier.distance(v) + potentials.shift(v, forward));
      }
    }
  }

  /**
   * Searches the vertices from {@code first} up to {@code end}. A path that leaves them is
   * deferred.
   */
  private void search(int first, int end, boolean forward, long mostKey) {
    ArcCursor arcs = forward ? out : in;
    frontier.resume(first, end);
    while (frontier.size() > 0) {
      long base = frontier.leastKey();
      int u = frontier.release();
      base += potentials.shift(u, forward);
      for (int a = 0, count = arcs.moveTo(u); a < count; a++) {
        int v = arcs.end(a);
        long key = base + arcs.weight(a) - potentials.shift(v, forward);
        if (key < frontier.distance(v) && key <= mostKey) {
          labels[v] = labels[u];
          if (v >= first && v < end) {
            frontier.lowerAgain(v, key);
          } else {
            frontier.defer(v, key);
          }
        }
      }
      meter.step(1);
    }
  }
}
