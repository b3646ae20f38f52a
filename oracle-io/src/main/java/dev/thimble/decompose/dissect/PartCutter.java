package dev.thimble.decompose.dissect;

import dev.thimble.store.Scratch;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** One thread of a {@link NestedDissection}. It decides how each part is cut, if at all. */
final class PartCutter {
  /** A thread keeps a part of up to this many vertices to itself. */
  static final int KEPT = 1 << 10;

  // A part with so few vertices, which stand for so few of the whole graph, is not cut.
  private static final int FEW_VERTICES = 32;
  private static final int LIGHT = 256;

  /** A top part has at least one in this many of all vertices. Most of a climb lies in those. */
  private static final int TOP = 32;

  /** So many pairs of distant vertices are tried on a top part, and one on any other. */
  private static final int TOP_PAIRS = 8;

  private final Arrangement whole;
  private final NestedDissection.Settings settings;
  private final HeapGraph graph;
  private final FlowCutter flows;
  private final SmallParts small;
  private final LargeParts large;

  /** {@code keepAlive} is called now and then during a long cut, and may throw to end it. */
  PartCutter(
      Arrangement whole, NestedDissection.Settings settings, Scratch scratch, Runnable keepAlive) {
    this.whole = whole;
    this.settings = settings;
    graph = new HeapGraph(whole.graph());
    flows = new FlowCutter(graph, settings.maxCut(), keepAlive);
    small = new SmallParts(whole, graph);
    large = new LargeParts(whole, graph, flows, scratch, keepAlive);
  }

  /** Dissects a part, and all the small parts that come of it. It returns the others. */
  List<Part> dissectWhileSmall(Part part) {
    List<Part> others = new ArrayList<>();
    Deque<Part> own = new ArrayDeque<>(List.of(part));
    while (!own.isEmpty()) {
      Part next = own.pop();
      if (next.count() > 1) {
        dissect(next, piece -> (piece.count() > KEPT ? others : own).add(piece));
      }
    }
    return others;
  }

  private void dissect(Part part, Consumer<Part> parts) {
    boolean onHeap = small.load(part);
    long before = flows.work();
    IntArrayList separator = new IntArrayList();
    if (part.connected() && part.allowance() > 0) {
      long place = (long) part.first() << Integer.SIZE | part.count();
      SplittableRandom random =
          new SplittableRandom(HashCommon.murmurHash3(place) + settings.seed());
      if (!onHeap) {
        separator = large.separator(part, settings.tries(), random);
      } else if (part.count() > FEW_VERTICES || graph.totalWeight > LIGHT) {
        int pairs = part.count() > whole.graph().vertices() / TOP ? TOP_PAIRS : 1;
        separator = flows.cut(settings.tries() * pairs, random);
      }
    }
    double spent = (double) (flows.work() - before) / part.count();
    if (part.connected() && separator.isEmpty()) {
      orderByDegree(part);
    } else if (onHeap) {
      small.split(part, separator, part.allowance() - spent, parts);
    } else {
      large.split(part, separator, part.allowance() - spent - LargeParts.WORK, parts);
    }
  }

  private void orderByDegree(Part part) {
    if (part.count() <= LIGHT) {
      HaloMinimumDegree.reorder(whole.graph(), whole.order(), part.first(), part.count());
    } else {
      whole.sort(part);
    }
  }
}
