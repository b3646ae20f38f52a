package dev.thimble.error;

/** The memory budget is too small for the work. */
public final class BudgetException extends ThimbleException {
  private static final long serialVersionUID = 1L;

  private final long neededBytes;

  /** Reports that {@code what} needs {@code neededBits} but was given only {@code budgetBits}. */
  public BudgetException(String what, long neededBits, long budgetBits) {
    super(
        what
            + " needs at least "
            + bytes(neededBits)
            + " bytes, but the budget is "
            + (budgetBits % 8 == 0
                ? budgetBits / 8 + (budgetBits == 8 ? " byte" : " bytes")
                : budgetBits + " bits")
            + "; raise it with --memory "
            + bytes(neededBits)
            + "B",
        null);
    neededBytes = bytes(neededBits);
  }

  private static long bytes(long bits) {
    return bits / 8 + Long.signum(bits % 8);
  }

  /** A budget with which the refused work fits. */
  public long neededBytes() {
    return neededBytes;
  }
}
