package dev.thimble.space;

import dev.thimble.error.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A named share of the budget, and the only source of an engine's arrays. An array is charged for
 * its elements, and must be dropped when its account closes. Closing an account closes its
 * children.
 */
public final class Account implements AutoCloseable {
  /** The longest array that a JVM is sure to allow. */
  public static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private final Accountant accountant;
  private final @Nullable Account parent;
  private final String name;
  private final List<Account> children = new ArrayList<>();
  private long held;
  private boolean closed;

  Account(Accountant accountant, @Nullable Account parent, String name) {
    this.accountant = accountant;
    this.parent = parent;
    this.name = name;
  }

  /** Opens an account that lasts no longer than this one. */
  public Account child(String childName) {
    synchronized (accountant) {
      checkOpen();
      Account child = new Account(accountant, this, childName);
      children.add(child);
      return child;
    }
  }

  /** Charges for what is not an array from this account: fields, loop variables, mapped bits. */
  public void charge(long bits) {
    if (bits < 0) {
      throw new IllegalArgumentException("a charge of " + bits + " bits");
    }
    synchronized (accountant) {
      checkOpen();
      accountant.reserve(name, bits);
      held += bits;
    }
  }

  /** A counted array of zeros. */
  public long[] longs(long length) {
    return allocate(length, Long.SIZE, long[]::new);
  }

  /** A counted array of zeros. */
  public int[] ints(long length) {
    return allocate(length, Integer.SIZE, int[]::new);
  }

  /** A counted array of zeros. */
  public byte[] bytes(long length) {
    return allocate(length, Byte.SIZE, byte[]::new);
  }

  private <T> T allocate(long length, int elementBits, IntFunction<T> array) {
    if (length > MAX_LENGTH) {
      throw new BadInputException(
          "'"
              + name
              + "' needs an array of "
              + length
              + " elements, more than Java allows; choose another --engine");
    }
    charge(length * elementBits);
    try {
      return array.apply((int) length);
    } catch (OutOfMemoryError e) {
      throw new BadInputException(
          "the Java heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB cannot hold the "
              + accountant.held() / Byte.SIZE
              + " bytes that this run needs; lower --memory, or raise the heap with -Xmx (in"
              + " THIMBLE_OPTS for scripts/thimble)");
    }
  }

  /** The bits that this account and its children hold now. */
  public long held() {
    synchronized (accountant) {
      long bits = held;
      for (Account child : children) {
        bits += child.held();
      }
      return bits;
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the account '" + name + "' is closed");
    }
  }

  @Override
  public void close() {
    synchronized (accountant) {
      while (!children.isEmpty()) {
        children.get(children.size() - 1).close();
      }
      if (held > 0) {
        accountant.change(name, -held);
      }
      held = 0;
      closed = true;
      if (parent != null) {
        parent.children.remove(this);
      }
    }
  }
}
