package dev.thimble.engine.search;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.Frontier;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.PathSolver;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SweepSolver;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import org.jspecify.annotations.Nullable;

/** Dijkstra's algorithm from one end, over weights that the potentials make non-negative. */
final class OneWayDijkstra implements PathSolver, SweepSolver {
  /** What is noted beside a vertex's distance. */
  enum Note {
    NOTHING,
    /** The vertex from which it was reached. */
    PARENT,
    /** The label of its nearest seed. */
    LABEL
  }

  private final ArcCursor out;
  private final ArcCursor in;
  private final long @Nullable [] potentials;
  private final Meter meter;
  private final Frontier frontier;
  private final Note note;
  private final int[] notes;

  OneWayDijkstra(Tape tape, long @Nullable [] potentials, Note note, Account account, Meter meter) {
    this.potentials = potentials;
    this.note = note;
    this.meter = meter;
    account.count(this);
    account.variables(4, 1);
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
    frontier = new Frontier(tape.vertices(), account);
    notes = account.ints(note == Note.NOTHING ? 0 : tape.vertices());
  }

  /** Goes on with a forward search until it knows the distance of a vertex. */
  long growTo(int to) {
    while (frontier.size() > 0 && frontier.leastKey() < frontier.distance(to)) {
      settle(true);
    }
    return frontier.distance(to) == INFINITY ? INFINITY : distance(to, true);
  }

  @Override
  public void all(SeedList seeds, boolean forward, long limit, SeedVisitor visitor) {
    meter.begin("searching", 0);
    frontier.reset();
    seeds.forEach(
        (seed, label, offset) -> {
          reach(seed, offset - shift(seed, forward), label);
          if (note != Note.LABEL) {
            spread(label, forward, limit, visitor);
          }
        });
    spread(0, forward, limit, visitor);
  }

  /**
   * Settles all within the limit. Unless labels are noted, there is one seed, which has this label.
   */
  private void spread(int label, boolean forward, long limit, SeedVisitor visitor) {
    while (hasNextWithin(limit)) {
      int v = settle(forward);
      visitor.visit(note == Note.LABEL ? notes[v] : label, v, distance(v, forward));
    }
  }

  /** Searches from the target, so that the parents lead along the path in its own order. */
  @Override
  public void path(int from, int to, PathVisitor visitor) {
    begin(to, false);
    do {
      if (frontier.size() == 0) {
        return;
      }
    } while (settle(false) != from);
    long total = distance(from, false);
    visitor.begin(total);
    for (int v = from; v != to; v = notes[v]) {
      visitor.visit(v, total - distance(v, false));
    }
    visitor.visit(to, total);
  }

  /** Starts a search from a vertex or, if not {@code forward}, towards it. */
  void begin(int v, boolean forward) {
    meter.begin("searching", 0);
    frontier.reset();

    frontier.lower(v, -shift(v, forward));
  }

  /**
   * Whether a vertex may be left within a distance. Under potentials they come in another order.
   */
  boolean hasNextWithin(long limit) {
    return frontier.size() > 0 && (potentials != null || frontier.leastKey() <= limit);
  }

  /** Settles the next vertex, and returns it. */
  int settle(boolean forward) {
    ArcCursor arcs = forward ? out : in;
    int u = frontier.settle();
    long base = distance(u, forward);
    for (int a = 0, count = arcs.moveTo(u); a < count; a++) {
      int v = arcs.end(a);
      reach(v, base + arcs.weight(a) - shift(v, forward), note == Note.LABEL ? notes[u] : u);
    }
    meter.step(1);
    return u;
  }

  private void reach(int v, long key, int noted) {
    if (key < frontier.distance(v)) {
      frontier.lower(v, key);
      if (notes.length > 0) {
        notes[v] = noted;
      }
    }
  }

  /** The true distance of a vertex that has been reached. */
  long distance(int v, boolean forward) {
    return frontier.distance(v) + shift(v, forward);
  }

  /** How far a vertex's true distance lies above its key in the frontier. */
  private long shift(int v, boolean forward) {
    return potentials == null ? 0 : forward ? potentials[v] : -potentials[v];
  }
}
