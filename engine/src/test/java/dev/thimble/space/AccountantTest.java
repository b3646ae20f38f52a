package dev.thimble.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thimble.engine.TestGraphs;
import dev.thimble.error.BadInputException;
import dev.thimble.error.BudgetException;
import dev.thimble.generate.Family;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SolverPlan;
import dev.thimble.tape.Tape;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccountantTest {
  @Test
  void peaksAreKeptByNameAndClosingAParentClosesItsChildren() {
    Accountant accountant = new Accountant(1000);
    try (Account parent = accountant.open("a")) {
      parent.longs(2);
      try (Account child = parent.child("b")) {
        child.ints(10);
      }
      parent.child("b").bytes(3);
      assertEquals(128 + 24, accountant.held());
      assertThrows(IllegalStateException.class, accountant::close);
    }
    assertEquals(0, accountant.held());
    assertEquals(128 + 320, accountant.peak());
    assertEquals(Map.of("a", 128L, "b", 320L), accountant.peaks());
  }

  @Test
  void aRefusalComesBeforeTheAllocationAndChangesNothing() {
    Accountant accountant = new Accountant(100);
    Account account = accountant.open("a");
    account.charge(36);
    // The test's heap could not hold this array.
    assertEquals(
        5 + 8L * Account.MAX_LENGTH, Budgets.neededBytes(() -> account.longs(Account.MAX_LENGTH)));
    assertEquals(36, accountant.peak());
    account.longs(1);
    assertThrows(BudgetException.class, () -> account.charge(1));
    account.close();
    assertThrows(IllegalStateException.class, () -> account.charge(1));
  }

  @Test
  void sizesAreRead() {
    assertEquals(
        List.of(4096L, 1L << 19, 3L << 22, 1L << 34, 4096L),
        Stream.of("512B", "64KiB", "1.5 mb", "2g", "4096bit").map(Sizes::parse).toList());
    assertThrows(BadInputException.class, () -> Sizes.parse("-1"));
  }

  @Test
  void theFootprintCheckCatchesAnUncountedArray() {
    Engine cheat =
        new Engine() {
          @Override
          public String name() {
            return "cheat";
          }

          @Override
          public Plan plan(Tape tape, Request request) {
            SolverPlan.Factory<PairSolver> hoarder =
                (account, meter) ->
                    new PairSolver() {
                      final long[] marks = new long[tape.vertices() / Long.SIZE];

                      @Override
                      public long solve(int from, int to) {
                        return marks.length;
                      }
                    };
            Index index = Index.of(SolverPlan.of("", Forecast.NONE, hoarder));
            return Plan.of(this, tape, request, Forecast.NONE, (account, meter) -> index);
          }
        };
    Tape small = TestGraphs.generated(Family.THIN, 4000, 4, 2).tape();
    Tape large = TestGraphs.generated(Family.THIN, 40_000, 4, 2).tape();
    assertThrows(
        AssertionError.class,
        () -> Footprint.assertHonest(cheat, Request.of(Problem.REACH).withBudget(0), small, large));
  }

  @SuppressWarnings("UnusedVariable") // The accountant reads the fields by reflection.
  private static class SampleBase {
    static final long NOT_COUNTED = 1;
    long total = NOT_COUNTED;
  }

  @SuppressWarnings("UnusedVariable")
  private static final class SampleStructure extends SampleBase {
    final int[] numbers;
    final long[][] rows;
    int at;
    boolean done;

    SampleStructure(int length, Account account) {
      account.count(this);
      account.variables(2, 1);
      try (Account scratch = account.child("scratch")) {
        scratch.bytes(length);
      }
      numbers = account.ints(length);
      rows = account.rows(3, length);
    }
  }

  @Test
  void aMeasurementIsThePeakOfTheRealThing() {
    Accountant accountant = new Accountant(Accountant.UNLIMITED);
    SampleStructure real = new SampleStructure(100, accountant.open("real"));
    assertEquals(real.numbers.length, real.rows[2].length);
    assertEquals(64 + 32 + 8 + 128 + 3200 + 3 * (192 + 6400), accountant.peak());
    assertEquals(accountant.peak(), Account.measure(account -> new SampleStructure(100, account)));
  }

  @Test
  void aMeasurementAllocatesNothingAndCannotOverflow() {
    long bits =
        Account.measure(
            account -> {
              for (int i = 0; i < 20; i++) {
                assertEquals(0, account.longs(Long.MAX_VALUE).length);
                assertEquals(0, account.rows(Integer.MAX_VALUE, Integer.MAX_VALUE).length);
              }
            });
    assertEquals(1L << 60, bits);
  }
}
