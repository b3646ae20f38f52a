package dev.thimble.engine.jaintewari;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.Tape;
import java.util.function.IntConsumer;

/**
 * The tree of {@link Piece pieces} as a tree decomposition, in a constant number of words: binary,
 * at most 3 ⌈log2 n⌉ + 1 deep, with bags of at most 3w + 5 vertices.
 *
 * <p>Pieces are split down to single vertices, so each of the n - 1 gaps between two vertices is
 * the cut of one piece. That piece's bag holds its three separators, and either half if that half
 * is a single vertex. A bag's number follows from its cut, so no numbers have to be stored on the
 * way down.
 */
public final class PieceBags {
  /** How many ancestors are cached. The next cut is nearly always beneath one of the last few. */
  private static final int REMEMBERED = 4;

  private final int vertices;
  private final Meter meter;
  private final Piece piece;
  private final PieceCache cache;
  private int rootCut;
  private int parentCut;

  /** The cursor is at no bag until {@link #moveTo} is called. */
  public PieceBags(Tape tape, Account account, Meter meter) {
    this.meter = meter;
    account.count(this);
    account.variables(8, 0);
    vertices = tape.vertices();
    piece = new Piece(tape, Piece.Spacing.NONE, account);
    cache = new PieceCache(account, REMEMBERED);
  }

  /** The number of bags. */
  public int count() {
    return vertices > 1 ? vertices - 1 : vertices;
  }

  /**
   * Moves to a bag. The root is bag 1, and must be visited first. The others are numbered in the
   * order of their cuts.
   */
  public void moveTo(int number) {
    if (number == 1) {
      toRoot();
      rootCut = piece.from(true);
      parentCut = 0;
      return;
    }
    int cut = number <= rootCut ? number - 1 : number;
    for (int depth = piece.depth(); !isBelowPiece(cut); ) {
      if (--depth < 0 || !cache.recall(piece, depth)) {
        toRoot();
      }
    }
    while (piece.from(true) != cut) {
      parentCut = piece.from(true);
      piece.descend(cut > parentCut);
      split();
    }
  }

  private boolean isBelowPiece(int cut) {
    return piece.from() < cut && cut < piece.to() && cut != piece.from(true);
  }

  private void toRoot() {
    piece.toRoot();
    if (vertices > 1) {
      split();
    }
  }

  private void split() {
    piece.split();
    cache.keep(piece);
    meter.step(1);
  }

  /** The number of this bag's parent; zero at the root. */
  public int parent() {
    if (parentCut == 0) {
      return 0;
    }
    return parentCut == rootCut ? 1 : parentCut < rootCut ? parentCut + 1 : parentCut;
  }

  /** Lists this bag's members once each, by a merge of the three separators. */
  public void members(IntConsumer bag) {
    int leftHalf = piece.to(false) - piece.from() == 1 ? piece.from() : -1;
    int rightHalf = piece.to() - piece.from(true) == 1 ? piece.from(true) : -1;
    for (int lower = 0, middle = 0, upper = 0; ; ) {
      int inLower = member(piece.lower, lower);
      int inMiddle = member(piece.middle, middle);
      int inUpper = member(piece.upper, upper);
      int least = Math.min(inLower, Math.min(inMiddle, inUpper));
      if (least == vertices) {
        break;
      } else if (least != leftHalf && least != rightHalf) {
        bag.accept(least);
      }
      lower += inLower == least ? 1 : 0;
      middle += inMiddle == least ? 1 : 0;
      upper += inUpper == least ? 1 : 0;
    }
    if (leftHalf >= 0) {
      bag.accept(leftHalf);
    }
    if (rightHalf >= 0) {
      bag.accept(rightHalf);
    }
    meter.work(piece.middle.size());
  }

  private int member(Separator separator, int slot) {
    return slot < separator.size() ? separator.member(slot) : vertices;
  }
}
