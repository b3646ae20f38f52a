package dev.thimble.plan;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.pairs.PairSource;
import dev.thimble.spi.PathSolver;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import java.util.OptionalLong;

/**
 * Pairs, or the paths between them.
 *
 * @param rows how many pairs there are or, for a table, how many rows; empty if that is not known
 * @param columns the length of a table's rows; otherwise 0
 */
public record PairsJob(PairSource source, OptionalLong rows, int columns, Output output)
    implements Job {

  /** What is passed on for each pair. */
  public enum Output {
    ANSWER,
    PATH,
    ANSWER_AND_PATH
  }

  @Override
  public Request shape(Request request, long expected) {
    long count = Math.max(1, rows.orElse(expected));
    Task.Pairs pairs =
        columns == 0
            ? Task.Pairs.inBatchesOf(count)
            : Task.Pairs.table(Math.min(count, Integer.MAX_VALUE), columns);
    return request
        .withQueries(pairs.atOnce())
        .withTask(output == Output.ANSWER ? pairs : Task.path());
  }

  @Override
  public long answer(Inquiry inquiry, Task<?> task, AnswerSink sink) {
    return task instanceof Task.Pairs pairs
        ? PairAnswers.stream(inquiry, pairs, source, sink)
        : inquiry.solve(Task.path(), solver -> paths(solver, inquiry, sink));
  }

  private long paths(PathSolver solver, Inquiry inquiry, AnswerSink sink) {
    long count = 0;
    while (source.next()) {
      PathOutput path = new PathOutput(sink);
      solver.path(source.from(), source.to(), path);
      if (!path.found) {
        path.begin(INFINITY);
      }
      inquiry.answered("finding paths", ++count);
    }
    return count;
  }

  private final class PathOutput implements PathSolver.PathVisitor {
    private final AnswerSink sink;
    boolean found;

    PathOutput(AnswerSink sink) {
      this.sink = sink;
    }

    @Override
    public void begin(long distance) {
      found = true;
      if (output == Output.ANSWER_AND_PATH) {
        sink.pair(source.from(), source.to(), source.bare(), distance);
      }
    }

    @Override
    public void visit(int vertex, long distance) {
      sink.onPath(source.from(), vertex, source.bare() & PairSource.BARE_FROM, distance);
    }
  }

  @Override
  public void close() {
    source.close();
  }
}
