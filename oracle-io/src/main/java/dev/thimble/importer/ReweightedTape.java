package dev.thimble.importer;

import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagCursor;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Tape;
import dev.thimble.tape.TapeContent;
import dev.thimble.text.collect.ArcChanges;
import dev.thimble.text.collect.DecimalScale;

/**
 * A view of a tape with some weights changed and some arcs closed. The order and the tree never
 * depended on weights, and a decomposition still holds for fewer arcs, so both are kept.
 */
final class ReweightedTape implements TapeContent {
  private final Tape tape;
  private final ArcChanges changes;
  private final Scratch scratch;
  private final DecimalScale scale;
  private final long leastWeight;

  /**
   * Reads the arcs twice: first to choose as many decimal places as the sums along paths allow, and
   * then to find the lightest arc.
   */
  ReweightedTape(Tape tape, ArcChanges changes, Scratch scratch, Progress progress) {
    this.tape = tape;
    this.changes = changes;
    this.scratch = scratch;
    int places = Math.max(tape.decimals(), changes.mostPlaces());
    scale = DecimalScale.within(places, places == 0 ? 0 : heaviestPath(progress));
    ArcCursor out = outCursor();
    long least = Long.MAX_VALUE;
    for (int v = 0; v < tape.vertices(); v++) {
      progress.every("weighing", v, tape.vertices());
      for (int i = out.moveTo(v) - 1; i >= 0; i--) {
        least = Math.min(least, out.weight(i));
      }
    }
    leastWeight = least == Long.MAX_VALUE ? 0 : least;
  }

  /** The sum over the vertices of the largest magnitude among their outgoing arcs. */
  private double heaviestPath(Progress progress) {
    ArcCursor out = tape.outCursor();
    ArcChanges.Entries entries = changes.entries(true);
    double unit = Math.pow(10, -tape.decimals());
    double sum = 0;
    for (int v = 0; v < tape.vertices(); v++) {
      progress.every("scaling", v, tape.vertices());
      long entry = entries.first(v);
      double heaviest = 0;
      for (int i = out.moveTo(v) - 1; i >= 0; i--) {
        int places = entry < 0 ? ArcChanges.KEPT : entries.places(entry + i);
        double weight =
            places == ArcChanges.KEPT
                ? (double) out.weight(i) * unit
                : (double) entries.digits(entry + i) * Math.pow(10, -places);
        heaviest = Math.max(heaviest, Math.abs(weight));
      }
      sum += heaviest;
    }
    return sum;
  }

  /** Whether any digit of a weight is lost. */
  boolean rounded() {
    return scale.rounded() || changes.truncated();
  }

  @Override
  public long leastWeight() {
    return leastWeight;
  }

  @Override
  public int decimals() {
    return scale.places();
  }

  @Override
  public ArcCursor outCursor() {
    return new ChangedArcs(tape.outCursor(), changes.entries(true));
  }

  @Override
  public ArcCursor inCursor() {
    return new ChangedArcs(tape.inCursor(), changes.entries(false));
  }

  /**
   * Copies those arcs of a vertex that are not closed, since a writer reads each of them many
   * times. The copy is in scratch files, because a vertex may have too many arcs for the heap.
   */
  private final class ChangedArcs implements ArcCursor {
    private final ArcCursor old;
    private final ArcChanges.Entries entries;
    private final int oldPlaces = tape.decimals();
    private final Ints ends = scratch.ints(0);
    private final Longs weights = scratch.longs(0);
    private long first;

    ChangedArcs(ArcCursor old, ArcChanges.Entries entries) {
      this.old = old;
      this.entries = entries;
    }

    @Override
    public int moveTo(int v) {
      int count = old.moveTo(v);
      if (ends.size() <= count) {
        ends.resize(count + 1L);
        weights.resize(count + 1L);
      }
      first = 0;
      long entry = entries.first(v);
      int open = 0;
      for (int i = 0; i < count; i++) {
        int places = entry < 0 ? ArcChanges.KEPT : entries.places(entry + i);
        if (places != ArcChanges.CLOSED) {
          ends.set(open, old.end(i));
          weights.set(
              open++,
              places == ArcChanges.KEPT
                  ? scale.units(old.weight(i), oldPlaces)
                  : scale.units(entries.digits(entry + i), places));
        }
      }
      return open;
    }

    @Override
    public void moveToLast(int v, int count) {
      first = (long) moveTo(v) - count;
    }

    @Override
    public int end(int i) {
      return ends.get(first + i);
    }

    @Override
    public long weight(int i) {
      return weights.get(first + i);
    }
  }

  @Override
  public int vertices() {
    return tape.vertices();
  }

  @Override
  public Shape shape() {
    return tape.shape();
  }

  @Override
  public boolean decomposed() {
    return tape.decomposed();
  }

  @Override
  public int coreSize() {
    return tape.coreSize();
  }

  @Override
  public int coreStart() {
    return tape.coreStart();
  }

  @Override
  public int bagWord(int v) {
    return tape.bagWord(v);
  }

  @Override
  public int parent(int v) {
    return tape.parent(v);
  }

  @Override
  public int first(int v) {
    return tape.first(v);
  }

  @Override
  public int higher(int v) {
    return tape.higher(v);
  }

  @Override
  public int sourceId(int v) {
    return tape.sourceId(v);
  }

  @Override
  public int tapeId(int sourceId) {
    return tape.tapeId(sourceId);
  }

  @Override
  public BagCursor bagCursor() {
    return tape.bagCursor();
  }
}
