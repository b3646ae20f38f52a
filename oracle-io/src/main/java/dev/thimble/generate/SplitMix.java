package dev.thimble.generate;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.random.RandomGenerator;

/**
 * The stream of {@link java.util.SplittableRandom} (Steele, Lea and Flood, "Fast Splittable
 * Pseudorandom Number Generators"), with a position that can be saved and restored.
 */
final class SplitMix implements RandomGenerator {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  /** An increment with fewer changes between neighbouring bits gives a poor stream. */
  private static final int MIN_BIT_CHANGES = 24;

  private final long gamma;
  private long position;

  SplitMix(long seed) {
    this(seed, GOLDEN);
  }

  private SplitMix(long position, long gamma) {
    this.position = position;
    this.gamma = gamma;
  }

  /** An independent stream. */
  SplitMix split() {
    long start = nextLong();
    long odd = HashCommon.murmurHash3(position += gamma) | 1;
    boolean regular = Long.bitCount(odd ^ odd >>> 1) < MIN_BIT_CHANGES;
    return new SplitMix(start, regular ? odd ^ 0xAAAAAAAAAAAAAAAAL : odd);
  }

  long position() {
    return position;
  }

  void seek(long saved) {
    position = saved;
  }

  @Override
  public long nextLong() {
    long z = position += gamma;
    z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
    z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
    return z ^ z >>> 31;
  }

  @Override
  public int nextInt() {
    long z = position += gamma;
    z = (z ^ z >>> 33) * 0x62A9D9ED799705F5L;
    return (int) (((z ^ z >>> 28) * 0xCB24D0A5C88C35B3L) >>> Integer.SIZE);
  }
}
