package dev.thimble.experiments.peers;

import com.graphhopper.routing.DijkstraBidirectionCH;
import com.graphhopper.routing.ch.NodeOrderingProvider;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.ev.EncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValueImpl;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.CHStorage;
import com.graphhopper.storage.DAType;
import com.graphhopper.storage.GHDirectory;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.util.EdgeIteratorState;
import dev.thimble.decompose.Decomposer;
import dev.thimble.decompose.Order;
import dev.thimble.graph.SourceGraph;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import dev.thimble.tape.build.TapeWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * GraphHopper's node-based contraction hierarchy, through its low-level API with its default
 * parameters and stall-on-demand. Queries stop at the weight, and do not unpack the path.
 *
 * <p>GraphHopper's own order suits roads. On a long graph it contracts from the ends, which adds
 * almost no shortcuts and leaves queries slow. So it is also run with Thimble's nested dissection
 * as its order.
 */
public final class GraphHopperHierarchy implements Peer {
  /**
   * GraphHopper stores a shortcut's weight as a 32-bit count of thousandths. Dividing our weights
   * by this makes use of all those bits.
   */
  private static final double SCALE = 1000;

  private static final String PROFILE = "arcs";

  /** Ends the name of a hierarchy that is given its order. */
  static final String DISSECTED = "-dissected";

  private final boolean mapped;
  private final boolean dissected;

  /**
   * @param mapped whether the graph and the hierarchy lie in mapped files, or on the heap
   * @param dissected whether it is given a nested dissection, or finds its own order
   */
  GraphHopperHierarchy(boolean mapped, boolean dissected) {
    this.mapped = mapped;
    this.dissected = dissected;
  }

  @Override
  public String name() {
    return "graphhopper-ch" + (mapped ? "-mapped" : "") + (dissected ? DISSECTED : "");
  }

  @Override
  public Optional<String> objection(Tape tape, Problem problem) {
    if (tape.arcs() > 0 && tape.leastWeight() <= 0) {
      return Optional.of("it takes only positive weights");
    }
    return tape.mostWeight() > Integer.MAX_VALUE
        ? Optional.of("its weights have 31 bits")
        : Optional.empty();
  }

  @Override
  public boolean saves() {
    return true;
  }

  @Override
  public Oracle build(Tape tape, Problem problem, Path folder) {
    ArcWeights weights = new ArcWeights(tape);
    BaseGraph graph = graph(weights, folder).create(tape.vertices());
    if (tape.vertices() > 0) {
      graph.getNodeAccess().setNode(tape.vertices() - 1, 0, 0);
    }
    addEdges(tape, graph, weights.stored);
    graph.freeze();
    PrepareContractionHierarchies preparation =
        PrepareContractionHierarchies.fromGraph(graph, CHConfig.nodeBased(PROFILE, weights));
    if (dissected) {
      preparation.useFixedNodeOrdering(NodeOrderingProvider.fromArray(dissection(tape, folder)));
    }
    CHStorage shortcuts = preparation.doWork().getCHStorage();
    graph.flush();
    shortcuts.flush();
    return new Hierarchy(graph, shortcuts, weights, problem);
  }

  @Override
  public Oracle open(Tape tape, Problem problem, Path folder) {
    ArcWeights weights = new ArcWeights(tape);
    BaseGraph graph = graph(weights, folder);
    CHStorage shortcuts =
        new CHStorage(graph.getDirectory(), PROFILE, graph.getSegmentSize(), false);
    if (!graph.loadExisting() || !shortcuts.loadExisting()) {
      throw new IllegalStateException("no hierarchy was built in " + folder);
    }
    return new Hierarchy(graph, shortcuts, weights, problem);
  }

  /** The vertices in the order of import's dissection, whichever order the tape has. */
  private static int[] dissection(Tape tape, Path folder) {
    try (Scratch scratch = new Scratch(folder)) {
      SourceGraph graph = new SourceGraph(tape.vertices(), TapeWriter.arcsOf(tape, scratch), 1, 0);
      Ints rank =
          Decomposer.choose(
                  graph, Order.DISSECTION, 0, Decomposer.ALL_THREADS, scratch, Progress.NONE)
              .order()
              .rank();
      int[] order = new int[tape.vertices()];
      for (int v = 0; v < order.length; v++) {
        order[rank.get(tape.sourceId(v))] = v;
      }
      return order;
    }
  }

  private BaseGraph graph(ArcWeights weights, Path folder) {
    return new BaseGraph.Builder(weights.bytes)
        .setDir(
            new GHDirectory(folder.toString(), mapped ? DAType.MMAP : DAType.RAM_STORE).create())
        .build();
  }

  /** An arc and its reverse share one edge, as the two directions of a road do. */
  private static void addEdges(Tape tape, BaseGraph graph, IntEncodedValue stored) {
    ArcCursor out = tape.outCursor();
    ArcCursor reverse = tape.outCursor();
    for (int v = 0; v < tape.vertices(); v++) {
      for (int arc = 0, count = out.moveTo(v); arc < count; arc++) {
        int end = out.end(arc);
        boolean back = reverse.find(end, v);
        if (v < end || !back) {
          graph.edge(v, end).set(stored, (int) out.weight(arc), back ? (int) reverse.weight(0) : 0);
        }
      }
    }
  }

  /**
   * Stores a weight for each direction of an edge, in as few bits as possible. Zero means that
   * there is no arc in that direction.
   */
  private static final class ArcWeights implements Weighting {
    final IntEncodedValue stored;
    final int bytes;

    ArcWeights(Tape tape) {
      int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, tape.mostWeight()));
      stored = new IntEncodedValueImpl("weight", bits, true);
      EncodedValue.InitializerConfig layout = new EncodedValue.InitializerConfig();
      stored.init(layout);
      bytes = layout.getRequiredBytes();
    }

    @Override
    public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
      int weight = reverse ? edge.getReverse(stored) : edge.get(stored);
      return weight == 0 ? Double.POSITIVE_INFINITY : weight / SCALE;
    }

    @Override
    public double calcMinWeightPerDistance() {
      return 0;
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
      return 0;
    }

    @Override
    public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
      return 0;
    }

    @Override
    public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
      return 0;
    }

    @Override
    public boolean hasTurnCosts() {
      return false;
    }

    @Override
    public String getName() {
      return PROFILE;
    }
  }

  private static final class Hierarchy implements Oracle {
    private final BaseGraph graph;
    private final CHStorage shortcuts;
    private final RoutingCHGraph routing;
    private final Problem problem;

    Hierarchy(BaseGraph graph, CHStorage shortcuts, Weighting weights, Problem problem) {
      this.graph = graph;
      this.shortcuts = shortcuts;
      this.problem = problem;
      routing = new RoutingCHGraphImpl(graph, shortcuts, weights);
    }

    @Override
    public long solve(int from, int to) {
      // A GraphHopper search can be used only once.
      com.graphhopper.routing.Path path = new WeightOnly(routing).calcPath(from, to);
      if (!path.isFound()) {
        return MinPlus.INFINITY;
      }
      return problem == Problem.REACH ? 0 : Math.round(path.getWeight() * SCALE);
    }

    /**
     * GraphHopper keeps five ints for each shortcut and two for each vertex. The files' padding is
     * left out.
     */
    @Override
    public OptionalLong indexBytes() {
      return OptionalLong.of(
          Integer.BYTES * (5L * shortcuts.getShortcuts() + 2L * shortcuts.getNodes()));
    }

    @Override
    public void close() {
      shortcuts.close();
      graph.close();
    }
  }

  private static final class WeightOnly extends DijkstraBidirectionCH {
    WeightOnly(RoutingCHGraph graph) {
      super(graph);
    }

    @Override
    protected com.graphhopper.routing.Path extractPath() {
      return createEmptyPath().setFound(bestFwdEntry != null).setWeight(bestWeight);
    }
  }
}
