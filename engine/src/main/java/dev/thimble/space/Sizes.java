package dev.thimble.space;

import dev.thimble.error.BadInputException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes amounts of memory. */
public final class Sizes {
  private static final String PREFIXES = "kmgt";

  private Sizes() {}

  /** The bits in a size such as {@code 512B}, {@code 1.5MiB}, {@code 2g} or {@code 4096bit}. */
  public static long parse(String text) {
    Matcher size =
        Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([kmgt])i?)?(b|bytes?|bits?)?")
            .matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!size.matches()) {
      throw new BadInputException(
          "'" + text + "' is not a memory size; write it like 512B, 64KiB, 1MiB, 2g or 4096bit");
    }
    int shift = size.group(2) == null ? 0 : 10 * (PREFIXES.indexOf(size.group(2)) + 1);
    boolean bits = size.group(3) != null && size.group(3).startsWith("bit");
    return new BigDecimal(size.group(1))
        .multiply(BigDecimal.valueOf(1L << (bits ? shift : shift + 3)))
        .min(BigDecimal.valueOf(Accountant.UNLIMITED - 1))
        .longValue();
  }

  /** A number of bits for people, such as {@code 1.5 KiB}; rounded up. */
  public static String format(long bits) {
    double value = Math.ceil(bits / 8.0);
    int prefix = -1;
    for (; value >= 1024 && prefix + 1 < PREFIXES.length(); prefix++) {
      value /= 1024;
    }
    if (prefix < 0) {
      return (long) value + " B";
    }
    long tenths = (long) Math.ceil(value * 10);
    return tenths / 10
        + "."
        + tenths % 10
        + " "
        + Character.toUpperCase(PREFIXES.charAt(prefix))
        + "iB";
  }
}
