package dev.thimble.cli;

import dev.thimble.engine.Engine;
import dev.thimble.engine.Plan;
import dev.thimble.engine.Problem;
import dev.thimble.engine.Request;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.plan.Worker;
import dev.thimble.space.Accountant;
import dev.thimble.space.Sizes;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Answer the same queries with each engine, side by side.")
final class DemoCommand implements Subcommand {
  /** Each query's ends, in hundredths of the way along the graph. */
  private static final int[][] PAIRS = {{0, 100}, {90, 20}, {37, 62}};

  /** An engine that would take longer or need more does not suit a demonstration. */
  private static final double PATIENCE_NANOS = 20e9;

  @Option(names = "--vertices", paramLabel = "N", description = "Default: 1000000.")
  int vertices = 1_000_000;

  @Override
  public void run(Console console) {
    Recipe recipe = new Recipe(Family.THIN, Math.max(1, vertices), 4, 1, 0.4, false);
    try (Tape tape = TemporaryTape.open(recipe::write)) {
      console.line(
          "A thin graph of "
              + InfoCommand.counts(tape)
              + ", on a tape of "
              + Sizes.format(Byte.SIZE * tape.file().bytes())
              + ".");
      for (Problem problem : Problem.values()) {
        List<String> header = new ArrayList<>(List.of(problem.toString()));
        for (int[] pair : PAIRS) {
          header.add(name(tape, pair[0]) + ">" + name(tape, pair[1]));
        }
        header.addAll(List.of("peak memory", "build", "a query"));
        console.line("");
        print(console, header);
        Request request = Request.of(problem, usableHeap(), PAIRS.length).unbatched();
        for (Engine engine : Engines.all()) {
          if (Planner.objection(tape, engine, request).isEmpty()) {
            show(tape, engine, request, console);
          }
        }
      }
    }
  }

  private static long usableHeap() {
    return Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 2) * Byte.SIZE;
  }

  private static String name(Tape tape, int hundredths) {
    return Long.toString(1 + (tape.vertices() - 1L) * hundredths / 100);
  }

  private static void show(Tape tape, Engine engine, Request request, Console console) {
    Plan plan = Planner.plan(tape, engine, request);
    if (plan.bits() > request.budget() || plan.nanos(request) > PATIENCE_NANOS) {
      return;
    }
    try (Run run =
        new Run(tape, request, plan, new Accountant(request.budget()), console.progress())) {
      Worker worker = run.worker(console.progress());
      List<String> row = new ArrayList<>(List.of(engine.name()));
      long start = System.nanoTime();
      for (int[] pair : PAIRS) {
        long answer =
            worker.solve(tape.vertex(name(tape, pair[0])), tape.vertex(name(tape, pair[1])));
        row.add(QueryCommand.spell(tape, request.problem(), answer));
      }
      double each = (double) (System.nanoTime() - start) / PAIRS.length;
      row.add(Sizes.format(run.accountant().peak()));
      row.add(run.indexBits() == 0 ? "-" : Console.time((double) run.buildNanos()));
      row.add(Console.time(each));
      print(console, row);
    }
  }

  private static void print(Console console, List<String> row) {
    console.line(String.format(Locale.ROOT, "%-20s%11s%15s%15s%13s%10s%10s", row.toArray()));
    console.flush();
  }
}
