package dev.thimble.tape.format;

import dev.thimble.store.CheckedColumn;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.Progress;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagCursor;
import dev.thimble.tape.Tape;
import java.util.Objects;
import java.util.Optional;

/**
 * One tree of a tape of format version 2 or 3: a column of bag words, and {@link Strips}. Every
 * byte is checked before it is first used. Only version 3 may have a second tree.
 */
final class Format2Tape extends StoredTape {
  // The columns are the headers, each tree's bag words, the bodies, and then the names.
  private static final int HEADERS = 0;
  private static final int FIRST_BAG_WORDS = 1;

  private final CheckedColumn bagWords;
  private final Strips strips;
  private final Format2Arcs.Direction out;
  private final Format2Arcs.Direction in;
  private final Optional<Tape> lowTree;

  /** For the tape's own tree, which is number 0, or its low tree. */
  Format2Tape(ColumnFile file, int tree) {
    super(file, tree);
    bagWords = file.checked(FIRST_BAG_WORDS + tree);
    if (bagWords.size() != vertices()) {
      throw file.damaged("expected " + vertices() + " bag words, but found " + bagWords.size());
    }
    int trees = Math.max(1, file.columns() - TextNames.COLUMNS - FIRST_BAG_WORDS - 1);
    CheckedColumn bodies = file.checked(FIRST_BAG_WORDS + trees);
    strips = new Strips(file.mapping(), file.checked(HEADERS), bodies, vertices(), tree);
    out = new Format2Arcs.Direction(strips.firstWord(Strips.OUT), fact(Fact.WEIGHT_BASE));
    in = new Format2Arcs.Direction(strips.firstWord(Strips.IN), fact(Fact.WEIGHT_BASE));
    lowTree = tree == 0 && trees > 1 ? Optional.of(new Format2Tape(file, 1)) : Optional.empty();
  }

  @Override
  public Optional<Tape> lowTree() {
    return lowTree;
  }

  @Override
  public long identity() {
    return fact(Fact.MEANING);
  }

  @Override
  long[] formerIdentities() {
    return new long[] {fact(Fact.FORMER_IDENTITY), fact(Fact.FORMER_FILE_IDENTITY)};
  }

  @Override
  long meaning() {
    return identity();
  }

  @Override
  public boolean decomposed() {
    return file().facts() <= Fact.DECOMPOSED.place() || fact(Fact.DECOMPOSED) != 0;
  }

  @Override
  public boolean symmetric() {
    return fact(Fact.SYMMETRIC) != 0;
  }

  @Override
  public ArcCursor outCursor() {
    return new Format2Arcs(file().mapping(), strips, out);
  }

  @Override
  public ArcCursor inCursor() {
    return new Format2Arcs(file().mapping(), strips, in);
  }

  @Override
  public BagCursor bagCursor() {
    return new Format2Bags(strips);
  }

  @Override
  public int bagWord(int v) {
    return bagWords.intAt(v);
  }

  /** Reads a field of v, after checking its strip for damage. */
  private int field(int v, int field) {
    strips.require(Objects.checkIndex(v, vertices()));
    return strips.field(v, field);
  }

  private int base(int v, int part) {
    return (int) strips.header(v >>> Strips.SHIFT, part);
  }

  @Override
  public int parent(int v) {
    int above = field(v, Strips.PARENT);
    return above == 0 ? vertices() : v + above;
  }

  @Override
  public int first(int v) {
    int size = field(v, Strips.SUBTREE);
    return size == 0 ? base(v, Strips.FIRST_BASE) : v + 1 - size;
  }

  @Override
  public int higher(int v) {
    return field(v, Strips.HIGHER);
  }

  @Override
  public int member(int v, int slot) {
    if (slot == 0) {
      return v;
    }
    int start = field(v, Strips.BAG_START);
    return strips.member(strips.bagStrip(v), start + slot - 1);
  }

  @Override
  public int slot(int v, int vertex) {
    if (vertex <= v) {
      return vertex == v ? 0 : -1;
    }
    int high = higher(v);
    int start = strips.field(v, Strips.BAG_START);
    int strip = strips.bagStrip(v);
    for (int low = 0; low < high; ) {
      int middle = (low + high) >>> 1;
      int member = strips.member(strip, start + middle);
      if (member == vertex) {
        return middle + 1;
      } else if (member < vertex) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }

  @Override
  public int sourceId(int v) {
    return v + field(v, Strips.SOURCE_ID) + base(v, Strips.SOURCE_ID_BASE);
  }

  @Override
  public int tapeId(int sourceId) {
    return sourceId + field(sourceId, Strips.TAPE_ID) + base(sourceId, Strips.TAPE_ID_BASE);
  }

  @Override
  public Progress watching(Progress progress) {
    return progress;
  }
}
