package dev.thimble.separator;

import dev.thimble.counted.PackedArray;
import dev.thimble.space.Account;

/**
 * A hashed set of vertices that keeps the order in which they came, so that it is also a queue or a
 * stack. Each member takes log n bits, and 1.5 hash slots of log(capacity) bits each.
 */
public final class VertexTable {
  /** The multiplier of Fibonacci hashing: 2^32 divided by the golden ratio. */
  private static final long GOLDEN_RATIO = 0x9E3779B9L;

  private final PackedArray members;

  /** Linear probing. A slot holds its member's index plus one. */
  private final PackedArray slots;

  private final int slotCount;
  private int size;

  /** Empty, for at most {@code capacity} of n vertices. */
  public VertexTable(int capacity, int n, Account account) {
    account.count(this);
    slotCount = capacity + capacity / 2 + 1;
    members = new PackedArray(capacity, PackedArray.widthFor(n), account);
    slots = new PackedArray(slotCount, PackedArray.widthFor(capacity), account);
  }

  /** The number of members. */
  public int size() {
    return size;
  }

  /** The member at an index. */
  public int get(int index) {
    return (int) members.get(index);
  }

  /** The index of v, or -1. */
  public int indexOf(int v) {
    return (int) slots.get(slot(v)) - 1;
  }

  /** Whether v is a member. */
  public boolean contains(int v) {
    return indexOf(v) >= 0;
  }

  /** Appends v unless it is a member; says whether it was new. */
  public boolean add(int v) {
    int slot = slot(v);
    if (slots.get(slot) != 0) {
      return false;
    }
    members.set(size, v);
    slots.set(slot, ++size);
    return true;
  }

  /**
   * Keeps only the first members. The others are removed newest first, so the slot that is emptied
   * never lies on the probe sequence of a member that remains.
   */
  public void truncate(int kept) {
    while (size > kept) {
      slots.set(slot(get(--size)), 0);
    }
  }

  /** Removes one member. The index of each later one falls by one. */
  public void remove(int index) {
    int end = size;
    truncate(index);
    for (int i = index + 1; i < end; i++) {
      add(get(i));
    }
  }

  /** The slot that holds v, or else the empty one where it belongs. */
  private int slot(int v) {
    int slot = (int) ((((v * GOLDEN_RATIO) & 0xFFFFFFFFL) * slotCount) >>> Integer.SIZE);
    for (long held = slots.get(slot); held != 0 && members.get(held - 1) != v; ) {
      slot = slot + 1 == slotCount ? 0 : slot + 1;
      held = slots.get(slot);
    }
    return slot;
  }
}
