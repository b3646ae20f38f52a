package dev.thimble.plan;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.engine.search.BallSearch;
import dev.thimble.engine.search.SearchEngine;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Index;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SolverPlan;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Answers a sweep that has a limit by a {@link BallSearch}, which needs no index and costs only
 * what it returns. We cannot know beforehand how large the search's frontier will get, so trial
 * runs with no output measure it. The real run then cannot run out of memory midway, and a ball
 * that is too large is left to a sweep.
 */
public final class Balls {
  private static final int FIRST_CAPACITY = 256;

  /**
   * Each trial has this many times the room of the last. A trial starts afresh, so there must be
   * few.
   */
  private static final int GROWTH = 8;

  private static final int NO_ROOM = 0;

  private final Tape tape;
  private final SweepJob job;

  private Balls(Tape tape, SweepJob job) {
    this.tape = tape;
    this.job = job;
  }

  /** The balls that a job asks for; empty unless it has a limit, and no arc is negative. */
  public static Optional<Balls> of(Tape tape, Job job) {
    return job instanceof SweepJob sweep && sweep.limit() != INFINITY && tape.leastWeight() >= 0
        ? Optional.of(new Balls(tape, sweep))
        : Optional.empty();
  }

  /** A run with no index, which leaves the whole budget to the search. */
  public Run runWithoutIndex(Accountant accountant, Progress progress) {
    Request request = Request.of(Problem.DISTANCE).withBudget(Planner.usable(accountant.limit()));
    Plan plan =
        Plan.unmeasured(SearchEngine.NAME, request, (account, meter) -> new Index.WithoutPairs(""));
    return new Run(tape, plan, accountant, progress);
  }

  /**
   * Answers in the room that the run's index leaves, and says whether that was enough. If not, no
   * answer has been passed on.
   */
  public boolean answer(Inquiry inquiry, AnswerSink sink) {
    int capacity = measure(inquiry);
    if (capacity != NO_ROOM) {
      inquiry.solve(
          search(capacity),
          search -> {
            job.forEachSweep(
                sink,
                (seeds, visitor) -> search.within(seeds, job.forward(), job.limit(), visitor));
            return 0;
          });
    }
    return capacity != NO_ROOM;
  }

  /**
   * The bits that the search needs, if that is at most {@code most}. Finding out may take as many.
   */
  public OptionalLong bitsNeeded(long most, Progress progress) {
    try (Run run = runWithoutIndex(new Accountant(most), progress)) {
      int capacity = measure(new Inquiry(run, progress, warning -> {}));
      return capacity == NO_ROOM ? OptionalLong.empty() : OptionalLong.of(search(capacity).bits());
    }
  }

  private SolverPlan<BallSearch> search(int capacity) {
    return BallSearch.plan(tape, capacity, job.task().seeds());
  }

  /** The most vertices that any of the balls has to hold at once. */
  private int measure(Inquiry inquiry) {
    long each = search(2).bits() - search(1).bits();
    // The collector may round each large array up to twice its size, and this search has several.
    long room = Math.min(inquiry.run().workers().room(), Planner.usable(Accountant.UNLIMITED) / 2);
    long fitting = Math.max(0, room - search(0).bits()) / each;
    int most = (int) Math.min(Math.max(1, tape.vertices()), fitting);
    for (int capacity = Math.min(most, FIRST_CAPACITY); capacity > 0; ) {
      int needed = (int) inquiry.trial(search(capacity), this::mostHeld);
      if (needed <= capacity) {
        return needed;
      }
      capacity = capacity == most ? 0 : (int) Math.min(most, (long) GROWTH * capacity);
    }
    return NO_ROOM;
  }

  private long mostHeld(BallSearch search) {
    int[] most = {1};
    job.forEachSeedList(
        seeds -> {
          if (most[0] <= search.capacity()) {
            most[0] = Math.max(most[0], search.measure(seeds, job.forward(), job.limit()));
          }
        });
    return most[0];
  }
}
