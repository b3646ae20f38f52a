package dev.thimble.sweep;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.Origins;
import dev.thimble.counted.WeightArray;
import dev.thimble.fold.Fold;
import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.tape.BagCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * Solves a component under any weights. It is folded once, which gives each vertex its
 * <em>links</em>: its lightest paths to and from the higher members of its bag. A shortest path
 * rises along links and then comes down along them, so one pass up and one pass down are enough.
 */
public final class LinkSweep implements RangeSolver {

  private final Fold fold;
  private final BagCursor bag;

  /** The links that the pass down will need, in the order of the tape. */
  private final WeightArray links;

  private final long[] distances;
  private final Origins origins;
  private int first;
  private int last;

  /** For components of at most so many vertices, and so many higher members together. */
  public LinkSweep(
      Tape tape,
      Problem problem,
      int vertices,
      long mostLinks,
      int seeds,
      Account account,
      Meter meter) {

    fold = Fold.create(tape, problem, 2, account.child("fold"), meter);
    Account own = account.child("component");
    own.count(this);
    own.variables(4, 3);
    bag = own.count(tape.bagCursor());
    links = new WeightArray(tape, problem, mostLinks, own);
    distances = own.longs(vertices);
    origins = new Origins(vertices, seeds, own);
  }

  /**
   * The work of solving components that together have these totals, as a {@link Shape} has them.
   */
  public static Forecast forecast(Tape tape, Problem problem, long fill, long work) {
    return Fold.pass(tape, problem, fill, work).plus(Cost.SWEPT_MEMBER, 2.0 * fill);
  }

  @Override
  public void begin(int newFirst, int newLast) {
    first = newFirst;
    last = newLast;
    Arrays.fill(distances, 0, last + 1 - first, INFINITY);
  }

  @Override
  public void lower(int v, long distance, int origin) {
    if (distance < distances[v - first] && MinPlus.finite(distance)) {
      distances[v - first] = distance;
      origins.set(v - first, origin);
    }
  }

  @Override
  public void solve(boolean forward, long limit) {
    descend(rise(forward));
  }

  /** Folds the component, and returns how many links it has kept. */
  private long rise(boolean forward) {
    long kept = 0;
    fold.openRange(first, last);
    for (int v = first; v <= last; v++) {
      fold.eliminateInRange(v, first, last);
      int higher = bag.moveTo(v);
      for (int j = 0; j < higher; j++) {
        links.set(kept++, fold.link(j, !forward));
      }
      for (int j = 0; distance(v) != INFINITY && j < higher && bag.member(j) <= last; j++) {
        lower(bag.member(j), distance(v) + fold.link(j, forward), origin(v));
      }
    }
    return kept;
  }

  private void descend(long kept) {
    for (int v = last; v >= first; v--) {
      for (int j = bag.moveTo(v) - 1; j >= 0; j--) {
        long link = links.get(--kept);
        int member = link == INFINITY ? Integer.MAX_VALUE : bag.member(j);
        if (member <= last && distance(member) + link < distance(v)) {
          lower(v, distance(member) + link, origin(member));
        }
      }
    }
  }

  @Override
  public long distance(int v) {
    return distances[v - first];
  }

  @Override
  public int origin(int v) {
    return origins.get(v - first);
  }
}
