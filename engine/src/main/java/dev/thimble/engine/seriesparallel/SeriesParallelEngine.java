package dev.thimble.engine.seriesparallel;

import dev.thimble.engine.labels.LabelEngine;
import dev.thimble.error.BadInputException;
import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.SavingEngine;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Constant-time queries on a two-terminal series-parallel graph. A directed one, with every arc
 * from source to sink, takes O(n) words of {@link SeriesParallelIndex}. An undirected one has no
 * such rule, so it gets labels over its decomposition of width 2, and its settings say so.
 */
public final class SeriesParallelEngine implements SavingEngine {
  private static final String UNDIRECTED = "undirected, so by labels over its decomposition";
  private static final LabelEngine LABELS = LabelEngine.labels();

  /** A graph has fewer than 2n edges, and their 4n halves must fit one array. */
  private static final int MOST_VERTICES = Account.MAX_LENGTH / 4;

  @Override
  public String name() {
    return "series-parallel";
  }

  @Override
  public Optional<String> objection(Tape tape, Request request) {
    long n = tape.vertices();
    long edges = EdgeReducer.edges(tape, DegreeChecks.directed(tape));
    if (n > MOST_VERTICES) {
      return Optional.of("it takes at most " + MOST_VERTICES + " vertices");
    }
    return tape.arcs() > 0 && (n == 1 || edges > 2 * n - 3)
        ? Optional.of(new NotSeriesParallel("it has too many arcs").reason)
        : Optional.empty();
  }

  @Override
  public Optional<String> inspect(Tape tape, long budget, Plan plan) {
    if (tape.shape().width() > 2) {
      return Optional.of("the tape's width is above 2");
    } else if (plan.bits() > budget) {
      // Recognising would take more than is allowed, and the plan cannot run anyway.
      return Optional.empty();
    }
    try (Account account = new Accountant(plan.bits()).open("planning")) {
      recognise(tape, account, new Meter(tape.watching(Progress.NONE)));
      return Optional.empty();
    } catch (NotSeriesParallel e) {
      return Optional.of(e.reason);
    }
  }

  private static void recognise(Tape tape, Account account, Meter meter) {
    try (Account scratch = account.child("recognising")) {
      if (tape.vertices() > 1 && !account.loading()) {
        EdgeReducer.of(tape, DegreeChecks.directed(tape), scratch, meter);
      }
    }
  }

  @Override
  public long leastBits(Tape tape, Request request) {
    return Account.measure(account -> recognise(tape, account, new Meter(Progress.NONE)));
  }

  @Override
  public double leastNanos(Tape tape, Request request) {
    return Cost.REDUCED_VERTEX.nanos() * tape.vertices()
        + (DegreeChecks.directed(tape) ? 0 : LABELS.leastNanos(tape, request));
  }

  @Override
  public double planningNanos(Tape tape, Request request) {
    return Cost.REDUCED_VERTEX.nanos() * tape.vertices();
  }

  @Override
  public Plan plan(Tape tape, Request request) {
    return plan(tape, request, null);
  }

  @Override
  public Plan restore(Tape tape, Request request, IndexReader saved) {
    return plan(tape, request, saved);
  }

  private Plan plan(Tape tape, Request request, @Nullable IndexReader saved) {
    Forecast reducing = Cost.REDUCED_VERTEX.times(tape.vertices());
    if (DegreeChecks.directed(tape)) {
      return Plan.of(
          this,
          tape,
          request,
          saved,
          reducing.times(2),
          refusing(
              (account, meter) ->
                  new SeriesParallelIndex(tape, request.problem(), account, meter)));
    }
    Plan labels = saved == null ? LABELS.plan(tape, request) : LABELS.restore(tape, request, saved);
    return Plan.of(
        this,
        tape,
        request,
        saved,
        reducing.plus(labels.build()),
        refusing(
            (account, meter) -> {
              recognise(tape, account, meter);
              return LabelEngine.describedAs(UNDIRECTED, labels.builder().build(account, meter));
            }));
  }

  private Plan.Builder refusing(Plan.Builder builder) {
    return (account, meter) -> {
      try {
        return builder.build(account, meter);
      } catch (NotSeriesParallel e) {
        throw new BadInputException(
            "the engine " + name() + " cannot do this: " + e.reason + "; try --engine auto");
      }
    };
  }
}
