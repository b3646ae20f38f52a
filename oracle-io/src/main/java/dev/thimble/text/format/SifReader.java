package dev.thimble.text.format;

import dev.thimble.graph.SourceGraph;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads Cytoscape's SIF: a vertex alone, or a vertex, a type of interaction and its targets. In a
 * file with tabs between its names, a name may hold spaces.
 */
final class SifReader {
  /** A line with one of the types that Cytoscape's manual lists. */
  private static final Pattern TYPICAL =
      Pattern.compile("\\S+\\s+(pp|pd|pr|rc|cr|gl|pm|mp)\\s+\\D.*");

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final VertexNames names;
  private final boolean tabbed;

  SifReader(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
    names = new VertexNames(in, graph);
    tabbed = in.sample(true).lines().stream().anyMatch(line -> line.strip().contains("\t"));
  }

  /** Whether these stripped lines can be nothing but SIF. */
  static boolean fits(List<String> lines) {
    List<String> rows = lines.stream().filter(l -> l.contains(" ") || l.contains("\t")).toList();
    return !rows.isEmpty() && rows.stream().allMatch(TYPICAL.asMatchPredicate());
  }

  SourceGraph read() {
    while (in.nextDataLine("")) {
      in.allowLine(AdjacencyReader.MAX_LINE);
      if (!in.pass("# ")) {
        readLine();
        names.release();
      }
    }
    return names.finish();
  }

  private void readLine() {
    int from = names.number(next("a vertex"));
    if (!tabbed && in.passTab() && in.hasWord()) {
      graph.warnOnce("tab", "the first lines have no tabs, so here too a space ends a name");
    }
    if (!in.hasWord()) {
      if (tabbed && names.table().text(from).matches("\\S+ +\\S+ +\\S.*")) {
        graph.warnOnce(
            "alone", "this line has no tab though others do, so it is read as one vertex's name");
      }
      return;
    }
    next("a type");
    if (!in.hasWord()) {
      throw in.error(
          "expected 'VERTEX TYPE VERTEX...', but found two cells; complete the line, or give"
              + " --format edges if the file has no types");
    }
    while (in.hasWord()) {
      graph.add(from, names.number(next("a vertex")), null);
    }
  }

  private Field next(String what) {
    return tabbed ? in.tabbedField(what) : in.word(what);
  }
}
