package dev.thimble.text.collect;

import dev.thimble.error.BadInputException;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.store.Scratch;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Origin;
import java.util.function.Consumer;

/**
 * New weights for some of a tape's arcs, on scratch disk. Each weight is stored with its own number
 * of decimal places, because the common scale can be chosen only when all are known. A later change
 * of an arc replaces an earlier one.
 */
public final class ArcChanges implements ArcFeed.Taker {
  /** Stands in place of the decimal places for an arc that is removed. */
  public static final int CLOSED = -1;

  /** Stands in place of the decimal places for an arc that keeps its old weight. */
  public static final int KEPT = -2;

  private final Tape tape;
  private final Origin in;
  private final boolean bothWays;
  private final Consumer<String> warnings;
  private final Decimal number = new Decimal();
  private final Entries outgoing;
  private final Entries incoming;
  private long changed;
  private long closed;
  private int mostPlaces;
  private boolean truncated;
  private boolean warned;

  /**
   * The changes, grouped by the tails or by the heads of their arcs. A vertex with any changed arc
   * gets an entry for each of its arcs, in the tape's order, so reading them back needs no search.
   */
  public static final class Entries {
    private final ArcCursor arcs;

    /** For each vertex, the index of its first entry plus one, or zero if it has no entries. */
    private final Longs firsts;

    private final Longs digits;

    /** The decimal places minus {@link #KEPT}, so that a new entry, which is zero, means "kept". */
    private final Ints places;

    private Entries(Tape tape, ArcCursor arcs, Scratch scratch) {
      this.arcs = arcs;
      firsts = scratch.longs(tape.vertices());
      digits = scratch.longs(0);
      places = scratch.ints(0);
    }

    /** The entry of the arc between v and another vertex, which must exist. */
    private long entry(int v, int other) {
      int count = arcs.moveTo(v);
      if (first(v) < 0) {
        firsts.set(v, digits.size() + 1);
        digits.resize(digits.size() + count);
        places.resize(digits.size());
      }
      return first(v) + count - arcs.moveTo(v, other);
    }

    private void set(long entry, Decimal weight) {
      digits.set(entry, weight.digits);
      places.set(entry, weight.places - KEPT);
    }

    /** The entry of a vertex's arc 0; negative if none of its arcs is changed. */
    public long first(int v) {
      return firsts.get(v) - 1;
    }

    /** The new weight's digits, without the decimal point. */
    public long digits(long entry) {
      return digits.get(entry);
    }

    /** The new weight's decimal places, or else {@link #KEPT} or {@link #CLOSED}. */
    public int places(long entry) {
      return places.get(entry) + KEPT;
    }
  }

  /** If {@code bothWays}, a change goes to the arcs in both directions, of which one must exist. */
  public ArcChanges(
      Tape tape, Origin in, boolean bothWays, Scratch scratch, Consumer<String> warnings) {
    this.tape = tape;
    this.in = in;
    this.bothWays = bothWays;
    this.warnings = warnings;
    outgoing = new Entries(tape, tape.outCursor(), scratch);
    incoming = new Entries(tape, tape.inCursor(), scratch);
  }

  @Override
  public void vertex(Field name) {
    require(name);
  }

  @Override
  public void arc(Field from, Field to, Field weight) {
    int u = require(from);
    int v = require(to);
    boolean ahead = outgoing.arcs.find(u, v);
    boolean back = (bothWays || !ahead) && outgoing.arcs.find(v, u);
    if (!ahead && !(back && bothWays)) {
      throw in.error(
          "the graph has no arc from "
              + from.quoted()
              + " to "
              + to.quoted()
              + (back
                  ? ", only one the other way; swap the names"
                  : "; a new arc, or one that this tape has closed, needs the first tape or a new"
                      + " import"));
    }
    parse(weight);
    if (ahead) {
      put(u, v);
    }
    if (back) {
      put(v, u);
    }
  }

  private int require(Field name) {
    String text = VertexNames.printable(name, in);
    try {
      return tape.requireVertex(text);
    } catch (BadInputException e) {
      throw in.error(e.getMessage());
    }
  }

  private void parse(Field weight) {
    if (number.parseInfinity(weight)) {
      number.places = CLOSED;
    } else if (!number.parse(weight, false)) {
      throw in.error("the weight " + weight.quoted() + " is not a plain number or inf; correct it");
    } else if (number.isWholeAndBeyond(SourceGraph.MAX_PATH_WEIGHT)) {
      throw in.error(
          "the weight "
              + weight.quoted()
              + " is beyond 2^60, so the sum along a path could overflow; inf closes an arc");
    }
    truncated |= number.truncated;
    mostPlaces = Math.max(mostPlaces, number.places);
  }

  private void put(int from, int to) {
    long entry = outgoing.entry(from, to);
    int before = outgoing.places(entry);
    if (before == KEPT) {
      changed++;
    } else if (!warned && (outgoing.digits(entry) != number.digits || before != number.places)) {
      warned = true;
      warnings.accept(
          in.where() + ": this arc was given another weight before; the last one always holds");
    }
    closed += (number.places == CLOSED ? 1 : 0) - (before == CLOSED ? 1 : 0);
    outgoing.set(entry, number);
    incoming.set(incoming.entry(to, from), number);
  }

  /** The changes at the arcs' tails or, if not {@code out}, at their heads. */
  public Entries entries(boolean out) {
    return out ? outgoing : incoming;
  }

  /** The most decimal places of any weight that was given. */
  public int mostPlaces() {
    return mostPlaces;
  }

  /** Whether any weight had more digits than 64 bits hold. */
  public boolean truncated() {
    return truncated;
  }

  /** Says how many arcs are changed, in words for the user. */
  public String describe() {
    return "of "
        + tape.arcs()
        + " arcs, "
        + (changed - closed)
        + " reweighted and "
        + closed
        + " closed";
  }
}
