package dev.thimble.text.format;

import dev.thimble.graph.SourceGraph;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.VertexLabels;
import dev.thimble.text.collect.WeightAttribute;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads Pajek networks, and the one network of a Pajek project. */
final class PajekReader {
  private enum Section {
    VERTICES,
    ARCS,
    EDGES,
    ARCSLIST,
    EDGESLIST,
    MATRIX,
    /** A partition, a vector or the like: no part of the graph. */
    OTHER
  }

  private static final Set<String> OTHER_DATA =
      Set.of("partition", "vector", "cluster", "permutation", "hierarchy");

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final VertexLabels labels;
  private final WeightAttribute attributes;
  private final Decimal entry = new Decimal();
  private @Nullable Section section;
  private int vertices = -1;

  /** In a two-mode network, how many vertices the first mode has; else 0. */
  private int firstMode;

  // How many lines the section claims to have, or -1, and how many have been read. For a matrix,
  // both count entries and not lines.
  private long claimed = -1;
  private long found;

  PajekReader(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
    labels = new VertexLabels(in, graph);
    attributes = new WeightAttribute(in, graph, "weight");
  }

  SourceGraph read() {
    while (in.nextDataLine("%#")) {
      if (in.pass("*")) {
        startSection(in.word("a section's name").text().toLowerCase(Locale.ROOT));
      } else if (section != null) {
        readLine(section);
      } else if (!in.pass("/*")) {
        throw in.error("expected '*Vertices N'; start a comment with %, or check --format");
      }
    }
    checkCount();
    if (vertices < 0 || (section == Section.VERTICES && found < vertices)) {
      throw in.error("it ends before any *Arcs or *Edges; the file is probably cut short");
    }
    if (graph.options().weight() != null) {
      attributes.finish();
    }
    labels.explain("Pajek", vertices);
    return labels.finish(vertices, () -> graph.numbered(vertices, 1));
  }

  private void checkCount() {
    if (claimed >= 0) {
      in.checkCount(section == Section.MATRIX ? "entries" : "lines in a section", claimed, found);
    }
  }

  private void startSection(String name) {
    checkCount();
    claimed = -1;
    found = 0;
    if (OTHER_DATA.contains(name)) {
      graph.warnOnce("other", "partitions, vectors and the like are skipped");
      section = Section.OTHER;
    } else if (name.equals("network") && vertices < 0) {
      section = null;
    } else if (name.equals("network") || name.equals("vertices")) {
      if (name.equals("network") || section != Section.OTHER) {
        readSize();
      }
    } else {
      startLines(name);
    }
  }

  private void readSize() {
    if (vertices >= 0) {
      throw in.error("a second network starts here; save each in a file of its own");
    }
    vertices = (int) in.number("the number of vertices", 0, SourceGraph.MAX_VERTICES);
    firstMode = startsWithDigit() ? (int) in.number("the first mode's size", 0, vertices) : 0;
    graph.expect(vertices, 0);
    section = Section.VERTICES;
  }

  private void startLines(String name) {
    if (!name.matches("(arcs|edges)(list)?|matrix") || vertices < 0) {
      throw in.error(
          "expected *Vertices and then *Arcs, *Edges, their lists or *Matrix, but found "
              + Field.of("*" + name).quoted());
    }
    section = Section.valueOf(name.toUpperCase(Locale.ROOT));
    if (section == Section.MATRIX) {
      claimed = (long) (firstMode > 0 ? firstMode : vertices) * (vertices - firstMode);
    } else if (!name.endsWith("list") && startsWithDigit()) {
      claimed = in.number("the number of lines", 0, GraphBuilder.MAX_ARCS);
    }
  }

  private boolean startsWithDigit() {
    return in.hasWord() && Character.isDigit(in.peek());
  }

  private void readLine(Section kind) {
    switch (kind) {
      case VERTICES -> readVertex();
      case ARCS, EDGES -> readArc(kind == Section.EDGES);
      case ARCSLIST, EDGESLIST -> readList(kind == Section.EDGESLIST);
      case MATRIX -> readEntries();
      case OTHER -> {}
    }
  }

  private int vertex() {
    return (int) in.number("a vertex", 1, vertices) - 1;
  }

  private void readVertex() {
    int vertex = vertex();
    found++;
    if (in.hasWord() && !labels.set(vertex, in.quotedWord("a label"))) {
      throw in.error("vertex " + (vertex + 1) + " is listed twice; remove one of its lines");
    }
  }

  /**
   * Reads an arc: two ends, an optional weight, and optional pairs of an attribute's name and
   * value.
   */
  private void readArc(boolean bothWays) {
    int from = vertex();
    int to = vertex();
    found++;
    boolean chosen = graph.options().weight() != null;
    Decimal weight = null;
    for (boolean first = true; in.hasWord(); first = false) {
      if (in.peek() == '[') {
        graph.warnOnce("time", "time intervals are ignored, so every edge that ever was is read");
        break;
      }
      boolean word = Character.isLetter(in.peek());
      Field name = Field.of(in.quotedWord("a weight").text());
      if (first && (!word || !in.hasWord() || entry.parseInfinity(name))) {
        weight = chosen ? null : graph.weight(name, false);
      } else if (chosen && in.hasWord()) {
        attributes.offer(name.text(), in.quotedWord("a value"));
      } else {
        break;
      }
    }
    graph.add(from, to, attributes.take(weight), bothWays);
  }

  private void readList(boolean bothWays) {
    in.allowLine(Tokenizer.MAX_LIST_LINE);
    int from = vertex();
    while (in.hasWord()) {
      graph.add(from, vertex(), null, bothWays);
    }
  }

  /**
   * Reads a line of a matrix, in which zero means no arc. In a two-mode network, the rows are the
   * vertices of the first mode and the columns those of the second.
   */
  private void readEntries() {
    in.allowLine(Tokenizer.MAX_LIST_LINE);
    for (int columns = vertices - firstMode; in.hasWord(); found++) {
      Field value = in.word("an entry");
      if (found < claimed && !(entry.parse(value, false) && entry.digits == 0)) {
        int to = firstMode + (int) (found % columns);
        graph.add((int) (found / columns), to, graph.weight(value, false), firstMode > 0);
      }
    }
  }
}
