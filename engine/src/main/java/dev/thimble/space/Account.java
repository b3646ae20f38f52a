package dev.thimble.space;

import dev.thimble.error.BadInputException;
import dev.thimble.store.MappedColumn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A named share of the budget, and the only source of an engine's memory. What it hands out must be
 * dropped when it closes. Closing an account closes its children.
 *
 * <p>A structure states its size once, in its constructor:
 *
 * <pre>{@code
 * account.count(this);     // its fields, from its class
 * account.variables(2, 1); // two ints and a long that its loops carry
 * out = account.count(tape.outCursor());
 * queue = account.ints(tape.vertices());
 * account.unlessMeasuring(this::fill);
 * }</pre>
 *
 * <p>A plan learns that size by running the same code under {@link #measure}, where every array is
 * charged in full but comes back empty. So such code takes no size from an array's length, and does
 * its real work only through {@link #unlessMeasuring}.
 */
public final class Account implements AutoCloseable {
  /** The longest array that a JVM is sure to allow. */
  public static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  /**
   * A measurement stops at this size. It is beyond any machine, yet a few can be added without
   * overflow.
   */
  private static final long MOST_BITS = 1L << 60;

  /** The header of an array, and the reference to it. */
  private static final int ROW_OVERHEAD = 3 * Long.SIZE;

  private final Accountant accountant;
  private final @Nullable Account parent;
  private final String name;
  private final List<Account> children = new ArrayList<>();

  /** The columns of a saved index by name, if this account or one above it is loading. */
  private @Nullable Function<String, MappedColumn> file;

  /** The name under which this account's one array is saved, if it is a {@link #column}. */
  private @Nullable String column;

  private @Nullable Object columnArray;

  private long held;
  private boolean closed;

  Account(Accountant accountant, @Nullable Account parent, String name) {
    this.accountant = accountant;
    this.parent = parent;
    this.name = name;
  }

  /** The most bits that some code would hold at once, found without allocating its arrays. */
  public static long measure(Consumer<Account> code) {
    Account account = dryRun();
    code.accept(account);
    return account.peak();
  }

  /** An account with an accountant of its own, under which code is {@link #measure measured}. */
  public static Account dryRun() {
    return Accountant.measuring().open("measuring");
  }

  /** The most bits that all accounts of this one's accountant have held at once. */
  public long peak() {
    return accountant.peak();
  }

  /** Whether this is a dry run under {@link #measure}, in which all arrays are empty. */
  public boolean measuring() {
    return accountant.measuring;
  }

  /** Does real work, which a dry run leaves out. */
  public void unlessMeasuring(Runnable work) {
    if (!measuring()) {
      work.run();
    }
  }

  /** Opens an account that lasts no longer than this one. */
  public Account child(String childName) {
    synchronized (accountant) {
      checkOpen();
      Account child = new Account(accountant, this, childName);
      child.file = file;
      children.add(child);
      return child;
    }
  }

  /**
   * Opens a child for one array of {@link #ints} or {@link #longs}, which is saved with the index
   * under this name. While {@link #loading}, the array comes filled from the file, at the length
   * that it has there. So building, saving and loading share one declaration.
   */
  public Account column(String columnName) {
    Account child = child(name);
    child.column = columnName;
    return child;
  }

  /** Opens a child under which each {@link #column} is read from a file. */
  public Account loadingFrom(Function<String, MappedColumn> columns) {
    Account child = child(name);
    child.file = columns;
    return child;
  }

  /** Whether {@link #column columns} come filled, so that there is nothing to compute for them. */
  public boolean loading() {
    return file != null;
  }

  /** The arrays of the {@link #column columns} that are held under this account, by name. */
  public Map<String, Object> columns() {
    Map<String, Object> arrays = new LinkedHashMap<>();
    addColumnsTo(arrays);
    return arrays;
  }

  private void addColumnsTo(Map<String, Object> arrays) {
    if (column != null && columnArray != null && arrays.put(column, columnArray) != null) {
      throw new IllegalStateException("two columns are named '" + column + "'");
    }
    children.forEach(child -> child.addColumnsTo(arrays));
  }

  /** Charges for an object's primitive fields, inherited ones too, and returns it. */
  public <T> T count(T object) {
    charge(FieldBits.of(object.getClass()));
    return object;
  }

  /**
   * Charges for the local variables that a structure's loops carry from one turn to the next. Java
   * cannot tell their size at run time, so it is declared here, and a test checks the declaration
   * against the class's bytecode.
   */
  public void variables(int ints, int longs) {
    charge((long) ints * Integer.SIZE + (long) longs * Long.SIZE);
  }

  /** Charges for {@code count} things that each take {@code bitsEach}. */
  public void charge(long count, long bitsEach) {
    charge(bitsEach > 0 && count > MOST_BITS / bitsEach ? MOST_BITS : count * bitsEach);
  }

  /** Charges for memory that does not come from this account. */
  public void charge(long bits) {
    if (bits < 0) {
      throw new IllegalArgumentException("a charge of " + bits + " bits");
    }
    synchronized (accountant) {
      checkOpen();
      long charged = measuring() ? Math.min(bits, MOST_BITS - accountant.held()) : bits;
      accountant.reserve(name, charged);
      held += charged;
    }
  }

  /** A counted array of zeros. */
  public long[] longs(long length) {
    MappedColumn saved = savedColumn();
    long[] values = allocate(saved == null ? length : saved.size(), Long.SIZE, long[]::new);
    for (int i = 0; saved != null && i < values.length; i++) {
      values[i] = saved.get(i);
    }
    return keep(values);
  }

  /** A counted array of zeros. */
  public int[] ints(long length) {
    MappedColumn saved = savedColumn();
    int[] values = allocate(saved == null ? length : saved.size(), Integer.SIZE, int[]::new);
    for (int i = 0; saved != null && i < values.length; i++) {
      values[i] = saved.getInt(i);
    }
    return keep(values);
  }

  private @Nullable MappedColumn savedColumn() {
    return column == null || file == null ? null : file.apply(column);
  }

  private <T> T keep(T array) {
    if (column != null) {
      if (columnArray != null) {
        throw new IllegalStateException("the column '" + column + "' has its array already");
      }
      columnArray = array;
    }
    return array;
  }

  /** A counted array of zeros. */
  public byte[] bytes(long length) {
    return allocate(length, Byte.SIZE, byte[]::new);
  }

  /** Counted rows of zeros, each an array of its own so that loops over it are vectorised. */
  public long[][] rows(int count, long length) {
    charge(count, ROW_OVERHEAD + (measuring() ? length * Long.SIZE : 0));
    long[][] rows = new long[measuring() ? 0 : count][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = longs(length);
    }
    return rows;
  }

  private <T> T allocate(long length, int elementBits, IntFunction<T> array) {
    if (measuring()) {
      charge(length, elementBits);
      return array.apply(0);
    } else if (length > MAX_LENGTH) {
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
