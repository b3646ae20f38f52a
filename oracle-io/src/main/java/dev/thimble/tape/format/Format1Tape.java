package dev.thimble.tape.format;

import dev.thimble.error.NegativeCycleException;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.MappedColumn;
import dev.thimble.store.Progress;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagCursor;
import org.jspecify.annotations.Nullable;

/** A tape of format version 1: each kind of number is one column, at a fixed width. */
final class Format1Tape extends StoredTape {
  private final MappedColumn bagWords;
  private final MappedColumn parents;
  private final MappedColumn subtrees;
  private final MappedColumn bagStarts;
  private final MappedColumn highers;
  private final MappedColumn members;

  private final MappedColumn sourceIds;
  private final MappedColumn tapeIds;
  private final Watchdog watchdog;
  private volatile @Nullable Boolean symmetric;

  Format1Tape(ColumnFile file) {
    super(file, 0);
    bagWords = column(Section.BAG_WORD);
    parents = column(Section.PARENT);
    subtrees = column(Section.SUBTREE);
    bagStarts = column(Section.BAG_START);
    highers = column(Section.BAG_HIGHER);
    members = column(Section.BAG_MEMBER);

    sourceIds = column(Section.SOURCE_ID);
    tapeIds = column(Section.TAPE_ID);
    watchdog = new Watchdog(file);
    symmetric = file.facts() > Fact.SYMMETRIC.place() ? fact(Fact.SYMMETRIC) != 0 : null;
  }

  private MappedColumn column(Section section) {
    return file().column(section.place());
  }

  @Override
  public long identity() {
    return file().identity(Fact.SYMMETRIC.place());
  }

  /**
   * Releases that did not know the fact {@link Fact#SYMMETRIC} identify a tape by the checksum of
   * its whole directory, so indexes may have recorded either number.
   */
  @Override
  long[] formerIdentities() {
    return new long[] {identity(), file().identity()};
  }

  @Override
  long meaning() {
    watchdog.checkOnce();
    return Meaning.of(this);
  }

  @Override
  public boolean symmetric() {
    Boolean known = symmetric;
    if (known == null) {
      known = listsAreEqual();
      symmetric = known;
    }
    return known;
  }

  private boolean listsAreEqual() {
    ArcCursor out = outCursor();
    ArcCursor in = inCursor();
    for (int v = 0; v < vertices(); v++) {
      int count = out.moveTo(v);
      if (in.moveTo(v) != count) {
        return false;
      }
      for (int i = 0; i < count; i++) {
        if (out.end(i) != in.end(i) || out.weight(i) != in.weight(i)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public ArcCursor outCursor() {
    return new Format1Arcs(
        column(Section.OUT_START), column(Section.OUT_END), column(Section.OUT_WEIGHT));
  }

  @Override
  public ArcCursor inCursor() {
    return new Format1Arcs(
        column(Section.IN_START), column(Section.IN_END), column(Section.IN_WEIGHT));
  }

  @Override
  public BagCursor bagCursor() {
    return new Format1Bags(bagStarts, highers, members);
  }

  @Override
  public int bagWord(int v) {
    return bagWords.getInt(v);
  }

  @Override
  public int parent(int v) {
    int parent = parents.getInt(v);
    // Checked, so that no walk up a damaged tree can go on for ever.
    if (parent <= v) {
      throw file().damaged("expected bag " + v + " to have a later parent, but found " + parent);
    }
    return parent;
  }

  @Override
  public int first(int v) {
    int size = subtrees.getInt(v);
    if (size < 1 || size > v + 1) {
      throw file()
          .damaged("expected at most " + v + " bags below bag " + v + ", but found " + size);
    }
    return v + 1 - size;
  }

  @Override
  public int higher(int v) {
    return highers.getInt(v);
  }

  @Override
  public int member(int v, int slot) {
    return slot == 0 ? v : members.getInt(bagStarts.get(v) + slot - 1);
  }

  @Override
  public int slot(int v, int vertex) {
    if (vertex <= v) {
      return vertex == v ? 0 : -1;
    }
    long start = bagStarts.get(v);
    long end = start + higher(v);
    long at = members.lowerBound(start, end, vertex);
    return at < end && members.getInt(at) == vertex ? (int) (at - start) + 1 : -1;
  }

  @Override
  public int sourceId(int v) {
    return sourceIds.size() == 0 ? v : sourceIds.getInt(v);
  }

  @Override
  public int tapeId(int sourceId) {
    return tapeIds.size() == 0 ? sourceId : tapeIds.getInt(sourceId);
  }

  @Override
  public Progress watching(Progress progress) {
    return watchdog.watching(progress);
  }

  @Override
  public void checkAfter(Throwable failure) {
    if (failure instanceof NegativeCycleException) {
      // One flipped bit can make such a cycle, and the graph should not be blamed for it.
      watchdog.checkOnce();
    }
    super.checkAfter(failure);
  }
}
