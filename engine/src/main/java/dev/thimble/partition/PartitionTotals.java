package dev.thimble.partition;

import dev.thimble.space.Account;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.Meter;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Tape;
import java.util.function.IntConsumer;
import java.util.function.ObjLongConsumer;

/**
 * The totals of a partition, which fix the size of everything built on it.
 *
 * @param members the sum of the sizes of the summary tree's nodes
 * @param widest the greatest of those sizes
 * @param entries the entries of all its matrices
 * @param mostBags the most bags in a component
 * @param mostLinks the most higher members that the bags of a component have together
 */
public record PartitionTotals(
    int components, long members, int widest, long entries, int mostBags, long mostLinks) {
  /** Those of the whole tape as one component. */
  public static PartitionTotals whole(Tape tape) {
    int n = tape.vertices();
    return new PartitionTotals(Math.min(1, n), 0, 0, 0, n, tape.shape().fill() - n);
  }

  /** Runs {@link LowSpTreePart} without keeping its cuts. */
  public static PartitionTotals take(
      Tape tape, BagWeight bagWeight, long grain, Account account, Meter meter) {
    if (grain > bagWeight.total(tape)) {
      return whole(tape);
    }
    try (Account scratch = account.child("building")) {
      scratch.variables(1, 0);
      CutCounter counter = scratch.count(new CutCounter(tape));
      new LowSpTreePart(tape, bagWeight, scratch, meter).run(grain, counter);
      return counter.totals();
    }
  }

  /** Reads what {@link #facts} gave. */
  static PartitionTotals restore(IndexReader saved) {
    return new PartitionTotals(
        (int) saved.fact("components"),
        saved.fact("members"),
        (int) saved.fact("widest"),
        saved.fact("entries"),
        (int) saved.fact("most bags"),
        saved.fact("most links"));
  }

  /** Passes them on to be saved with an index. */
  void facts(ObjLongConsumer<String> facts) {
    facts.accept("components", components);
    facts.accept("members", members);
    facts.accept("widest", widest);
    facts.accept("entries", entries);
    facts.accept("most bags", mostBags);
    facts.accept("most links", mostLinks);
  }

  private static final class CutCounter implements IntConsumer {

    private final Tape tape;
    private int components;
    private long members;
    private int widest;
    private long entries;
    private int mostBags;
    private long mostLinks;
    private int start;
    private long lastSize;

    CutCounter(Tape tape) {
      this.tape = tape;
    }

    @Override
    public void accept(int end) {
      long size = SummaryTree.sizeBelow(tape, start, end);
      if (lastSize > 0 && tape.higher(start - 1) > 0) {
        // The last component's parent is this one, or else one whose node is a whole bag.
        entries += 2 * lastSize * (size > 0 ? size : tape.higher(tape.parent(start - 1)) + 1);
      }
      entries = Math.min(Shape.HUGE, entries + size * size);
      long links = 0;
      for (int v = start; v <= end; v++) {
        links += BagWord.higher(tape, v, tape.bagWord(v));
      }
      components++;
      members += size;
      widest = Math.max(widest, (int) size);
      mostBags = Math.max(mostBags, end + 1 - start);
      mostLinks = Math.max(mostLinks, links);
      lastSize = size;
      start = end + 1;
    }

    PartitionTotals totals() {
      return new PartitionTotals(components, members, widest, entries, mostBags, mostLinks);
    }
  }
}
