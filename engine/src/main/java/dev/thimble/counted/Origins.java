package dev.thimble.counted;

import dev.thimble.space.Account;
import org.jspecify.annotations.Nullable;

/**
 * Remembers, for each of some places, the seed that its distance was measured from. With only one
 * seed there is nothing to remember, and it takes no memory.
 */
public final class Origins {
  private final @Nullable PackedArray seeds;

  /** For so many places, and seeds that are numbered from 0 and below {@code seedCount}. */
  public Origins(long places, int seedCount, Account account) {
    seeds =
        seedCount > 1
            ? new PackedArray(places, PackedArray.widthFor(seedCount - 1), account)
            : null;
  }

  /** Whether there is more than one seed to tell apart. */
  public boolean matter() {
    return seeds != null;
  }

  /** The seed of a place. */
  public int get(long place) {
    return seeds == null ? 0 : (int) seeds.get(place);
  }

  /** Sets the seed of a place. */
  public void set(long place, int seed) {
    if (seeds != null) {
      seeds.set(place, seed);
    }
  }
}
