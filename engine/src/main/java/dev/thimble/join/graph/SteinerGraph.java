package dev.thimble.join.graph;

import static dev.thimble.join.input.Condensation.NONE;

import dev.thimble.join.cover.ChainCover;
import dev.thimble.join.cover.Cover;
import dev.thimble.join.cover.LayerCover;
import dev.thimble.join.cover.PlanarCover;
import dev.thimble.space.Account;
import dev.thimble.space.HeapSort;
import dev.thimble.spi.Meter;
import java.util.Arrays;

/**
 * Section 3's join graph, for any two {@link Cover}s, in 16 words a vertex.
 *
 * <p>Take one piece of each. Halving the second graph's line again and again cuts an interval into
 * at most two <em>cells</em> a level, and puts a point in one. Within a cell every source reaches
 * every target in the second graph, so only the first is left: a sweep along its line copies the
 * nesting of its intervals as a forest of Steiner vertices, as in Section 3.2. A pair of pieces
 * with s sources and targets thus adds O(s log s) arcs. Halving intervals rather than two orders
 * saves Section 3.3 a factor of log n.
 */
final class SteinerGraph {
  private static final int POINT = -1;

  private final Cover swept;
  private final Cover halved;
  private final Subcomponents leaders;
  private final ArcSink sink;
  private final Meter meter;

  /** The sources and targets in the order of the sweep; see {@link #item}. */
  private final long[] items;

  /** Each item's cells at the current level; the high end of a point is {@link #POINT}. */
  private final int[] lows;

  private final int[] highs;
  private final long[] points;

  /** The current level's items, cell by cell. */
  private final int[] entries;

  private final int[] cellEnds;

  /** The holders whose intervals are open, and for each a vertex that it and those below reach. */
  private final int[] open;

  private final long[] hubs;

  /** For each chain of the second graph, one more than the last that it was paired with. */
  private final int[] paired;

  private int itemCount;
  private long steinerVertices;

  /** For covers that are not {@link #betterSwapped}. */
  SteinerGraph(
      Cover swept,
      Cover halved,
      Subcomponents leaders,
      ArcSink sink,
      Account account,
      Meter meter) {
    this.swept = swept;
    this.halved = halved;
    this.leaders = leaders;
    this.sink = sink;
    this.meter = meter;
    long s = leaders.count();
    account.count(this);
    account.variables(28, 2);
    items = account.longs(2 * s);
    lows = account.ints(2 * s);
    highs = account.ints(2 * s);
    points = account.longs(s);
    entries = account.ints(3 * s);
    cellEnds = account.ints(s + 1);
    open = account.ints(s);
    // Ranking is over before the first sweep.
    hubs = points;
    paired = account.ints(halved instanceof ChainCover ? halved.pieces() : 0);
  }

  /**
   * Whether two covers should change places. Chains are swept, since they may be many. Separators
   * are halved, since short dipaths take few levels.
   */
  static boolean betterSwapped(Cover one, Cover other) {
    return other instanceof ChainCover
        ? !(one instanceof ChainCover)
        : other instanceof LayerCover && one instanceof PlanarCover;
  }

  /** Emits the arcs between subcomponents. */
  void emit() {
    meter.begin("writing the join graph", 0);
    if (halved instanceof ChainCover chains) {
      pairChains(chains);
      return;
    }
    for (int other = 0; other < halved.pieces(); other++) {
      halved.select(other, meter);
      for (int piece = 0; piece < swept.pieces(); piece++) {
        swept.select(piece, meter);
        joinSelected();
      }
    }
  }

  /** Both graphs may have very many chains, so only those that share a source are paired. */
  private void pairChains(ChainCover chains) {
    for (int piece = 0; piece < swept.pieces(); piece++) {
      swept.select(piece, meter);
      for (int i = 0; i < swept.candidates(); i++) {
        int c = swept.candidate(i);
        for (int m = 0; swept.low(c, true) != NONE && m < swept.dag().size(c); m++) {
          int second = leaders.second(swept.dag().member(c, m));
          if (second != NONE && paired[chains.chainOf(second)] <= piece) {
            paired[chains.chainOf(second)] = piece + 1;
            chains.select(chains.chainOf(second), meter);
            joinSelected();
          }
        }
      }
    }
  }

  private void joinSelected() {
    itemCount = 0;
    if (!gather(true) || !gather(false)) {
      return;
    }
    HeapSort.sort(items, itemCount);
    for (int cells = rank(); distribute(cells); cells = (cells + 1) / 2) {
      for (int cell = 0; cell < cells; cell++) {
        sweep(cell == 0 ? 0 : cellEnds[cell - 1], cellEnds[cell]);
      }
    }
  }

  /** Sorts by position, and a holder before a point. */
  private static long item(int position, boolean holds, int v) {
    return ((long) position << 32) | (holds ? 0 : 1L << 31) | v;
  }

  private int position(int item) {
    return (int) (items[item] >>> 32);
  }

  private boolean holds(int item) {
    return (int) items[item] >= 0;
  }

  private int vertex(int item) {
    return (int) items[item] & Integer.MAX_VALUE;
  }

  /** Adds the sources or the targets that both pieces have; false if there is none. */
  private boolean gather(boolean source) {
    int before = itemCount;
    for (int i = 0; i < swept.candidates(); i++) {
      int c = swept.candidate(i);
      int low = swept.low(c, source);
      for (int m = 0; low != NONE && m < swept.dag().size(c); m++) {
        int v = swept.dag().member(c, m);
        if (leaders.second(v) != NONE && halved.low(leaders.second(v), source) != NONE) {
          items[itemCount++] = item(low, source == swept.sourcesHold(), v);
        }
      }
    }
    meter.step(swept.candidates());
    return itemCount > before;
  }

  /** Makes one cell for each distinct point on the halved line, and returns how many. */
  private int rank() {
    int count = 0;
    for (int i = 0; i < itemCount; i++) {
      boolean source = holds(i) == swept.sourcesHold();
      int second = leaders.second(vertex(i));
      lows[i] = halved.low(second, source);
      highs[i] = source == halved.sourcesHold() ? halved.high(second) : POINT;
      if (highs[i] == POINT) {
        points[count++] = lows[i];
      }
    }
    HeapSort.sort(points, count);
    int cells = 0;
    for (int i = 0; i < count; i++) {
      if (cells == 0 || points[i] != points[cells - 1]) {
        points[cells++] = points[i];
      }
    }
    for (int i = 0; i < itemCount; i++) {
      lows[i] = pointsBefore(lows[i], cells);
      if (highs[i] != POINT) {
        int high = pointsBefore(highs[i], cells);
        // An interval that runs to the end goes on to a power of two, so that end is never cut.
        highs[i] = high < cells ? high : Integer.highestOneBit(2 * cells - 1);
      }
      meter.work(1);
    }
    return cells;
  }

  private int pointsBefore(int position, int cells) {
    int found = Arrays.binarySearch(points, 0, cells, position);
    return found < 0 ? ~found : found;
  }

  /**
   * Sorts this level's entries by counting, and moves the items up a level. An interval stays in a
   * cell whose sibling it lacks. False if no interval is left.
   */
  private boolean distribute(int cells) {
    Arrays.fill(cellEnds, 0, cells + 1, 0);
    boolean live = false;
    for (int i = 0; i < itemCount; i++) {
      live |= lows[i] < Math.min(highs[i], cells);
      cellEnds[1 + lowCell(i, cells)]++;
      cellEnds[1 + highCell(i, cells)]++;
    }
    cellEnds[0] = 0;
    for (int cell = 0; cell < cells; cell++) {
      cellEnds[cell + 1] += cellEnds[cell];
    }
    for (int i = 0; i < itemCount; i++) {
      enter(i, lowCell(i, cells));
      enter(i, highCell(i, cells));
      lows[i] = highs[i] == POINT ? lows[i] >> 1 : (lows[i] + 1) >> 1;
      highs[i] >>= 1;
    }
    meter.step(itemCount);
    return live;
  }

  private int lowCell(int item, int cells) {
    int low = lows[item];
    return highs[item] == POINT || (low % 2 == 1 && low < Math.min(highs[item], cells))
        ? low
        : NONE;
  }

  private int highCell(int item, int cells) {
    int high = highs[item];
    return high % 2 == 1 && lows[item] < high && high <= cells ? high - 1 : NONE;
  }

  private void enter(int item, int cell) {
    if (cell != NONE) {
      entries[cellEnds[cell]++] = item;
    }
  }

  /** Links each point of a cell with the holders round it. Only those needed twice get a hub. */
  private void sweep(int from, int to) {
    int depth = 0;
    int wired = 0;
    for (int e = from; e < to; e++) {
      int item = entries[e];
      while (depth > 0 && end(open[depth - 1]) <= position(item)) {
        wired = Math.min(wired, --depth);
      }
      if (holds(item)) {
        open[depth++] = vertex(item);
      } else if (depth > 0) {
        wired = wire(wired, depth, nextPoint(e + 1, to));
        if (wired > 0) {
          link(hubs[wired - 1], vertex(item));
        }
        while (depth > wired) {
          link(open[--depth], vertex(item));
        }
      }
    }
  }

  private int nextPoint(int e, int to) {
    while (e < to && holds(entries[e])) {
      e++;
    }
    return e < to ? position(entries[e]) : Integer.MAX_VALUE;
  }

  /**
   * Gives hubs to the open holders that outlast a position, and returns how many have one. The
   * outermost is its own hub, and new holders that end together share one.
   */
  private int wire(int wired, int depth, int position) {
    int i = wired;
    for (; i < depth && end(open[i]) > position; i++) {
      if (i == 0) {
        hubs[i] = open[i];
      } else if (i > Math.max(wired, 1) && end(open[i]) == end(open[i - 1])) {
        hubs[i] = hubs[i - 1];
      } else {
        hubs[i] = - ++steinerVertices;
        link(hubs[i - 1], hubs[i]);
      }
      link(open[i], hubs[i]);
    }
    return i;
  }

  private int end(int holder) {
    return swept.high(swept.dag().component(holder));
  }

  private void link(long holder, long point) {
    if (holder == point) {
      return;
    }
    if (swept.sourcesHold()) {
      sink.arc(holder, point);
    } else {
      sink.arc(point, holder);
    }
  }
}
