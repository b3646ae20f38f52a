package dev.thimble.plan;

import dev.thimble.space.Account;
import dev.thimble.spi.Batch;
import dev.thimble.spi.Meter;
import dev.thimble.spi.SolverPlan;
import dev.thimble.store.Progress;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A solver with its account, which one thread at a time borrows from a run's {@link Workers}.
 *
 * @param <S> the kind of solver
 */
public final class Worker<S> implements AutoCloseable {
  final SolverPlan<S> plan;

  private final Workers pool;
  private final Account account;
  private final Meter meter;
  private final S solver;
  private final @Nullable Batch batch;

  /** The thread that has borrowed it; null while it is idle. */
  private final AtomicReference<@Nullable Thread> holder = new AtomicReference<>();

  private long stepsWhenBorrowed;

  /** Makes the solver. If that fails, the account is closed. */
  Worker(Workers pool, SolverPlan<S> plan, Account account) {
    this.pool = pool;
    this.plan = plan;
    this.account = account;
    meter = new Meter(Progress.NONE);
    try {
      solver = plan.open(account, meter);
      batch = plan.batch() > 1 ? new Batch(account.child("pairs"), plan.batch()) : null;
    } catch (RuntimeException e) {
      account.close();
      throw e;
    }
  }

  /** Takes it for this thread, unless another has it. */
  boolean take(Progress progress) {
    if (!holder.compareAndSet(null, Thread.currentThread())) {
      return false;
    }
    meter.reportTo(progress);
    stepsWhenBorrowed = meter.steps();
    return true;
  }

  boolean isHeldByThisThread() {
    return Thread.currentThread().equals(holder.get());
  }

  /** The solver, for the thread that has borrowed it. */
  public S solver() {
    return solver;
  }

  /** The buffer of a solver that is handed many pairs at once. */
  public Batch batch() {
    return Objects.requireNonNull(batch);
  }

  /** The bags or vertices that it has visited in all. */
  long steps() {
    return meter.steps();
  }

  /** The bags or vertices that it has visited since it was borrowed. */
  long recentSteps() {
    return meter.steps() - stepsWhenBorrowed;
  }

  /** Frees its memory. It stays held, so that no thread can take it again. */
  void discard() {
    account.close();
  }

  /** Leaves it idle, with its memory, for the next query of its kind. */
  @Override
  public void close() {
    holder.set(null);
    pool.wake();
  }
}
