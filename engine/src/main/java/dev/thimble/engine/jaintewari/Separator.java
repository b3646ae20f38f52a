package dev.thimble.engine.jaintewari;

import dev.thimble.space.Account;
import dev.thimble.tape.BagCursor;
import dev.thimble.tape.Tape;

/**
 * The at most w + 1 vertices that two neighbouring {@link Piece pieces} share, in ascending order.
 * They are a bag of the tape, with or without its own vertex, and so one {@code int} names them.
 */
final class Separator {
  private final Tape tape;
  private final BagCursor bag;
  private int name;
  private int size;
  private int address;

  /** A separator that stays empty. It is a constant, so it is not counted. */
  Separator(Tape tape) {
    this.tape = tape;
    bag = tape.bagCursor();
    clear();
  }

  /** An empty separator that will change, and so is counted. */
  Separator(Tape tape, Account account) {
    this(tape);
    account.count(this);
    account.count(bag);
  }

  /** The name of the higher members of v's bag. */
  static int above(int v) {
    return v;
  }

  /** The name of the whole bag of v, which is empty if v is the vertex count. */
  static int bag(int v) {
    return ~v;
  }

  void clear() {
    set(bag(tape.vertices()), 0);
  }

  void set(int newName, int newAddress) {
    name = newName;
    address = newAddress;
    if (name >= 0) {
      size = bag.moveTo(name);
    } else if (~name < tape.vertices()) {
      size = bag.moveTo(~name) + 1;
    } else {
      size = 0;
    }
  }

  void set(Separator other) {
    if (other != this) {
      set(other.name, other.address);
    }
  }

  int name() {
    return name;
  }

  int size() {
    return size;
  }

  /** The first of the bits that the {@link Piece} set aside for this separator. */
  int address() {
    return address;
  }

  int member(int slot) {
    return name >= 0 ? bag.member(slot) : slot == 0 ? ~name : bag.member(slot - 1);
  }

  /** The first slot, from {@code from} on, whose member is at least v; the size if none is. */
  int seek(int from, int v) {
    // The search doubles its stride before it bisects. So looking up all members of one separator
    // in another costs little more than the size of the smaller one.
    int to = from;
    for (long stride = 1; to < size && member(to) < v; stride *= 2) {
      from = to + 1;
      to = (int) Math.min(size, to + stride);
    }
    return bisect(from, to, v);
  }

  /** The slot of a vertex that must be a member. */
  int slot(int v) {
    int slot = bisect(0, size, v);
    if (!holds(slot, v)) {
      throw new IllegalStateException("an arc to " + v + " passes by its separator");
    }
    return slot;
  }

  /** Whether v is in this slot, which may be one past the last. */
  boolean holds(int slot, int v) {
    return slot < size && member(slot) == v;
  }

  private int bisect(int from, int to, int v) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (member(middle) < v) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }
}
