package dev.thimble.experiments.measure;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The laboratory's timing loop. Pieces of work that are to be compared take turns for some rounds,
 * so a change in the machine's speed affects them all alike. Only the quickest round of each
 * counts, so the first rounds serve to warm up the JVM.
 *
 * @param leastRounds the number of rounds that are run however long they take
 * @param patience further rounds are started until this many seconds have been spent in all
 */
public record Stopwatch(int leastRounds, double patience) {
  /** What some work returned, and how long it took. */
  public record Timed<T>(T result, double seconds) {}

  /** Times work that cannot be repeated, and keeps its result. */
  public static <T> Timed<T> timed(Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    return new Timed<>(result, (System.nanoTime() - start) / 1e9);
  }

  /** Returns the seconds that one run of some work takes. */
  public static double once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns, for each piece of work, the seconds that its quickest round took. */
  public double[] quickest(Runnable... works) {
    double[] quickest = new double[works.length];
    Arrays.fill(quickest, Double.POSITIVE_INFINITY);
    double spent = 0;
    for (int round = 0; round < leastRounds || spent < patience; round++) {
      for (int i = 0; i < works.length; i++) {
        double seconds = once(works[i]);
        quickest[i] = Math.min(quickest[i], seconds);
        spent += seconds;
      }
    }
    return quickest;
  }
}
