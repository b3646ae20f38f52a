package dev.thimble.partition;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.partition.shortcuts.Climber;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;

/** The pair query of LOWSPSHPA and LowSpDis: cross the ends' components, and climb between them. */
public final class SummaryPairs implements PairSolver {

  private final Summary summary;
  private final SummaryTree tree;
  private final Crossing crossing;
  private final Climber forward;
  private final Climber backward;

  /** With an engine's own way across a component. */
  public SummaryPairs(Summary summary, Crossing crossing, Account account, Meter meter) {
    this.summary = summary;
    this.crossing = crossing;
    tree = summary.tree();
    account.count(this);
    account.variables(5, 1);
    forward = summary.climbIndex().climber(account, meter);
    backward = summary.climbIndex().climber(account, meter);
    backward.face(false);
    meter.begin("answering", 0);
  }

  @Override
  public long solve(int from, int to) {
    if (from == to) {
      return 0;
    }
    int source = tree.componentOf(from);
    int target = tree.componentOf(to);
    int top = summary.climbIndex().lca(source, target);
    if (top == tree.components()
        || (source != top && !rise(source, from, Crossing.ABSENT, forward, top))
        || (target != top && !rise(target, Crossing.ABSENT, to, backward, top))) {
      return INFINITY;
    }
    if (source != top && target != top) {
      return MinPlus.answer(forward.meet(backward, tree.size(top)));
    }
    long inside =
        crossing.cross(
            top,
            source == top ? from : Crossing.BELOW,
            target == top ? to : Crossing.BELOW,
            forward,
            backward);
    int above = tree.parent(top);
    summary.settle(forward, above);
    return MinPlus.answer(Math.min(inside, forward.meet(backward, tree.size(above))));
  }

  /** Takes one end's exact distances to the node {@code top}, and says whether any is finite. */
  private boolean rise(int component, int from, int to, Climber climber, int top) {
    crossing.cross(component, from, to, forward, backward);
    summary.settle(climber, tree.parent(component));
    summary.climbIndex().climb(climber, tree.parent(component), top);
    return !climber.dead(tree.size(top));
  }
}
