package dev.thimble.experiments.sweep;

import dev.thimble.decompose.Order;
import dev.thimble.experiments.bench.Workload;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Folder;
import dev.thimble.experiments.results.Ledger;
import dev.thimble.experiments.results.Repeats;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.results.Status;
import dev.thimble.generate.Family;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Measures each point of a scope that the folder has no result for. Every point is measured in its
 * first JVM before any is measured in its second. So if the machine is slow for a while, that shows
 * as spread and does not favour some points.
 */
final class Sweep {
  private final Scope scope;
  private final Ledger ledger;
  private final Path scratch;
  private final PrintWriter log;

  Sweep(Scope scope, Folder folder, PrintWriter log) {
    this.scope = scope;
    ledger = new Ledger(folder, "results.csv");
    scratch = folder.scratch();
    this.log = log;
  }

  /** Returns all points of the table, those of earlier runs included. */
  List<Row> run() {
    Collection<Job> jobs = jobs();
    long settled = jobs.stream().filter(job -> ledger.settled(job.point()).isPresent()).count();
    if (settled > 0) {
      log.println("resuming: " + settled + " points have a result already");
    }
    for (int round = 1; round <= scope.repeats(); round++) {
      int done = 0;
      for (Job job : jobs) {
        done++;
        Optional<Row> row = advance(job, round);
        if (row.isPresent()) {
          ledger.put(row.get());
          log.printf(
              "[JVM %d/%d, point %d/%d] %s%n",
              round, scope.repeats(), done, jobs.size(), Points.describe(row.get()));
        }
      }
    }
    return ledger.rows();
  }

  /** The point's row after this round, or empty if the round has nothing to measure. */
  private Optional<Row> advance(Job job, int round) {
    Optional<Row> earlier = ledger.settled(job.point());
    if (earlier.isEmpty()) {
      return round == 1 ? Optional.of(first(job)) : Optional.empty();
    }
    return earlier
        .filter(row -> row.is(Status.OK) && Repeats.count(row) < round)
        .map(row -> repeat(job, row));
  }

  private Row first(Job job) {
    if (job.point().has(Column.STATUS)) {
      return job.point();
    }
    Row run = measure(job, scope.timing());
    return Repeats.add(run, run);
  }

  /**
   * Asks the same pairs again in another JVM. If that one does not finish, the whole point counts
   * as unfinished, because ignoring the slow run would make the engine look quicker than it is.
   */
  private Row repeat(Job job, Row earlier) {
    Row run =
        measure(job, new Timing(scope.timing().seconds(), (int) earlier.number(Column.QUERIES)));
    if (!run.is(Status.OK)) {
      return run;
    }
    if (!run.text(Column.DIGESTS).equals(earlier.text(Column.DIGESTS))) {
      return earlier.ended(Status.FAILED, "another JVM gave other answers");
    }
    return Repeats.add(earlier, run);
  }

  private Collection<Job> jobs() {
    Map<List<String>, Job> jobs = new LinkedHashMap<>();
    for (Scope.Instance instance : scope.instances()) {
      Path tapes = Workload.keptOr(scratch);
      List<Job> all = new ArrayList<>(jobs(instance, instance.workload().tape(tapes), null));
      for (Order order : scope.orderedEngines().isEmpty() ? List.<Order>of() : instance.orders()) {
        log.println("ordering by " + order);
        all.addAll(jobs(instance, instance.workload().imported(tapes, order), order));
      }
      all.forEach(job -> jobs.putIfAbsent(Ledger.identity(job.point()), job));
    }
    return jobs.values();
  }

  private List<Job> jobs(Scope.Instance instance, Path path, @Nullable Order order) {
    Workload workload = instance.workload();
    List<Row> points = new ArrayList<>();
    try (Tape tape = Tapes.open(path)) {
      ResultsCommand.require(
          tape.vertices() > 0, "the graph has no vertices, and so no pairs to ask about");

      Row base =
          Points.on(workload.title(), tape, scope.seed, scope.limit())
              .with(Column.ORDER, order == null ? "" : order);
      if (workload.generated()) {
        base = base.withNumber(Column.ONE_WAY, workload.oneWayPercent());
      }
      for (Problem problem : scope.problems) {
        for (Engine engine : order == null ? scope.engines() : scope.orderedEngines()) {
          Configurations settings =
              new Configurations(tape, engine, base.with(Column.PROBLEM, problem));
          Optional<Row> declined = settings.declined();
          if (declined.isEmpty()) {
            points.addAll(settings.theorem(scope.epsilons()));
            if (engine.takesSeparators() && workload.generated()) {
              points.addAll(
                  SeparatorPoints.of(
                      Family.named(workload.graph()),
                      tape,
                      engine,
                      base.with(Column.PROBLEM, problem)));
            }
          }
          if (instance.frontier()) {
            points.addAll(
                declined.map(List::of).orElseGet(() -> settings.frontier(scope.budgets())));
          }
        }
      }
    }
    return points.stream().map(point -> new Job(point, path)).toList();
  }

  /**
   * The heap starts small and may grow, so that the JVM touches only about as much memory as it
   * needs.
   */
  private Row measure(Job job, Timing timing) {
    List<String> flags =
        List.of("-XX:+UseSerialGC", "-Xms8m", "-Xmx" + Jvm.largestHeap() / 1024 + "k");
    return Jvm.run(Probe.COMMAND, flags, job.point(), List.of(job.tape(), timing), scratch);
  }

  private record Job(Row point, Path tape) {}
}
