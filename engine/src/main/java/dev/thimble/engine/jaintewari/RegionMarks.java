package dev.thimble.engine.jaintewari;

import dev.thimble.counted.PackedArray;
import dev.thimble.separator.Regions;
import dev.thimble.separator.VertexTable;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * The vertices of the separators above a region that the source is known to reach. Each has a bit,
 * and a place in a <em>log</em> that lists them as they were found, after the source itself.
 */
final class RegionMarks {
  private final Regions regions;
  private final VertexTable cut;
  private final Meter meter;
  private final ArcCursor out;
  private final ArcCursor in;
  private final long[] marked;
  private final PackedArray log;

  /**
   * The vertices of small parts that recent searches have visited. It has room for two such parts.
   */
  private final VertexTable visited;

  private int logged;
  private int target;
  private boolean found;

  RegionMarks(Tape tape, Regions regions, Account account, Meter meter) {
    this.regions = regions;
    this.meter = meter;
    account.count(this);
    account.variables(5, 1);
    cut = regions.separators();
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
    marked = account.longs(BitRuns.words(regions.capacity()));
    log = new PackedArray(regions.capacity() + 1L, PackedArray.widthFor(tape.vertices()), account);
    visited = new VertexTable(2 * regions.smallSize(), tape.vertices(), account);
  }

  void start(int from, int to) {
    Arrays.fill(marked, 0);
    log.set(0, from);
    logged = 1;
    target = to;
    found = false;
  }

  boolean found() {
    return found;
  }

  int logged() {
    return logged;
  }

  int logged(int index) {
    return (int) log.get(index);
  }

  /**
   * Records that the source reaches v. If v is in a separator it is marked, and if it is in a small
   * part that part is searched from v.
   *
   * @return the name of the large part that has to go on from v; negative if there is none
   */
  int reach(int v) {
    if (mark(v) || visited.contains(v)) {
      return Regions.SMALL;
    }
    int part = regions.part(v);
    if (part == Regions.SMALL && !search(v)) {
      forgetSearches();
      search(v);
    }
    return part;
  }

  /**
   * Marks v if it is in a separator. Returns whether a search stops at v, which it does there and
   * once the target is found.
   */
  private boolean mark(int v) {
    found |= v == target;
    int place = cut.indexOf(v);
    if (place >= 0 && !BitRuns.get(marked, place)) {
      BitRuns.set(marked, place);
      log.set(logged++, v);
    }
    return place >= 0 || found;
  }

  /** Searches a small part; false if earlier searches left too little room. */
  private boolean search(int start) {
    int room = 2 * regions.smallSize();
    if (visited.size() == room) {
      return false;
    }
    visited.add(start);
    for (int head = visited.size() - 1; head < visited.size(); head++) {
      meter.step(1);
      for (int i = out.moveTo(visited.get(head)) - 1; i >= 0; i--) {
        int v = out.end(i);
        if (!visited.contains(v) && !mark(v)) {
          if (visited.size() == room) {
            return false;
          }
          visited.add(v);
        }
      }
    }
    return true;
  }

  /**
   * Must be called when the separators change, because the earlier searches stopped at the old
   * ones.
   */
  void forgetSearches() {
    visited.truncate(0);
  }

  /**
   * Forgets the marks of this region's own separator. None of them is in the log before the index
   * {@code from}.
   */
  void forgetOwnSeparator(int from) {
    int kept = from;
    for (int i = from; i < logged; i++) {
      if (cut.indexOf(logged(i)) < regions.start()) {
        log.set(kept++, logged(i));
      }
    }
    logged = kept;
    BitRuns.clear(marked, regions.start(), cut.size());
  }

  /**
   * A part matters only if it holds the target, or has an arc to an unmarked vertex of a separator.
   */
  boolean matters(int part) {
    for (int place = cut.size() - 1; place >= 0; place--) {
      for (int i = BitRuns.get(marked, place) ? 0 : in.moveTo(cut.get(place)); i > 0; i--) {
        if (liesIn(in.end(i - 1), part)) {
          return true;
        }
      }
    }
    return liesIn(target, part);
  }

  private boolean liesIn(int v, int part) {
    return !cut.contains(v) && regions.part(v) == part;
  }
}
