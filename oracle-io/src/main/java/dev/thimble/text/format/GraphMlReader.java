package dev.thimble.text.format;

import dev.thimble.graph.SourceGraph;
import dev.thimble.text.collect.DeclaredVertices;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.PairTable;
import dev.thimble.text.collect.WeightAttribute;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import dev.thimble.text.scan.XmlElements;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads GraphML. Nested graphs are flattened, and ports are ignored. */
final class GraphMlReader {
  /** The most characters in the ids and names of all the keys of edges. */
  private static final int MAX_KEYS = 1 << 18;

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final XmlElements xml;
  private final DeclaredVertices vertices;
  private final WeightAttribute attributes;

  /** The name of each key that an edge may use, by its id. */
  private final Map<String, String> keys = new HashMap<>();

  private int keysSize;

  GraphMlReader(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
    xml = new XmlElements(in);
    vertices = new DeclaredVertices(in, graph);
    attributes = new WeightAttribute(in, graph, "weight");
  }

  SourceGraph read() {
    String root = String.valueOf(xml.child());
    if (!root.equals("graphml")) {
      throw in.fileError(ForeignFormats.refusalOfXml(root));
    }
    boolean found = false;
    for (String child; (child = xml.child()) != null; ) {
      if (child.equals("key")) {
        readKey(found);
      } else if (!child.equals("graph")) {
        xml.skip();
      } else if (found) {
        throw in.error("a second graph starts here; save each in a file of its own");
      } else {
        found = true;
        readGraph(attributes.take(null), null);
      }
    }
    xml.finish();
    if (!found) {
      throw in.error("it has no <graph>; check the command that made it");
    }
    attributes.finish();
    String undeclared = vertices.undeclared();
    if (undeclared != null) {
      graph.warnOnce("undeclared", undeclared + "; every such id is a vertex all the same");
    }
    return vertices.names().finish();
  }

  /**
   * Reads a key. Its default value is offered as an attribute, and becomes the weight of every edge
   * that has none of its own.
   */
  private void readKey(boolean late) {
    String id = xml.required("id");
    String name = Objects.requireNonNullElse(xml.attribute("attr.name"), id);
    boolean ofEdges =
        Objects.requireNonNullElse(xml.attribute("for"), "all").matches("(?i)edge|all");
    if (ofEdges) {
      keys.put(id, name);
      keysSize += id.length() + name.length() + 1;
    }
    if (keysSize > MAX_KEYS) {
      throw in.error(
          "the keys' ids and names pass the limit of " + MAX_KEYS + " characters; remove some");
    }
    if (late && ofEdges && attributes.wants(name)) {
      throw in.error("the key of the weights comes after the graph; move it before");
    }
    for (String child; (child = xml.child()) != null; ) {
      String text = xml.text();
      if (ofEdges && child.equals("default")) {
        attributes.offer(name, Field.of(text));
      }
    }
  }

  private void readGraph(@Nullable Decimal defaultWeight, @Nullable Boolean outerDirected) {
    Boolean declared = choice("edgedefault", "directed", "undirected");
    Boolean directed = declared == null ? outerDirected : declared;
    for (String child; (child = xml.child()) != null; ) {
      switch (child) {
        case "node" -> {
          vertices.declare(Field.of(xml.required("id")));
          readInside(defaultWeight, directed, false);
        }
        case "edge" -> readEdge(defaultWeight, directed);
        case "hyperedge" ->
            throw in.error("hyperedges are not read; replace each by a node and edges");
        case "locator" ->
            throw in.error("the graph lies in another file, which is never loaded; give that file");
        default -> xml.skip();
      }
    }
  }

  private void readEdge(@Nullable Decimal defaultWeight, @Nullable Boolean defaultDirected) {
    long ends = vertices.use(Field.of(xml.required("source")), Field.of(xml.required("target")));
    Boolean declared = choice("directed", "true|1", "false|0");
    Boolean directed = declared == null ? defaultDirected : declared;
    if (directed == null && !graph.options().undirected()) {
      graph.warnOnce(
          "direction",
          "the graph has no edgedefault, so its edges are read as directed; --undirected reads them"
              + " both ways");
    }
    // Files that are written by hand often have the weight in the tag itself.
    String name = Objects.requireNonNullElse(graph.options().weight(), "weight");
    String inTag = xml.attribute(name);
    if (inTag != null) {
      attributes.offer(name, Field.of(inTag));
    }
    readInside(defaultWeight, defaultDirected, true);
    graph.add(
        PairTable.first(ends),
        PairTable.second(ends),
        attributes.take(defaultWeight),
        Boolean.FALSE.equals(directed));
  }

  private void readInside(
      @Nullable Decimal defaultWeight, @Nullable Boolean directed, boolean ofEdge) {
    for (String child; (child = xml.child()) != null; ) {
      if (child.equals("graph") && ofEdge) {
        throw in.error("a graph inside an edge is not read; move it out");
      } else if (child.equals("graph")) {
        readGraph(defaultWeight, directed);
      } else if (child.equals("data") && ofEdge) {
        String key = xml.required("key");
        attributes.offer(keys.getOrDefault(key, key), Field.of(xml.text()));
      } else {
        xml.skip();
      }
    }
  }

  /** Whether an attribute is a word for yes or for no; null if it is absent. */
  private @Nullable Boolean choice(String attribute, String yes, String no) {
    String value = xml.attribute(attribute);
    if (value == null) {
      return null;
    }
    boolean isYes = isOneOf(value, yes);
    if (!isYes && !isOneOf(value, no)) {
      throw in.error(
          attribute
              + " must be "
              + (yes + "|" + no).replace("|", " or ")
              + ", but is "
              + Field.of(value).quoted());
    }
    return isYes;
  }

  private static boolean isOneOf(String value, String words) {
    return Stream.of(words.split("\\|")).anyMatch(value::equalsIgnoreCase);
  }
}
