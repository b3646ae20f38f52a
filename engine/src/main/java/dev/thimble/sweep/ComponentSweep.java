package dev.thimble.sweep;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.HeldSeeds;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.spi.Walk;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;

/**
 * One thread's exact distances from a set of seeds, or to it, held for one component at a time.
 *
 * <p>Each component that has a seed is solved once, which takes the seeds to its border. The index
 * then makes the distances exact at all {@link Boundaries}. After that any component can be solved
 * by itself, from its border and its own seeds. So many seeds cost at most one pass more than one.
 */
public final class ComponentSweep implements SweepSolver, Walk.Guide {
  private static final int NONE = -1;

  private final Tape tape;
  private final Boundaries boundaries;
  private final RangeSolver inside;
  private final HeldSeeds seeds;
  private final ArcCursor out;
  private final ArcCursor in;
  private final Meter meter;
  private boolean forward;

  /** The range of the component at hand. */
  private int first;

  private int last;

  /** Over boundaries and a solver that nothing else uses. */
  public ComponentSweep(
      Tape tape,
      Task.All task,
      Boundaries boundaries,
      RangeSolver inside,
      Account account,
      Meter meter) {
    this.tape = tape;
    this.boundaries = boundaries;
    this.inside = inside;
    this.meter = meter;
    account.count(this);
    account.variables(4, 2);
    seeds = new HeldSeeds(Math.max(1, task.seeds()), task.mostOffset(), account);
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
  }

  @Override
  public void all(SeedList list, boolean outgoing, long limit, SeedVisitor visitor) {
    meter.begin("sweeping", tape.vertices());
    seeds.hold(list);
    findBoundaries(outgoing);
    // Over negative arcs a path may pass the limit and come back below it.
    long horizon = tape.leastWeight() < 0 ? INFINITY : limit;
    for (int end = tape.vertices() - 1; end >= 0; end = first - 1) {
      if (solve(end, horizon)) {
        for (int v = first; v <= end; v++) {
          long distance = distance(v);
          if (distance != INFINITY) {
            visitor.visit(seeds.label(origin(v)), v, distance);
          }
        }
      }
    }
  }

  /** Starts on the paths from one root or, if not {@code outgoing}, to it. */
  public void begin(int root, boolean outgoing) {
    seeds.hold(root);
    findBoundaries(outgoing);
  }

  /**
   * The same for the paths from a root, where the caller finds the boundaries' distances itself.
   */
  public void beginWithoutBoundaries(int root) {
    seeds.hold(root);
    forward = true;
    last = NONE;
  }

  private void findBoundaries(boolean outgoing) {
    forward = outgoing;
    boundaries.clear();
    for (int seed = 0; seed < seeds.size(); seed = seeds.firstFrom(last + 1)) {
      select(boundaries.endOf(seeds.vertex(seed)));
      if (enterSeeds()) {
        inside.solve(forward, INFINITY);
        for (int i = 0; i < boundaries.borderSize(); i++) {
          leaveTo(boundaries.borderVertex(i), boundaries.borderNumber(i));
        }
      }
    }
    boundaries.spread(forward);
    last = NONE;
  }

  private void select(int end) {
    meter.work(1);
    first = boundaries.select(end);
    last = end;
    if (!boundaries.selectedIsBoundary()) {
      inside.begin(first, last);
    }
  }

  /** Starts paths at the component's seeds, and says whether there is any to extend inside it. */
  private boolean enterSeeds() {
    boolean any = false;
    for (int seed = seeds.firstFrom(first); seeds.vertex(seed) <= last; seed++) {
      if (boundaries.selectedIsBoundary()) {
        boundaries.lower(boundaries.borderNumber(0), seeds.offset(seed), seed);
      } else {
        inside.lower(seeds.vertex(seed), seeds.offset(seed), seed);
        any = true;
      }
    }
    return any;
  }

  /** Passes the paths inside the component on to a vertex of its border. */
  private void leaveTo(int v, int number) {
    if (v <= last) {
      boundaries.lower(number, inside.distance(v), inside.origin(v));
      return;
    }
    ArcCursor arcs = forward ? in : out;
    for (int a = 0, count = arcs.moveTo(v, first); a < count && arcs.end(a) <= last; a++) {
      int u = arcs.end(a);
      if (inside.distance(u) != INFINITY) {
        boundaries.lower(number, inside.distance(u) + weight(arcs, a), inside.origin(u));
      }
    }
  }

  /** Passes the path of a vertex of the border on into the component. */
  private void enterFrom(int v, long distance, int origin) {
    if (v <= last) {
      inside.lower(v, distance, origin);
      return;
    }
    ArcCursor arcs = forward ? out : in;
    for (int a = 0, count = arcs.moveTo(v, first); a < count && arcs.end(a) <= last; a++) {
      inside.lower(arcs.end(a), distance + weight(arcs, a), origin);
    }
  }

  private long weight(ArcCursor arcs, int a) {
    return boundaries.weighted() ? arcs.weight(a) : 0;
  }

  /**
   * Finds the distances of the component that ends at this vertex, as far as they are within {@code
   * limit}. It returns false if none can be. A limit needs weights that are not negative.
   */
  public boolean solve(int end, long limit) {
    select(end);
    if (boundaries.selectedIsBoundary()) {
      return true;
    }
    boolean any = enterSeeds();
    for (int i = 0; i < boundaries.borderSize(); i++) {
      int number = boundaries.borderNumber(i);
      long distance = boundaries.distance(number);
      if (distance <= limit && distance != INFINITY) {
        enterFrom(boundaries.borderVertex(i), distance, boundaries.origin(number));
        any = true;
      }
    }
    if (any) {
      inside.solve(forward, limit);
    }
    return any;
  }

  /** Finds the distances of the component that holds v, unless that is the one at hand. */
  public void load(int v) {
    if (v < first || v > last) {
      solve(boundaries.endOf(v), INFINITY);
    }
  }

  /** The first vertex of the component at hand. */
  public int first() {
    return first;
  }

  /** The last vertex of the component at hand. */
  public int last() {
    return last;
  }

  private boolean isInside(int v) {
    return v >= first && v <= last && !boundaries.selectedIsBoundary();
  }

  /**
   * The distance of a vertex of the component at hand, or of any boundary vertex; exactly {@link
   * MinPlus#INFINITY} if there is no path.
   */
  public long distance(int v) {
    return isInside(v) ? inside.distance(v) : boundaries.distance(boundaries.numberOf(v));
  }

  private int origin(int v) {
    return isInside(v) ? inside.origin(v) : boundaries.origin(boundaries.numberOf(v));
  }

  @Override
  public void aimAt(int target) {
    begin(target, false);
  }

  @Override
  public long distanceFrom(int v) {
    if (!isInside(v) && boundaries.numberOf(v) < 0) {
      load(v);
    }
    return distance(v);
  }
}
