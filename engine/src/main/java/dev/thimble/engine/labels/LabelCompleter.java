package dev.thimble.engine.labels;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * REACHTREE and SHPATREE (2014 report, Section 5): every lane that the {@link Labeller} has filled
 * becomes the distance in the whole graph, so one separator answers a pair.
 *
 * <p>A path that the labeller missed leaves the piece by an <em>exit</em>, a higher member of its
 * top bag: U(B) in the report. As in step 8 of the 2016 paper, the pieces are visited from the top,
 * each exit carries exact rows over the lanes of the current piece and the larger ones, and a leaf
 * takes whole rows from its exits. So a vertex costs O(w) row operations, and not O(w) a level.
 */
final class LabelCompleter {

  private final PieceTree tree;
  private final Tape tape;
  private final LabelRows out;
  private final LabelRows in;
  private final Meter meter;

  /** One more than the lane at which a vertex is first a hub; every exit has been one. */
  private final int[] firstLanes;

  // The rows that exits carry, by first lane.
  private final LabelRows exitOut;
  private final LabelRows exitIn;
  private final long exitSpan;

  private final int[] hubs;
  private final int[] exitLanes;
  private int exits;

  private LabelCompleter(Labels labels, LabelTotals totals, Account account, Meter meter) {
    tree = labels.tree();
    tape = tree.rules.tape();
    out = labels.out();
    in = labels.in();
    this.meter = meter;
    account.count(this);
    account.variables(9, 3);
    firstLanes = account.ints(tape.vertices());
    exitSpan = tree.rules.span(totals.longest());
    long room = LabelTotals.add(0, totals.longestShared(), exitSpan);
    exitOut = LabelRows.create(tree.rules, labels.bound(), room, account);
    exitIn =
        labels.mirrored() ? exitOut : LabelRows.create(tree.rules, labels.bound(), room, account);
    hubs = account.ints(totals.mostHubs());
    exitLanes = account.ints(tape.shape().width() + 1L);
  }

  /** Makes the labels exact. */
  static void complete(Labels labels, LabelTotals totals, Account account, Meter meter) {
    try (Account scratch = account.child("labelling")) {
      LabelCompleter pass = new LabelCompleter(labels, totals, scratch, meter);
      account.unlessMeasuring(() -> pass.run(labels.separators()));
    }
  }

  private void run(@Nullable SeparatorLanes separators) {
    meter.begin("completing the labels", tree.root() + 1L);
    for (int piece = tree.root(); piece >= 0; piece--) {
      enter(piece);
      meter.step(1);
    }
    if (separators != null) {
      separators.fill(tree, firstLanes, exitLanes);
    }
  }

  private void enter(int piece) {
    findExits(piece);
    int start = tree.start(piece);
    int count = tree.hubs(piece, hubs);
    for (int i = 0; i < count; i++) {
      int hub = hubs[i];
      if (firstLanes[hub] == 0) {
        firstLanes[hub] = start + i + 1;
      }
      if (hub < tree.hi(piece)) {
        long row = tree.row(hub);
        takeFromExits(row, 0, start);
        for (int e = 0; e < exits; e++) {
          extend(e, start + i, in.get(row, exitLanes[e]), out.get(row, exitLanes[e]));
        }
      } else {
        int lane = firstLanes[hub] - 1;
        for (int e = 0; e < exits; e++) {
          extend(e, start + i, exitOut.get(exitRow(e), lane), exitIn.get(exitRow(e), lane));
        }
      }
    }
    if (tree.isLeaf(piece)) {
      for (int v = tree.lo(piece); v < tree.hi(piece); v++) {
        takeFromExits(tree.row(v), start, start + count);
      }
    }
  }

  /**
   * Lists a piece's exits. One that has just become an exit starts from its own labels, which are
   * finished because it lies higher.
   */
  private void findExits(int piece) {
    exits = 0;
    if (piece == tree.root()) {
      return;
    }
    int top = tree.hi(piece) - 1;
    boolean siblings = tape.first(top) > tree.lo(piece);
    int bag = siblings ? tape.parent(top) : top;
    int last = bag == tape.vertices() ? -1 : tape.higher(bag);
    for (int slot = siblings ? 0 : 1; slot <= last; slot++, exits++) {
      int exit = tape.member(bag, slot);
      exitLanes[exits] = firstLanes[exit] - 1;
      if (exit < tree.hi(tree.parent(piece))) {
        exitOut.copy(exitRow(exits), out, tree.row(exit), tree.start(piece));
        exitIn.copy(exitRow(exits), in, tree.row(exit), tree.start(piece));
      }
    }
  }

  private long exitRow(int exit) {
    return exitLanes[exit] * exitSpan;
  }

  private void extend(int exit, int lane, long toHub, long fromHub) {
    exitOut.set(exitRow(exit), lane, toHub);
    exitIn.set(exitRow(exit), lane, fromHub);
  }

  private void takeFromExits(long row, int start, int end) {
    for (int e = 0; e < exits; e++) {
      out.relax(row, exitOut, exitRow(e), out.get(row, exitLanes[e]), start, end);
      if (in != out) {
        in.relax(row, exitIn, exitRow(e), in.get(row, exitLanes[e]), start, end);
      }
    }
    meter.work(1 + (long) exits * (end - start) / 64);
  }
}
