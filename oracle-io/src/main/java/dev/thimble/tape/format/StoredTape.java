package dev.thimble.tape.format;

import dev.thimble.error.ThimbleException;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.Progress;
import dev.thimble.tape.CallerFailure;
import dev.thimble.tape.GraphProfile;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Tape;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** The parts of a tape that all format versions store in the same way: the facts and the names. */
abstract class StoredTape implements Tape {
  private final ColumnFile file;
  private final int firstFact;
  private final int vertices;
  private final Shape shape;
  private final Names names;
  private final GraphProfile profile = new GraphProfile(this);

  /** Each of a file's trees has a whole set of facts. */
  StoredTape(ColumnFile file, int tree) {
    this.file = file;
    firstFact = tree * Fact.values().length;
    vertices = (int) fact(Fact.VERTICES);
    shape =
        new Shape(
            (int) fact(Fact.WIDTH),
            (int) fact(Fact.HEIGHT),
            fact(Fact.FILL),
            fact(Fact.WORK),
            (int) fact(Fact.STACK_FRAMES),
            fact(Fact.STACK_ROWS),
            fact(Fact.STACK_ENTRIES),
            stackPairs());
    names = new Names(file, this);
  }

  /**
   * Before format 3 only a bound is known. Each of the two stacks holds at most so many squared
   * sizes, and the pairs of a bag are the part of its square that lies below the diagonal.
   */
  private long stackPairs() {
    long squares = fact(Fact.STACK_ENTRIES);
    return file.facts() > Fact.STACK_PAIRS.place()
        ? fact(Fact.STACK_PAIRS)
        : squares - (long) Math.sqrt((double) squares);
  }

  final long fact(Fact fact) {
    return file.fact(firstFact + fact.place());
  }

  /** The digest of its {@link Meaning}. */
  abstract long meaning();

  /** The two identities that an index of format 1 may have recorded for this tape. */
  abstract long[] formerIdentities();

  @Override
  public final boolean isKnownAs(long identity) {
    return Arrays.stream(formerIdentities()).anyMatch(former -> former == identity)
        || meaning() == identity;
  }

  @Override
  public final ColumnFile file() {
    return file;
  }

  @Override
  public final int vertices() {
    return vertices;
  }

  @Override
  public final long arcs() {
    return fact(Fact.ARCS);
  }

  @Override
  public final Shape shape() {
    return shape;
  }

  @Override
  public final GraphProfile profile() {
    return profile;
  }

  @Override
  public final boolean isBare(String asked, int v) {
    return names.isBare(asked, v);
  }

  @Override
  public final int coreSize() {
    return (int) fact(Fact.CORE_SIZE);
  }

  @Override
  public final int coreStart() {
    return (int) fact(Fact.CORE_START);
  }

  @Override
  public final long leastWeight() {
    return fact(Fact.LEAST_WEIGHT);
  }

  @Override
  public final long mostWeight() {
    return fact(Fact.MOST_WEIGHT);
  }

  @Override
  public final long pathBound() {
    return fact(Fact.PATH_BOUND);
  }

  @Override
  public final int decimals() {
    return (int) fact(Fact.DECIMALS);
  }

  @Override
  public final String name(int v) {
    return names.name(v);
  }

  @Override
  public final int vertex(String name) {
    return names.vertex(name);
  }

  @Override
  public final int namesake(Tape other, int v) {
    return names.namesake(other, other instanceof StoredTape same ? same.names : null, v);
  }

  @Override
  public final int requireVertex(String name) {
    return names.require(name);
  }

  @Override
  public final void close() {
    file.close();
  }

  @Override
  public void checkAfter(Throwable failure) {
    // An unexpected exception may come from damage even in format 2, because the file may have been
    // changed or cut short after its blocks were checked.
    if (!(failure instanceof ThimbleException
        || failure instanceof UncheckedIOException
        || failure instanceof CallerFailure)) {
      file.verify(Progress.NONE);
    }
  }
}
