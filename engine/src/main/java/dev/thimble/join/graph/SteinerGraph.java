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
 * <p>Take one piece of each cover. The line of one cover is <em>halved</em> again and again into
 * <em>segments</em>, as in a segment tree. On each level an interval fills at most two segments,
 * and a point lies in one. Within a segment every source reaches every target in that graph, so
 * only the other graph still matters. Its line is <em>swept</em>, and the nesting of its intervals
 * is copied as a forest of Steiner vertices, as in Section 3.2.
 *
 * <p>A pair of pieces with s sources and targets thus adds O(s log s) arcs. For two trees that is a
 * factor of log n less than Section 3.3, which halves two orders where we halve one line of
 * intervals.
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

  /**
   * Each item's range of segments on the current level. For a point, the high end is {@link
   * #POINT}.
   */
  private final int[] lows;

  private final int[] highs;

  /** The distinct points on the halved line, in order. */
  private final long[] points;

  /** The items of the current level, grouped by segment. */
  private final int[] entries;

  private final int[] segmentEnds;

  /** The stack of vertices whose intervals contain the sweep's position, the outermost first. */
  private final int[] open;

  /**
   * For each open interval, its <em>hub</em>: a vertex that is linked with that interval's holder
   * and with the holders of all intervals round it. So one arc to a hub serves them all.
   */
  private final long[] hubs;

  /**
   * For each chain of the halved cover, one more than the last swept piece that it was paired with.
   */
  private final int[] lastPairedWith;

  private int itemCount;
  private long steinerVertices;

  /** The caller must already have swapped the covers if {@link #betterSwapped} says so. */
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
    segmentEnds = account.ints(s + 1);
    open = account.ints(s);
    // The points are not needed once they are ranked, which is before any sweep, so the hubs reuse
    // their array.
    hubs = points;
    lastPairedWith = account.ints(halved instanceof ChainCover ? halved.pieces() : 0);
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
          if (second != NONE && lastPairedWith[chains.chainOf(second)] <= piece) {
            lastPairedWith[chains.chainOf(second)] = piece + 1;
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
    for (int segments = rankPoints(); distribute(segments); segments = (segments + 1) / 2) {
      for (int segment = 0; segment < segments; segment++) {
        sweep(segment == 0 ? 0 : segmentEnds[segment - 1], segmentEnds[segment]);
      }
    }
  }

  /**
   * Packs an item so that items sort by position, and the holder of an interval comes before a
   * point at the same position.
   */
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

  /**
   * Makes one segment for each distinct point on the halved line, turns the items' positions into
   * numbers of segments, and returns how many segments there are.
   */
  private int rankPoints() {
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
    int segments = 0;
    for (int i = 0; i < count; i++) {
      if (segments == 0 || points[i] != points[segments - 1]) {
        points[segments++] = points[i];
      }
    }
    for (int i = 0; i < itemCount; i++) {
      lows[i] = pointsBefore(lows[i], segments);
      if (highs[i] != POINT) {
        int high = pointsBefore(highs[i], segments);
        // An interval that runs to the end of the line is extended to a power of two, so that its
        // high end needs no segment on the lower levels.
        highs[i] = high < segments ? high : Integer.highestOneBit(2 * segments - 1);
      }
      meter.work(1);
    }
    return segments;
  }

  private int pointsBefore(int position, int segments) {
    int found = Arrays.binarySearch(points, 0, segments, position);
    return found < 0 ? ~found : found;
  }

  /**
   * Groups the items by segment with a counting sort, and moves their ranges up to the next level.
   * An interval is entered in a segment that it covers if it does not also cover that segment's
   * sibling. Returns false if no interval is left.
   */
  private boolean distribute(int segments) {
    Arrays.fill(segmentEnds, 0, segments + 1, 0);
    boolean live = false;
    for (int i = 0; i < itemCount; i++) {
      live |= lows[i] < Math.min(highs[i], segments);
      segmentEnds[1 + lowSegment(i, segments)]++;
      segmentEnds[1 + highSegment(i, segments)]++;
    }
    segmentEnds[0] = 0;
    for (int segment = 0; segment < segments; segment++) {
      segmentEnds[segment + 1] += segmentEnds[segment];
    }
    for (int i = 0; i < itemCount; i++) {
      enter(i, lowSegment(i, segments));
      enter(i, highSegment(i, segments));
      lows[i] = highs[i] == POINT ? lows[i] >> 1 : (lows[i] + 1) >> 1;
      highs[i] >>= 1;
    }
    meter.step(itemCount);
    return live;
  }

  private int lowSegment(int item, int segments) {
    int low = lows[item];
    return highs[item] == POINT || (low % 2 == 1 && low < Math.min(highs[item], segments))
        ? low
        : NONE;
  }

  private int highSegment(int item, int segments) {
    int high = highs[item];
    return high % 2 == 1 && lows[item] < high && high <= segments ? high - 1 : NONE;
  }

  private void enter(int item, int segment) {
    if (segment != NONE) {
      entries[segmentEnds[segment]++] = item;
    }
  }

  /**
   * Links each point of a segment with the holders of the intervals that contain it. An interval
   * gets a hub only if it contains the next point too. Otherwise a direct arc is cheaper.
   */
  private void sweep(int from, int to) {
    int depth = 0;
    int withHubs = 0;
    for (int e = from; e < to; e++) {
      int item = entries[e];
      while (depth > 0 && end(open[depth - 1]) <= position(item)) {
        withHubs = Math.min(withHubs, --depth);
      }
      if (holds(item)) {
        open[depth++] = vertex(item);
      } else if (depth > 0) {
        withHubs = giveHubs(withHubs, depth, nextPoint(e + 1, to));
        if (withHubs > 0) {
          link(hubs[withHubs - 1], vertex(item));
        }
        while (depth > withHubs) {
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
   * Gives hubs to the open intervals that extend beyond a position, and returns how many now have
   * one. The holder of the outermost is its own hub, and new intervals that end together share a
   * hub.
   */
  private int giveHubs(int withHubs, int depth, int position) {
    int i = withHubs;
    for (; i < depth && end(open[i]) > position; i++) {
      if (i == 0) {
        hubs[i] = open[i];
      } else if (i > Math.max(withHubs, 1) && end(open[i]) == end(open[i - 1])) {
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
