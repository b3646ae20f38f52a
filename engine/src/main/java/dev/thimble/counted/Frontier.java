package dev.thimble.counted;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * One side of a Dijkstra search: tentative distances, and a 4-ary heap with its keys inline.
 * Settled vertices pile up at the far end of the heap's array, so a reset costs what the search
 * did.
 */
public final class Frontier {

  // In place of a position in the heap, for a search that may come back to a vertex.
  private static final int RELEASED = -1;
  private static final int DEFERRED = -2;

  private final long[] distances;
  private final int[] positions;
  private final int[] vertices;
  private final long[] keys;
  private int size;
  private int settled;

  /** For the vertices 0 to n - 1. */
  public Frontier(int n, Account account) {
    account.count(this);
    account.variables(5, 3);
    distances = account.longs(n);
    positions = account.ints(n);
    vertices = account.ints(n);
    keys = account.longs(n);
    Arrays.fill(distances, INFINITY);
  }

  /** The work of settling one vertex of a graph, with a frontier as large as its widest bag. */
  public static Forecast settling(Tape tape) {
    return settling(tape.profile().widthDoublings());
  }

  /** The same with a frontier whose size has this binary logarithm. */
  public static Forecast settling(double levels) {
    return Cost.DIJKSTRA_VERTEX.times(1).plus(Cost.HEAP_LEVEL, levels);
  }

  /** Forgets every distance. */
  public void reset() {
    for (int i = 0; i < size; i++) {
      distances[vertices[i]] = INFINITY;
    }
    for (int i = vertices.length - settled; i < vertices.length; i++) {
      distances[vertices[i]] = INFINITY;
    }
    size = 0;
    settled = 0;
  }

  /** The number of vertices reached and not yet settled. */
  public int size() {
    return size;
  }

  /** The least distance among those; there must be one. */
  public long leastKey() {
    return keys[0];
  }

  /** The tentative distance of v. */
  public long distance(int v) {
    return distances[v];
  }

  /** Lowers the distance of a vertex that is not settled. */
  public void lower(int v, long key) {
    int at = distances[v] == INFINITY ? size++ : positions[v];
    distances[v] = key;
    while (at > 0 && keys[(at - 1) >>> 2] > key) {
      int parent = (at - 1) >>> 2;
      put(at, vertices[parent], keys[parent]);
      at = parent;
    }
    put(at, v, key);
  }

  /** Settles the nearest vertex, and returns it. */
  public int settle() {
    int nearest = pop();
    vertices[vertices.length - ++settled] = nearest;
    return nearest;
  }

  /** Returns the nearest vertex and forgets it, so that its number may stand for another. */
  public int take() {
    int nearest = pop();
    distances[nearest] = INFINITY;
    return nearest;
  }

  /**
   * Returns the nearest vertex, which keeps its distance but may be {@link #lowerAgain lowered
   * again}. After this only {@link #clear} forgets every distance.
   */
  public int release() {
    int nearest = pop();
    positions[nearest] = RELEASED;
    return nearest;
  }

  /** Lowers the distance of any vertex, which may have been released or deferred. */
  public void lowerAgain(int v, long key) {
    if (positions[v] < 0) {
      distances[v] = INFINITY;
    }
    lower(v, key);
  }

  /**
   * Lowers the distance of a vertex that is not in the heap, and leaves it out until {@link
   * #resume}.
   */
  public void defer(int v, long key) {
    distances[v] = key;
    positions[v] = DEFERRED;
  }

  /** Puts the deferred vertices from {@code first} up to {@code end} into the heap. */
  public void resume(int first, int end) {
    for (int v = first; v < end; v++) {
      if (positions[v] == DEFERRED) {
        lowerAgain(v, distances[v]);
      }
    }
  }

  /** Forgets every distance, in a time that follows the number of all vertices. */
  public void clear() {
    Arrays.fill(distances, INFINITY);
    Arrays.fill(positions, 0);
    size = 0;
    settled = 0;
  }

  private int pop() {
    int nearest = vertices[0];
    int last = vertices[--size];
    long key = keys[size];
    int at = 0;
    for (int lastParent = (size - 2) >> 2; at <= lastParent; ) {
      int child = 4 * at + 1;
      long least = keys[child];
      for (int other = child + 1, end = Math.min(child + 4, size); other < end; other++) {
        if (keys[other] < least) {
          least = keys[other];
          child = other;
        }
      }
      if (least >= key) {
        break;
      }
      put(at, vertices[child], least);
      at = child;
    }
    put(at, last, key);
    return nearest;
  }

  private void put(int at, int v, long key) {
    vertices[at] = v;
    keys[at] = key;
    positions[v] = at;
  }
}
