package dev.thimble.partition;

import dev.thimble.fold.Fold;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.tape.Tape;

/**
 * Rough figures for a summary from the graph's profile alone. They rank plans, and bound nothing.
 */
public final class SummaryForecasts {
  /** The hops of a pair in a large summary tree. */
  private static final int USUAL_HOPS = 20;

  /** In a small one, a pair hops over this part of the components. */
  private static final double HOPPED_SHARE = 1.0 / 3;

  /** A component keeps one matrix within its cut, and one each way to the cut above. */
  private static final int MATRICES = 3;

  /** A cut is wider than a typical bag by this factor, since wide bags lie high in the tree. */
  private static final double CUT_OVER_BAG = 2;

  /**
   * On a tall tree the cuts can be moved to narrow places, which leaves this part of the entries.
   */
  private static final double NARROWED_ENTRIES = 0.6;

  private SummaryForecasts() {}

  /** The number of vertices in a cut. */
  public static double cutSize(Tape tape) {
    return Math.min(tape.shape().width(), CUT_OVER_BAG * tape.profile().typicalBag());
  }

  /** The entries that one component keeps. */
  public static double entriesEach(Tape tape) {
    double matrix = tape.shape().width() * cutSize(tape);
    return 1 + MATRICES * matrix * (tape.profile().tall() ? NARROWED_ENTRIES : 1);
  }

  /**
   * What a component with these entries adds to a build. A product of bits takes a word at a time.
   */
  public static Forecast component(Problem problem, double entries) {
    double terms = entries * Math.sqrt(entries) / (problem == Problem.REACH ? Long.SIZE : 1);
    return Cost.COMPONENT
        .times(1)
        .plus(Cost.COMPONENT_ENTRY, entries)
        .plus(Cost.COMPONENT_PRODUCT, terms);
  }

  /** A build. */
  static Forecast build(Tape tape, Request request, double components, double entries) {
    return Fold.pass(tape, request.problem())
        .times(1.0 / request.parallelism())
        .plus(Cost.CUT_VERTEX, tape.vertices())
        .plus(component(request.problem(), entries / Math.max(1, components)).times(components));
  }

  /** A pair's way through the summary tree. */
  static Forecast climb(Problem problem, double components, double entries) {
    double each = entries / Math.max(1, components);
    Forecast hop =
        problem == Problem.REACH ? Cost.HOP_ROW.times(Math.sqrt(each)) : Cost.HOP_ENTRY.times(each);
    return hop.plus(Cost.HOP, 1).times(Math.min(HOPPED_SHARE * components, USUAL_HOPS));
  }
}
