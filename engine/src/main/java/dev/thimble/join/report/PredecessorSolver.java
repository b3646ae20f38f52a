package dev.thimble.join.report;

import dev.thimble.join.input.MatchedTapes;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Visitor;

/** Reports what reaches a vertex in both graphs, as a backward single-source query. */
abstract class PredecessorSolver implements SweepSolver {
  final MatchedTapes graphs;

  PredecessorSolver(MatchedTapes graphs) {
    this.graphs = graphs;
  }

  @Override
  public final void all(SeedList seeds, boolean forward, long limit, SeedVisitor visitor) {
    if (forward) {
      throw new IllegalStateException("a join is planned for predecessors only");
    }
    seeds.forEach(
        (seed, label, offset) -> {
          int namesake = graphs.inSecond(seed);
          if (namesake < 0) {
            visitor.visit(label, seed, 0);
          } else {
            report(seed, namesake, (v, zero) -> visitor.visit(label, v, zero));
          }
        });
  }

  /**
   * Reports the predecessors of a vertex that both tapes have, given its number on each. The
   * visitor gets them as vertices of the first tape.
   */
  abstract void report(int inFirst, int inSecond, Visitor visitor);
}
