package dev.thimble.text.table;

import dev.thimble.text.scan.Sample;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a printed table that are not rows: the rules of psql, MySQL and Markdown, and psql's
 * footer, as in "(3 rows)".
 *
 * @param drawn whether the table may have such lines
 * @param underlined the first line that has a rule just below it, or an empty string
 */
record TableBorders(boolean drawn, String underlined) {
  private static final Pattern RULE = Pattern.compile("[-+|:= ]++");
  private static final Pattern FOOTER = Pattern.compile("\\((\\d{1,18}) \\p{L}+\\)");

  static TableBorders of(Sample sample) {
    List<String> lines =
        sample.lines().stream()
            .filter(line -> !line.isBlank() && !TableLayout.isComment(line))
            .limit(HeaderSearch.MAX_TITLE_ROWS + 2)
            .toList();
    for (int i = 1; i < lines.size(); i++) {
      if (isRule(lines.get(i).strip()) && !isRule(lines.get(i - 1).strip())) {
        return new TableBorders(true, lines.get(i - 1));
      }
    }
    return new TableBorders(!lines.isEmpty() && lines.get(0).indexOf('|') >= 0, "");
  }

  private static boolean isRule(String line) {
    return line.contains("---") && RULE.matcher(line).matches();
  }

  /** Whether the line is a rule or a footer. */
  boolean isBorderOrFooter(String line) {
    return drawn && (isRule(line.strip()) || rowsInFooter(line) >= 0);
  }

  /** The count in a footer, or -1 if the line is not a footer. */
  static long rowsInFooter(String line) {
    Matcher footer = FOOTER.matcher(line.strip());
    return footer.matches() ? Long.parseLong(footer.group(1)) : -1;
  }
}
