package dev.thimble.text.table;

import dev.thimble.text.scan.Tokenizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the comments above a table say of it. SNAP and KONECT put their headers there. */
final class Preamble {
  private static final Pattern UNDIRECTED = Pattern.compile("(?i)#\\s*undirected\\b.*");
  private static final Pattern KONECT = Pattern.compile("(?i)%\\s*(sym|asym|bip)\\b\\s*(\\w*).*");
  private static final Pattern COUNTS =
      Pattern.compile("%\\s*(\\d{1,18})(?:\\s+(\\d{1,18}))?(?:\\s+(\\d{1,18}))?");

  private boolean present;
  private boolean undirected;
  private String kind = "";
  private String weights = "";
  private boolean countsAreNext;
  private long rows = -1;
  private long vertices = -1;

  /** Reads the next comment, and returns whether it is a line of a SNAP or KONECT header. */
  boolean note(String comment) {
    present = true;
    Matcher counts = COUNTS.matcher(comment);
    boolean isCounts = countsAreNext && counts.matches();
    if (isCounts) {
      rows = Long.parseLong(counts.group(1));
      if (counts.group(3) != null) {
        long left = Long.parseLong(counts.group(2));
        long right = Long.parseLong(counts.group(3));
        vertices = left == right && !isBipartite() ? left : left + right;
      }
    }
    Matcher konect = KONECT.matcher(comment);
    countsAreNext = konect.matches();
    if (countsAreNext) {
      kind = konect.group(1).toLowerCase(Locale.ROOT);
      weights = konect.group(2).toLowerCase(Locale.ROOT);
    }
    boolean snap = UNDIRECTED.matcher(comment).matches();
    undirected |= snap || (countsAreNext && !kind.equals("asym"));
    return snap || isCounts || countsAreNext;
  }

  /** Whether there is any comment. */
  boolean isPresent() {
    return present;
  }

  boolean isUndirected() {
    return undirected;
  }

  boolean isKonect() {
    return !kind.isEmpty();
  }

  /** Whether the two columns of ends number two different sets of vertices. */
  boolean isBipartite() {
    return kind.equals("bip");
  }

  /** KONECT's word for what the third column holds, such as "unweighted"; else empty. */
  String weights() {
    return weights;
  }

  /** Fails if the table contradicts KONECT's second line. */
  void checkCounts(Tokenizer in, long foundRows, int foundVertices) {
    if (rows >= 0) {
      in.checkCount("edges", rows, foundRows);
    }
    if (vertices >= 0 && foundVertices > vertices) {
      in.checkCount("vertices", vertices, foundVertices);
    }
  }
}
