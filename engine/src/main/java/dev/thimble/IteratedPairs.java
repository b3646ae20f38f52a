package dev.thimble;

import dev.thimble.pairs.PairSource;
import dev.thimble.tape.CallerFailure;
import dev.thimble.tape.Vocabulary;
import java.util.Iterator;
import java.util.Objects;

/** A caller's own pairs. */
final class IteratedPairs extends PairSource {
  private final Vocabulary names;
  private final Iterator<Pair> pairs;

  IteratedPairs(Vocabulary names, Iterable<Pair> pairs) {
    this.names = names;
    this.pairs = CallerFailure.call(pairs::iterator);
  }

  @Override
  public boolean next() {
    boolean more = CallerFailure.call(pairs::hasNext);
    if (more) {
      Pair pair = CallerFailure.call(() -> Objects.requireNonNull(pairs.next(), "pair"));
      set(names, pair.from(), pair.to());
    }
    return more;
  }
}
