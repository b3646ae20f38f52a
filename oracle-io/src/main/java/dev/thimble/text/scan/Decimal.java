package dev.thimble.text.scan;

/**
 * A number read from text: {@code digits} times 10 to the power {@code -places}. Each parse
 * overwrites it.
 */
public final class Decimal {
  private static final long ROOM_FOR_A_DIGIT = Long.MAX_VALUE / 10;
  private static final int MAX_EXPONENT = 1 << 24;
  private static final String MINUS_SIGN = "\u2212";

  public long digits;

  /**
   * The fewest decimal places that the value needs. It is negative only if the value is too large
   * for a long.
   */
  public int places;

  /** Whether digits were dropped because they did not fit in a long. */
  public boolean truncated;

  /** Whether the number is infinite, which as a weight means that there is no arc. */
  public boolean infinite;

  public Decimal set(long whole) {
    digits = whole;
    places = 0;
    truncated = false;
    infinite = false;
    return this;
  }

  /** A copy, which the next parse does not overwrite. */
  public Decimal copy() {
    Decimal copy = new Decimal().set(digits);
    copy.places = places;
    copy.truncated = truncated;
    copy.infinite = infinite;
    return copy;
  }

  /** Reads Inf or Infinity in any letter case; false if {@code field} is neither. */
  public boolean parseInfinity(Field field) {
    set(0);
    infinite =
        field.length() > 2
            && field.bytes[field.end - 1] > '9'
            && (field.is("inf")
                || field.is("+inf")
                || field.is("infinity")
                || field.is("+infinity"));
    return infinite;
  }

  /** Whether this is a whole number whose magnitude exceeds {@code limit}. */
  public boolean isWholeAndBeyond(long limit) {
    return places < 0 || (places == 0 && Math.abs(digits) > limit);
  }

  public Decimal negate() {
    digits = -digits;
    return this;
  }

  /**
   * Reads a number such as 12, -0.5 or 1.25e+01; returns false if {@code field} is not a number.
   */
  public boolean parse(Field field, boolean decimalComma) {
    byte[] bytes = field.bytes;
    int at = field.start;
    if (at == field.end) {
      return false;
    }
    if (bytes[at] < 0) {
      String text = field.text();
      return text.startsWith(MINUS_SIGN) && parse(Field.of("-" + text.substring(1)), decimalComma);
    }
    boolean negative = bytes[at] == '-';
    at += negative || bytes[at] == '+' ? 1 : 0;
    set(0);
    boolean point = false;
    boolean any = false;
    for (; at < field.end; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        any = true;
        push(digit, point);
      } else if (!point && (bytes[at] == '.' || (decimalComma && bytes[at] == ','))) {
        point = true;
      } else {
        break;
      }
    }
    if (!any || (at < field.end && !parseExponent(bytes, at, field.end))) {
      return false;
    }
    if (places != 0) {
      normalise();
    }
    digits = negative ? -digits : digits;
    return true;
  }

  private void push(int digit, boolean afterPoint) {
    if (digits < ROOM_FOR_A_DIGIT) {
      digits = 10 * digits + digit;
      places += afterPoint ? 1 : 0;
    } else {
      truncated |= digit != 0;
      places -= afterPoint ? 0 : 1;
    }
  }

  /**
   * Reads an exponent. It may start with D as well as E, as in the many Matrix Market files that
   * Fortran wrote.
   */
  private boolean parseExponent(byte[] bytes, int start, int end) {
    int at = start + 1;
    if ("eEdD".indexOf(bytes[start]) < 0 || at == end) {
      return false;
    }
    boolean negative = bytes[at] == '-';
    at += negative || bytes[at] == '+' ? 1 : 0;
    if (at == end) {
      return false;
    }
    int exponent = 0;
    for (; at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return false;
      }
      exponent = Math.min(10 * exponent + digit, MAX_EXPONENT);
    }
    places += negative ? exponent : -exponent;
    return true;
  }

  private void normalise() {
    if (digits == 0) {
      places = 0;
    }
    for (; places > 0 && digits % 10 == 0; places--) {
      digits /= 10;
    }
    for (; places < 0 && digits < ROOM_FOR_A_DIGIT; places++) {
      digits *= 10;
    }
  }
}
