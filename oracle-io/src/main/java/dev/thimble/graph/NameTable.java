package dev.thimble.graph;

import dev.thimble.store.Longs;
import dev.thimble.store.Scratch;
import it.unimi.dsi.fastutil.HashCommon;
import java.nio.charset.StandardCharsets;

/**
 * Numbers names in the order in which they are first seen, in scratch files. A name is UTF-8, not
 * empty, and free of NUL bytes.
 *
 * <p>The hash table is probed linearly from the top bits of {@link #hash}, so that doubling it is a
 * sequential pass. A tape stores the same table.
 */
public final class NameTable implements AutoCloseable {
  /** The most bytes in a name. */
  public static final int MAX_BYTES = 4096;

  private final Scratch scratch;
  private final Longs words;
  private final Longs starts;

  /**
   * Each slot holds a name's hash in its high half and the name's number plus one in its low half.
   * A free slot is zero.
   */
  private Longs slots;

  /** An empty table. */
  public NameTable(Scratch scratch) {
    this.scratch = scratch;
    words = scratch.longs(0);
    starts = scratch.longs(1);
    slots = scratch.longs(4);
  }

  /** The hash of a name. It is part of the tape's format. */
  public static int hash(byte[] name, int from, int to) {
    long hash = 0;
    for (int at = from; at < to; at += Long.BYTES) {
      hash = HashCommon.murmurHash3(hash ^ word(name, at, to));
    }
    return (int) (hash >>> Integer.SIZE);
  }

  /** Where the search for a hash starts in a table of {@code slots} places, at most 2^32. */
  public static long home(int hash, long slots) {
    return (Integer.toUnsignedLong(hash) * slots) >>> Integer.SIZE;
  }

  private static long word(byte[] name, int at, int to) {
    long word = 0;
    for (int i = Math.min(to - at, Long.BYTES) - 1; i >= 0; i--) {
      word = word << Byte.SIZE | (name[at + i] & 0xff);
    }
    return word;
  }

  /** Returns the number of a name. A new name is added, and gets the next unused number. */
  public int number(byte[] name, int from, int to) {
    int hash = hash(name, from, to);
    long slot = home(hash, slots.size());
    for (long held; (held = slots.get(slot)) != 0; slot = (slot + 1) & (slots.size() - 1)) {
      if ((int) (held >>> Integer.SIZE) == hash && matches((int) held - 1, name, from, to)) {
        return (int) held - 1;
      }
    }
    for (int at = from; at < to; at += Long.BYTES) {
      words.append(word(name, at, to));
    }
    starts.append(words.size());
    slots.set(slot, (long) hash << Integer.SIZE | size());
    if (3L * size() > 2 * slots.size()) {
      grow();
    }
    return size() - 1;
  }

  private boolean matches(int number, byte[] name, int from, int to) {
    long next = starts.get(number);
    long end = starts.get(number + 1L);
    int at = from;
    for (; at < to && next < end && words.get(next) == word(name, at, to); at += Long.BYTES) {
      next++;
    }
    return at >= to && next == end;
  }

  private void grow() {
    try (Longs old = slots) {
      slots = scratch.longs(2 * old.size());
      for (long i = 0; i < old.size(); i++) {
        long held = old.get(i);
        if (held != 0) {
          long slot = home((int) (held >>> Integer.SIZE), slots.size());
          while (slots.get(slot) != 0) {
            slot = (slot + 1) & (slots.size() - 1);
          }
          slots.set(slot, held);
        }
      }
    }
  }

  /** How many names there are. */
  public int size() {
    return (int) starts.size() - 1;
  }

  /** The names in order, each padded with zeros to whole little-endian words. */
  public Longs words() {
    return words;
  }

  /**
   * The index in {@link #words} at which each name starts, followed by the total number of words.
   */
  public Longs starts() {
    return starts;
  }

  /** The length of a name in bytes. */
  public int length(int number) {
    long end = starts.get(number + 1L);
    int padding = Long.numberOfLeadingZeros(words.get(end - 1)) / Byte.SIZE;
    return (int) (end - starts.get(number)) * Long.BYTES - padding;
  }

  /** A byte of a name, from 0 to 255. */
  public int byteAt(int number, int index) {
    long word = words.get(starts.get(number) + index / Long.BYTES);
    return (int) (word >>> (index % Long.BYTES * Byte.SIZE)) & 0xff;
  }

  /** A name as text. */
  public String text(int number) {
    byte[] name = new byte[length(number)];
    for (int i = 0; i < name.length; i++) {
      name[i] = (byte) byteAt(number, i);
    }
    return new String(name, StandardCharsets.UTF_8);
  }

  /** The size of the hash table, a power of two. */
  public long slots() {
    return slots.size();
  }

  /** The number of the name in a slot, plus one; zero if the slot is free. */
  public int slot(long slot) {
    return (int) slots.get(slot);
  }

  @Override
  public void close() {
    words.close();
    starts.close();
    slots.close();
  }
}
