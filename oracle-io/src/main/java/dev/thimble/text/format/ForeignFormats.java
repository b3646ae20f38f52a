package dev.thimble.text.format;

import dev.thimble.text.scan.Field;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises text formats that Thimble does not read, so that none is mistaken for an edge list,
 * and the error can say what to do.
 */
final class ForeignFormats {
  private static final String CONVERT = "save it as GraphML, or its edges as CSV";

  /** Each row has a pattern for the first lines, the format that they mark, and advice. */
  private static final String[][] KINDS = {
    {"version https://git-lfs", "a Git LFS pointer", "fetch the file itself with git lfs pull"},
    {"(?:\\[\\s*+)*+\\{\\s*+\"[^\"\\n]*+\"\\s*+:|\\[\\s*+\\[\\s*+[\"\\d][^\\]]*,", "JSON", CONVERT},
    {
      "dl[\\s,]++(?:n[rc]?\\s*+=|n\\s++\\d++\\s++(?:format|labels|data)|format\\s*+=)",
      "UCINET's DL",
      "save it as Pajek"
    },
    {"nodedef>", "GDF", CONVERT},
    {"leda\\.graph\\n", "a LEDA graph", "save it as GML"},
    {"\\(tlp\\s++\"", "a Tulip graph", "save it as GML"},
    {"\\*node data\\n", "NetDraw's VNA", "save it as Pajek"},
    {">>(?:di)?(?:graph|sparse)6<<", "graph6 or a relative", "convert it with nauty's listg"},
    {"33d32945 ", "a SteinLib file", "give its E lines, with --columns 2,3,4 --undirected"},
    {"name\\s*+:.*+\\n(?:.*+\\n){0,8}dimension\\s*+:", "a TSPLIB file", "save its edges as CSV"},
    {
      "(?:graph|flowchart) (?:tb|td|bt|lr|rl)\\b(?s:.*?)--[->]",
      "a Mermaid diagram",
      "save it as DOT"
    },
    {
      "@(?:prefix|base)\\s.*<|<\\w+:\\S+>\\s++<\\w+:\\S+>\\s.*\\s\\.\\n",
      "RDF",
      "save its edges as CSV"
    },
    {">\\S.*+\\n[acgtn]{20}", "FASTA or FASTG", "give the assembler's GFA file"},
    {"n\\d++ v\\d++ d[vd] ", "OpenStreetMap's OPL", "convert it to PBF with osmium cat"},
    {
      "(?:c\\b.*+\\n){0,99}s td \\d+ \\d+ \\d",
      "a tree decomposition",
      "give its graph, and this file with --td"
    },
  };

  /** Trivial Graph Format: numbered labels, a lone #, and then the edges. */
  private static final Pattern TGF_VERTEX = Pattern.compile("\\d+(\\s+\\D.*)?");

  private ForeignFormats() {}

  /**
   * The reason to refuse a file, or null if it is in none of these formats.
   *
   * @param lines its first lines, stripped
   * @param text the same without the blank ones and the comments, each with its line end
   */
  static @Nullable String refusal(List<String> lines, String text, String ending) {
    for (String[] kind : KINDS) {
      if (Pattern.compile(kind[0], Pattern.CASE_INSENSITIVE).matcher(text).lookingAt()) {
        return "it is " + kind[1] + ", which is not read; " + kind[2];
      }
    }
    if (ending.matches("[gsd]6") && text.indexOf(' ') < 0 && text.indexOf('\t') < 0) {
      return "it is graph6 or a relative, which is not read; convert it with nauty's listg";
    }
    return isTgf(lines, ending)
        ? "it is in Trivial Graph Format, which is not read; give the lines below its #, or"
            + " --format edges if it is an edge list"
        : null;
  }

  private static boolean isTgf(List<String> lines, String ending) {
    int mark = lines.indexOf("#");
    List<String> above = lines.subList(0, Math.max(mark, 0));
    if (mark < 1 || ending.equals("tgf")) {
      return ending.equals("tgf");
    }
    Set<String> ids =
        above.stream().map(line -> line.split("\\s", 2)[0]).collect(Collectors.toSet());
    List<String> edges = lines.stream().skip(mark + 1L).filter(line -> !line.isEmpty()).toList();
    return above.stream().allMatch(TGF_VERTEX.asMatchPredicate())
        && !edges.isEmpty()
        && edges.stream()
            .allMatch(e -> Stream.of(e.split("\\s+", 3)).limit(2).allMatch(ids::contains));
  }

  /** Why an XML file with this root element, in lower case, is refused. */
  static String refusalOfXml(String root) {
    return switch (root) {
      case "html" -> "it is a web page; fetch the file itself, as by the page's raw link";
      case "gexf" -> "it is GEXF, which is not read; " + CONVERT;
      case "graph" -> "it is XGMML, which is not read; " + CONVERT;
      case "osmchange" -> "it is an OpenStreetMap change file; give an extract";
      case "osm" -> "it is OpenStreetMap's XML; give --format osm";
      case "graphml" -> "it is GraphML; give --format graphml";
      default ->
          "it is XML with the root " + Field.of(root).quoted() + ", which is not read; " + CONVERT;
    };
  }
}
