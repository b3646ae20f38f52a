package dev.thimble.engine.jaintewari;

import static dev.thimble.engine.jaintewari.PieceSearch.FOUND;
import static dev.thimble.engine.jaintewari.PieceSearch.GAINED_LOWER;
import static dev.thimble.engine.jaintewari.PieceSearch.GAINED_UPPER;
import static dev.thimble.engine.jaintewari.PieceSearch.NO_SOURCE;
import static dev.thimble.engine.jaintewari.SeparatorMarks.LEFT;
import static dev.thimble.engine.jaintewari.SeparatorMarks.RIGHT;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.tape.Tape;

/**
 * Algorithm 4 of Jain and Tewari, without the calls that cannot mark anything new.
 *
 * <p>A call on a {@link Piece} goes in rounds, each of which calls the halves that have {@link
 * SeparatorMarks news}. It ends <em>saturated</em> when neither has any. In the universal order a
 * call has a budget 2^s, and round i gives each half the i-th element of σ(s). By Lemma 18 it then
 * follows every path that runs through at most 2^s searched pieces. No path needs more than k = n
 * (w + 1), so a round with a budget of 2k finds both halves saturated, and Lemma 16 bounds the
 * steps. In the eager order a call has no budget: that has no polynomial bound, but is mostly far
 * quicker.
 *
 * <p>Each open call has a <em>record</em> of {@link #FLAGS} flags and the marks of its middle
 * separator. The records lie end to end in one array of bits. To save space, a record does not say
 * which piece it belongs to. The piece is found again from the left and right turns in the records
 * above, unless the {@link PieceCache} remembers it.
 */
final class PrunedWalk implements PairSolver, Schedule.Walk {
  /** The bits of a call's record besides its marks. */
  static final int FLAGS = 6;

  /** The call is working on its right half. */
  private static final int AT_RIGHT = 0;

  /** The source is in this piece, and is news to the half that holds it. */
  private static final int SOURCE_IS_NEWS = 1;

  /** The current round has marked something. */
  private static final int ROUND_GAINED = 2;

  // The call has marked something in its lower separator, or in its upper one.
  private static final int LOWER_GAINED = 3;
  private static final int UPPER_GAINED = 4;

  /** What {@link PositionStack#push} returned for this call. */
  private static final int SHORTER = 5;

  private final Meter meter;
  private final Schedule schedule;
  private final long[] words;
  private final Piece piece;
  private final PieceCache cache;
  private final SeparatorMarks marks;
  private final PieceSearch search;
  private final PositionStack positions;
  private int source;
  private boolean universal;
  private boolean found;

  /** The steps left in this turn. */
  private long allowance;

  PrunedWalk(Tape tape, WalkBudget layout, Schedule schedule, Account account, Meter meter) {
    this.meter = meter;
    this.schedule = schedule;
    account.count(this);
    // The most variables are live when a search looks up an arc's end in a separator.
    account.variables(17, 0);
    positions = account.count(new PositionStack());
    words = account.child("marks and search").longs(layout.words());
    cache = new PieceCache(account.child("remembered pieces"), layout.remembered());
    piece = new Piece(tape, Piece.Spacing.CALL_RECORDS, account);
    marks = new SeparatorMarks(words);
    search = new PieceSearch(tape, words, marks, account, meter);
  }

  @Override
  public long solve(int from, int to) {
    return from == to || reaches(from, to) ? 0 : MinPlus.INFINITY;
  }

  private boolean reaches(int from, int to) {
    meter.begin("walking the pieces", 0);
    source = from;
    search.setTarget(to);
    piece.toRoot();
    if (search.fits(piece.size(), 0)) {
      return search.saturate(0, piece.size(), piece.lower, piece.upper, source) >= FOUND;
    }
    found = false;
    open(true, false);
    schedule.alternate(this);
    return found;
  }

  @Override
  public boolean turn(boolean universalOrder, long steps) {
    universal = universalOrder;
    allowance = steps;
    positions.reset();
    beginRound();
    while (!found) {
      boolean saturated = saturated();
      if (!saturated && allowance > 0 && !positions.exhausted()) {
        call(flag(AT_RIGHT));
      } else if (piece.depth() > 0) {
        close(saturated);
      } else {
        return saturated;
      }
    }
    return true;
  }

  private boolean saturated() {
    return !(hasNews(false) || hasNews(true))
        || cannotMatter(piece.from(), piece.to(), piece.lower(false), piece.upper);
  }

  private boolean hasNews(boolean right) {
    return sourceIsNews(right)
        || marks.hasNews(piece.lower(right), RIGHT)
        || marks.hasNews(piece.upper(right), LEFT);
  }

  private boolean sourceIsNews(boolean right) {
    return flag(SOURCE_IS_NEWS) && piece.isRight(source) == right;
  }

  /** A piece matters only if it holds the target, or has an unmarked vertex on its boundary. */
  private boolean cannotMatter(int from, int to, Separator lower, Separator upper) {
    return (search.target() < from || search.target() >= to)
        && marks.allMarked(lower)
        && marks.allMarked(upper);
  }

  /** Skips a half, searches it, or starts a call on it. */
  private void call(boolean right) {
    int from = piece.from(right);
    int to = piece.to(right);
    Separator lower = piece.lower(right);
    Separator upper = piece.upper(right);
    countStep();
    if (!hasNews(right)) {
      resume(0, true);
    } else if (cannotMatter(from, to, lower, upper)) {
      marks.dropNews(lower, RIGHT);
      marks.dropNews(upper, LEFT);
      resume(0, true);
    } else if (search.fits(to - from, piece.addressBelow())) {
      int result =
          search.saturate(from, to, lower, upper, sourceIsNews(right) ? source : NO_SOURCE);
      allowance -= search.scanned();
      found = result >= FOUND;
      resume(result, true);
    } else {
      boolean holdsNewSource = sourceIsNews(right);
      piece.descend(right);
      open(holdsNewSource, positions.push());
    }
  }

  private void open(boolean holdsNewSource, boolean shorter) {
    split();
    flag(SOURCE_IS_NEWS, holdsNewSource);
    flag(SHORTER, shorter);
    flag(LOWER_GAINED, false);
    flag(UPPER_GAINED, piece.hangs() && marks.passUp(piece.lower, piece.upper));
    marks.inherit(piece);
    meter.work((long) piece.lower.size() + piece.upper.size());
    beginRound();
  }

  /** Returns to the caller. The marks of the middle separator are forgotten. */
  private void close(boolean saturated) {
    if (piece.hangs() && marks.passDown(piece.lower, piece.upper)) {
      flag(LOWER_GAINED, true);
    }
    if (saturated) {
      marks.dropNews(piece.lower, RIGHT);
      marks.dropNews(piece.upper, LEFT);
    } else {
      marks.renew(piece.lower, RIGHT);
      marks.renew(piece.upper, LEFT);
    }
    int gains = (flag(LOWER_GAINED) ? GAINED_LOWER : 0) | (flag(UPPER_GAINED) ? GAINED_UPPER : 0);
    positions.pop(flag(SHORTER));
    ascend();
    resume(gains, saturated);
  }

  private void ascend() {
    int depth = piece.depth() - 1;
    if (!cache.recall(piece, depth)) {
      piece.toRoot();
      for (split(); piece.depth() < depth; split()) {
        piece.descend(flag(AT_RIGHT));
      }
    }
  }

  private void split() {
    piece.split();
    cache.keep(piece);
    countStep();
  }

  /**
   * Records what the call on a half marked, and moves on to the other half or to the next round.
   */
  private void resume(int gains, boolean saturated) {
    boolean right = flag(AT_RIGHT);
    if (saturated && sourceIsNews(right)) {
      flag(SOURCE_IS_NEWS, false);
    }
    if ((gains & (right ? GAINED_UPPER : GAINED_LOWER)) != 0) {
      flag(right ? UPPER_GAINED : LOWER_GAINED, true);
    }
    boolean gained = gains != 0 || flag(ROUND_GAINED);
    if (right == piece.isRight(search.target())) {
      flag(ROUND_GAINED, gained);
      flag(AT_RIGHT, !right);
      return;
    }
    if (universal) {
      positions.endRound(gained);
    }
    beginRound();
  }

  /**
   * A round starts with the half on the target's side, because finding the target ends the query.
   */
  private void beginRound() {
    flag(AT_RIGHT, piece.isRight(search.target()));
    flag(ROUND_GAINED, false);
  }

  private void countStep() {
    allowance--;
    meter.step(1);
  }

  private boolean flag(int which) {
    return BitRuns.get(words, piece.address() + which);
  }

  private void flag(int which, boolean value) {
    BitRuns.put(words, piece.address() + which, value);
  }
}
