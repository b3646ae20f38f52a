package dev.thimble.text.format;

import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.ReadOptions;
import dev.thimble.text.osm.OsmReader;
import dev.thimble.text.scan.Sample;
import dev.thimble.text.scan.Tokenizer;
import dev.thimble.text.table.MetisCounts;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its first lines or, where they leave it open, from its name. */
public final class Recogniser {
  private static final Predicate<String> BANNER = starts("%+\\s*matrixmarket");
  private static final Predicate<String> COMMENT = starts("[#%]|$");
  private static final Predicate<String> DIMACS_COMMENT = starts("c(\\s|$)");
  private static final Predicate<String> PROBLEM =
      starts("p\\s+((sp|tw)\\s+\\S+\\s+\\S|[a-z]+\\s+\\d+\\s+\\d+$)");
  private static final Predicate<String> ARC = starts("a\\s+\\d+\\s+\\d+\\s+\\S+$");
  private static final Predicate<String> GFA_RECORD =
      starts(
          "(?-i:H\\s+\\w\\w:[A-Za-z]:|H$|S\\s+\\S+\\s+(\\*|[A-Za-z]+)(\\s+\\w\\w:[A-Za-z]:|$)"
              + "|[LJC]\\s+\\S+\\s+[-+]\\s+\\S+\\s+[-+]|P\\t\\S+\\t[^\\s,;]+[-+]([,;\\t]|$)"
              + "|W(\\t\\S+){5}\\t[<>])");
  private static final Predicate<String> METIS_HEADER = starts("\\d+(\\s+\\d+){1,3}$");
  private static final Predicate<String> NUMBERS = starts("[\\d\\s]*$");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final List<String> all;

  /** The lines that are neither blank nor comments. */
  private final List<String> lines;

  private final boolean whole;
  private final String ending;
  private final Consumer<String> warnings;

  private Recogniser(Sample sample, String fileName, Consumer<String> warnings) {
    all = sample.lines().stream().map(String::strip).toList();
    lines = all.stream().filter(COMMENT.negate()).toList();
    whole = sample.whole();
    String name = fileName.toLowerCase(Locale.ROOT).replaceAll("\\.(b?gz|xz|bz2|zstd?)$", "");
    ending = name.substring(name.lastIndexOf('.') + 1);
    this.warnings = warnings;
  }

  private static Predicate<String> starts(String pattern) {
    return Pattern.compile("(?i)^(" + pattern + ")").asPredicate();
  }

  /**
   * The format that the options name, or else the one that the file shows, with DIMACS standing for
   * PACE too. No input is consumed.
   */
  public static GraphFormat recognise(Tokenizer in, GraphBuilder graph) {
    ReadOptions options = graph.options();
    GraphFormat named = options.format() == null ? null : GraphFormat.named(options.format());
    if (OsmReader.isPbf(in) && (named == null || named == GraphFormat.OSM)) {
      return GraphFormat.OSM;
    }
    Sample sample = in.sample(true);
    if (sample.whole() && sample.lines().stream().allMatch(String::isBlank)) {
      throw in.fileError("it is empty; check the command or the download that made it");
    }
    if (named != null) {
      return named;
    }
    boolean table = options.tableOption() != null || options.weight() != null;
    Recogniser file = new Recogniser(sample, in.name(), table ? warning -> {} : graph::warn);
    GraphFormat format = file.format();
    String refusal = format == GraphFormat.EDGES || format == null ? file.refusal() : null;
    if (format == null || refusal != null) {
      throw in.fileError(String.valueOf(refusal));
    }
    // These formats are recognised only by the shape of their lines. If the user gave an option
    // that applies to tables, that is stronger evidence, and the file is read as an edge list.
    Set<GraphFormat> unmarked =
        Set.of(GraphFormat.METIS, GraphFormat.ADJACENCY, GraphFormat.LGL, GraphFormat.SIF);
    boolean unmarkedDimacs = format == GraphFormat.DIMACS && file.lines.stream().noneMatch(PROBLEM);
    return table && (unmarked.contains(format) || unmarkedDimacs) ? GraphFormat.EDGES : format;
  }

  /**
   * Whether a file with these first lines would be recognised as an edge list, leaving its name
   * aside.
   */
  static boolean isEdgeList(Sample sample) {
    Recogniser file = new Recogniser(sample, "", warning -> {});
    return file.format() == GraphFormat.EDGES && file.refusal() == null;
  }

  private @Nullable String refusal() {
    String root = new Opening(lines).xmlRoot();
    return root != null
        ? ForeignFormats.refusalOfXml(root)
        : ForeignFormats.refusal(all, Opening.text(lines), ending);
  }

  /** The file's format, or null if it is XML of a kind that is not read. */
  private @Nullable GraphFormat format() {
    if (all.stream().takeWhile(COMMENT).anyMatch(BANNER)) {
      return GraphFormat.MTX;
    }
    Opening opening = new Opening(lines);
    String root = opening.xmlRoot();
    if (root != null) {
      boolean osm = root.equals("osm") || (root.isEmpty() && ending.equals("osm"));
      return osm ? GraphFormat.OSM : root.matches("graphml|") ? GraphFormat.GRAPHML : null;
    }
    GraphFormat format = opening.language(ending);
    format = format == null ? byLines() : format;
    return format == null ? byName() : format;
  }

  private @Nullable GraphFormat byLines() {
    Optional<String> firstData = lines.stream().filter(DIMACS_COMMENT.negate()).findFirst();
    if (lines.stream().anyMatch(PROBLEM) || firstData.filter(ARC).isPresent()) {
      return GraphFormat.DIMACS;
    }
    if (lines.stream().limit(1).anyMatch(GFA_RECORD)) {
      return GraphFormat.GFA;
    }
    if (ending.equals("adjlist") || (ending.equals("sif") && !allHave(2, 2))) {
      return ending.equals("sif") ? GraphFormat.SIF : GraphFormat.ADJACENCY;
    }
    if (firstData.isEmpty() && !allHave(2, 3) && !ending.equals("lgl")) {
      return GraphFormat.DIMACS;
    }
    if (isNumeric() && lines.stream().allMatch(NUMBERS) && !ending.equals("lgl") && isMetis()) {
      return GraphFormat.METIS;
    }
    if (LglReader.fits(all, ending.equals("lgl"), warnings)) {
      return GraphFormat.LGL;
    }
    return SifReader.fits(lines) ? GraphFormat.SIF : null;
  }

  private GraphFormat byName() {
    return switch (ending) {
      case "gfa" -> GraphFormat.GFA;
      case "mtx" -> GraphFormat.MTX;
      case "metis" -> GraphFormat.METIS;
      case "pbf" -> GraphFormat.OSM;
      case "graph" ->
          isNumeric() && all.stream().noneMatch(l -> l.startsWith("#"))
              ? GraphFormat.METIS
              : GraphFormat.EDGES;
      case "gr", "dimacs" -> {
        if (lines.isEmpty() || lines.stream().anyMatch(starts("[acp]\\s"))) {
          yield GraphFormat.DIMACS;
        }
        warnings.accept("it has no 'p' line, so it is read as an edge list");
        yield GraphFormat.EDGES;
      }
      default -> GraphFormat.EDGES;
    };
  }

  private boolean isNumeric() {
    return !lines.isEmpty() && METIS_HEADER.test(lines.get(0));
  }

  private boolean allHave(int leastWords, int mostWords) {
    return lines.stream().map(Recogniser::words).allMatch(n -> n >= leastWords && n <= mostWords);
  }

  /**
   * Whether the lines are METIS. Rows that all have the same length are taken for an edge list.
   * Rows of different lengths are METIS if they agree with the counts in the first row.
   */
  private boolean isMetis() {
    List<String> rows =
        all.stream().filter(line -> !line.startsWith("%")).dropWhile(String::isEmpty).toList();
    List<String> header = List.of(BLANKS.split(rows.get(0)));
    double expected = METIS_HEADER.test(rows.get(0)) ? MetisCounts.numbersBelow(header) : -1;
    List<Integer> lengths = rows.stream().filter(l -> !l.isEmpty()).map(Recogniser::words).toList();
    long kinds = lengths.stream().distinct().count();
    if (expected < 0 || kinds == 1 || ending.equals("csv") || ending.equals("tsv")) {
      return false;
    }
    // No edge list has such uneven rows. If the file is faulty, the METIS reader will give the more
    // helpful error.
    if (kinds > 2 && lengths.stream().anyMatch(words -> words > 3)) {
      return true;
    }
    long vertices = Long.parseLong(header.get(0));
    long found = lengths.stream().skip(1).mapToLong(words -> words).sum();
    return whole
        ? found == expected && rows.size() >= vertices && lengths.size() <= vertices + 1
        : found < expected
            && rows.size() <= vertices
            && lengths.stream().anyMatch(w -> w == 1 || w > 4);
  }

  private static int words(String line) {
    return BLANKS.split(line, -1).length;
  }
}
