package dev.thimble.engine.jaintewari;

import dev.thimble.counted.PackedArray;
import dev.thimble.separator.Regions;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;

/**
 * Theorem 2 of Jain and Tewari: the {@link PrunedWalk}'s two orders, over {@link Regions} that are
 * found from the arcs. It reads no bag.
 *
 * <p>A call on a region is given its <em>news</em>, which are the latest vertices in the {@link
 * RegionMarks log}. Where their arcs enter a small part, it searches that part at once. A large
 * part that an arc enters <em>waits</em>, and each round calls the parts that wait. The call ends
 * saturated when no part waits.
 *
 * <p>A round gives every part the same element of the universal sequence, so the tree need not be
 * binary: Lemma 18 holds as it is, and Lemma 16 with the number of leaves in place of 2^h.
 */
final class RegionWalk implements PairSolver, Schedule.Walk {
  // The fields of a call's record: its first entry in the stack of parts, the entry to be called
  // next, the log's length when the call began and when its round began, and what
  // PositionStack.push returned.
  private static final int FIRST_ENTRY = 0;
  private static final int NEXT_ENTRY = 1;
  private static final int CALL_START = 2;
  private static final int ROUND_START = 3;
  private static final int SHORTER = 4;
  private static final int RECORD_FIELDS = 5;

  private final Regions regions;
  private final Schedule schedule;
  private final Meter meter;
  private final ArcCursor out;
  private final RegionMarks marks;
  private final PositionStack positions;
  private final PackedArray records;

  /**
   * A stack with an entry for each large part that an open call has met. It holds the parts' names.
   */
  private final PackedArray parts;

  /**
   * For each entry, one more than the index in the log where the part's news start. It is zero if
   * the part is not waiting.
   */
  private final PackedArray news;

  private int entries;

  /** The steps left in this turn. */
  private long allowance;

  RegionWalk(Tape tape, Regions regions, Schedule schedule, Account account, Meter meter) {
    this.regions = regions;
    this.schedule = schedule;
    this.meter = meter;
    account.count(this);
    account.variables(8, 0);
    out = account.count(tape.outCursor());
    marks = new RegionMarks(tape, regions, account, meter);
    positions = account.count(new PositionStack());
    int width = PackedArray.widthFor(Math.max(regions.capacity() + 1, regions.mostParts()));
    records = new PackedArray((long) RECORD_FIELDS * regions.levels(), width, account);
    parts = new PackedArray(regions.mostParts(), PackedArray.widthFor(tape.vertices()), account);
    news = new PackedArray(regions.mostParts(), width, account);
  }

  @Override
  public long solve(int from, int to) {
    return from == to || reaches(from, to) ? 0 : MinPlus.INFINITY;
  }

  private boolean reaches(int from, int to) {
    meter.begin("walking the regions", 0);
    marks.start(from, to);
    entries = 0;
    regions.toRoot();
    open(0, false);
    schedule.alternate(this);
    return marks.found();
  }

  @Override
  public boolean turn(boolean universal, long steps) {
    allowance = steps;
    positions.reset();
    beginRound();
    while (!marks.found()) {
      boolean saturated = saturated();
      if (saturated || allowance <= 0 || positions.exhausted()) {
        if (regions.depth() == 0) {
          return saturated;
        }
        close(saturated);
      } else if (get(NEXT_ENTRY) < entries) {
        call(get(NEXT_ENTRY));
      } else {
        endRound(universal);
      }
    }
    return true;
  }

  private boolean saturated() {
    for (int entry = get(FIRST_ENTRY); entry < entries; entry++) {
      if (news.get(entry) != 0) {
        return false;
      }
    }
    return true;
  }

  private void call(int entry) {
    int part = (int) parts.get(entry);
    if (news.get(entry) != 0 && marks.matters(part)) {
      regions.descend(part);
      open((int) news.get(entry) - 1, positions.push());
    } else {
      news.set(entry, 0);
      set(NEXT_ENTRY, entry + 1);
    }
  }

  private void open(int firstNews, boolean shorter) {
    set(FIRST_ENTRY, entries);
    set(CALL_START, marks.logged());
    set(SHORTER, shorter ? 1 : 0);
    follow(firstNews, 0, Regions.OUTSIDE);
    beginRound();
  }

  /**
   * Returns to the caller, which then follows the marks that this call added to the separators
   * above.
   */
  private void close(boolean saturated) {
    int gains = get(CALL_START);
    entries = get(FIRST_ENTRY);
    positions.pop(get(SHORTER) == 1);
    marks.forgetOwnSeparator(gains);
    regions.ascend();
    int entry = get(NEXT_ENTRY);
    set(NEXT_ENTRY, entry + 1);
    if (saturated) {
      news.set(entry, 0);
    }
    follow(gains, marks.logged(), (int) parts.get(entry));
  }

  /**
   * Follows the arcs of the log's vertices from an index on, including those that are logged
   * meanwhile. The vertices before {@code ownEnd} were found by the part {@code finder}, so they
   * are not news to it.
   */
  private void follow(int from, int ownEnd, int finder) {
    marks.forgetSearches();
    for (int index = from; index < marks.logged() && !marks.found(); index++) {
      allowance--;
      meter.step(1);
      for (int i = out.moveTo(marks.logged(index)) - 1; i >= 0; i--) {
        int part = marks.reach(out.end(i));
        if (part >= 0 && (part != finder || index >= ownEnd)) {
          giveNews(part, index);
        }
      }
    }
  }

  private void giveNews(int part, int index) {
    int entry = get(FIRST_ENTRY);
    while (entry < entries && parts.get(entry) != part) {
      entry++;
    }
    if (entry == entries || news.get(entry) == 0) {
      entries = Math.max(entries, entry + 1);
      parts.set(entry, part);
      news.set(entry, index + 1L);
    }
  }

  private void endRound(boolean universal) {
    if (universal) {
      positions.endRound(marks.logged() > get(ROUND_START));
    }
    beginRound();
  }

  private void beginRound() {
    set(NEXT_ENTRY, get(FIRST_ENTRY));
    set(ROUND_START, marks.logged());
  }

  private int get(int field) {
    return (int) records.get((long) RECORD_FIELDS * regions.depth() + field);
  }

  private void set(int field, int value) {
    records.set((long) RECORD_FIELDS * regions.depth() + field, value);
  }
}
