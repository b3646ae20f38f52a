package dev.thimble.plan;

import dev.thimble.error.UnusableFileException;
import dev.thimble.spi.Cost;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.SavingEngine;
import dev.thimble.tape.Tape;

/**
 * Lets an engine build its index on a tape's {@link Tape#lowTree low tree}, where there is one and
 * the plan is better there. The engine must serve every request on any decomposition.
 */
record EitherTree(SavingEngine engine) implements SavingEngine {
  /** Finding a pair's ends in the low tree takes so many reads that may miss the cache. */
  private static final int LOOK_UPS = 2;

  @Override
  public String name() {
    return engine.name();
  }

  @Override
  public long leastBits(Tape tape, Request request) {
    return Math.min(engine.leastBits(tape, request), engine.leastBits(lower(tape), request));
  }

  @Override
  public double leastNanos(Tape tape, Request request) {
    return Math.min(engine.leastNanos(tape, request), engine.leastNanos(lower(tape), request));
  }

  @Override
  public double planningNanos(Tape tape, Request request) {
    return engine.planningNanos(lower(tape), request);
  }

  private static Tape lower(Tape tape) {
    return tape.lowTree().orElse(tape);
  }

  @Override
  public Plan plan(Tape tape, Request request) {
    if (tape.lowTree().isEmpty()) {
      return engine.plan(tape, request);
    }
    Plan low = renumbered(engine.plan(lower(tape), request), tape);
    if (low.fits()
        && low.nanos() <= engine.leastNanos(tape, request) + engine.planningNanos(tape, request)) {
      return low;
    }
    Plan own = engine.plan(tape, request);
    return Planner.beats(low.bits(), low.nanos(), own) ? low : own;
  }

  @Override
  public Plan restore(Tape tape, Request request, IndexReader saved) {
    long tree = saved.factOr(RenumberedIndex.TREE, tape.identity());
    if (tree == tape.identity()) {
      return engine.restore(tape, request, saved);
    } else if (tree != lower(tape).identity()) {
      throw new UnusableFileException(
          UnusableFileException.Reason.FOREIGN,
          String.format(
              "the index belongs to another import of this graph: expected one of tree %016x, but"
                  + " found one of tree %016x; build it again with thimble index",
              lower(tape).identity(), tree),
          null);
    }
    return renumbered(engine.restore(lower(tape), request, saved), tape);
  }

  /** Makes a plan for the low tree into one for the tape itself. */
  private static Plan renumbered(Plan low, Tape tape) {
    return new Plan(
        low.engine(),
        low.request(),
        RenumberedIndex.SETTINGS + low.settings(),
        low.bits(),
        low.build(),
        low.query().plus(Cost.CACHE_MISS, LOOK_UPS),
        low.byPairs(),
        (account, meter) ->
            new RenumberedIndex(low.builder().build(account, meter), tape, lower(tape)));
  }
}
