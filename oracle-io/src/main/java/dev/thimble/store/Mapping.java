package dev.thimble.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Path;
import java.util.Objects;
import net.openhft.chronicle.core.UnsafeMemory;
import org.jspecify.annotations.Nullable;

/**
 * Bytes outside the heap, at 64-bit offsets. Every access to a mapped file goes through this class.
 * Numbers are little-endian and need no alignment.
 *
 * <p>Chronicle maps the file where the JVM allows it, and the JDK elsewhere; {@link Access} says
 * which. An access out of bounds or after {@link #close} throws {@link IndexOutOfBoundsException}.
 * Threads may share a mapping, but none may be using it while it is closed.
 */
public final class Mapping implements AutoCloseable {
  private final Region region;
  private final long capacity;
  private final boolean writable;

  /** Where the region starts, if it can be reached by address. */
  private final long address;

  private final long contiguousBytes;

  /**
   * The memory segment of a read-only file, or null if it is not mapped as one. A segment checks
   * its own bounds, so {@link #getLong}, which is very hot, reads it without a second check.
   */
  private final @Nullable Object segment;

  private long size;

  /**
   * A word that starts below this offset is in bounds, and can be loaded directly from {@link
   * #address} plus the offset.
   */
  private long directLimit;

  private boolean closed;

  private Mapping(Region region, long capacity, boolean writable) {
    this.region = region;
    this.capacity = capacity;
    this.writable = writable;
    address = region.address();
    contiguousBytes = region.contiguousBytes();
    segment = !writable && region instanceof SegmentRegion mapped ? mapped.segment() : null;
    limit(capacity);
  }

  /** Maps the whole of {@code file}, which is open at {@code path} and not empty. */
  public static Mapping readOnly(Path path, FileChannel file) throws IOException {
    long bytes = file.size();
    return new Mapping(
        Access.CHRONICLE
            ? Chronicle.readOnly(path, bytes)
            : mapByJdk(file, MapMode.READ_ONLY, bytes),
        bytes,
        false);
  }

  /** Maps the whole of a file that is open for reading and writing, and not empty. */
  public static Mapping writable(FileChannel file) throws IOException {
    long bytes = file.size();
    return new Mapping(
        Access.CHRONICLE
            ? Chronicle.writable(file, bytes)
            : mapByJdk(file, MapMode.READ_WRITE, bytes),
        bytes,
        true);
  }

  /** A small writable block with no file behind it. */
  static Mapping zeros(int bytes) {
    if (Access.CHRONICLE) {
      return new Mapping(Chronicle.zeros(bytes), bytes, true);
    }
    return new Mapping(
        Access.SEGMENTS ? SegmentRegion.zeros(bytes) : BufferRegion.zeros(bytes), bytes, true);
  }

  private static Region mapByJdk(FileChannel file, MapMode mode, long bytes) throws IOException {
    return Access.SEGMENTS
        ? SegmentRegion.map(file, mode, bytes)
        : BufferRegion.map(file, mode, bytes);
  }

  /** The number of bytes in bounds. */
  public long size() {
    return size;
  }

  /**
   * Restricts access to the first {@code bytes} bytes, so that a growable array needs no bounds
   * check of its own.
   */
  void limit(long bytes) {
    size = Objects.checkIndex(bytes, closed ? 1 : capacity + 1);
    directLimit = Math.min(size, contiguousBytes) - (Long.BYTES - 1);
  }

  /** The eight bytes from {@code offset} on. */
  public long getLong(long offset) {
    if (Access.SEGMENTS && segment != null) {
      return SegmentRegion.getLong(segment, offset);
    }
    return isDirect(offset)
        ? UnsafeMemory.unsafeGetLong(address + offset)
        : region.getLong(checked(offset, Long.BYTES));
  }

  /** The four bytes from {@code offset} on. */
  public int getInt(long offset) {
    return isDirectInt(offset)
        ? UnsafeMemory.unsafeGetInt(address + offset)
        : region.getInt(checked(offset, Integer.BYTES));
  }

  /** Replaces the eight bytes from {@code offset} on. */
  public void putLong(long offset, long value) {
    checkWritable();
    if (isDirect(offset)) {
      UnsafeMemory.unsafePutLong(address + offset, value);
    } else {
      region.putLong(checked(offset, Long.BYTES), value);
    }
  }

  /** Replaces the four bytes from {@code offset} on. */
  public void putInt(long offset, int value) {
    checkWritable();
    if (isDirectInt(offset)) {
      UnsafeMemory.unsafePutInt(address + offset, value);
    } else {
      region.putInt(checked(offset, Integer.BYTES), value);
    }
  }

  private boolean isDirect(long offset) {
    return Access.BY_ADDRESS && offset >= 0 && offset < directLimit;
  }

  /** An array that is appended to always writes its last four bytes, where no word can start. */
  private boolean isDirectInt(long offset) {
    return Access.BY_ADDRESS && offset >= 0 && offset < directLimit + Integer.BYTES;
  }

  private long checked(long offset, int bytes) {
    return Objects.checkIndex(offset, size - (bytes - 1));
  }

  /** A store to a read-only page would crash the JVM. */
  private void checkWritable() {
    if (!writable) {
      throw new IllegalStateException("the mapping is read-only");
    }
  }

  /** Unmaps the memory at once, but leaves the file open. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      limit(0);
      region.release();
    }
  }
}
