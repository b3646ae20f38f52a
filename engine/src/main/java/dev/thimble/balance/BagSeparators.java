package dev.thimble.balance;

import dev.thimble.tape.Tape;
import java.util.function.IntConsumer;

/**
 * Lemma 5: some bag of the tape separates any set. The paper tries every bag. The lowest whose
 * subtree holds over half of the set will do, and two bisections find it.
 */
public record BagSeparators(Tape tape) implements Separators {
  @Override
  public int size() {
    return tape.shape().width() + 1;
  }

  @Override
  public void separate(VertexSet set, IntConsumer separator) {
    int n = tape.vertices();
    long half = set.count(v -> true) / 2;
    int median = Separators.least(n, last -> set.count(v -> v <= last) > half);
    int bag =
        ancestor(median, Separators.least(n, from -> heavy(ancestor(median, from), set, half)));
    for (int slot = 0; bag < n && slot <= tape.higher(bag); slot++) {
      separator.accept(tape.member(bag, slot));
    }
  }

  private int ancestor(int v, int from) {
    while (v < from) {
      v = tape.parent(v);
    }
    return v;
  }

  private boolean heavy(int bag, VertexSet set, long half) {
    if (bag == tape.vertices()) {
      return true;
    }
    int first = tape.first(bag);
    return set.count(v -> v >= first && v <= bag) > half;
  }
}
