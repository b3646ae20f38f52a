package dev.thimble.experiments.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Formats quantities to three digits. NaN stands for a missing value, and gives an empty text. */
public final class Units {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Units() {}

  /** Such as {@code 1.5 MiB}. */
  public static String bytes(double bytes) {
    return scaled(bytes, 1024, "B", "KiB", "MiB", "GiB", "TiB");
  }

  /** Such as {@code 10 kB}, for the decades of a log axis. */
  public static String decimalBytes(double bytes) {
    return scaled(bytes, 1000, "B", "kB", "MB", "GB", "TB");
  }

  /** Such as {@code 250 µs}. */
  public static String seconds(double seconds) {
    return scaled(seconds * 1e9, 1000, "ns", "µs", "ms", "s");
  }

  /** Such as {@code 0.125} or {@code 12300}. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  /** Writes a power of ten from 1000 up as {@code 10³}, and any other count in full. */
  public static String count(double value) {
    long exponent = Math.round(Math.log10(value));
    if (exponent < 3 || Math.abs(value / Math.pow(10, (double) exponent) - 1) > 1e-12) {
      return String.format(Locale.ROOT, "%,.0f", value);
    }
    StringBuilder text = new StringBuilder("10");
    Long.toString(exponent).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
    return text.toString();
  }

  private static String scaled(double value, int base, String... units) {
    if (!Double.isFinite(value)) {
      return "";
    }
    int unit = 0;
    for (; value >= base - 0.5 && unit + 1 < units.length; unit++) {
      value /= base;
    }
    return number(value) + " " + units[unit];
  }
}
