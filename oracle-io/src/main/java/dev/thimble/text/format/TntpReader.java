package dev.thimble.text.format;

import dev.thimble.graph.SourceGraph;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.PairTable;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the network files of Transportation Networks for Research: metadata, then a link a line.
 */
final class TntpReader {
  private static final Pattern METADATA = Pattern.compile("<([^>]*)>\\s*(.*)");
  private static final List<String> USUAL_COLUMNS =
      List.of(
          "init_node term_node capacity length free_flow_time b power speed toll link_type"
              .split(" "));

  /** The most names of columns that a message lists. */
  private static final int MAX_LISTED = 20;

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final VertexNames names;

  /** The last comment that seems to name the columns. */
  private String header = "";

  private long vertices = -1;
  private long links = -1;
  private long largestId;
  private int width;
  private int weightColumn = -1;

  TntpReader(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
    names = new VertexNames(in, graph);
  }

  SourceGraph read() {
    long found = 0;
    while (in.nextDataLine("#%")) {
      String line = in.restOfLine().text().strip();
      if (line.startsWith("~")) {
        header = line.matches("(?i)~\\s*(init|tail|from).*") ? line.substring(1) : header;
      } else if (line.startsWith("<") && found == 0) {
        readMetadata(line);
      } else if (!line.equals(";")) {
        readLink(fields(line, "\\s+"));
        found++;
      }
    }
    requireCounts();
    in.checkCount("links", links, found);
    if (names.table().size() > vertices) {
      in.checkCount("nodes", vertices, names.table().size());
    }
    if (largestId > vertices) {
      graph.warn(
          "it has "
              + vertices
              + " nodes but ids up to "
              + largestId
              + ", so only nodes with links are kept");
    }
    for (long id = 1;
        id <= vertices && largestId <= vertices && names.table().size() < vertices;
        id++) {
      names.number(Field.of(Long.toString(id)));
    }
    return names.finish();
  }

  private void readMetadata(String line) {
    Matcher tag = METADATA.matcher(line);
    if (!tag.matches()) {
      throw in.error("expected '<TAG> VALUE', but found " + Field.of(line).quoted());
    }
    switch (plain(tag.group(1))) {
      case "numberofnodes" -> vertices = whole(tag.group(2), SourceGraph.MAX_VERTICES);
      case "numberoflinks" -> links = whole(tag.group(2), GraphBuilder.MAX_ARCS);
      case "firstthrunode" -> {
        if (tag.group(2).matches("0*([2-9]|[1-9]\\d).*")) {
          graph.warnOnce(
              "zones",
              "FIRST THRU NODE is above 1, but paths may cross the zones below it; remove their"
                  + " links to prevent that");
        }
      }
      default -> {}
    }
  }

  private long whole(String text, long most) {
    String digits = text.split("[\\s~;]", 2)[0];
    if (!digits.matches("\\d{1,18}") || Long.parseLong(digits) > most) {
      throw in.error(
          "expected a whole number from 0 to " + most + ", but found " + Field.of(text).quoted());
    }
    return Long.parseLong(digits);
  }

  private void requireCounts() {
    if (vertices < 0 || links < 0) {
      throw in.error(
          "<NUMBER OF NODES> and <NUMBER OF LINKS> must come first; give the network's _net file,"
              + " not its trips, flows or nodes");
    }
  }

  private void readLink(List<String> fields) {
    if (width == 0) {
      requireCounts();
      graph.expect((int) vertices, links);
      width = Math.max(fields.size(), 2);
      weightColumn = graph.ignoresWeights() ? -1 : findWeight();
    }
    if (fields.size() != width) {
      throw in.error(
          "the link has "
              + fields.size()
              + " cells where "
              + width
              + " should be; correct it, or fetch the file again if it is cut short");
    }
    long ends = names.numbers(id(fields.get(0)), id(fields.get(1)));
    Decimal weight =
        weightColumn < 0 ? null : graph.weight(Field.of(fields.get(weightColumn)), false);
    graph.add(PairTable.first(ends), PairTable.second(ends), weight);
  }

  private Field id(String field) {
    long id = whole(field, Long.MAX_VALUE);
    largestId = Math.max(largestId, id);
    return Field.of(Long.toString(id));
  }

  /**
   * Finds the column of the weights. It goes by the header if that has a name for each field, and
   * otherwise by the usual order of the columns.
   */
  private int findWeight() {
    List<String> columns =
        Stream.of("\\t+", "\\s{2,}", "\\s+")
            .map(gap -> fields(header, gap))
            .filter(names -> names.size() == width)
            .findFirst()
            .orElse(USUAL_COLUMNS.subList(0, Math.min(width, USUAL_COLUMNS.size())));
    String wanted = Objects.requireNonNullElse(graph.options().weight(), "length");
    int column = columns.stream().map(TntpReader::plain).toList().indexOf(plain(wanted));
    column = wanted.matches("[1-9]\\d{0,3}") ? Integer.parseInt(wanted) - 1 : column;
    if (column < 0 || column >= width) {
      throw in.error(
          "there is no column "
              + Field.of(wanted).quoted()
              + "; --weight can choose a number up to "
              + width
              + ", or "
              + columns.stream()
                  .limit(MAX_LISTED)
                  .map(c -> Field.of(c).quoted())
                  .collect(Collectors.joining(", ")));
    }
    graph.setTitle(
        "TNTP by " + Field.of(column < columns.size() ? columns.get(column) : wanted).quoted());
    return column;
  }

  /** Splits a row into fields, dropping the semicolon that ends it. */
  private static List<String> fields(String row, String gap) {
    String bare = row.endsWith(";") ? row.substring(0, row.length() - 1) : row;
    return Stream.of(bare.split(gap)).map(String::strip).filter(field -> !field.isEmpty()).toList();
  }

  /**
   * Reduces a name to its letters and digits, so that "Free Flow Time (min)" matches
   * "free_flow_time".
   */
  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("\\(.*|[^a-z0-9]", "");
  }
}
