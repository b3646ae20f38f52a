package dev.thimble.graph;

import dev.thimble.store.Longs;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrays;

/** A name, padded with zeros to whole little-endian words. Each {@code set} overwrites it. */
final class PackedName {
  private long[] words = {};
  private int size;

  PackedName set(byte[] bytes, int from, int to) {
    resize((to - from + Long.BYTES - 1) / Long.BYTES);
    for (int i = 0, at = from; i < size; i++, at += Long.BYTES) {
      long word = 0;
      for (int last = Math.min(to, at + Long.BYTES) - 1; last >= at; last--) {
        word = word << Byte.SIZE | (bytes[last] & 0xff);
      }
      words[i] = word;
    }
    return this;
  }

  PackedName set(Longs source, long from, long to) {
    resize((int) (to - from));
    for (int i = 0; i < size; i++) {
      words[i] = source.get(from + i);
    }
    return this;
  }

  private void resize(int newSize) {
    words = LongArrays.grow(words, newSize);
    size = newSize;
  }

  /** The number of words. */
  int size() {
    return size;
  }

  /** It is part of the tape's format. */
  int hash() {
    long hash = 0;
    for (int i = 0; i < size; i++) {
      hash = HashCommon.murmurHash3(hash ^ words[i]);
    }
    return (int) (hash >>> Integer.SIZE);
  }

  /** Whether this range of {@code source} holds the same name. */
  boolean matches(Longs source, long from, long to) {
    boolean same = to - from == size;
    for (int i = 0; same && i < size; i++) {
      same = source.get(from + i) == words[i];
    }
    return same;
  }

  void copyTo(Longs target, long at) {
    for (int i = 0; i < size; i++) {
      target.set(at + i, words[i]);
    }
  }
}
