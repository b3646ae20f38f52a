package dev.thimble.engine.labels;

import dev.thimble.counted.WeightArray;
import dev.thimble.fold.LocalDistances;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.tape.BagCursor;
import dev.thimble.tape.Tape;

/**
 * The preprocessing of REACH and SHPAT (2014 report, Section 3): each lane gets a path between the
 * vertex and the hub that is no heavier than any inside the hub's piece.
 *
 * <p>The paper searches from each hub. Over local distances a shortest path only climbs the tape's
 * tree and then descends it, so one pass up and one down serve all hubs at once, a row at a time.
 */
final class Labeller {

  private Labeller() {}

  /** Makes the labels of a hierarchy, and fills them. */
  static Labels label(PieceTree tree, LabelTotals totals, Account account, Meter meter) {
    Tape tape = tree.rules.tape();
    Problem problem = tree.rules.problem();
    int n = tape.vertices();
    try (Account scratch = account.child("labelling")) {
      scratch.variables(8, 3);
      BagCursor bag = scratch.count(tape.bagCursor());
      int[] hubs = scratch.ints(totals.mostHubs());
      LocalDistances local = new LocalDistances(tape, problem, scratch, meter);
      boolean mirrored = problem == Problem.DISTANCE && tape.leastWeight() >= 0 && tape.symmetric();
      long bound = mirrored ? diameterBound(tape, local, bag, scratch) : tape.pathBound();
      Labels labels = Labels.allocate(tree, totals, mirrored, bound, account);
      if (!account.measuring()) {
        seed(labels, hubs, meter);
        meter.begin("labelling", 2L * n);
        for (int v = 0; v < n; v++) {
          exchange(labels, local, bag, v, true, meter);
        }
        for (int v = n - 1; v >= 0; v--) {
          exchange(labels, local, bag, v, false, meter);
        }
      }
      return labels;
    }
  }

  /**
   * A bound on all distances, for a graph in which every arc has a reverse of the same weight. No
   * distance then exceeds twice the greatest distance from a root. On a map that is far below the
   * tape's bound on paths, which is all that a plan knows.
   */
  private static long diameterBound(
      Tape tape, LocalDistances local, BagCursor bag, Account account) {
    try (Account scratch = account.child("labelling")) {
      WeightArray toRoot = new WeightArray(tape, Problem.DISTANCE, tape.vertices(), scratch);
      if (scratch.measuring()) {
        return tape.pathBound();
      }
      long furthest = 0;
      for (int v = tape.vertices() - 1; v >= 0; v--) {
        int higher = bag.moveTo(v);
        long least = higher == 0 ? 0 : MinPlus.INFINITY;
        for (int j = 0; j < higher; j++) {
          least = Math.min(least, local.get(local.start(v), j, true) + toRoot.get(bag.member(j)));
        }
        toRoot.set(v, least);
        // A decomposition from a file may join vertices that no path does. Only the tape's bound
        // holds then.
        furthest = Math.max(furthest, Math.min(least, tape.pathBound()));
      }
      return Math.min(2 * furthest, tape.pathBound());
    }
  }

  private static void seed(Labels labels, int[] hubs, Meter meter) {
    PieceTree tree = labels.tree();
    for (int piece = 0; piece <= tree.root(); piece++) {
      int count = tree.hubs(piece, hubs);
      for (int i = 0; i < count && hubs[i] < tree.hi(piece); i++) {
        labels.out().set(tree.row(hubs[i]), tree.start(piece) + i, 0);
        labels.in().set(tree.row(hubs[i]), tree.start(piece) + i, 0);
      }
      meter.work(count);
    }
  }

  /**
   * Passes the lanes that v shares with each higher member of its bag up to it, or down from it.
   */
  private static void exchange(
      Labels labels, LocalDistances local, BagCursor bag, int v, boolean up, Meter meter) {
    PieceTree tree = labels.tree();

    LabelRows out = labels.out();
    LabelRows in = labels.in();
    long own = tree.row(v);

    long distances = local.start(v);
    for (int j = 0, higher = bag.moveTo(v); j < higher; j++) {
      int member = bag.member(j);
      int shared = tree.end(tree.common(v, member));
      long row = tree.row(member);
      long target = up ? row : own;
      long source = up ? own : row;
      out.relax(target, out, source, local.get(distances, j, !up), 0, shared);
      if (!labels.mirrored()) {
        in.relax(target, in, source, local.get(distances, j, up), 0, shared);
      }
      meter.work(shared >> 6);
    }
    meter.step(1);
  }
}
