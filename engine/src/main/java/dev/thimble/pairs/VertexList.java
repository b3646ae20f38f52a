package dev.thimble.pairs;

import dev.thimble.tape.Vocabulary;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;

/** Some vertices that a query names, in a caller's list, a file or a pipe. */
public interface VertexList {
  /** Starts a reading. It fails at the first name that is no vertex's. */
  Reading read();

  /** Whether it can be read only once. */
  default boolean piped() {
    return false;
  }

  /** Checks and counts the vertices, unless they come from a pipe. */
  default OptionalLong count() {
    if (piped()) {
      return OptionalLong.empty();
    }
    long count = 0;
    try (Reading reading = read()) {
      while (reading.next()) {
        count++;
      }
    }
    return OptionalLong.of(count);
  }

  /** One pass over a list. */
  abstract class Reading implements AutoCloseable {
    int vertex;
    boolean bare;
    long offset;

    /** Moves to the next vertex, if there is one. */
    public abstract boolean next();

    /** The vertex at hand. */
    public final int vertex() {
      return vertex;
    }

    /** Whether it was asked for by a {@link Vocabulary#isBare bare name}. */
    public final boolean bare() {
      return bare;
    }

    /** What is added to every distance that is measured from it. */
    public final long offset() {
      return offset;
    }

    /** Whether the next name has not been written to its pipe yet. */
    public boolean wouldWait() {
      return false;
    }

    final void lookUp(Vocabulary names, String name) {
      vertex = names.requireVertex(name);
      bare = names.isBare(name, vertex);
    }

    @Override
    public void close() {}
  }

  /** A list of names that nobody changes, with the offset of each place. */
  static VertexList ofNames(Vocabulary names, List<String> list, IntToLongFunction offsets) {
    return of(list.size(), offsets, (reading, i) -> reading.lookUp(names, list.get(i)));
  }

  /** The same for ids. */
  static VertexList ofIds(Vocabulary names, int[] ids, IntToLongFunction offsets) {
    return of(ids.length, offsets, (reading, i) -> reading.vertex = names.requireId(ids[i]));
  }

  /** A list of so many places, each of which {@code filler} gives to a reading. */
  static VertexList of(int size, IntToLongFunction offsets, ObjIntConsumer<Reading> filler) {
    return () ->
        new Reading() {
          private int taken;

          @Override
          public boolean next() {
            if (taken == size) {
              return false;
            }
            offset = offsets.applyAsLong(taken);
            filler.accept(this, taken++);
            return true;
          }
        };
  }
}
