package dev.thimble.tape;

/**
 * What kind of graph a tape holds, as far as a forecast of time needs to know. Every engine's
 * forecast starts from these figures. They rank plans, and bound nothing.
 *
 * <p>Most figures follow from the tape's totals. The tree cannot tell how far a search will spread,
 * since a dissection makes every tree shallow, so a few vertices' arcs are sampled for that. The
 * sample takes a constant number of words, and is drawn only when a figure first needs it.
 */
public final class GraphProfile {
  /** A tree is tall if more than one vertex in so many lies on its longest branch. */
  private static final int TALL = 8;

  /** A graph is long if this part of it lies along the spine. */
  private static final double LONG_COVERAGE = 0.5;

  /** A tree is low if its height is at most so many times the square root of its size. */
  private static final int LOW_TREE = 4;

  // The coverage is estimated from so many vertices. One counts if its way to the spine passes
  // fewer than LONGEST_CLIMB bags, and at most one in SHORT_BRANCH of all vertices.
  private static final int COVERAGE_SAMPLES = 16;
  private static final int LONGEST_CLIMB = 256;
  private static final int SHORT_BRANCH = 64;

  /** Work on arcs is counted in vertices that have so many arcs each. */
  private static final double ARCS_OF_A_VERTEX = 4;

  /** With fewer arcs a vertex than this, most vertices are not joined in both directions. */
  private static final double LEAST_TWO_WAY_ARCS = 1.6;

  /** Neighbours with this many times the arcs of a random vertex are hubs. */
  private static final double LEAST_HUB_SKEW = 1.5;

  /** A search shrinks with this power of the skew, as hubs bring its two ends together. */
  private static final int SKEW_POWER = 5;

  // The part of a graph that the two ends of a random pair cover before they meet, or one runs dry.
  private static final double ALONG_A_LINE = 0.55;
  private static final double ACROSS_A_MAP = 0.3;
  private static final double DOWNSTREAM = 0.2;
  private static final double THROUGH_HUBS = 0.02;

  /** A search with no weights stops as soon as its two sides touch, which hubs make early. */
  private static final double THROUGH_HUBS_UNWEIGHTED = 0.004;

  /** A random path covers about this part of the tree's longest branch. */
  private static final double PATH_ALONG_A_BRANCH = 0.25;

  private static final int COUNTED_TREES = 256;
  private static final int SAMPLES = 32;
  private static final int SAMPLED_NEIGHBOURS = 8;
  private static final int SAMPLED_WALKS = 8;
  private static final int LONGEST_WALK = 1 << 11;

  private final Tape tape;

  // Each is zero until it is sampled. Threads that sample at once find the same value.
  private volatile double connectedShare;
  private volatile double spineCoverage;
  private volatile double meanDepth;
  private volatile double skew;
  private volatile double forestSearch;

  /** Reads nothing of the tape yet. */
  public GraphProfile(Tape tape) {
    this.tape = tape;
  }

  private double vertices() {
    return Math.max(1, tape.vertices());
  }

  /** Whether the tree is one long spine with little beside it, as a pangenome's may be. */
  public boolean tall() {
    return tape.shape().height() > tape.vertices() / TALL;
  }

  /** The part of all vertices that lies on the tree's longest branch. */
  public double spineShare() {
    return tape.shape().height() / vertices();
  }

  /** Whether much of the graph lies along the tree's spine, on it or in short branches off it. */
  public boolean isLong() {
    return tall() || spineCoverage() >= LONG_COVERAGE;
  }

  /** The part of all vertices that lies on the spine, or in short branches off it. */
  public double spineCoverage() {
    // A tree that is mostly spine needs no sample, and neither does a low one.
    if (spineShare() > 0.5 || tape.shape().height() <= LOW_TREE * Math.sqrt(vertices())) {
      return spineShare();
    } else if (spineCoverage == 0) {
      double covered = 0;
      for (int i = 0; i < COVERAGE_SAMPLES; i++) {
        covered += isBesideSpine(sample(i, COVERAGE_SAMPLES)) ? 1 : 0;
      }
      spineCoverage = Math.max(spineShare(), covered / COVERAGE_SAMPLES);
    }
    return spineCoverage;
  }

  /**
   * The spine is the path up from vertex 0, so it holds the vertices whose subtrees start there.
   */
  private boolean isBesideSpine(int v) {
    int limit = v + Math.min(tape.vertices() / SHORT_BRANCH, tape.vertices() - v);
    for (int climbed = 0; v < limit && climbed < LONGEST_CLIMB; climbed++, v = tape.parent(v)) {
      if (tape.first(v) == 0) {
        return true;
      }
    }
    return false;
  }

  /** The mean size of a bag. */
  public double meanBag() {
    return tape.shape().fill() / vertices();
  }

  /** The size that all bags would have if they were alike, and took as long to fold as they do. */
  public double typicalBag() {
    return Math.sqrt(tape.shape().work() / vertices());
  }

  /** The mean size of the bag that a random member of any bag lies in. Wide bags dominate it. */
  public double crowdedBag() {
    return (double) tape.shape().work() / Math.max(1, tape.shape().fill());
  }

  /** The binary logarithm of the widest bag's size. */
  public double widthDoublings() {
    return Math.log(tape.shape().width() + 1.0) / Math.log(2);
  }

  /** Whether there are too few arcs to join the vertices both ways, as in a history or a river. */
  public boolean oneWay() {
    return tape.arcs() < LEAST_TWO_WAY_ARCS * tape.vertices();
  }

  /** Whether hubs bring all vertices close together. */
  public boolean smallWorld() {
    return !oneWay() && skew() > LEAST_HUB_SKEW;
  }

  /** The work of a search that visits every vertex and arc, counted in vertices. */
  public double wholeSearch() {
    return tape.vertices() + tape.arcs() / ARCS_OF_A_VERTEX;
  }

  /** The part of its surroundings that a vertex reaches. */
  public double reachedShare() {
    return oneWay() ? DOWNSTREAM / ALONG_A_LINE : 1;
  }

  /** The work of a search from a random source, until it finds a random target or runs dry. */
  public double oneSidedSearch() {
    return Math.min(wholeSearch() * (oneWay() ? 2 * DOWNSTREAM : 0.5), forestSearch());
  }

  /** The work of a search from both ends of a random pair. */
  public double twoSidedSearch(boolean weighted) {
    if (oneWay()) {
      return Math.min(DOWNSTREAM * wholeSearch(), forestSearch());
    } else if (isLong()) {
      return ALONG_A_LINE * wholeSearch();
    }
    double least = weighted ? THROUGH_HUBS : THROUGH_HUBS_UNWEIGHTED;
    return Math.max(least, ACROSS_A_MAP / Math.pow(skew(), SKEW_POWER)) * wholeSearch();
  }

  /**
   * The number of vertices on a random shortest path: about √n on a map, and more along a spine.
   */
  public double pathVertices() {
    return Math.max(Math.sqrt(vertices()), PATH_ALONG_A_BRANCH * tape.shape().height());
  }

  /** The chance that two random vertices lie in one tree. Otherwise no path can join them. */
  public double connectedShare() {
    if (connectedShare == 0) {
      // The smallest trees lie last. Those that are not counted are taken for one.
      double squares = 0;
      int rest = tape.vertices();
      for (int i = 0; i < COUNTED_TREES && rest > 0; i++) {
        int first = tape.first(rest - 1);
        squares += Math.pow(rest - first, 2);
        rest = first;
      }
      connectedShare = Math.max(1, squares + Math.pow(rest, 2)) / Math.pow(vertices(), 2);
    }
    return connectedShare;
  }

  /**
   * The number of bags from a random one up to its root. Very long ways count as less than they
   * are.
   */
  public double meanDepth() {
    if (meanDepth == 0) {
      double bags = 0;
      for (int i = 0; i < SAMPLED_WALKS; i++) {
        int v = sample(i, SAMPLED_WALKS);
        for (int steps = 0; steps < LONGEST_WALK && v < tape.vertices(); steps++, bags++) {
          v = tape.parent(v);
        }
      }
      meanDepth = bags / SAMPLED_WALKS;
    }
    return meanDepth;
  }

  /** How many times as many arcs a neighbour has as a random vertex; at least 1. */
  private double skew() {
    if (skew == 0) {
      ArcCursor out = tape.outCursor();
      double neighbours = 0;
      double theirArcs = 0;
      for (int i = 0; i < SAMPLES && tape.arcs() > 0; i++) {
        int v = sample(i, SAMPLES);
        for (int a = 0; a < Math.min(SAMPLED_NEIGHBOURS, out.moveTo(v)); a++, neighbours++) {
          theirArcs += out.moveTo(out.end(a));
        }
      }
      skew = neighbours == 0 ? 1 : Math.max(1, theirArcs / neighbours * vertices() / tape.arcs());
    }
    return skew;
  }

  /**
   * With fewer arcs than vertices a search is little more than a walk in each direction. This is
   * the length of those walks, or infinity if there are more arcs or a walk does not soon end.
   */
  private double forestSearch() {
    if (forestSearch == 0) {
      double steps = tape.arcs() < tape.vertices() ? 0 : Double.POSITIVE_INFINITY;
      for (int i = 0; i < SAMPLED_WALKS && Double.isFinite(steps); i++) {
        int v = sample(i, SAMPLED_WALKS);
        steps += walk(tape.outCursor(), v) + walk(tape.inCursor(), v);
      }
      forestSearch = steps / SAMPLED_WALKS;
    }
    return forestSearch;
  }

  private static double walk(ArcCursor arcs, int v) {
    for (int steps = 1; steps < LONGEST_WALK; steps++) {
      if (arcs.moveTo(v) == 0) {
        return steps;
      }
      v = arcs.end(0);
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The i-th of so many vertices that are spread evenly over the tape. */
  private int sample(int i, int count) {
    return (int) ((2L * i + 1) * tape.vertices() / (2L * count));
  }
}
