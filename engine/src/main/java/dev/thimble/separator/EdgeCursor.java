package dev.thimble.separator;

import dev.thimble.space.Account;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;

/**
 * A vertex's neighbours, whichever way its arcs point. A neighbour that has an arc each way is
 * listed twice.
 */
public final class EdgeCursor {
  private final ArcCursor out;
  private final ArcCursor in;
  private int outDegree;

  /** A counted cursor. */
  public EdgeCursor(Tape tape, Account account) {
    account.count(this);
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
  }

  /** Moves to v, and returns its degree. */
  public int moveTo(int v) {
    outDegree = out.moveTo(v);
    return outDegree + in.moveTo(v);
  }

  /** Neighbour i. */
  public int end(int i) {
    return i < outDegree ? out.end(i) : in.end(i - outDegree);
  }

  /** Whether an arc joins u and v. It moves the cursor. */
  public boolean adjacent(int u, int v) {
    return out.find(u, v) || in.find(u, v);
  }
}
