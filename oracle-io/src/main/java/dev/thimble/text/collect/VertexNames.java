package dev.thimble.text.collect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thimble.graph.MergedNames;
import dev.thimble.graph.NameTable;
import dev.thimble.graph.Naming;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Gather;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Origin;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks the names of a text format and numbers them, in the order of their first appearance.
 *
 * <p>A reader that calls {@link #release} between its lines keeps the table within the window. Its
 * numbers are then provisional: a name may get several, until {@link #settle} corrects the arcs.
 */
public final class VertexNames {
  private static final String MERGING = "merging names";
  private static final String NUMBERING = "numbering vertices";
  private static final int MAX_INT_DIGITS = 10;

  private final Origin in;
  private final GraphBuilder graph;
  private final int maxNames;
  private final List<Ints> tracked = new ArrayList<>();
  private NameTable table;

  /** For a format in which each name stands for one vertex. */
  public VertexNames(Origin in, GraphBuilder graph) {
    this(in, graph, SourceGraph.MAX_VERTICES);
  }

  /** For a format that allows at most {@code maxNames} names. */
  public VertexNames(Origin in, GraphBuilder graph, int maxNames) {
    this.in = in;
    this.graph = graph;
    this.maxNames = maxNames;
    table = new NameTable(graph.scratch());
  }

  public NameTable table() {
    return table;
  }

  /** Has {@link #settle} correct the numbers in this array too. */
  public void track(Ints numbers) {
    tracked.add(numbers);
  }

  /** Says that the reader holds no number now, except in the arcs and in tracked arrays. */
  public void release() {
    if (!table.outgrewWindow()) {
      return;
    }
    // Provisional numbers must not reach the limit, so they are settled well before it. If half of
    // all the numbers are still in use then, the table stays exact.
    if (table.size() > maxNames / 4 * 3) {
      settle();
    } else if (table.hasGenerations() || table.size() < maxNames / 2) {
      table.startGeneration();
    }
  }

  /** Makes the numbers so far final, and the {@link #table} one that has each name once. */
  public void settle() {
    if (!table.hasGenerations()) {
      return;
    }
    MergedNames merged = MergedNames.of(table, graph.scratch(), in.progress().part(MERGING, 0, 2));
    table = merged.table();
    try (Ints numbers = merged.numbers()) {
      Progress correcting = in.progress().part(MERGING, 1, 2);
      int parts = tracked.size() + 1;
      graph.arcs().renumber(numbers, graph.scratch(), correcting.part(MERGING, 0, parts));
      for (int i = 1; i < parts; i++) {
        Gather.replace(
            tracked.get(i - 1), numbers, graph.scratch(), correcting.part(MERGING, i, parts));
      }
    }
  }

  public int number(Field name) {
    if (name.isEmpty()) {
      throw in.error("a vertex has an empty name; give it one");
    }
    Field utf8 = isPlainAscii(name) ? name : recode(name);
    if (utf8.length() > NameTable.MAX_BYTES) {
      throw in.error(
          "the name "
              + name.quoted()
              + " is longer than the limit of "
              + NameTable.MAX_BYTES
              + " bytes; check the separators, or shorten it");
    }
    int number = table.number(utf8.bytes, utf8.start, utf8.end);
    if (number == maxNames) {
      throw in.error("there are more than " + maxNames + " names, the limit; split the graph");
    }
    return number;
  }

  /**
   * The numbers of an arc's ends, packed as a {@link PairTable#key}. If both names are new, they
   * are numbered in byte order and not tail first, so that the arc's direction cannot affect the
   * decomposition.
   */
  public long numbers(Field from, Field to) {
    if (from.compareTo(to) <= 0) {
      return (long) number(from) << Integer.SIZE | number(to);
    }
    return number(to) | (long) number(from) << Integer.SIZE;
  }

  /** Whether {@link #number} would take this for a name. */
  static boolean isUsable(Field name) {
    if (isPlainAscii(name)) {
      return !name.isEmpty() && name.length() <= NameTable.MAX_BYTES;
    }
    String text = name.text();
    return text.chars().allMatch(c -> c >= ' ') && Field.of(text).length() <= NameTable.MAX_BYTES;
  }

  /** Whether a vertex has this name. */
  public boolean contains(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    long slot = NameTable.home(NameTable.hash(bytes, 0, bytes.length), table.slots());
    for (; table.slot(slot) != 0; slot = (slot + 1) % table.slots()) {
      if (table.text(table.slot(slot) - 1).equals(name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPlainAscii(Field name) {
    for (int at = name.start; at < name.end; at++) {
      if (name.bytes[at] < ' ') {
        return false;
      }
    }
    return true;
  }

  /**
   * A name as text. It is refused if it has a control character, which a line of output could not
   * show.
   */
  public static String printable(Field name, Origin in) {
    String text = name.text();
    if (!isPlainAscii(name) && text.chars().anyMatch(c -> c < ' ')) {
      throw in.error(
          "the name "
              + name.quoted()
              + " holds a tab, a line end or another control character, which an answer's line"
              + " could not show; remove it");
    }
    return text;
  }

  private Field recode(Field name) {
    Field utf8 = Field.of(printable(name, in));
    if (utf8.compareTo(name) != 0) {
      graph.warnOnce("code page", name.quoted() + " is not UTF-8, so it is read as Windows-1252");
    }
    return utf8;
  }

  /**
   * The finished graph. If the names are exactly the numbers from 0 or from 1 on, it is given no
   * table of names.
   */
  public SourceGraph finish() {
    settle();
    int vertices = table.size();
    try (Ints values = graph.scratch().ints(0)) {
      long least = vertices == 0 ? 1 : vertices;
      long largest = 0;
      Progress checking = in.progress().part(NUMBERING, 0, 2);
      for (int v = 0; v < vertices && largest <= vertices; v++) {
        checking.every(NUMBERING, v, vertices);
        long value = value(v);
        least = Math.min(least, value);
        largest = Math.max(largest, value);
        values.append((int) value);
      }
      if (largest > vertices || largest - least + 1 != vertices) {
        return graph.finish(vertices, new Naming.Text(table, false));
      }
      table.close();
      int first = (int) least;
      for (int v = 0; v < vertices; v++) {
        values.getAndAdd(v, -first);
      }
      graph.arcs().renumber(values, graph.scratch(), in.progress().part(NUMBERING, 1, 2));
      return graph.numbered(vertices, first);
    }
  }

  /**
   * The number that a name spells in plain digits with no leading zero. For any other name it
   * returns a value above every vertex count.
   */
  private long value(int v) {
    int length = table.length(v);
    long value = 0;
    for (int i = 0; i < length; i++) {
      int digit = table.byteAt(v, i) - '0';
      if (digit < 0 || digit > 9 || i >= MAX_INT_DIGITS || (i == 1 && value == 0)) {
        return Long.MAX_VALUE;
      }
      value = 10 * value + digit;
    }
    return value;
  }
}
