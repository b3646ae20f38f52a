package dev.thimble.plan;

import dev.thimble.spi.Engine;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The planner's judgement of one engine.
 *
 * @param plan absent if no budget would let the engine serve the request
 * @param reason why it was chosen, or why not
 */
public record Verdict(String engine, Optional<Plan> plan, boolean chosen, String reason) {
  /** A verdict on every engine, given the planner's choice; that is empty if none fits. */
  public static List<Verdict> survey(
      Tape tape, String engine, Request request, Optional<Plan> choice) {
    List<Verdict> verdicts = new ArrayList<>();
    for (Engine each : Engines.all()) {
      Optional<String> objection = Candidates.objection(tape, each, request);
      if (objection.isPresent()) {
        verdicts.add(new Verdict(each.name(), Optional.empty(), false, objection.get()));
      } else if (choice.isPresent() && choice.get().engine().equals(each.name())) {
        String reason =
            engine.equalsIgnoreCase(each.name()) ? "asked for" : "the quickest that fits";
        verdicts.add(new Verdict(each.name(), choice, true, reason));
      } else {
        verdicts.add(notChosen(tape, each, choice, request));
      }
    }
    return verdicts;
  }

  private static Verdict notChosen(
      Tape tape, Engine engine, Optional<Plan> choice, Request request) {
    Request same =
        Planner.onHeap(request)
            .withThreads(choice.map(chosen -> chosen.request().threads()).orElse(1));
    Plan plan = Planner.plan(tape, engine, same);
    Optional<String> found = engine.inspect(tape, same.budget(), plan);
    if (found.isPresent()) {
      return new Verdict(engine.name(), Optional.empty(), false, found.get());
    }
    String reason = passedOver(engine, plan, choice, request);
    return new Verdict(engine.name(), Optional.of(plan), false, reason);
  }

  private static String passedOver(
      Engine engine, Plan plan, Optional<Plan> choice, Request request) {
    if (plan.bits() > request.budget()) {
      return "over the budget";
    } else if (plan.bits() > Planner.onHeap(request).budget()) {
      return "too large for the Java heap";
    } else if (!engine.automatic() || choice.isEmpty() || plan.nanos() < choice.get().nanos()) {
      return "runs only when asked for";
    }
    return String.format(
        Locale.ROOT, "%.3g times as slow", plan.nanos() / Math.max(1, choice.get().nanos()));
  }
}
