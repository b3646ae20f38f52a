package dev.thimble.generate;

import dev.thimble.store.Progress;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * Turns a family's edges into arcs. Directions and weights have a random stream of their own, so
 * they never change which vertices are adjacent.
 */
final class Edges {
  private static final int MAX_WEIGHT = 1000;

  /** Receives the arcs. */
  @FunctionalInterface
  interface ArcSink {
    void add(int from, int to, long weight);
  }

  private final Recipe recipe;
  private final Progress progress;
  private final ArcSink arcs;
  private final SplitMix random;
  private int finished;

  Edges(Recipe recipe, ArcSink arcs, Progress progress) {
    this.recipe = recipe;
    this.progress = progress;
    this.arcs = arcs;
    random = new SplitMix(recipe.seed()).split();
  }

  void add(int u, int v) {
    boolean oneWay = random.nextDouble(100) < recipe.oneWayPercent();
    boolean forward = random.nextBoolean() || recipe.family() == Family.SERIES_PARALLEL;
    arc(u, v, !oneWay || forward);
    arc(v, u, !oneWay || !forward);
  }

  private void arc(int from, int to, boolean kept) {
    int weight = 1 + random.nextInt(MAX_WEIGHT);
    if (kept) {
      arcs.add(from, to, weight + potential(from) - potential(to));
    }
  }

  private long potential(int v) {
    return recipe.negative()
        ? Math.floorMod(HashCommon.murmurHash3(recipe.seed() << 32 ^ v), MAX_WEIGHT)
        : 0;
  }

  /** Notes that one more vertex has all its edges. */
  void finishVertex() {
    if ((finished++ & 0xFFFF) == 0) {
      progress.at("generating", finished, recipe.vertices());
    }
  }

  SplitMix random() {
    return random;
  }

  /** A lower bound on the weights of a recipe's arcs. */
  static long leastWeight(Recipe recipe) {
    return recipe.negative() ? 2 - MAX_WEIGHT : 1;
  }
}
