package dev.thimble.store;

import java.io.IOException;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import net.openhft.chronicle.core.UnsafeMemory;

/**
 * A file mapped as the JDK's byte buffers. A buffer holds at most 2 GiB, so the file is mapped in
 * windows of 1 GiB, and the last window also takes the remainder. The windows either lie end to end
 * in memory or overlap by a word, so that a number never has to be loaded in two parts.
 */
final class BufferRegion implements Region {
  private static final int SHIFT = 30;
  private static final int WINDOW = 1 << SHIFT;

  private final ByteBuffer[] windows;
  private final long[] addresses;

  private BufferRegion(ByteBuffer... windows) {
    this.windows = windows;
    addresses = new long[windows.length];
    for (int i = 0; i < windows.length; i++) {
      windows[i].order(ByteOrder.LITTLE_ENDIAN);
      addresses[i] = Access.BY_ADDRESS ? addressOf(windows[i]) : 0;
    }
  }

  /**
   * Tries first to map the windows end to end, so that a load need not look up its window. This
   * often works, because Linux puts each mapping just below the previous one if it can, and the
   * last window is mapped first.
   */
  static Region map(FileChannel file, MapMode mode, long bytes) throws IOException {
    if (Access.BY_ADDRESS) {
      Region abutting = map(file, mode, bytes, 0);
      if (abutting.contiguousBytes() == bytes) {
        return abutting;
      }
      abutting.release();
    }
    return map(file, mode, bytes, Long.BYTES);
  }

  private static Region map(FileChannel file, MapMode mode, long bytes, int overlap)
      throws IOException {
    ByteBuffer[] windows = new ByteBuffer[Math.toIntExact(Math.max(1, bytes >> SHIFT))];
    for (int i = windows.length - 1; i >= 0; i--) {
      long start = (long) i << SHIFT;
      windows[i] =
          file.map(mode, start, i == windows.length - 1 ? bytes - start : WINDOW + overlap);
    }
    return new BufferRegion(windows);
  }

  static Region zeros(int bytes) {
    return new BufferRegion(ByteBuffer.allocateDirect(bytes));
  }

  private static long addressOf(Buffer buffer) {
    try {
      long field = UnsafeMemory.unsafeObjectFieldOffset(Buffer.class.getDeclaredField("address"));
      return UnsafeMemory.unsafeGetLong(buffer, field);
    } catch (NoSuchFieldException e) {
      throw new LinkageError("this JDK's buffers have no address", e);
    }
  }

  @Override
  public long address() {
    return addresses[0];
  }

  @Override
  public long contiguousBytes() {
    int last = 0;
    while (last + 1 < windows.length && addresses[last + 1] == addresses[last] + WINDOW) {
      last++;
    }
    return ((long) last << SHIFT) + windows[last].capacity();
  }

  @Override
  public long getLong(long offset) {
    return Access.BY_ADDRESS
        ? UnsafeMemory.unsafeGetLong(addresses[window(offset)] + within(offset))
        : windows[window(offset)].getLong(within(offset));
  }

  @Override
  public int getInt(long offset) {
    return windows[window(offset)].getInt(within(offset));
  }

  @Override
  public void putLong(long offset, long value) {
    windows[window(offset)].putLong(within(offset), value);
  }

  @Override
  public void putInt(long offset, int value) {
    windows[window(offset)].putInt(within(offset), value);
  }

  private int window(long offset) {
    return Math.min((int) (offset >>> SHIFT), windows.length - 1);
  }

  private int within(long offset) {
    return (int) (offset - ((long) window(offset) << SHIFT));
  }

  /** Without {@code Unsafe}, the collector unmaps the windows once nothing refers to them. */
  @Override
  public void release() {
    if (Access.UNSAFE) {
      try {
        Class<?> unsafe = Class.forName("sun.misc.Unsafe");
        for (ByteBuffer window : windows) {
          unsafe
              .getMethod("invokeCleaner", ByteBuffer.class)
              .invoke(UnsafeMemory.class.getField("UNSAFE").get(null), window);
        }
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("this JDK cannot unmap a buffer", e);
      }
    }
  }
}
