package dev.thimble.text.table;

import dev.thimble.text.collect.WeightAttribute;
import dev.thimble.text.scan.Field;
import java.util.regex.Pattern;

/** Reads the dictionaries and tuples that networkx writes into an edge list. */
final class PythonLiterals {
  /** NumPy prints a number as a call, such as {@code np.float64(2.5)}. */
  private static final Pattern WRAPPED = Pattern.compile("[\\w.]+\\((.*)\\)");

  private PythonLiterals() {}

  /** The place after the bracket that closes the one at {@code start}, or the line's end. */
  static int end(Field line, int start) {
    return Math.min(next(line, start + 1, '}') + 1, line.end);
  }

  /** The next {@code sign} or closing bracket that is outside strings and further brackets. */
  private static int next(Field text, int start, char sign) {
    int depth = 0;
    int quote = 0;
    for (int at = start; at < text.end; at++) {
      int b = text.bytes[at];
      if (quote != 0) {
        at += b == '\\' ? 1 : 0;
        quote = b == quote ? 0 : quote;
      } else if (b == '\'' || b == '"') {
        quote = b;
      } else if (b == '(' || b == '[' || b == '{') {
        depth++;
      } else if (depth == 0 && b == sign) {
        return at;
      } else if ((b == ')' || b == ']' || b == '}') && depth-- == 0) {
        return at;
      }
    }
    return text.end;
  }

  /**
   * Offers each entry of a dictionary as an attribute; returns false if the dictionary is cut short
   * or malformed.
   */
  static boolean offerEntries(Field dictionary, WeightAttribute attributes) {
    int last = dictionary.end - 1;
    if (next(dictionary, dictionary.start + 1, '}') != last) {
      return false;
    }
    for (int at = dictionary.start + 1; at < last; ) {
      int colon = next(dictionary, at, ':');
      if (colon == last) {
        return plain(dictionary, at, last).isEmpty();
      }
      int comma = next(dictionary, colon + 1, ',');
      attributes.offer(plain(dictionary, at, colon), Field.of(plain(dictionary, colon + 1, comma)));
      at = comma + 1;
    }
    return true;
  }

  /** A key or a value, without its quotes and without any call such as NumPy's around it. */
  private static String plain(Field whole, int start, int end) {
    String text = new Field().set(whole.bytes, start, end).text().strip();
    if (text.endsWith(")") && WRAPPED.matcher(text).matches()) {
      text = text.substring(text.indexOf('(') + 1, text.length() - 1);
    }
    boolean quoted = text.length() > 1 && (text.charAt(0) == '\'' || text.charAt(0) == '"');
    return quoted ? text.substring(1, text.length() - 1) : text;
  }
}
