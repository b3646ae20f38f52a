package dev.thimble.text.osm;

import dev.thimble.store.Gather;
import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.store.Progress;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.function.LongUnaryOperator;

/**
 * Gathers the nodes and ways of an extract, in any order, and then turns them into arcs. It keeps
 * only the <em>open</em> ways, which are those that the profile may use.
 */
final class Extract implements AutoCloseable {
  private static final String TASK = "joining ways";
  private static final int STEPS = 5;
  private static final long MISSING = -1;
  private static final int DIRECTION_BITS = 2;

  /** Distances are in metres, and exact to the centimetre. */
  private static final int DECIMAL_PLACES = 2;

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final Profile profile;
  private final NodePositions nodes;
  private final WayTags tags = new WayTags();

  /**
   * The nodes of the open ways, one way after another. They are OpenStreetMap's ids until {@link
   * #findNodes} replaces them with indexes into {@link #nodes}, and are vertices in the end.
   */
  private final Longs wayNodes;

  /**
   * For each open way, the index at which its nodes end in {@link #wayNodes}, with its directions
   * in the lowest bits.
   */
  private final Longs ways;

  private long wayStart;
  private long allWays;
  private long leastMissingId = Long.MAX_VALUE;

  Extract(Tokenizer in, GraphBuilder graph, Profile profile) {
    this.in = in;
    this.graph = graph;
    this.profile = profile;
    nodes = new NodePositions(in, graph.scratch());
    wayNodes = graph.scratch().longs(0);
    ways = graph.scratch().longs(0);
  }

  NodePositions nodes() {
    return nodes;
  }

  /** The tags of the way that is being read. */
  WayTags tags() {
    return tags;
  }

  /** Whether the tags so far leave the way open. */
  boolean isOpen() {
    return profile.directions(tags) != Profile.CLOSED;
  }

  /** Adds a node to the way that is being read. */
  void addWayNode(long id) {
    wayNodes.append(id);
  }

  /** Keeps the way if it is open, and starts the next. */
  void endWay() {
    int directions = profile.directions(tags);
    if (directions == Profile.CLOSED) {
      wayNodes.resize(wayStart);
    } else {
      wayStart = wayNodes.size();
      ways.append(wayStart << DIRECTION_BITS | directions);
    }
    tags.clear();
    allWays++;
  }

  /** Gives the graph its arcs, and returns the names of its vertices. */
  VertexNames addArcs() {
    if (ways.size() == 0) {
      throw in.fileError(
          allWays == 0
              ? "it has no ways; the file may be cut short"
              : "none of its "
                  + allWays
                  + " ways is open to the "
                  + profile
                  + " profile; give another --profile, or another extract");
    }
    if (nodes.size() == 0) {
      throw in.fileError("it has ways but no nodes; make the extract with the nodes of its ways");
    }
    nodes.sort();
    VertexNames names = new VertexNames(in, graph);
    try (Ints vertices = graph.scratch().ints(nodes.size())) {
      findNodes(vertices);
      // Number the vertices in the order of their ids, so that the direction of a way cannot affect
      // the numbers. The ids all differ, so no number is ever corrected.
      Progress naming = step(1);
      for (long node = 0; node < nodes.size(); node++) {
        naming.every(TASK, node, nodes.size());
        if (vertices.get(node) != 0) {
          vertices.set(node, names.number(Field.of(Long.toString(nodes.id(node)))));
          names.release();
        }
      }
      try (Longs positions = graph.scratch().longs(wayNodes.size())) {
        for (long at = 0; at < wayNodes.size(); at++) {
          positions.set(at, wayNodes.get(at));
        }
        lookUp(positions, nodes::position, Long.BYTES, step(2));
        lookUp(wayNodes, vertices::get, Integer.BYTES, step(3));
        joinWayNodes(positions, step(4));
      }
    }
    return names;
  }

  private Progress step(int step) {
    return in.progress().part(TASK, step, STEPS);
  }

  private void findNodes(Ints used) {
    LongUnaryOperator find =
        id -> {
          long node = nodes.find(id);
          if (node == MISSING) {
            leastMissingId = Math.min(leastMissingId, id);
          } else {
            used.set(node, 1);
          }
          return node;
        };
    int bytesEach = Long.BYTES + Integer.BYTES;
    Gather.replace(
        wayNodes,
        find,
        nodes.size() * bytesEach,
        id -> nodes.estimate(id) * bytesEach,
        graph.scratch(),
        step(0));
  }

  /** Replaces each node that is not missing with its entry in a table. */
  private void lookUp(Longs list, LongUnaryOperator table, int bytesEach, Progress progress) {
    Gather.replace(
        list,
        node -> node == MISSING ? MISSING : table.applyAsLong(node),
        nodes.size() * bytesEach,
        node -> Math.max(node, 0) * bytesEach,
        graph.scratch(),
        progress);
  }

  private void joinWayNodes(Longs positions, Progress progress) {
    Decimal metres = new Decimal();
    long leftOut = 0;
    for (long way = 0, start = 0; way < ways.size(); start = ways.get(way++) >> DIRECTION_BITS) {
      int directions = (int) ways.get(way) & Profile.BOTH;
      for (long at = start + 1; at < ways.get(way) >> DIRECTION_BITS; at++) {
        progress.every(TASK, at, wayNodes.size());
        long tail = directions == Profile.BACKWARD ? at : at - 1;
        long head = directions == Profile.BACKWARD ? at - 1 : at;
        int from = (int) wayNodes.get(tail);
        int to = (int) wayNodes.get(head);
        if (from == MISSING || to == MISSING) {
          leftOut++;
        } else if (from != to) {
          long length = NodePositions.centimetres(positions.get(tail), positions.get(head));
          metres.set(length).places = DECIMAL_PLACES;
          graph.add(from, to, metres, directions == Profile.BOTH);
        }
      }
    }
    if (leftOut > 0) {
      graph.warn(
          "the extract lacks nodes of its ways, such as "
              + leastMissingId
              + ", so "
              + leftOut
              + (leftOut == 1
                  ? " stretch between two nodes is"
                  : " stretches between two nodes are")
              + " left out");
    }
  }

  @Override
  public void close() {
    nodes.close();
    wayNodes.close();
    ways.close();
  }
}
