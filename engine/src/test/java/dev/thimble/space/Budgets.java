package dev.thimble.space;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thimble.error.BudgetException;
import org.junit.jupiter.api.function.Executable;

/** What tests do with a budget that is too small, or with none. */
public final class Budgets {
  private Budgets() {}

  /** Asserts that a call is refused, and returns the bytes that the refusal asks for. */
  public static long neededBytes(Executable call) {
    return assertThrows(BudgetException.class, call).neededBytes();
  }

  /** An account that refuses nothing. */
  public static Account unlimited() {
    return new Accountant(Accountant.UNLIMITED).open("test");
  }
}
