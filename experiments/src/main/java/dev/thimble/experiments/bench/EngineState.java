package dev.thimble.experiments.bench;

import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.space.Sizes;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.Locale;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The query options as JMH parameters. The value {@code default} stands for the command line's
 * default.
 */
@State(Scope.Benchmark)
public class EngineState {
  private static final String DEFAULT = "default";

  /** An engine's name, or {@code auto}. */
  @Param({"stream", "search"})
  public String engine;

  /** {@code reach} or {@code distance}. */
  @Param({"reach", "distance"})
  public String problem;

  /** As {@code --epsilon}. */
  @Param(DEFAULT)
  public String epsilon;

  /** As {@code --memory}. */
  @Param(DEFAULT)
  public String budget;

  /** As {@code --threads}. */
  @Param("1")
  public int threads;

  /** How many queries the engine plans for. They come one at a time. */
  @Param("1")
  public long queries;

  static Problem problem(String name) {
    return Problem.valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Plans and builds. */
  public Run start(Tape tape) {
    Request request =
        Request.of(problem(problem))
            .withBudget(
                budget.equals(DEFAULT) ? Planner.defaultBudget(engine) : Sizes.parse(budget))
            .withQueries(queries)
            .withThreads(threads);
    if (!epsilon.equals(DEFAULT)) {
      request = request.withEpsilon(Double.parseDouble(epsilon));
    }
    return Run.start(tape, engine, request, Progress.NONE);
  }
}
