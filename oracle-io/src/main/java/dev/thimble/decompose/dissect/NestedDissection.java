package dev.thimble.decompose.dissect;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Parallel;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nested dissection: a small separator goes last, and each {@link Part} that it leaves is ordered
 * in the same way. The graph is {@link PeeledGraph peeled} first.
 *
 * <p>Parts do not depend on one another, so threads take them as they come. Each part draws its
 * random numbers from its own place in the order. The result is therefore the same for any number
 * of threads.
 */
public final class NestedDissection {
  // Each vertex's parts may read its edge ends this many times, and a small graph's a little more.
  // What is still undivided then keeps minimum degree's order.
  private static final int WORK = 4096;
  private static final long WORK_FLOOR = 1 << 26;

  /** The heap that each thread may need. One more such share is left for everything else. */
  private static final long THREAD_BYTES = 18 << 20;

  /**
   * How to dissect.
   *
   * @param maxCut no larger separator is tried. One of minimum degree's bags is a balanced
   *     separator of any part, so its largest will do
   * @param tries how many times the usual number of cuts to try
   * @param threads the most threads to use. There are fewer if the heap is small
   */
  public record Settings(int maxCut, int tries, long seed, int threads) {}

  private final Progress progress;
  private final long totalEffort;

  // These are guarded by this object's lock.
  private final Deque<Part> waiting = new ArrayDeque<>();
  private int busyThreads;
  private long effortDone;
  private boolean failed;

  private NestedDissection(Part all, Progress progress) {
    this.progress = progress;
    totalEffort = all.effort();
    waiting.add(all);
  }

  /** Ranks a graph that is numbered by minimum degree's tree. */
  public static void rank(
      Skeleton graph, Settings settings, Ints rank, Scratch scratch, Progress progress) {
    try (Scratch own = scratch.child()) {
      PeeledGraph peeled = new PeeledGraph(graph, rank, own, progress);
      int left = peeled.graph.vertices();
      Arrangement whole = Arrangement.of(peeled, own);
      double allowance = (double) settings.tries * (WORK * graph.size() + WORK_FLOOR) / left;
      NestedDissection work = new NestedDissection(new Part(0, left, false, allowance), progress);
      long useful =
          Math.min(Runtime.getRuntime().maxMemory() / THREAD_BYTES - 1, left / PartCutter.KEPT);
      try (Parallel parallel =
          new Parallel((int) Math.max(1, Math.min(settings.threads, useful)))) {
        parallel.run(thread -> work.serve(whole, settings, scratch));
      }
      for (int place = 0; place < left; place++) {
        rank.set(peeled.sources.get(whole.order().get(place)), graph.vertices() - left + place);
      }
    }
  }

  /** Works on parts until none is left, or another thread has failed. */
  private void serve(Arrangement whole, Settings settings, Scratch scratch) {
    boolean finished = false;
    try {
      PartCutter cutter = new PartCutter(whole, settings, scratch, this::report);
      for (Part part = take(); part != null; part = take()) {
        giveBack(part, cutter.dissectWhileSmall(part));
      }
      finished = true;
    } finally {
      if (!finished) {
        fail();
      }
    }
  }

  /** Takes the newest part, whose vertices are likeliest to be in the cache. */
  private synchronized @Nullable Part take() {
    boolean interrupted = false;
    while (waiting.isEmpty() && busyThreads > 0 && !failed) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Part part = failed ? null : waiting.pollLast();
    busyThreads += part == null ? 0 : 1;
    return part;
  }

  private synchronized void giveBack(Part done, List<Part> left) {
    waiting.addAll(left);
    busyThreads--;
    effortDone += done.effort() - left.stream().mapToLong(Part::effort).sum();
    notifyAll();
    report();
  }

  private synchronized void fail() {
    failed = true;
    notifyAll();
  }

  private synchronized void report() {
    progress.at("dissecting", effortDone, totalEffort);
  }
}
