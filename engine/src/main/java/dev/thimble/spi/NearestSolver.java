package dev.thimble.spi;

/** Finds which of some targets lie nearest to one source after another, for one thread. */
public interface NearestSolver {
  /** Takes the targets of the queries that follow. */
  void aimAt(SeedList targets);

  /**
   * Visits the labels of the {@link Task.Nearest#count} nearest targets, nearest first. Among
   * equally near ones the lower label comes first. None is further than {@code limit}.
   */
  void nearest(int source, long limit, Visitor visitor);
}
