package dev.thimble.sweep;

import dev.thimble.counted.Origins;
import dev.thimble.counted.WeightArray;
import dev.thimble.space.Account;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Task;
import dev.thimble.tape.Tape;

/**
 * An index's part in a {@link ComponentSweep}: how the tape falls into components, and one thread's
 * distances at the vertices between them.
 *
 * <p>The components are consecutive ranges that cover the tape. An arc belongs to the component of
 * its lower end. A vertex is on a <em>boundary</em> if it has an arc that belongs to another
 * component than its own, and such a vertex has a <em>number</em>, under which its distance is
 * kept. A component's <em>border</em> is the boundary vertices in it, and those that its arcs lead
 * to.
 */
public abstract class Boundaries {
  private final Problem problem;
  private final WeightArray distances;
  private final Origins origins;

  /** For numbers below {@code count}. */
  protected Boundaries(Tape tape, Problem problem, Task.All task, long count, Account account) {
    this.problem = problem;
    account.count(this);
    Account own = account.child("boundaries");
    distances = new WeightArray(tape, problem, tape.pathBound() + task.mostOffset(), count, own);
    origins = new Origins(count, task.seeds(), own);
  }

  /** The last vertex of the component that holds v. */
  public abstract int endOf(int v);

  /** Turns to the component that ends at this vertex, and returns its first vertex. */
  public abstract int select(int end);

  /** Whether that component is a single boundary vertex, so that nothing is left to solve in it. */
  public boolean selectedIsBoundary() {
    return false;
  }

  /** The size of that component's border. A vertex may be listed twice. */
  public abstract int borderSize();

  /** A vertex of that border. */
  public abstract int borderVertex(int i);

  /** The number of that vertex. */
  public abstract int borderNumber(int i);

  /** The number of a vertex on a boundary. Any other vertex may have one too, or a negative. */
  public abstract int numberOf(int v);

  /**
   * Makes every distance exact, given those of the paths from the seeds that meet no boundary
   * vertex before their last. If not {@code forward}, all paths lead towards the seeds.
   */
  public abstract void spread(boolean forward);

  /** Whether arcs have their weights. For reachability they all weigh nothing. */
  final boolean weighted() {
    return problem == Problem.DISTANCE;
  }

  /** Makes every distance infinite. */
  public final void clear() {
    distances.clear();
  }

  /** The distance under a number; exactly {@link MinPlus#INFINITY} if there is no path. */
  public final long distance(int number) {
    return distances.get(number);
  }

  /** The seed that this distance is measured from. */
  public final int origin(int number) {
    return origins.get(number);
  }

  /** Whether there is more than one seed to tell apart. */
  protected final boolean hasOrigins() {
    return origins.matter();
  }

  /** Takes a path from a seed, whatever was known before. */
  protected final void set(int number, long distance, int origin) {
    distances.set(number, distance);
    origins.set(number, origin);
  }

  /** Takes a path from a seed, unless a lighter one is known. */
  public final void lower(int number, long distance, int origin) {
    if (distance < distances.get(number)) {
      set(number, distance, origin);
    }
  }
}
