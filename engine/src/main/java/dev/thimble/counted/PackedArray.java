package dev.thimble.counted;

import dev.thimble.space.Account;
import java.util.Arrays;

/** A counted array of unsigned integers of 1 to 64 bits. Writers need a lock between them. */
public final class PackedArray {

  private final long[] words;
  private final int width;
  private final long mask;

  /** An array of zeros, each of {@code width} bits. */
  public PackedArray(long length, int width, Account account) {
    account.count(this);
    words = account.longs(words(length, width));
    this.width = width;
    mask = -1L >>> -width;
  }

  /** The bits of an entry that holds 0 to {@code most}. */
  public static int widthFor(long most) {
    return Long.SIZE - Long.numberOfLeadingZeros(most | 1);
  }

  /** One word follows the last entry, so that a read need not ask whether it spans two. */
  private static long words(long length, int width) {
    return ((Math.min(length, 1L << 52) * width) >>> 6) + 2;
  }

  /** An entry. */
  public long get(long index) {
    return wordAt(index * width) & mask;
  }

  /** The 64 bits that start at any bit of the array. */
  long wordAt(long bit) {
    return wordAt(words, bit);
  }

  /** The same for any array, which must have one more word after that bit's. */
  public static long wordAt(long[] words, long bit) {
    int word = (int) (bit >>> 6);
    return (words[word] >>> bit) | (words[word + 1] << 1 << ~bit);
  }

  /** Sets an entry to a value that fits it. */
  public void set(long index, long value) {
    long bit = index * width;
    int word = (int) (bit >>> 6);
    words[word] = (words[word] & ~(mask << bit)) | (value << bit);
    words[word + 1] = (words[word + 1] & ~(mask >>> 1 >>> ~bit)) | (value >>> 1 >>> ~bit);
  }

  /** Makes every entry zero. */
  public void clear() {
    Arrays.fill(words, 0);
  }
}
