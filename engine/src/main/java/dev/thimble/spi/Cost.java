package dev.thimble.spi;

/**
 * The planner's cost model: the nanoseconds that each kind of work takes. An engine's {@link
 * Forecast} counts them, and holds no time of its own. {@code scripts/study costs} measures them.
 */
public enum Cost {
  // The fold over distances.

  /** A bag. */
  FOLD_BAG(8),
  /** More for a bag that is not on the longest chain. */
  FOLD_BRANCH(7.8),
  /** A member of a bag. */
  FOLD_MEMBER(9),
  /** More for a bag that straight-line code does not take. */
  FOLD_WIDE_BAG(200),
  /** An entry of a frame, beyond those of a small bag. */
  FOLD_ENTRY(0.4),

  // The fold over bits.

  /** A bag. */
  BIT_BAG(3),
  /** More for a bag that is not on the longest chain. */
  BIT_BRANCH(6),
  /** A member of a bag. */
  BIT_MEMBER(2.3),
  /** More for a bag that does not fit one word. */
  BIT_WIDE_BAG(230),

  // stream, with many pairs a pass.

  /** A doubling of the pairs: an end is sorted, and climbs a level more alone. */
  BATCH_LEVEL(40),
  /** A pair's vectors over one bag. */
  CARRY(4.9),
  /** A member of that bag, for distance. */
  CARRY_MEMBER(2),
  /** The same for reachability. */
  CARRY_BIT(0.4),

  // Searches.

  /** A vertex that a breadth-first search visits. */
  BFS_VERTEX(23),
  /** A vertex that Dijkstra's algorithm settles. */
  DIJKSTRA_VERTEX(29),
  /** More for each doubling of its frontier. */
  HEAP_LEVEL(2.1),
  /** A vertex, for the potentials. */
  BELLMAN_FORD_VERTEX(40),
  /** A word of a new array. */
  CLEARED_WORD(2),
  /** A vertex that jain-tewari searches. */
  MARKED_VERTEX(14),
  /** A pair of positions in a step of jain-tewari-literal. */
  LITERAL_PAIR(6),

  // Summary trees.

  /** A bag, in the passes that find the cuts. */
  CUT_VERTEX(41),
  /** Building a component. */
  COMPONENT(910),
  /** An entry that it keeps. */
  COMPONENT_ENTRY(60),
  /** A term of a product of its matrices. */
  COMPONENT_PRODUCT(0.66),
  /** A pair's hop between two cuts. */
  HOP(5),
  /** An entry that the hop reads. */
  HOP_ENTRY(1.1),
  /** A row of bits that the hop reads. */
  HOP_ROW(2.2),
  /** A member of a cut, in lowspdis's hash table. */
  HASHED_MEMBER(150),
  /** A member of a bag, on the way down from a single source. */
  SWEPT_MEMBER(6),

  // top-rows.

  /** Building a node. */
  TOP_NODE(65),
  /** An entry of its rows. */
  TOP_ENTRY(17),

  /** A node that an end climbs past. */
  CLIMB_NODE(21),
  /** An entry of its row, in 32 bits. */
  CLIMB_INT(0.42),
  /** The same in any other width. */
  CLIMB_PACKED(3.7),

  /** A node in a sweep, with the cells that hang from it. */
  SWEPT_NODE(300),
  /** A vertex of a path that is spelled out. */
  PATH_VERTEX(150),

  // Local distances, and labels.

  /** Building: a member of a bag. */
  LOCAL_MEMBER(16),
  /** Building: a pair of members. */
  LOCAL_ENTRY(16),
  /** A bag that a pair climbs past. */
  LOCAL_BAG(7),
  /** A member of a bag, in the labelling passes. */
  LABEL_MEMBER(65),
  /** A lane, or a word of them, passed to it. */
  LABEL_LANE(11),
  /** A lane that a query reads. */
  READ_LANE(5.5),

  // Others.

  /** A vertex in a series-parallel reduction. */
  REDUCED_VERTEX(150),
  /** A read from a random place of an index. */
  CACHE_MISS(47),
  /** A vertex, while import finds the order. */
  ORDERED_VERTEX(10_000),
  /** A word of a saved index. */
  LOADED_WORD(4);

  private final double nanos;

  Cost(double nanos) {
    this.nanos = nanos;
  }

  /** The time of one. */
  public double nanos() {
    return nanos;
  }

  /** So many of them. */
  public Forecast times(double count) {
    return Forecast.NONE.plus(this, count);
  }
}
