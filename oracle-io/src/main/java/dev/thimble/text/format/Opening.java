package dev.thimble.text.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises by their opening words the formats that are languages, such as XML and DOT, and not
 * lists of rows.
 */
final class Opening {
  private static final Pattern XML =
      Pattern.compile(
          "(?i)<(\\?xml\\s|!--|!doctype\\s|(\\w+:)?(graphml|osm\\w*|gexf|html)(\\s+[\\w:]+\\s*=|>\\s*<))");
  private static final Pattern ROOT = Pattern.compile("<(?:\\w++:)?(\\w[\\w.-]*+)");
  private static final Pattern DOT =
      Pattern.compile(
          "(?i)(strict\\s+)?(di)?graph\\b\\s*+(\"(?s:.*?)\"|<.*?>|[^\\s{]++)?\\s*+\\{(?!'|\\}\\n"
              + ".)");
  private static final Pattern GML =
      Pattern.compile(
          "(?i)(?:\\w++\\s++(?:\"[^\"]*+\"|[^\\s\\[]++)\\s++(?:#.*+\\n"
              + ")?){0,20}graph\\s*+\\[(\\s|\\]|\\w+[\\s\\[])");
  private static final Pattern PAJEK = Pattern.compile("(?im)^\\*\\s*vertices\\s+\\d");
  private static final Pattern TNTP =
      Pattern.compile("(?im)^<(number\\s+of\\s+(zones|nodes|links)|end\\s+of\\s+metadata)>");

  private final String text;

  /** Takes the file's first lines, stripped, and without blank lines or comments. */
  Opening(List<String> lines) {
    text = text(lines);
  }

  static String text(List<String> lines) {
    return String.join("\n", lines) + "\n";
  }

  /**
   * The root element's name in lower case. It is empty if the root starts after these lines, and
   * null if the file is not XML.
   */
  @Nullable String xmlRoot() {
    if (!XML.matcher(text).lookingAt()) {
      return null;
    }
    Matcher root = ROOT.matcher(text);
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (text.startsWith("<!--", at)) {
        at = after("-->", at) - 1;
      } else if (root.region(at, text.length()).lookingAt()) {
        return root.group(1).toLowerCase(Locale.ROOT);
      }
    }
    return "";
  }

  /**
   * Recognises DOT, GML, Pajek or TNTP, or returns null. The {@code ending} of the file's name
   * helps to recognise a file that is malformed.
   */
  @Nullable GraphFormat language(String ending) {
    int at = 0;
    while (text.startsWith("//", at) || text.startsWith("/*", at)) {
      at = after(text.startsWith("//", at) ? "\n" : "*/", at + 2);
      while (at < text.length() && text.charAt(at) <= ' ') {
        at++;
      }
    }
    boolean likeDot = at > 0 || text.contains("->") || text.contains(" -- ");
    if (DOT.matcher(text).region(at, text.length()).lookingAt()
        || (likeDot && ending.matches("dot|gv"))) {
      return GraphFormat.DOT;
    }
    if (GML.matcher(text).lookingAt() || (ending.equals("gml") && text.contains("["))) {
      return GraphFormat.GML;
    }
    if (text.contains("*") && PAJEK.matcher(text).find()) {
      return GraphFormat.PAJEK;
    }
    boolean likeTntp = ending.equals("tntp") && (text.startsWith("~") || text.contains(";\n"));
    return likeTntp || (text.contains("<") && TNTP.matcher(text).find()) ? GraphFormat.TNTP : null;
  }

  /** The place after the next {@code mark}, or the end. */
  private int after(String mark, int from) {
    int at = text.indexOf(mark, from);
    return at < 0 ? text.length() : at + mark.length();
  }
}
