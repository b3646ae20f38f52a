package dev.thimble;

import dev.thimble.engine.search.SearchEngine;
import dev.thimble.plan.Balls;
import dev.thimble.plan.Call;
import dev.thimble.plan.Job;
import dev.thimble.plan.Outcome;
import dev.thimble.plan.Planner;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;

/** Plans for one query, answers it, and keeps nothing. */
final class OneCall {
  private OneCall() {}

  static Statistics answer(
      Tape tape, Question question, Query query, Options options, Replies replies) {
    Progress progress = options.deadline();
    try (Job job = query.open(question, new Query.Context(tape, tape, options.monitor()))) {
      Call call = new Call(job, replies, progress, options::warn);
      Request request = options.request(question);
      Request shaped = job.shape(request, options.expectedQueries(Call.UNCOUNTED));
      Outcome outcome;
      if (options.hasIndex()) {
        outcome = call.onLoaded(options.start(tape, shaped, progress), shaped);
      } else if (call.isUncounted() && !options.expectsACount()) {
        outcome =
            call.inInstalments(tape, request, each -> Planner.choose(tape, options.engine(), each));
      } else {
        outcome = call.planned(tape, options.engine(), shaped);
      }
      return new Statistics(outcome, replies.found());
    }
  }

  /** Whether a query could do without an order, as far as its form and its options tell. */
  static boolean mayDoWithoutOrder(Question question, Query query, Options options) {
    return !options.hasIndex()
        && Planner.maySearch(options.engine(), options.request(question))
        && (!query.readOnce()
            || query.form.isSweep()
            || options.engine().equals(SearchEngine.NAME));
  }

  /** Whether such a query is best answered on this tape, which has no order. */
  static boolean doesWithoutOrder(Tape tape, Question question, Query query, Options options) {
    Request request = options.request(question);
    if (query.readOnce()) {
      // The seeds of a pipe cannot be counted yet, so room is asked for any number.
      return Planner.searchSuffices(
          tape, options.engine(), request.withTask(new Task.All(Integer.MAX_VALUE, 0)));
    }
    try (Job job = query.open(question, new Query.Context(tape, tape, options.monitor()))) {
      return Planner.searchSuffices(tape, options.engine(), job.shape(request, Call.UNCOUNTED))
          || Balls.of(tape, job)
              .filter(balls -> balls.bitsNeeded(request.budget(), options.deadline()).isPresent())
              .isPresent();
    }
  }
}
