package dev.thimble.text.table;

import dev.thimble.graph.NameTable;
import dev.thimble.graph.SourceGraph;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.PairTable;
import dev.thimble.text.collect.ReadOptions;
import dev.thimble.text.collect.VertexLabels;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.collect.WeightAttribute;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads tables of arcs: SNAP, KONECT, CSV, TSV, and those of every {@link Dialect}. */
public final class EdgeListReader {
  /** Neo4j's name for the set of ids in a column, as in ":START_ID(Stop)". */
  private static final Pattern ID_SPACE = Pattern.compile("(?i):(?:start|end)_id\\((.{1,256}?)\\)");

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final TableRows table;
  private final TableLayout layout;
  private final TableColumns columns;
  private final VertexNames names;
  private final DecimalMarks marks;
  private final WeightAttribute attributes;
  private final TableWarnings warnings;
  private final Decimal cost = new Decimal();

  /** Whether the options, and not the file itself, say where the weights are. */
  private final boolean weightIsChosen;

  private final boolean thirdColumnIsNoWeight;

  /**
   * If the two ends are ids from different sets, the prefix that keeps the names of each set apart.
   * Otherwise both are empty.
   */
  private final String fromPrefix;

  private final String toPrefix;

  /** Recognises the table's layout. */
  public EdgeListReader(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
    ReadOptions options = graph.options();
    table = new TableRows(in, options, true);
    layout = table.layout();
    columns = table.columns();
    names = new VertexNames(in, graph);
    marks = new DecimalMarks(in, graph);
    attributes = new WeightAttribute(in, graph, "weight");
    weightIsChosen = !options.columns().isEmpty() || options.weight() != null;
    thirdColumnIsNoWeight = !weightIsChosen && table.preamble().weights().equals("unweighted");
    warnings = new TableWarnings(in, graph, table);
    boolean twoSpaces = !idSpace(columns.from()).equals(idSpace(columns.to()));
    boolean bipartite = table.preamble().isBipartite();
    fromPrefix = bipartite ? "L" : twoSpaces ? idSpace(columns.from()) + ":" : "";
    toPrefix = bipartite ? "R" : twoSpaces ? idSpace(columns.to()) + ":" : "";
  }

  private String idSpace(int column) {
    Matcher space = ID_SPACE.matcher(nameOf(column));
    return space.find() ? space.group(1) : "";
  }

  private String nameOf(int column) {
    TableHeader header = layout.header();
    return header == null || column >= header.names().size() ? "" : header.names().get(column);
  }

  /** Reads every row. */
  public SourceGraph read() {
    if (table.preamble().isUndirected()) {
      graph.setUndirected();
    }
    graph.setTitle(title());
    graph.setWeightAdvice("choose other columns with --columns, name another --format, ");
    warnings.beforeRows();
    while (table.next()) {
      readRow(table.fields());
      names.release();
    }
    names.settle();
    table.preamble().checkCounts(in, table.count(), names.table().size());
    marks.check(layout.separator());
    if (layout.bracketed()) {
      attributes.finish();
    }
    warnings.afterRows(names);
    return fromPrefix.endsWith(":") ? withoutIdSpaces() : names.finish();
  }

  private String title() {
    String title = "an edge list separated by " + layout.separatorName();
    if (table.preamble().isBipartite()) {
      return title + ", whose two sides are named L1, L2, ... and R1, R2, ...";
    }
    if (layout.header() == null && !weightIsChosen) {
      return title;
    }
    TableColumns.ArcColumns back = columns.back();
    return title
        + (", from column " + shown(columns.from()) + " to " + shown(columns.to()))
        + by(columns.forward())
        + (back == null ? "" : " and back" + by(back));
  }

  private String by(TableColumns.ArcColumns arc) {
    return arc.weight() < 0 || graph.ignoresWeights() ? "" : " by " + shown(arc.weight());
  }

  private String shown(int column) {
    String name = nameOf(column);
    return name.isEmpty() ? Integer.toString(column + 1) : Field.of(name).quoted();
  }

  private void readRow(RowFields fields) {
    long ends =
        fromPrefix.isEmpty()
            ? names.numbers(table.from(), table.to())
            : names.numbers(
                Field.of(fromPrefix + table.from().text()), Field.of(toPrefix + table.to().text()));
    int from = PairTable.first(ends);
    int to = PairTable.second(ends);
    warnings.noteRow(fields);
    int direction = columns.direction();
    boolean bothWays = fields.has(direction) && isUndirected(fields.get(direction));
    if (isOpen(columns.forward(), fields)) {
      graph.add(from, to, weight(columns.forward(), fields), bothWays);
    }
    TableColumns.ArcColumns back = columns.back();
    if (back != null && isOpen(back, fields)) {
      graph.add(to, from, weight(back, fields), bothWays);
    }
  }

  /**
   * Whether a row's type makes it undirected. Early versions of Gephi call such an edge "mutual".
   */
  static boolean isUndirected(Field type) {
    return type.is("undirected") || type.is("mutual");
  }

  private boolean isOpen(TableColumns.ArcColumns arc, RowFields fields) {
    if (arc.cost() < 0) {
      return true;
    }
    if (!fields.has(arc.cost())) {
      throw in.error(
          "the cost in column "
              + shown(arc.cost())
              + " is missing; fill it in, with -1 for no arc");
    }
    Field field = fields.get(arc.cost());
    return cost.parse(field, true) ? cost.digits >= 0 : !cost.parseInfinity(field);
  }

  private @Nullable Decimal weight(TableColumns.ArcColumns arc, RowFields fields) {
    int column = arc.weight();
    if (column < 0 || (thirdColumnIsNoWeight && column == 2)) {
      return null;
    }
    if (!fields.has(column)) {
      boolean promised = layout.header() != null || column != 2 || weightIsChosen;
      if ((promised || fields.count() > column) && !graph.ignoresWeights() && !layout.bracketed()) {
        throw in.error("the weight is missing; fill it in, or ignore weights with --unweighted");
      }
      return null;
    }
    Field field = fields.get(column);
    if (layout.bracketed() && field.bytes[field.start] == '{') {
      if (!PythonLiterals.offerEntries(field, attributes)) {
        throw in.error(
            "the dictionary " + field.quoted() + " is cut short or malformed; correct it");
      }
      return attributes.take(null);
    }
    Decimal weight = graph.weight(field, true);
    if (weight != null && !weight.infinite) {
      marks.note(field);
      if (weight.digits < 0) {
        warnings.noteNegative(column);
      }
    }
    return weight;
  }

  /**
   * Finishes a graph whose ids come from two id spaces. The prefixes are removed again, unless some
   * id occurs in both spaces.
   */
  private SourceGraph withoutIdSpaces() {
    NameTable prefixed = names.table();
    int vertices = prefixed.size();
    VertexLabels ids = new VertexLabels(in, graph);
    for (int v = 0; v < vertices; v++) {
      String name = prefixed.text(v);
      String prefix = name.startsWith(fromPrefix) ? fromPrefix : toPrefix;
      ids.set(v, Field.of(name.substring(prefix.length())));
    }
    if (vertices > 0 && !ids.areComplete(vertices)) {
      graph.warn(
          "the two id spaces share an id, so each vertex is named with its space, as in "
              + Field.of(prefixed.text(0)).quoted());
    }
    return ids.finish(vertices, names::finish);
  }
}
