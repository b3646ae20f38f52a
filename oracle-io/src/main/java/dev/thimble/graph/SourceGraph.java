package dev.thimble.graph;

/**
 * A graph as its source gave it. Vertices are 0 to {@code vertices - 1}, in the source's order.
 *
 * @param decimals a weight of 1 stands for 10^-decimals
 */
public record SourceGraph(int vertices, ArcList arcs, Naming naming, int decimals) {
  /** The most vertices that a graph may have. */
  public static final int MAX_VERTICES = Integer.MAX_VALUE - 1;

  /**
   * The largest magnitude that the weight of a path or cycle may have. It lets the engines add two
   * distances, or two infinities, in 64 bits without testing for overflow. To check a graph against
   * it, we take the largest magnitude among each vertex's outgoing arcs and sum those over all
   * vertices.
   */
  public static final long MAX_PATH_WEIGHT = 1L << 60;

  /** A graph whose vertices are named by the numbers from {@code firstNumber}. */
  public SourceGraph(int vertices, ArcList arcs, int firstNumber, int decimals) {
    this(vertices, arcs, new Naming.Numbers(firstNumber), decimals);
  }
}
