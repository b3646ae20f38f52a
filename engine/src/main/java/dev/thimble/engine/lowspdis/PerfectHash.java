package dev.thimble.engine.lowspdis;

import dev.thimble.space.Account;
import dev.thimble.space.HeapSort;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * A fixed set of vertices in linear space, with two probes for any look-up: hash and displace
 * (Pagh). Keys fall into buckets, and each bucket, the fullest first, gets a seed that sends all
 * its keys to free slots.
 */
final class PerfectHash {

  private static final int FREE = -1;

  private final int[] seeds;
  private final int[] slots;

  /** For the first {@code count} of some distinct vertices, whose array it uses as scratch. */
  PerfectHash(long[] keys, int count, Account account) {
    account.count(this);
    account.variables(6, 1);
    seeds = account.ints(count / 2 + 1);
    slots = account.ints(count + count / 4 + 1L);
    account.unlessMeasuring(() -> fill(keys, count));
  }

  private void fill(long[] keys, int count) {
    Arrays.fill(slots, FREE);
    for (int i = 0; i < count; i++) {
      keys[i] |= (long) hash((int) keys[i], 0, seeds.length) << Integer.SIZE;
    }
    HeapSort.sort(keys, count);
    for (int i = 1; i < count; i++) {
      if (keys[i] == keys[i - 1]) {
        throw new IllegalArgumentException("no seed can part two copies of " + (int) keys[i]);
      }
    }
    // Each round places the buckets of one size, and finds the next size down.
    for (int size = count + 1, next; size > 0; size = next) {
      next = 0;
      for (int start = 0, end = 0; start < count; start = end) {
        while (end < count && bucket(keys[end]) == bucket(keys[start])) {
          end++;
        }
        if (end - start == size) {
          place(keys, start, end);
        } else if (end - start < size) {
          next = Math.max(next, end - start);
        }
      }
    }
  }

  private static int bucket(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }

  private static int hash(int key, int seed, int range) {
    long mixed = HashCommon.murmurHash3((long) seed << Integer.SIZE | key);
    return (int) (((mixed >>> Integer.SIZE) * range) >>> Integer.SIZE);
  }

  private void place(long[] keys, int start, int end) {
    int bucket = bucket(keys[start]);
    for (int placed = start; placed < end; ) {
      while (placed > start) {
        slots[slot((int) keys[--placed], bucket)] = FREE;
      }
      seeds[bucket]++;
      for (; placed < end && slots[slot((int) keys[placed], bucket)] == FREE; placed++) {
        slots[slot((int) keys[placed], bucket)] = (int) keys[placed];
      }
    }
  }

  private int slot(int key, int bucket) {
    return hash(key, seeds[bucket], slots.length);
  }

  boolean contains(int vertex) {
    return slots[slot(vertex, hash(vertex, 0, seeds.length))] == vertex;
  }
}
