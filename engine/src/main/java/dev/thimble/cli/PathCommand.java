package dev.thimble.cli;

import dev.thimble.Answer;
import dev.thimble.Graph;
import dev.thimble.Options;
import dev.thimble.Query;
import dev.thimble.Question;
import dev.thimble.Statistics;
import dev.thimble.error.BadInputException;
import dev.thimble.error.BudgetException;
import dev.thimble.error.NegativeCycleException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "path",
    description =
        "Print a shortest path from FROM to TO, or a negative cycle if the graph has one.",
    sortOptions = false)
final class PathCommand extends PairCommand {
  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description =
          "For each FROM TO line, print its distance and its path on one line; - for standard"
              + " input.")
  @Nullable Path pairs;

  @Mixin QueryOptions options;
  @Mixin ReadingOptions reading;

  @Override
  public void run(Console console) {
    Options chosen = options.begin(console, graph, pairs, reading.decomposition);
    Query query = query();
    Consumer<Answer> printer =
        pairs == null ? vertex -> console.line(vertex.to(), vertex.text()) : new PathLines(console);
    try (Graph tape = Graph.openOrImport(reading.source(graph), Question.DISTANCE, query, chosen)) {
      try {
        options.running.report(console, tape.answer(Question.DISTANCE, query, chosen, printer));
      } catch (NegativeCycleException found) {
        // A cycle's lines would not read as those of --pairs.
        throw pairs != null
            ? found
            : new NegativeCycleException(printCycle(tape, chosen, console).orElse(found.vertex()));
      }
    }
  }

  private Query query() {
    QueryOptions.checkStandardInput(graph, pairs);
    if (pairs != null && from == null) {
      return Query.pairsIn(pairs).withPaths();
    } else if (pairs == null && from != null && to != null) {
      return Query.path(from, to);
    }
    throw new BadInputException("give either FROM TO or --pairs FILE after the graph");
  }

  /** Prints a pair's answer and then the vertices of its path, all on one line. */
  private static final class PathLines implements Consumer<Answer> {
    private final Console console;
    private int target;

    PathLines(Console console) {
      this.console = console;
    }

    @Override
    public void accept(Answer answer) {
      if (answer.onPath()) {
        console.field(answer.to(), answer.toId() == target);
      } else {
        target = answer.toId();
        console.field(answer.toString(), !answer.reachable());
      }
    }
  }

  /** Returns a vertex of the cycle, if there was the memory to print it. */
  private static Optional<String> printCycle(Graph tape, Options options, Console console) {
    AtomicReference<String> last = new AtomicReference<>();
    try {
      Statistics took =
          tape.negativeCycle(
              options,
              (vertex, distance) -> {
                last.set(vertex);
                console.line(vertex, distance.toPlainString());
              });
      console.flush();
      console.note(
          "The output is not a path, but a negative cycle found by Bellman-Ford in "
              + Statistics.formatBits(took.usage().peakBits())
              + ".");
    } catch (BudgetException e) {
      console.note(
          "With --memory "
              + e.neededBytes()
              + "B, and a heap to match, this would print the negative cycle.");
    } catch (BadInputException heapTooSmall) {
      console.note("The negative cycle is not printed: " + heapTooSmall.getMessage() + ".");
    }
    return Optional.ofNullable(last.get());
  }
}
