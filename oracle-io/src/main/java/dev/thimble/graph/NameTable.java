package dev.thimble.graph;

import dev.thimble.store.Longs;
import dev.thimble.store.Progress;
import dev.thimble.store.Scatter;
import dev.thimble.store.Scratch;
import java.nio.charset.StandardCharsets;

/**
 * Numbers names in the order in which they are first seen, in scratch files. A name is UTF-8, not
 * empty, and free of NUL bytes.
 *
 * <p>The hash table is probed linearly from the top bits of {@link #hash}, so that doubling it is a
 * sequential pass. A tape stores the same table.
 *
 * <p>A table that outgrows the window may start a new <em>generation</em>, in which it no longer
 * finds the earlier names. A name then has a number for each generation in which it was seen, until
 * {@link MergedNames} makes one table of them.
 */
public final class NameTable implements AutoCloseable {
  /** The most bytes in a name. */
  public static final int MAX_BYTES = 4096;

  private static final int MIN_SLOTS = 4;

  private final Scratch scratch;
  private final PackedName current = new PackedName();
  private final Longs words;
  private final Longs starts;

  /**
   * Each slot holds a name's hash in its high half and the name's number plus one in its low half.
   * A free slot is zero.
   */
  private Longs slots;

  /** The first number of this generation. */
  private int first;

  /** An empty table. */
  public NameTable(Scratch scratch) {
    this.scratch = scratch;
    words = scratch.longs(0);
    starts = scratch.longs(1);
    slots = scratch.longs(MIN_SLOTS);
  }

  /** The hash of a name. It is part of the tape's format. */
  public static int hash(byte[] name, int from, int to) {
    return new PackedName().set(name, from, to).hash();
  }

  /** Where the search for a hash starts in a table of {@code slots} places, at most 2^32. */
  public static long home(int hash, long slots) {
    return (Integer.toUnsignedLong(hash) * slots) >>> Integer.SIZE;
  }

  /** Returns the number of a name. A new name is added, and gets the next unused number. */
  public int number(byte[] name, int from, int to) {
    return number(current.set(name, from, to));
  }

  int number(PackedName name) {
    int hash = name.hash();
    long slot = home(hash, slots.size());
    for (long held; (held = slots.get(slot)) != 0; slot = (slot + 1) & (slots.size() - 1)) {
      int number = (int) held - 1;
      if ((int) (held >>> Integer.SIZE) == hash
          && name.matches(words, starts.get(number), starts.get(number + 1L))) {
        return number;
      }
    }
    int number = append(name);
    slots.set(slot, entry(hash, number));
    if (isCrowded()) {
      grow();
    }
    return number;
  }

  /** Gives a name the next number, but no slot: it is not found until {@link #index} is called. */
  int append(PackedName name) {
    long at = words.size();
    words.resize(at + name.size());
    name.copyTo(words, at);
    starts.append(words.size());
    return size() - 1;
  }

  /** Makes the hash table for names that were all appended, and all differ. */
  void index(Progress progress) {
    while (isCrowded()) {
      slots.resize(2 * slots.size());
    }
    Scatter.apply(
        slots.size(),
        size(),
        number -> home(packed((int) number).hash(), slots.size()),
        number -> entry(packed((int) number).hash(), (int) number),
        this::insert,
        scratch,
        progress);
  }

  private static long entry(int hash, int number) {
    return (long) hash << Integer.SIZE | (number + 1);
  }

  private boolean isCrowded() {
    return 3L * (size() - first) > 2 * slots.size();
  }

  private void insert(long home, long entry) {
    long slot = home;
    while (slots.get(slot) != 0) {
      slot = (slot + 1) & (slots.size() - 1);
    }
    slots.set(slot, entry);
  }

  private void grow() {
    try (Longs old = slots) {
      slots = scratch.longs(2 * old.size());
      for (long i = 0; i < old.size(); i++) {
        long held = old.get(i);
        if (held != 0) {
          insert(home((int) (held >>> Integer.SIZE), slots.size()), held);
        }
      }
    }
  }

  /** Whether looking a name up reads at random over more than the window. */
  public boolean outgrewWindow() {
    long longs = slots.size() + (size() - first) + (words.size() - starts.get(first));
    return longs * Long.BYTES > scratch.window();
  }

  /** Stops finding the names so far. They keep their numbers and their text. */
  public void startGeneration() {
    first = size();
    slots.resize(Math.min(slots.size(), scratch.window() / 2 / Long.BYTES));
    slots.fill(0);
  }

  /** Whether there is more than one generation, so that a name may have several numbers. */
  public boolean hasGenerations() {
    return first > 0;
  }

  /** Removes all the names. */
  void clear() {
    words.resize(0);
    starts.resize(1);
    startGeneration();
  }

  /** About the size of one table for all the generations, if they shared no name. */
  long bytesIfAllDiffer() {
    return (words.size() + 3L * size()) * Long.BYTES;
  }

  /** A name, which the next call of any method may overwrite. */
  PackedName packed(int number) {
    return current.set(words, starts.get(number), starts.get(number + 1L));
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
