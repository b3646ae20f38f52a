package dev.thimble.sweep;

/** Finds the distances inside one component, over the arcs that have both their ends in it. */
public interface RangeSolver {
  /** Starts on the component from {@code first} to {@code last}, with every distance infinite. */
  void begin(int first, int last);

  /** Takes a path from a seed to a vertex of the component, unless a lighter one is known. */
  void lower(int v, long distance, int origin);

  /**
   * Extends those paths through the component or, if not {@code forward}, extends them backwards. A
   * distance that is above {@code limit} may be left too high.
   */
  void solve(boolean forward, long limit);

  /** The distance of a vertex; exactly {@link MinPlus#INFINITY} if there is no path. */
  long distance(int v);

  /** The seed that this distance is measured from. */
  int origin(int v);
}
