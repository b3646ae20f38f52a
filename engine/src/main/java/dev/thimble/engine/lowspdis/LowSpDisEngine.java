package dev.thimble.engine.lowspdis;

import dev.thimble.partition.BagWeight;
import dev.thimble.partition.PartitionTotals;
import dev.thimble.partition.Summary;
import dev.thimble.partition.SummaryDesign;
import dev.thimble.partition.SummaryIndex;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SavingEngine;
import dev.thimble.tape.Tape;
import java.util.Optional;

/**
 * LowSpDis (Chatterjee, Ibsen-Jensen and Pavlogiannis, "Optimal Reachability and a Space-Time
 * Tradeoff for Distance Queries in Constant-Treewidth Graphs", Theorem 13): O(n^ε) space and
 * O(n^(1-ε)) time a pair for a constant width. A query holds a component in memory, which is why ε
 * is at least ½, the default.
 */
public final class LowSpDisEngine implements SavingEngine {
  private static final double LEAST_EPSILON = 0.5;

  /** Finding a vertex of a component, and the two passes over it, each cost about a settling. */
  private static final double SETTLINGS_OF_A_VERTEX = 3;

  @Override
  public String name() {
    return "lowspdis";
  }

  @Override
  public boolean takesEpsilon() {
    return true;
  }

  @Override
  public boolean takesLambda() {
    return true;
  }

  /** {@code summary} is smaller and quicker at every ε. */
  @Override
  public boolean automatic() {
    return false;
  }

  @Override
  public boolean serves(Problem problem) {
    return problem == Problem.DISTANCE;
  }

  @Override
  public Optional<String> objection(Tape tape, Request request) {
    return request.epsilon().orElse(LEAST_EPSILON) < LEAST_EPSILON
        ? Optional.of("its epsilon must be from 0.5 to 1, while summary takes any")
        : Optional.empty();
  }

  @Override
  public Plan plan(Tape tape, Request request) {
    double epsilon = request.epsilon().orElse(LEAST_EPSILON);
    return plan(
        tape, request, Math.max(1, (long) Math.ceil(Math.pow(tape.vertices(), 1 - epsilon))));
  }

  /** The plan for components of about this many bags. */
  Plan plan(Tape tape, Request request, long bags) {
    return plan(SummaryDesign.cut(tape, request, BagWeight.BAGS, bags));
  }

  @Override
  public Plan restore(Tape tape, Request request, IndexReader saved) {
    return plan(SummaryDesign.restore(tape, request, saved));
  }

  private Plan plan(SummaryDesign design) {
    PartitionTotals totals = design.totals();
    Tape tape = design.tape();
    Forecast twoCrossings =
        Cost.DIJKSTRA_VERTEX
            .times(SETTLINGS_OF_A_VERTEX * tape.vertices())
            .plus(Cost.LOCAL_ENTRY, 2.0 * tape.shape().work())
            .times(2.0 / Math.max(1, totals.components()));
    return design.plan(
        this,
        Cost.HASHED_MEMBER.times((double) totals.members()),
        (account, meter) -> {
          Summary summary = design.build(account, meter);
          PerfectHash hash = ComponentSearch.summaryVertices(summary, account);
          return new SummaryIndex(
              summary,
              totals.components() + (totals.components() == 1 ? " component" : " components"),
              twoCrossings,
              (own, ownMeter) -> new SearchCrossing(summary, hash, own, ownMeter));
        });
  }
}
