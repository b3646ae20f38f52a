package dev.thimble.cli;

import dev.thimble.engine.MinPlus;
import dev.thimble.engine.Problem;
import dev.thimble.error.BadInputException;
import dev.thimble.io.Progress;
import dev.thimble.plan.Answers;
import dev.thimble.plan.Run;
import dev.thimble.plan.Worker;
import dev.thimble.tape.Tape;
import java.nio.file.Path;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code reach} and {@code distance}, which differ only in how an answer is spelt. */
abstract class QueryCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A tape, or a graph file to import first.")
  Path graph;

  @Parameters(index = "1", arity = "0..1", paramLabel = "FROM", description = "The source's name.")
  @Nullable String from;

  @Parameters(index = "2", arity = "0..1", paramLabel = "TO", description = "The target's name.")
  @Nullable String to;

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description = "Answer each FROM TO line; - for standard input.")
  @Nullable Path pairs;

  @Mixin QueryOptions options;
  @Mixin ReadingOptions reading;

  private final Problem problem;

  QueryCommand(Problem problem) {
    this.problem = problem;
  }

  /** An answer as the command line prints it. */
  static String spell(Tape tape, Problem problem, long answer) {
    if (problem == Problem.REACH) {
      return Boolean.toString(MinPlus.finite(answer));
    } else if (!MinPlus.finite(answer)) {
      return "inf";
    }
    return tape.decimals() == 0 ? Long.toString(answer) : tape.decimal(answer).toPlainString();
  }

  @Override
  public void run(Console console) {
    Progress progress = options.begin(console, graph, pairs, reading.decomposition);
    if (pairs != null && from == null) {
      answerFile(pairs, console, progress);
    } else if (pairs == null && from != null && to != null) {
      answerPair(from, to, console, progress);
    } else {
      throw new BadInputException("give either FROM TO or --pairs FILE after the graph");
    }
  }

  private void answerPair(String source, String target, Console console, Progress progress) {
    try (Tape tape = reading.open(graph, console, progress)) {
      int s = tape.guard(() -> tape.requireVertex(source));
      int t = tape.guard(() -> tape.requireVertex(target));
      answer(
          tape,
          1,
          console,
          progress,
          (run, worker) -> {
            console.line(source, target, spell(tape, problem, worker.solve(s, t)));
            return 1;
          });
    }
  }

  private void answerFile(Path file, Console console, Progress progress) {
    if (file.toString().equals("-") && graph.equals(file)) {
      throw new BadInputException("the graph and the pairs cannot both come from standard input");
    }
    long expected = PairsFile.count(file);
    try (Tape tape = reading.open(graph, console, progress);
        PairsFile source = new PairsFile(file, console)) {
      Answers.Sink sink = (s, t, answer) -> console.line(s, t, spell(tape, problem, answer));
      answer(
          tape,
          expected,
          console,
          progress,
          (run, worker) -> Answers.stream(run, worker, source, sink, progress));
    }
  }

  private void answer(
      Tape tape,
      long expected,
      Console console,
      Progress progress,
      ToLongBiFunction<Run, Worker> queries) {
    try (Run run = options.start(tape, options.request(problem, expected), progress)) {
      long start = System.nanoTime();
      long answered = tape.guard(() -> queries.applyAsLong(run, run.worker(progress)));
      options.report(console, run, answered, System.nanoTime() - start);
    }
  }

  @Command(name = "reach", description = "Say whether FROM can reach TO.", sortOptions = false)
  static final class Reach extends QueryCommand {
    Reach() {
      super(Problem.REACH);
    }
  }

  @Command(name = "distance", description = "Say how far TO is from FROM.", sortOptions = false)
  static final class Distance extends QueryCommand {
    Distance() {
      super(Problem.DISTANCE);
    }
  }
}
