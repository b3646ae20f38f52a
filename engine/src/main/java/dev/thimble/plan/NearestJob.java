package dev.thimble.plan;

import dev.thimble.pairs.CheckedList;
import dev.thimble.pairs.PairSource;
import dev.thimble.pairs.VertexList;
import dev.thimble.spi.NearestSolver;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import java.util.OptionalLong;

/**
 * The {@code count} nearest targets of each source.
 *
 * @param sourceCount empty if the sources come from a pipe
 * @param limit the greatest distance that is wanted; {@link MinPlus#INFINITY} for none
 */
public record NearestJob(
    VertexList sources, OptionalLong sourceCount, CheckedList targets, int count, long limit)
    implements Job {

  private Task.Nearest task() {
    int size = Math.max(1, targets.size());
    return new Task.Nearest(size, targets.mostOffset(), Math.min(count, size));
  }

  @Override
  public Request shape(Request request, long expected) {
    return request.withTask(task()).withQueries(sourceCount.orElse(expected));
  }

  @Override
  public long answer(Inquiry inquiry, Task<?> task, AnswerSink sink) {
    return inquiry.solve(
        task(),
        solver -> {
          solver.aimAt(targets);
          long answered = 0;
          try (VertexList.Reading source = sources.read()) {
            while (source.next()) {
              answer(solver, source, sink);
              inquiry.answered("finding the nearest", ++answered);
            }
          }
          return answered;
        });
  }

  private void answer(NearestSolver solver, VertexList.Reading source, AnswerSink sink) {
    boolean[] found = {false};
    solver.nearest(
        source.vertex(),
        limit - source.offset(),
        (label, distance) -> {
          found[0] = true;
          int bare = PairSource.bare(source.bare(), label < 0);
          sink.pair(source.vertex(), CheckedList.vertexOf(label), bare, source.offset() + distance);
        });
    if (!found[0]) {
      sink.noTarget(source.vertex(), PairSource.bare(source.bare(), false));
    }
  }

  @Override
  public void close() {
    targets.close();
  }
}
