package dev.thimble.tape.format;

import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagCursor;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.TapeContent;

/**
 * A 64-bit digest of what a tape means, whatever its format: the order, the tree, the bags, the
 * arcs and their weights. It tells tapes apart, but it is not a cryptographic hash.
 */
final class Meaning {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final TapeContent tape;
  private final ArcCursor out;
  private final BagCursor bag;
  private long digest;

  Meaning(TapeContent tape) {
    this.tape = tape;
    out = tape.outCursor();
    bag = tape.bagCursor();
    digest = mix(0, tape.vertices(), tape.decimals());
  }

  static long of(TapeContent tape) {
    Meaning meaning = new Meaning(tape);
    meaning.add(0, tape.vertices());
    return meaning.digest;
  }

  /** Adds the next vertices. */
  void add(int from, int to) {
    long sum = digest;
    for (int v = from; v < to; v++) {
      int word = tape.bagWord(v);
      int parent = tape.parent(v);
      int count = out.moveTo(v);
      sum = mix(mix(sum, tape.sourceId(v), parent), count, BagWord.places(word));
      for (int i = 0; i < count; i++) {
        sum = mix(sum ^ out.weight(i), i, out.end(i));
      }
      // Only some wide bags need their members in the digest. A narrow bag is fixed by its places
      // in the parent's bag, and a bag that is larger than its parent's holds all of that bag.
      if ((word & BagWord.WIDE) != 0 && tape.higher(v) <= tape.higher(parent)) {
        for (int j = 0, higher = bag.moveTo(v); j < higher; j++) {
          sum = mix(sum, higher, bag.member(j));
        }
      }
    }
    digest = sum;
  }

  private static long mix(long sum, int high, int low) {
    long product = sum * MULTIPLIER;
    return (Long.rotateLeft(product, 29) + ((long) high << Integer.SIZE) + low) * MULTIPLIER;
  }

  long digest() {
    return digest;
  }
}
