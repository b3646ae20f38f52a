package dev.thimble.counted;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.space.HeapSort;
import dev.thimble.spi.SeedList;
import java.util.Arrays;

/**
 * A counted copy of a {@link SeedList}, in the order of the vertices and without repeats. A seed is
 * known by its place in that order.
 */
public final class HeldSeeds {
  /** Each seed's vertex in the high half of a word, and its label in the low half. */
  private final long[] entries;

  /** Empty where no seed has an offset. */
  private final long[] offsets;

  private int size;

  /** With room for a list of this size and greatest offset. */
  public HeldSeeds(int capacity, long mostOffset, Account account) {
    Account own = account.child("seeds");
    own.count(this);
    entries = own.longs(capacity);
    offsets = own.longs(mostOffset > 0 ? capacity : 0);
  }

  private static long entry(int vertex, int label) {
    return (long) vertex << Integer.SIZE | Integer.toUnsignedLong(label);
  }

  /** Holds one vertex alone, which is its own label. */
  public void hold(int vertex) {
    entries[0] = entry(vertex, vertex);
    size = 1;
    Arrays.fill(offsets, 0);
  }

  /** Holds a list in place of what it held. A seed that repeats keeps its least offset. */
  public void hold(SeedList seeds) {
    size = 0;
    seeds.forEach((vertex, label, offset) -> entries[size++] = entry(vertex, label));
    HeapSort.sort(entries, size);
    int listed = size;
    size = 0;
    for (int i = 0; i < listed; i++) {
      if (size == 0 || entries[i] != entries[size - 1]) {
        entries[size++] = entries[i];
      }
    }
    if (offsets.length > 0) {
      Arrays.fill(offsets, INFINITY);
      seeds.forEach(
          (vertex, label, offset) -> {
            int seed = Arrays.binarySearch(entries, 0, size, entry(vertex, label));
            offsets[seed] = Math.min(offsets[seed], offset);
          });
    }
  }

  /** The number of seeds. */
  public int size() {
    return size;
  }

  /** The first seed whose vertex is v or a later one; {@link #size} if there is none. */
  public int firstFrom(int v) {
    int at = Arrays.binarySearch(entries, 0, size, entry(v, 0));
    return at >= 0 ? at : -at - 1;
  }

  /**
   * A seed's vertex. Past the last seed it is above every vertex, which ends a loop over a range.
   */
  public int vertex(int seed) {
    return seed < size ? (int) (entries[seed] >>> Integer.SIZE) : Integer.MAX_VALUE;
  }

  /** What stands for a seed in the answers. */
  public int label(int seed) {
    return (int) entries[seed];
  }

  /** A seed's offset. */
  public long offset(int seed) {
    return offsets.length == 0 ? 0 : offsets[seed];
  }
}
