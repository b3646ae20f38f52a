package dev.thimble.pairs;

import dev.thimble.tape.Vocabulary;
import java.util.Arrays;

/** Pairs of vertices, read once. */
public abstract class PairSource implements AutoCloseable {
  /** The bit of {@link #bare} for the source. */
  public static final int BARE_FROM = 1;

  /** The bit of {@link #bare} for the target. */
  public static final int BARE_TO = 2;

  private int from;
  private int to;
  private int bare;

  /** Moves to the next pair, if there is one. */
  public abstract boolean next();

  /** Whether the next pair is not there yet. Its writer may be waiting for the earlier answers. */
  public boolean wouldWait() {
    return false;
  }

  /** How many pairs the same call answered before the first of these. */
  public long earlier() {
    return 0;
  }

  /** Makes this the pair at hand. */
  protected final void set(int source, int target, int bareEnds) {
    from = source;
    to = target;
    bare = bareEnds;
  }

  /** The same for two names. */
  protected final void set(Vocabulary names, String source, String target) {
    from = names.requireVertex(source);
    to = names.requireVertex(target);
    bare = bare(names.isBare(source, from), names.isBare(target, to));
  }

  /** The pair's source. */
  public final int from() {
    return from;
  }

  /** The pair's target. */
  public final int to() {
    return to;
  }

  /** Which ends were asked for by a {@link Vocabulary#isBare bare name}, which answers repeat. */
  public final int bare() {
    return bare;
  }

  /** The value of {@link #bare} for two ends. */
  public static int bare(boolean source, boolean target) {
    return (source ? BARE_FROM : 0) | (target ? BARE_TO : 0);
  }

  @Override
  public void close() {}

  /** One pair. Its names are looked up at once. */
  public static PairSource of(Vocabulary names, String source, String target) {
    PairSource pair =
        new PairSource() {
          private boolean taken;

          @Override
          public boolean next() {
            boolean first = !taken;
            taken = true;
            return first;
          }
        };
    pair.set(names, source, target);
    return pair;
  }

  /** The pairs of two arrays of ids that are equally long. All ids are checked at once. */
  public static PairSource of(Vocabulary names, int[] sources, int[] targets) {
    Arrays.stream(sources).forEach(names::requireId);
    Arrays.stream(targets).forEach(names::requireId);
    return new PairSource() {
      private int taken;

      @Override
      public boolean next() {
        if (taken < sources.length) {
          set(names.requireId(sources[taken]), names.requireId(targets[taken]), 0);
        }
        return taken++ < sources.length;
      }
    };
  }
}
