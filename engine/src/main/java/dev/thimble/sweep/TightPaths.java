package dev.thimble.sweep;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.PathSolver;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;
import java.util.Objects;

/**
 * Streams out a shortest path however long it is, in three integers for each boundary vertex of a
 * {@link ComponentSweep} and two for each vertex of one component.
 *
 * <p>An arc is <em>tight</em> if it lies on a shortest path from the source. Following tight arcs
 * blindly could circle a cycle of weight zero for ever. So a breadth-first search runs back from
 * the target over the <em>stops</em>, which are the boundary vertices and the two ends; a leg
 * between two stops is a tight path inside one component. The legs are then found again, in order.
 * If two of them shared a vertex, the search would have skipped those between, so the path is
 * simple.
 */
public final class TightPaths implements PathSolver {

  private static final int NONE = -1;

  private final ArcCursor in;
  private final Boundaries boundaries;
  private final ComponentSweep sweep;
  private final Meter meter;

  /** By stop: the next stop towards the target, and the end of that leg's component. */
  private final int[] nextStops;

  private final int[] legs;
  private final int[] stopQueue;
  private int stopCount;

  /** By vertex of the component at hand: the next vertex of its leg. */
  private final int[] next;

  private final int[] queue;
  private int queued;
  private int source;

  /** The second vertex of the leg that was found last. */
  private int secondOfLeg;

  /**
   * Over a sweep of distances that no other solver uses.
   *
   * @param numbers how many numbers the boundary vertices have
   * @param largest the most vertices in a component
   */
  public TightPaths(
      Tape tape,
      Boundaries boundaries,
      ComponentSweep sweep,
      long numbers,
      int largest,
      Account account,
      Meter meter) {
    this.boundaries = boundaries;
    this.sweep = sweep;
    this.meter = meter;
    Account own = account.child("path");
    own.count(this);
    own.variables(12, 3);
    in = own.count(tape.inCursor());
    nextStops = own.ints(numbers + 2);
    legs = own.ints(numbers + 2);
    stopQueue = own.ints(numbers + 2);
    next = own.ints(largest);
    queue = own.ints(largest);
  }

  @Override
  public void path(int from, int to, PathVisitor visitor) {
    meter.begin("finding a path", 0);
    source = from;
    sweep.begin(from, true);
    sweep.load(to);
    long total = sweep.distance(to);
    if (total == INFINITY) {
      return;
    }
    if (from != to) {
      searchStops(to);
    }
    visitor.begin(total);
    visitor.visit(from, 0);
    for (int stop = from; stop != to; ) {
      int end = nextStops[number(stop)];
      int component = legs[number(stop)];
      searchLegs(component, end, stop);
      for (int v = secondOfLeg; v != end; v = next[v - sweep.first()]) {
        visitor.visit(v, sweep.distance(v));
      }
      visitor.visit(end, sweep.distance(end));
      stop = end;
    }
  }

  /** The number of a stop other than the target; negative for any other vertex. */
  private int number(int v) {
    return v == source ? nextStops.length - 1 : boundaries.numberOf(v);
  }

  private void searchStops(int target) {
    Arrays.fill(nextStops, NONE);
    if (number(target) >= 0) {
      nextStops[number(target)] = target;
    }
    stopQueue[0] = target;
    stopCount = 1;
    for (int head = 0; nextStops[number(source)] == NONE; head++) {
      int stop = stopQueue[Objects.checkIndex(head, stopCount)];
      // An arc belongs to the component of its lower end, so the components come in order.
      int searched = NONE;
      // The search of a leg moves the cursor, so each turn brings it back.
      for (int i = 0; i < in.moveTo(stop); i++) {
        int component = boundaries.endOf(Math.min(stop, in.end(i)));
        if (component != searched) {
          searchLegs(component, stop, NONE);
          searched = component;
        }
      }
    }
  }

  /**
   * Searches back from a stop over the tight arcs of one component, until it finds the stop {@code
   * wanted} or, without one, queueing each new stop.
   */
  private void searchLegs(int component, int end, int wanted) {
    sweep.load(component);
    int start = sweep.first();
    Arrays.fill(next, 0, sweep.last() + 1 - start, NONE);
    queued = 0;
    for (int head = 0, v = end; !scan(component, v, end, wanted) && head < queued; ) {
      v = queue[head++];
    }
    meter.step(queued + 1);
  }

  private boolean scan(int component, int v, int end, int wanted) {

    int start = sweep.first();
    int last = sweep.last();
    long distance = sweep.distance(v);
    for (int i = 0, count = in.moveTo(v, start); i < count; i++) {
      int u = in.end(i);
      if (Math.min(u, v) > last) {
        break;
      }
      if (u == end || sweep.distance(u) + in.weight(i) != distance) {
        continue;
      }
      if (u == wanted) {
        secondOfLeg = v;
        return true;
      }
      if (u <= last && u != source && boundaries.numberOf(u) < 0) {
        if (next[u - start] == NONE) {
          next[u - start] = v;
          queue[queued++] = u;
        }
      } else if (wanted == NONE && nextStops[number(u)] == NONE) {
        nextStops[number(u)] = end;
        legs[number(u)] = component;
        stopQueue[stopCount++] = u;
      }
    }
    return false;
  }
}
