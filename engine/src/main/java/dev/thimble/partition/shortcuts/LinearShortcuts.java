package dev.thimble.partition.shortcuts;

/**
 * LIPRESHPA (Section 7 of the 2014 report): pieces of about α² nodes are walked, and only the marks
 * between them get {@link RecursiveShortcuts}, with λ = α - 1. The space is linear.
 */
final class LinearShortcuts implements Shortcuts {
  /** α², for α = 4: the inverse Ackermann function of any size that a machine can hold. */
  static final int PIECE = 16;

  private final Forest forest;
  private final MarkedNodes marks;
  private final RecursiveShortcuts amongMarks;

  LinearShortcuts(Forest forest, int piece, Allowance allowance) {
    this.forest = forest;
    marks = new MarkedNodes(forest, forest.parents, piece, allowance);
    int count = marks.nodes.length;
    // Take the smallest λ whose pieces are no larger than these, since a greater one gains
    // nothing.
    int lambda = 0;
    while (RecursiveShortcuts.shrink(count, lambda) > PIECE) {
      lambda++;
    }
    amongMarks = new RecursiveShortcuts(marks.summary, count, lambda, allowance);
  }

  @Override
  public void fill(Climber filler) {
    marks.fill(
        filler,
        (climber, v) ->
            forest.walk(climber, v, marks.nodes[marks.summary.parents[marks.below[v]]]));
    amongMarks.fill(filler);
  }

  @Override
  public void climb(Climber climber, int v, int a) {
    for (; v != a && !marks.has(v); v = forest.parents[v]) {
      forest.walk(climber, v, forest.parents[v]);
    }
    if (v != a) {
      amongMarks.climb(climber, marks.below[v], marks.below[a]);
      forest.walk(climber, marks.nodes[marks.below[a]], a);
    }
  }
}
