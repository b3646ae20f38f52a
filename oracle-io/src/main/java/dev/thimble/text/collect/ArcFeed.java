package dev.thimble.text.collect;

import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Origin;

/** Named arcs that come one at a time: a program's own, or the rows of a file of changes. */
public interface ArcFeed {
  /** The position of the current arc or vertex, for messages. */
  Origin origin();

  /** Passes all the arcs and vertices to {@code taker}. It may be called only once. */
  void feed(Taker taker);

  /** Receives the arcs. A {@link Field} is valid only during the call that it is passed to. */
  interface Taker {
    /** Takes a vertex, which need have no arc. */
    void vertex(Field name);

    /** Takes an arc, whose weight should be a number or {@code inf}. */
    void arc(Field from, Field to, Field weight);
  }
}
