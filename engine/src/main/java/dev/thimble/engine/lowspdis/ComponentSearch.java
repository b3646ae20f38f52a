package dev.thimble.engine.lowspdis;

import dev.thimble.partition.Component;
import dev.thimble.partition.Summary;
import dev.thimble.partition.SummaryTree;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * GetCompNodes: the vertices that a search from u finds without going through V_S, the vertices of
 * the summary tree. Unlike the paper's it follows arcs both ways, or it would miss the ways into a
 * target. They all lie in the component of u, so a vertex's place in that range marks it.
 */
final class ComponentSearch {

  private final ArcCursor out;
  private final ArcCursor in;
  private final PerfectHash summaryVertices;
  private final Meter meter;
  private final int[] queue;
  private final byte[] found;
  private int start;
  private int count;

  ComponentSearch(
      Tape tape, PerfectHash summaryVertices, int mostBags, Account account, Meter meter) {

    this.summaryVertices = summaryVertices;
    this.meter = meter;
    account.count(this);
    account.variables(4, 0);
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
    queue = account.ints(mostBags);
    found = account.bytes(mostBags);
  }

  /**
   * The set V_S of the paper. A vertex may be in several nodes, and is listed only from the node of
   * its own component.
   */
  static PerfectHash summaryVertices(Summary summary, Account account) {
    SummaryTree tree = summary.tree();
    try (Account scratch = account.child("building")) {
      long[] keys = scratch.longs(summary.totals().members());
      // A dry run cannot know how many vertices repeat, so it assumes that none does.
      int count =
          account.measuring() ? (int) Math.min(Account.MAX_LENGTH, summary.totals().members()) : 0;
      for (int node = 0; node < tree.components(); node++) {
        for (int i = 0; i < tree.size(node) && tree.member(node, i) <= tree.end(node); i++) {
          keys[count++] = tree.member(node, i);
        }
      }
      return new PerfectHash(keys, count, account.child("perfect hash"));
    }
  }

  /** Finds V_u. It is empty if u is itself in V_S. */
  void search(int u, Component component) {
    start = component.start();
    Arrays.fill(found, 0, component.end() + 1 - start, (byte) 0);
    count = 0;
    reach(u);
    for (int head = 0; head < count; head++) {
      scan(out, queue[head]);
      scan(in, queue[head]);
      meter.step(1);
    }
  }

  private void scan(ArcCursor arcs, int v) {
    for (int i = 0, degree = arcs.moveTo(v); i < degree; i++) {
      reach(arcs.end(i));
    }
  }

  private void reach(int v) {
    if (!summaryVertices.contains(v) && found[v - start] == 0) {
      found[v - start] = 1;
      queue[count++] = v;
    }
  }

  /** Whether a vertex of the component's range is in V_u or on the boundary. */
  boolean keeps(int v) {
    return found[v - start] != 0 || summaryVertices.contains(v);
  }
}
