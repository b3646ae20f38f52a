package dev.thimble.store;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A fixed number of threads, the caller's among them, that work in rounds. */
public final class Parallel implements AutoCloseable {
  private final int threads;
  private final @Nullable ExecutorService others;

  /** With {@code threads - 1} threads of its own. */
  public Parallel(int threads) {
    this.threads = threads;
    others = threads == 1 ? null : Executors.newFixedThreadPool(threads - 1);
  }

  /**
   * Runs the task once for each thread number. It returns only when all have ended, so that none
   * still reads the tape, and then throws the failure of the lowest number, if any.
   */
  public void run(IntConsumer task) {
    run(threads, task);
  }

  /** The same on only the first {@code count} threads. */
  public void run(int count, IntConsumer task) {
    if (others == null || count == 1) {
      task.accept(0);
      return;
    }
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      int number = i;
      running.add(CompletableFuture.runAsync(() -> task.accept(number), others));
    }
    try {
      task.accept(0);
    } finally {
      running.forEach(future -> future.exceptionally(failure -> null).join());
    }
    try {
      running.forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    if (others != null) {
      others.shutdown();
    }
  }
}
