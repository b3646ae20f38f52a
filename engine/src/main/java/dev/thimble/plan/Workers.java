package dev.thimble.plan;

import dev.thimble.error.BudgetException;
import dev.thimble.space.Accountant;
import dev.thimble.spi.SolverPlan;
import dev.thimble.store.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The solvers of a run, in the room that its index leaves. A thread borrows one for as long as it
 * needs it. Idle solvers are kept for the next query, and are discarded when their room is needed.
 * If there is no room, the thread waits for another to give a solver back.
 */
final class Workers {
  /** A waiting thread looks at its time limit this often. */
  private static final long PATIENCE_MILLIS = 50;

  private final Accountant accountant;
  private final long room;
  private final List<Worker<?>> open = new ArrayList<>();
  private final AtomicInteger waiting = new AtomicInteger();
  private long discardedSteps;

  Workers(Accountant accountant, long room) {
    this.accountant = accountant;
    this.room = room;
  }

  /** The bits that all solvers may take together. */
  long room() {
    return room;
  }

  /** Borrows a solver, and waits for room if need be. */
  synchronized <S> Worker<S> borrow(SolverPlan<S> plan, Progress progress) {
    boolean interrupted = false;
    waiting.incrementAndGet();
    try {
      while (true) {
        Worker<S> worker = tryBorrow(plan, progress);
        if (worker != null) {
          return worker;
        } else if (open.stream().anyMatch(Worker::isHeldByThisThread)) {
          // Waiting would never end: the room is held by the call whose callback this is.
          long index = accountant.held() - taken();
          throw new BudgetException(
              "a query from the callback of another", index + taken() + plan.bits(), index + room);
        }
        progress.at("waiting for another thread's memory", 0, 0);
        try {
          wait(PATIENCE_MILLIS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      waiting.decrementAndGet();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Borrows a solver if one is idle, or if there is room for one now. */
  @SuppressWarnings("unchecked") // A worker has the kind of solver that its plan has.
  synchronized <S> @Nullable Worker<S> tryBorrow(SolverPlan<S> plan, Progress progress) {
    for (Worker<?> worker : open) {
      if (plan.equals(worker.plan) && worker.take(progress)) {
        return (Worker<S>) worker;
      }
    }
    for (int i = open.size() - 1; i >= 0 && plan.bits() > room - taken(); i--) {
      if (open.get(i).take(Progress.NONE)) {
        discard(open.get(i));
      }
    }
    if (!open.isEmpty() && plan.bits() > room - taken()) {
      return null;
    }
    Worker<S> worker = new Worker<>(this, plan, accountant.open("query"));
    worker.take(progress);
    open.add(worker);
    return worker;
  }

  private long taken() {
    return open.stream().mapToLong(worker -> worker.plan.bits()).sum();
  }

  /** Whether a thread is waiting, so that others should not take an idle solver ahead of it. */
  boolean isAwaited() {
    return waiting.get() > 0;
  }

  void wake() {
    if (isAwaited()) {
      synchronized (this) {
        notifyAll();
      }
    }
  }

  /** Frees the memory of a solver that this thread holds. */
  synchronized void discard(Worker<?> worker) {
    worker.discard();
    open.remove(worker);
    discardedSteps += worker.steps();
    notifyAll();
  }

  synchronized long steps() {
    return discardedSteps + open.stream().mapToLong(Worker::steps).sum();
  }

  synchronized void close() {
    List.copyOf(open).forEach(this::discard);
  }
}
