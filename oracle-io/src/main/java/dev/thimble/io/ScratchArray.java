package dev.thimble.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Objects;
import net.openhft.chronicle.core.OS;

/** The mapped file behind a scratch array. Every access is checked against the array's size. */
abstract class ScratchArray implements AutoCloseable {
  private static final long GRAIN = 1 << 16;

  private final Scratch scratch;
  private final FileChannel file;
  private final int shift;
  private long address;
  private long mappedBytes;
  private long size;

  /** For elements of 2^shift bytes. */
  ScratchArray(Scratch scratch, int shift) {
    this.scratch = scratch;
    this.shift = shift;
    try {
      file = scratch.newFile();
    } catch (IOException e) {
      throw scratch.failure(e);
    }
  }

  /** The number of elements. */
  public final long size() {
    return size;
  }

  /** Changes the number of elements. Those that never existed before are zero. */
  public final void resize(long newSize) {
    if (newSize << shift > mappedBytes) {
      remap((Math.max(newSize << shift, 2 * mappedBytes) + GRAIN - 1) & -GRAIN);
    }
    size = newSize;
  }

  private void remap(long bytes) {
    try {
      file.write(ByteBuffer.allocate(1), bytes - 1);
      long moved = OS.map(file, FileChannel.MapMode.READ_WRITE, 0, bytes);
      unmap();
      address = moved;
      mappedBytes = bytes;
    } catch (IOException e) {
      throw scratch.failure(e);
    }
  }

  private void unmap() throws IOException {
    if (mappedBytes > 0) {
      OS.unmap(address, mappedBytes);
      mappedBytes = 0;
    }
  }

  /** The address of an element; {@code bytes} is a constant, so that the product folds. */
  final long at(long index, int bytes) {
    return address + Objects.checkIndex(index, size) * bytes;
  }

  @Override
  public final void close() {
    size = 0;
    scratch.forget(this);
    try (file) {
      unmap();
    } catch (IOException e) {
      throw scratch.failure(e);
    }
  }
}
