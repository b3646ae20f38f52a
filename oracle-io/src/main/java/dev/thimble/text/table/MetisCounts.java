package dev.thimble.text.table;

import java.util.List;

/**
 * Works out how many numbers a METIS header promises, which helps to tell a METIS file from an edge
 * list.
 */
public final class MetisCounts {
  /** A longer number is too large to be a count in a header. */
  private static final int MAX_DIGITS = 12;

  private MetisCounts() {}

  /**
   * How many numbers follow a header of two to four whole {@code numbers}; -1 if they are not a
   * valid header.
   */
  public static double numbersBelow(List<String> numbers) {
    String code = numbers.size() > 2 ? numbers.get(2) : "0";
    if (numbers.size() > 4
        || !code.matches("[01]{1,3}")
        || numbers.stream().anyMatch(number -> number.length() > MAX_DIGITS)) {
      return -1;
    }
    // The code's digits say whether there are vertex sizes, vertex weights and edge weights, in
    // that order.
    int flags = Integer.parseInt(code, 2);
    long weightsEach = numbers.size() > 3 ? Math.max(1, Long.parseLong(numbers.get(3))) : 1;
    return 2.0 * Long.parseLong(numbers.get(1)) * (1 + (flags & 1))
        + Double.parseDouble(numbers.get(0)) * ((flags >> 1 & 1) * weightsEach + (flags >> 2));
  }
}
