package dev.thimble.experiments.study;

import java.util.Arrays;

/**
 * The timing loop. Pieces of work that are to be compared take turns for some rounds, so a change
 * in the machine's speed falls on them alike. Each one's quickest round counts, and so the first
 * rounds serve to warm the JVM.
 */
public final class Stopwatch {
  private static final int LEAST_ROUNDS = 3;
  private static final int MOST_ROUNDS = 50;

  private Stopwatch() {}

  /** The seconds that one run of some work takes. */
  public static double once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The least seconds of each piece of work, from rounds that go on for about {@code patience}. */
  public static double[] least(double patience, Runnable... works) {
    double[] least = new double[works.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double spent = 0;
    for (int round = 0;
        round < LEAST_ROUNDS || (round < MOST_ROUNDS && spent < patience);
        round++) {
      for (int i = 0; i < works.length; i++) {
        double seconds = once(works[i]);
        least[i] = Math.min(least[i], seconds);
        spent += seconds;
      }
    }
    return least;
  }
}
