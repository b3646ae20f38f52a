package dev.thimble.text.format;

import dev.thimble.graph.Naming;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.PairTable;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.regex.Pattern;

/**
 * Reads GFA 1. Segment s gives the vertices s+ and s-, and a link gives an arc on each strand, from
 * the start of one segment to the start of the next. Sequences and paths are never held.
 */
final class GfaReader {
  /** The most bytes in a line with a sequence or a path. */
  static final long MAX_LINE = 1L << 34;

  private static final String TASK = "joining segments";

  // A link or jump is stored as these words until the lengths of all segments are known. Its
  // strands are a PairTable key, to which the segments are added once their numbers are final.
  private static final int STRANDS = 0;
  private static final int FROM_OVERLAP = 1;
  private static final int TO_OVERLAP = 2;
  private static final int LINE = 3;
  private static final int LINK_WORDS = 4;

  /** This bit, set in the packed ends, marks a jump and not a link. */
  private static final long JUMP = Long.MIN_VALUE;

  private static final Field UNKNOWN = Field.of("*");
  private static final Pattern TAG = Pattern.compile("\\w\\w:[A-Za-z]:");

  /** The most digits in one count of a CIGAR string, so that their sum cannot overflow. */
  private static final int MAX_COUNT_DIGITS = 12;

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final VertexNames names;
  private final Field firstName = new Field();
  private final Decimal weight = new Decimal();

  private final GfaSegments segments;
  private final Longs links;

  /** The two segments of each link. */
  private final Ints linked;

  /** Whether the line's fields end at tabs only. Some files have spaces in their place. */
  private boolean tabbed;

  GfaReader(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
    Scratch scratch = graph.scratch();
    names = new VertexNames(in, graph, SourceGraph.MAX_VERTICES / 2);
    segments = new GfaSegments(in, names, scratch);
    links = scratch.longs(0);
    linked = scratch.ints(0);
    names.track(linked);
  }

  SourceGraph read() {
    try (segments;
        links;
        linked) {
      while (in.nextDataLine("#")) {
        readRecord();
        names.release();
      }
      names.settle();
      addArcs();
    }
    return graph.finish(2 * names.table().size(), new Naming.Text(names.table(), true));
  }

  /** Each link implies a twin, which is added only if the file does not list that twin itself. */
  private void addArcs() {
    long count = linked.size() / 2;
    Progress adding = in.progress().part(TASK, 2, 3);
    try (Longs lengths = segments.lengthsOf(linked, in.progress().part(TASK, 0, 3));
        GfaTwins twins =
            new GfaTwins(count, this::ends, graph.scratch(), in.progress().part(TASK, 1, 3))) {
      for (long link = 0; link < count; link++) {
        adding.every(TASK, link, count);
        long ends = ends(link);
        int from = PairTable.first(ends);
        int to = PairTable.second(ends);
        long at = link * LINK_WORDS;
        in.setLine(links.get(at + LINE));
        long fromLength = defined(from, lengths.get(2 * link));
        long toLength = defined(to, lengths.get(2 * link + 1));
        addArc(from, to, fromLength, links.get(at + FROM_OVERLAP));
        if (!twins.isWritten(ends)) {
          addArc(to ^ 1, from ^ 1, toLength, links.get(at + TO_OVERLAP));
        }
      }
    }
  }

  /** The vertices that a link joins, as a {@link PairTable#key} whose flag marks a jump. */
  private long ends(long link) {
    return PairTable.key(2 * linked.get(2 * link), 2 * linked.get(2 * link + 1))
        | links.get(link * LINK_WORDS + STRANDS);
  }

  private void readRecord() {
    Field word = in.word("a record's type");
    if (word.length() != 1 || !Character.isLetter(word.bytes[word.start])) {
      throw in.error("expected a GFA record such as S or L, but found " + word.quoted());
    }
    char kind = (char) word.bytes[word.start];
    tabbed = in.passTab();
    switch (Character.toUpperCase(kind)) {
      case 'S' -> readSegment();
      case 'L' -> readLink(0);
      case 'J' -> readLink(JUMP);
      case 'P', 'W' -> in.allowLine(MAX_LINE);
      case 'H' -> {
        if (in.restOfLine().text().contains("VN:Z:2")) {
          throw in.error("this is GFA 2; convert it to GFA 1");
        }
      }
      default ->
          graph.warnOnce(
              "" + kind, "'" + kind + "' lines are skipped; only L and J lines give arcs");
    }
  }

  private Field name() {
    return tabbed ? in.tabbedField("a segment's name") : in.word("a segment's name");
  }

  private void readSegment() {
    in.allowLine(MAX_LINE);
    int segment = names.number(name());
    boolean absent = in.hasWord() && in.peek() == '*';
    if (in.hasWord() && Character.isDigit(in.peek())) {
      throw in.error("expected a sequence or *, but found a number, as in GFA 2; convert to GFA 1");
    }
    long length = in.skipWord("the sequence");
    long tagged = taggedLength();
    if (absent && tagged < 0 && !graph.ignoresWeights()) {
      throw in.error("the segment has no sequence and no LN:i: tag; add one, or use --unweighted");
    }
    if (!absent && tagged >= 0 && tagged != length) {
      graph.warnOnce("LN", "LN says " + tagged + " but the sequence, which counts, has " + length);
    }
    segments.define(segment, !absent ? length : tagged < 0 ? SourceGraph.MAX_PATH_WEIGHT : tagged);
  }

  /** The value of the LN tag, or -1. */
  private long taggedLength() {
    long tagged = -1;
    while (in.hasWord()) {
      if (in.pass("LN:i:")) {
        long length = in.number("the length", 0, SourceGraph.MAX_PATH_WEIGHT);
        if (tagged >= 0 && tagged != length) {
          throw in.error("the segment has two LN tags; remove one, or put tabs between the fields");
        }
        tagged = length;
      } else if (tabbed) {
        in.skipTabbedField();
      } else {
        in.skipWord("a tag");
      }
    }
    return tagged;
  }

  private void readLink(long kind) {
    firstName.copy(name());
    int fromStrand = strand();
    long ends = names.numbers(firstName, name());
    linked.append(PairTable.first(ends));
    linked.append(PairTable.second(ends));
    links.append(PairTable.key(fromStrand, strand()) | kind);
    Field size = in.hasWord() ? in.word("the overlap") : UNKNOWN;
    boolean tag =
        size.length() > 4
            && size.bytes[size.start + 2] == ':'
            && TAG.matcher(size.text()).lookingAt();
    if (tag || size.is('*')) {
      graph.warnOnce(
          "unknown" + kind,
          (kind == JUMP ? "the jump's distance" : "the overlap")
              + " is * or missing; every such one counts as 0");
      links.resize(links.size() + 2);
    } else if (kind == JUMP) {
      readDistance(size);
    } else {
      readOverlap(size);
    }
    links.append(in.line());
  }

  /** Reads a jump's distance, and stores it as a negative overlap. */
  private void readDistance(Field distance) {
    if (!distance.text().matches("[-+]?\\d{1,15}")) {
      throw in.error("a jump's distance must be * or a whole number, but is " + distance.quoted());
    }
    long overlap = -Long.parseLong(distance.text());
    links.append(overlap);
    links.append(overlap);
  }

  private int strand() {
    Field word = in.word("a strand");
    if (!word.is('+') && !word.is('-')) {
      throw in.error("a strand must be + or -, but is " + word.quoted());
    }
    return word.is('-') ? 1 : 0;
  }

  /**
   * Reads a CIGAR string, and stores how much of each segment it covers. The first segment is the
   * alignment's reference.
   */
  private void readOverlap(Field cigar) {
    long ofFrom = 0;
    long ofTo = 0;
    for (int at = cigar.start; at < cigar.end; at++) {
      int first = at;
      long count = 0;
      for (;
          at < cigar.end && at < first + MAX_COUNT_DIGITS && Character.isDigit(cigar.bytes[at]);
          at++) {
        count = 10 * count + cigar.bytes[at] - '0';
      }
      int operation = at > first && at < cigar.end ? Character.toUpperCase(cigar.bytes[at]) : 0;
      if ("M=XDNISHP".indexOf(operation) < 0) {
        throw in.error(
            "an overlap must be * or a CIGAR string such as 0M, but is " + cigar.quoted());
      }
      ofFrom += "M=XDN".indexOf(operation) < 0 ? 0 : count;
      ofTo += "M=XIS".indexOf(operation) < 0 ? 0 : count;
    }
    links.append(ofFrom);
    links.append(ofTo);
  }

  private void addArc(int from, int to, long length, long overlap) {
    if (overlap > length) {
      graph.warnOnce(
          "long overlap",
          "the overlap of "
              + overlap
              + " is longer than the segment '"
              + names.table().text(from / 2)
              + "', of "
              + length
              + "; every such arc weighs 0");
    }
    graph.add(from, to, weight.set(Math.max(length - overlap, 0)));
  }

  private long defined(int vertex, long length) {
    if (length < 0) {
      throw in.error(
          "no S line defines '" + names.table().text(vertex / 2) + "'; the file may be cut short");
    }
    return length;
  }
}
