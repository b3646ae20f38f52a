package dev.thimble.tape.build;

import dev.thimble.graph.ArcList;
import dev.thimble.graph.EliminationOrder;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.DistributionSort;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagCursor;
import dev.thimble.tape.Shape;
import dev.thimble.tape.TapeContent;
import dev.thimble.tape.format.Tapes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Lays a graph out in scratch, in a fixed heap, as the content of a tape. */
public final class TapeWriter implements TapeContent {
  private final SourceGraph graph;
  private final boolean decomposed;
  private final EliminationTree tree;
  private final Adjacency out;
  private final Adjacency in;
  private final BagLists bags;
  private final BagWords bagWords;
  private final Ints sourceIds;

  private TapeWriter(
      SourceGraph graph, EliminationOrder order, Scratch scratch, Progress progress) {
    this.graph = graph;
    decomposed = order.decomposed();
    int n = graph.vertices();
    tree = EliminationTree.of(n, graph.arcs(), order, scratch, progress);
    out = Adjacency.outgoing(n, graph.arcs(), scratch, progress);
    in = out.transposed(scratch, progress.as("reversing arcs"));
    bags = BagLists.of(tree, out, in, scratch, progress);
    bagWords = BagWords.of(tree, bags, out, in, scratch, progress);
    sourceIds = DistributionSort.inverse(tree.tapeId(), scratch, progress);
  }

  /** Writes the tape atomically. It closes the graph's list of arcs. */
  public static void write(
      SourceGraph graph, EliminationOrder order, Path target, Scratch scratch, Progress progress) {
    List<TapeContent> trees = new ArrayList<>();
    trees.add(new TapeWriter(graph, order, scratch, progress));
    if (order.low() != null) {
      trees.add(reordered(trees.get(0), order.low(), scratch, progress));
    }
    Tapes.write(trees, graph.naming(), target, progress);
  }

  /** Lays the same arcs out again, in another order. */
  public static TapeContent reordered(
      TapeContent content, EliminationOrder order, Scratch scratch, Progress progress) {
    SourceGraph copy =
        new SourceGraph(content.vertices(), arcsOf(content, scratch), 0, content.decimals());
    return new TapeWriter(copy, order, scratch, progress);
  }

  /** The arcs of a tape, between the source's numbers of their ends. */
  public static ArcList arcsOf(TapeContent content, Scratch scratch) {
    ArcList arcs = new ArcList(scratch);
    ArcCursor out = content.outCursor();
    for (int v = 0; v < content.vertices(); v++) {
      for (int i = 0, count = out.moveTo(v); i < count; i++) {
        arcs.add(content.sourceId(v), content.sourceId(out.end(i)), out.weight(i));
      }
    }
    return arcs;
  }

  @Override
  public int vertices() {
    return graph.vertices();
  }

  @Override
  public Shape shape() {
    return bagWords.shape();
  }

  @Override
  public boolean decomposed() {
    return decomposed;
  }

  @Override
  public int coreSize() {
    return (int) tree.core().size();
  }

  @Override
  public int coreStart() {
    return coreSize() == 0 ? 0 : tree.core().get(0);
  }

  @Override
  public long leastWeight() {
    return LongStream.range(0, out.arcs()).map(out.weight()::get).min().orElse(0);
  }

  @Override
  public int decimals() {
    return graph.decimals();
  }

  @Override
  public int bagWord(int v) {
    return bagWords.words().get(v);
  }

  @Override
  public int parent(int v) {
    return tree.parent(v);
  }

  @Override
  public int first(int v) {
    return tree.first(v);
  }

  @Override
  public int higher(int v) {
    return bags.higher(v);
  }

  @Override
  public int sourceId(int v) {
    return sourceIds.get(v);
  }

  @Override
  public int tapeId(int sourceId) {
    return tree.tapeId().get(sourceId);
  }

  @Override
  public BagCursor bagCursor() {
    return new BagCursor() {
      private long first;

      @Override
      public int moveTo(int v) {
        first = bags.start().get(v);
        return higher(v);
      }

      @Override
      public int member(int j) {
        return bags.members().get(first + j);
      }
    };
  }

  @Override
  public ArcCursor outCursor() {
    return new ScratchArcs(out);
  }

  @Override
  public ArcCursor inCursor() {
    return new ScratchArcs(in);
  }

  private static final class ScratchArcs implements ArcCursor {
    private final Adjacency arcs;
    private long first;

    ScratchArcs(Adjacency arcs) {
      this.arcs = arcs;
    }

    @Override
    public int moveTo(int v) {
      first = arcs.start().get(v);
      return (int) (arcs.start().get(v + 1L) - first);
    }

    @Override
    public void moveToLast(int v, int count) {
      first = arcs.start().get(v + 1L) - count;
    }

    @Override
    public int end(int i) {
      return arcs.end().get(first + i);
    }

    @Override
    public long weight(int i) {
      return arcs.weight().get(first + i);
    }
  }
}
