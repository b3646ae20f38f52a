package dev.thimble.join;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.error.BudgetException;
import dev.thimble.pairs.PairSource;
import dev.thimble.plan.AnswerSink;
import dev.thimble.plan.Inquiry;
import dev.thimble.plan.Job;
import dev.thimble.plan.PairsJob;
import dev.thimble.plan.Run;
import dev.thimble.space.Budgets;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PairsTest {
  private static final int PAIRS = 150;

  private static Run start(JoinCase instance, String engine, long budget, int threads) {
    Request request =
        Request.of(Problem.REACH).withBudget(budget).withBatchOf(PAIRS).withThreads(threads);
    return instance.graphs().pairs(engine, request, Progress.NONE);
  }

  /** Every other pair is joined, since few random ones are. */
  private static void check(JoinCase instance, String engine, long budget, int threads) {
    List<String> names = instance.names();
    Random random = new Random(budget);
    PairSource source =
        new PairSource() {
          private int read;

          @Override
          public boolean next() {
            String to = names.get(random.nextInt(names.size()));
            List<String> sources = read % 2 == 0 ? names : List.copyOf(instance.expected(to));
            set(instance.graphs(), sources.get(random.nextInt(sources.size())), to);
            return read++ < PAIRS;
          }
        };
    TwoGraphs graphs = instance.graphs();
    AnswerSink sink =
        new AnswerSink() {
          @Override
          public void pair(int from, int to, int bare, long answer) {
            assertEquals(
                instance.expected(graphs.name(to)).contains(graphs.name(from)),
                MinPlus.finite(answer),
                instance::toString);
          }

          @Override
          public void onPath(int from, int vertex, int bare, long distance) {
            throw new AssertionError("no path was asked for");
          }

          @Override
          public void noTarget(int from, int bare) {
            throw new AssertionError("no nearest target was asked for");
          }
        };
    try (Run run = start(instance, engine, budget, threads)) {
      Job job = new PairsJob(source, OptionalLong.of(PAIRS), 0, PairsJob.Output.ANSWER);
      long answered =
          new Inquiry(run, Progress.NONE, warning -> {}).answer(job, run.plan().request(), sink);
      assertEquals(PAIRS, answered);
      assertTrue(run.plan().bits() <= budget && run.accountant().peak() <= budget);
    }
  }

  @Test
  void pairsAgreeWithTwoClosuresForEveryPairing() {
    for (JoinCase instance : JoinCase.pairings()) {
      check(instance, "auto", 1L << 29, 1);
      check(instance, "stream", 1L << 15, 1);
    }
  }

  @Test
  void everyBudgetFromTheOneThatARefusalNamesWorks() {
    Random random = new Random(1);
    JoinCase instance =
        JoinCase.of(GraphClass.DIGRAPH.random(60, random), GraphClass.PATH.random(70, random));
    for (String engine : List.of("auto", "stream", "search")) {
      for (int threads : new int[] {1, 3}) {
        long least = Budgets.neededBytes(() -> start(instance, engine, 8, threads));
        assertThrows(BudgetException.class, () -> start(instance, engine, 8 * least - 8, threads));
        for (long bits = 8 * least; bits < 400 * least; bits += bits / 3) {
          check(instance, engine, bits, threads);
        }
      }
    }
  }
}
