package dev.thimble.text.format;

import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Longs;
import dev.thimble.text.collect.DeclaredVertices;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.PairTable;
import dev.thimble.text.collect.VertexLabels;
import dev.thimble.text.collect.WeightAttribute;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Lexer;
import dev.thimble.text.scan.Tokenizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads GML, as in Himsolt's "GML: A portable Graph File Format": lists of keys and values. */
final class GmlReader {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|amp|quot|lt|gt|apos);");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final Lexer lexer;
  private final DeclaredVertices vertices;
  private final VertexLabels labels;
  private final WeightAttribute attributes;

  /**
   * The arcs that were read before the graph said whether it is directed. It may say so at its very
   * end.
   */
  private final Longs undecided;

  private @Nullable Boolean directed;

  // The current entry. Its value is null if it is a list, which has then been entered.
  private String key = "";
  private @Nullable Field value;
  private int depth;

  GmlReader(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
    lexer = new Lexer(in);
    vertices = new DeclaredVertices(in, graph);
    labels = new VertexLabels(in, graph);
    attributes = new WeightAttribute(in, graph, "weight", "value");
    undecided = graph.scratch().longs(0);
  }

  SourceGraph read() {
    boolean found = false;
    while (nextEntry()) {
      if (!isList("graph")) {
        skipList();
      } else if (found) {
        throw in.error("a second graph starts here; save each in a file of its own");
      } else {
        found = true;
        readGraph();
      }
    }
    if (!found) {
      throw in.error("it has no 'graph [ ... ]'; check --format");
    }
    String undeclared = vertices.undeclared();
    if (undeclared != null) {
      throw in.error(undeclared + "; add the node, or correct the edge");
    }
    attributes.finish();
    int count = vertices.names().table().size();
    labels.explain("GML", count);
    return labels.finish(count, vertices.names()::finish);
  }

  private void readGraph() {
    while (nextEntry()) {
      if (isList("node")) {
        readNode();
      } else if (isList("edge")) {
        readEdge();
      } else if (key.equalsIgnoreCase("directed")) {
        directed = flag();
      } else {
        skipList();
      }
    }
    try (undecided) {
      for (long i = 0; i < undecided.size() && !Boolean.TRUE.equals(directed); i++) {
        graph.addReverseOf(undecided.get(i));
      }
    }
  }

  private boolean flag() {
    if (value == null
        || !(value.is('0') || value.is('1') || value.is("true") || value.is("false"))) {
      throw in.error("'directed' must be 0 or 1");
    }
    return value.is('1') || value.is("true");
  }

  private void readNode() {
    Field id = null;
    Field label = null;
    while (nextEntry()) {
      id = valueOf("id", id);
      label = valueOf("label", label);
      skipList();
    }
    if (id == null) {
      throw in.error("the node has no id; add one");
    }
    int vertex = vertices.declare(id);
    if (vertex < 0) {
      throw in.error("two nodes have the id " + id.quoted() + "; change one");
    }
    if (label != null) {
      labels.set(vertex, label);
    }
  }

  private void readEdge() {
    Field source = null;
    Field target = null;
    Boolean oneWay = directed;
    while (nextEntry()) {
      source = valueOf("source", source);
      target = valueOf("target", target);
      if (key.equalsIgnoreCase("directed")) {
        oneWay = flag();
      } else if (value != null && (attributes.wants(key) || !isStructural(key))) {
        attributes.offer(key, value);
      }
      skipList();
    }
    if (source == null || target == null) {
      throw in.error("the edge lacks its source or its target; add it");
    }
    long ends = vertices.use(source, target);
    long arc = graph.arcs().size();
    graph.add(
        PairTable.first(ends),
        PairTable.second(ends),
        attributes.take(null),
        Boolean.FALSE.equals(oneWay));
    if (oneWay == null && graph.arcs().size() > arc) {
      undecided.append(arc);
    }
  }

  private static boolean isStructural(String key) {
    return Stream.of("source", "target", "id", "key").anyMatch(key::equalsIgnoreCase);
  }

  /** A copy of the current value if it has this key, and else the {@code earlier} one. */
  private @Nullable Field valueOf(String wanted, @Nullable Field earlier) {
    if (value == null || !key.equalsIgnoreCase(wanted)) {
      return earlier;
    }
    if (earlier != null && !wanted.equals("label")) {
      throw in.error("'" + wanted + "' is given twice; remove one");
    }
    Field copy = new Field();
    copy.copy(value);
    return copy;
  }

  private boolean isList(String wanted) {
    return value == null && key.equalsIgnoreCase(wanted);
  }

  /** If the current entry is a list, skips to its end. */
  private void skipList() {
    for (int open = value == null ? depth : depth + 1; depth >= open; ) {
      nextEntry();
    }
  }

  /**
   * Reads the next key and its value. At the end of the open list, it leaves that list and returns
   * false.
   */
  private boolean nextEntry() {
    lexer.startToken();
    lexer.passBlanks();
    if (lexer.peek() == Lexer.END && depth > 0) {
      throw in.error("a [ is never closed; the file is probably cut short");
    }
    if (lexer.peek() == Lexer.END || (depth > 0 && lexer.takeIf(']'))) {
      depth--;
      return false;
    }
    key = word().text();
    if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      String found = key.isEmpty() ? Character.toString(lexer.peek()) : key;
      throw in.error(
          "expected a key, but found "
              + Field.of(found).quoted()
              + "; check the brackets and quotes before it");
    }
    lexer.passBlanks();
    value = lexer.takeIf('[') ? null : lexer.takeIf('"') ? string() : bareValue();
    if (value == null) {
      lexer.checkDepth(++depth);
    }
    return true;
  }

  private Field bareValue() {
    if (word().isEmpty()) {
      throw in.error(
          "the key " + Field.of(key).quoted() + " has no value; the file may be cut short");
    }
    return lexer.token();
  }

  private Field word() {
    lexer.startToken();
    while (lexer.peek() > ' ' && "[]\"".indexOf(lexer.peek()) < 0) {
      lexer.keep(lexer.take());
    }
    return lexer.token();
  }

  /** GML has no backslash escapes, but some tools write \" inside a line. */
  private Field string() {
    long opened = in.line();
    boolean entities = false;
    lexer.startToken();
    for (int next; (next = lexer.takeWithin("string", opened)) != '"'; ) {
      entities |= next == '&';
      if (next == '\\' && lexer.takeIf('"')) {
        if (lexer.peek() < ' ') {
          lexer.keep(next);
          break;
        }
        next = '"';
      }
      lexer.keep(next);
    }
    if (Character.isLetterOrDigit(lexer.peek())) {
      throw in.error("text follows a closing quote; write a quote inside a string as &quot;");
    }
    return entities ? Field.of(withoutEntities(lexer.token().text())) : lexer.token();
  }

  private static String withoutEntities(String text) {
    return ENTITY
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(character(found.group(1))));
  }

  private static String character(String entity) {
    if (!entity.startsWith("#")) {
      return NAMED.getOrDefault(entity, entity);
    }
    boolean hex = entity.startsWith("#x");
    return Character.toString(Integer.parseInt(entity.substring(hex ? 2 : 1), hex ? 16 : 10));
  }
}
