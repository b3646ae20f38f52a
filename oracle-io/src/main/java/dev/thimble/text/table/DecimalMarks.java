package dev.thimble.text.table;

import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes sure that the points and commas in a table's weights can only be decimal marks. */
final class DecimalMarks {
  /** A number whose one mark may group thousands or start the decimals. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  // The indexes of the two marks in the arrays below.
  private static final int POINT = 0;
  private static final int COMMA = 1;

  private final Tokenizer in;
  private final GraphBuilder graph;

  // For each mark: whether some weight certainly used it as a decimal mark, and a description of
  // the first weight in which it was ambiguous.
  private final boolean[] sure = new boolean[2];
  private final @Nullable String[] ambiguous = new String[2];

  DecimalMarks(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
  }

  /** Records how a weight uses points and commas. */
  void note(Field field) {
    for (int at = field.start; at < field.end; at++) {
      if (field.bytes[at] == '.' || field.bytes[at] == ',') {
        int mark = field.bytes[at] == '.' ? POINT : COMMA;
        if (field.end - at != 4 || !AMBIGUOUS.matcher(field.text()).matches()) {
          sure[mark] = true;
        } else if (ambiguous[mark] == null) {
          ambiguous[mark] = "line " + in.line() + " has the weight " + field.quoted();
        }
      }
    }
  }

  /**
   * Fails if a weight such as 1,500, which may mean 1.5 or 1500, is not settled by the table's
   * separator or by its other weights.
   */
  void check(char separator) {
    boolean commasUsual = separator == ';';
    boolean commas = sure[COMMA] || (commasUsual && !sure[POINT]);
    String unsettled = null;
    if (ambiguous[COMMA] != null && (!commas || (sure[POINT] && sure[COMMA]))) {
      unsettled = ambiguous[COMMA];
    } else if (ambiguous[POINT] != null && (sure[COMMA] || ambiguous[COMMA] != null)) {
      unsettled = ambiguous[POINT];
    }
    if (unsettled != null) {
      throw in.fileError(
          unsettled
              + ", whose mark may group thousands or start the decimals; save the weights with"
              + " decimal points and without grouping");
    }
    if (ambiguous[POINT] != null && commas) {
      graph.warn(
          ambiguous[POINT] + "; its point is read as a decimal point, not as grouping thousands");
    }
  }
}
