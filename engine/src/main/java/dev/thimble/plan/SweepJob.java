package dev.thimble.plan;

import dev.thimble.pairs.CheckedList;
import dev.thimble.pairs.PairSource;
import dev.thimble.pairs.VertexList;
import dev.thimble.spi.Request;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import java.util.function.Consumer;

/**
 * All that some roots reach or, if not {@code forward}, all that reaches them.
 *
 * @param together whether the roots are one set of seeds, and are not taken in turn
 * @param limit the greatest distance that is wanted; {@link MinPlus#INFINITY} for none
 */
public record SweepJob(CheckedList roots, boolean together, boolean forward, long limit)
    implements Job {

  /** One sweep's seeds, and where its output goes. */
  @FunctionalInterface
  interface Sweeper {
    void sweep(SeedList seeds, SweepSolver.SeedVisitor visitor);
  }

  /** The size of each set of seeds. */
  Task.All task() {
    return together ? new Task.All(Math.max(1, roots.size()), roots.mostOffset()) : Task.all();
  }

  @Override
  public Request shape(Request request, long expected) {
    return request.withTask(task()).withQueries(count());
  }

  long count() {
    return together ? 1 : roots.size();
  }

  @Override
  public long answer(Inquiry inquiry, Task<?> task, AnswerSink sink) {
    return inquiry.solve(
        task(),
        solver -> {
          forEachSweep(sink, (seeds, visitor) -> solver.all(seeds, forward, limit, visitor));
          return count();
        });
  }

  void forEachSeedList(Consumer<SeedList> action) {
    if (together) {
      action.accept(roots);
    } else {
      roots.forEach((root, label, offset) -> action.accept(SeedList.of(root)));
    }
  }

  void forEachSweep(AnswerSink sink, Sweeper sweeper) {
    if (together) {
      sweeper.sweep(
          roots,
          (label, v, distance) -> pass(CheckedList.vertexOf(label), label < 0, v, distance, sink));
      return;
    }
    try (VertexList.Reading root = roots.read()) {
      while (root.next()) {
        sweeper.sweep(
            SeedList.of(root.vertex()),
            (label, v, distance) -> pass(root.vertex(), root.bare(), v, distance, sink));
      }
    }
  }

  private void pass(int root, boolean bare, int v, long distance, AnswerSink sink) {
    if (distance <= limit) {
      int bareEnds = PairSource.bare(bare && forward, bare && !forward);
      sink.pair(forward ? root : v, forward ? v : root, bareEnds, distance);
    }
  }

  @Override
  public void close() {
    roots.close();
  }
}
