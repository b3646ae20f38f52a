package dev.thimble.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * The memory behind a scratch array: one small block outside the heap, and a mapped file once it
 * outgrows that. Every access is checked against the array's size.
 *
 * <p>The file is written with zeros before it is used. A full disk then shows as an {@link
 * IOException} while the array grows. With a sparse file it would show as a memory fault at some
 * later store.
 */
abstract class ScratchArray implements AutoCloseable {
  private static final int BLOCK = 1 << 16;
  private static final long MAX_GROWTH_BYTES = 1 << 22;
  private static final ByteBuffer ZEROS = ByteBuffer.allocateDirect(1 << 18).asReadOnlyBuffer();

  /** Limited to the array's size, so that the mapping's bounds check serves the array too. */
  Mapping memory = Mapping.zeros(BLOCK);

  private Scratch scratch;
  private final int shift;
  private @Nullable FileChannel file;
  private long usableBytes;
  private long mappedBytes;
  private long size;

  /** An empty array whose elements have 2^shift bytes. */
  ScratchArray(Scratch scratch, int shift) {
    this.scratch = scratch;
    this.shift = shift;
    usableBytes = BLOCK;
    memory.limit(0);
  }

  final void moveTo(Scratch owner) {
    scratch.forget(this);
    scratch = owner;
  }

  /** The number of elements. */
  public final long size() {
    return size;
  }

  /** Changes the number of elements. Those that never existed before are zero. */
  public final void resize(long newSize) {
    if (newSize > usableBytes >> shift) {
      grow(Math.multiplyExact(newSize, 1 << shift));
    }
    memory.limit(newSize << shift);
    size = newSize;
  }

  private void grow(long needed) {
    if (usableBytes == 0) {
      throw new IllegalStateException("the scratch array is closed");
    }
    long ahead = usableBytes + Math.min(usableBytes, MAX_GROWTH_BYTES);
    long bytes = (Math.max(needed, ahead) + BLOCK - 1) & -BLOCK;
    try {
      file = file == null ? scratch.newFile() : file;
      if (bytes > mappedBytes) {
        remap(file, Math.max(bytes, 2 * mappedBytes), bytes);
      } else {
        writeZeros(file, usableBytes, bytes);
      }
      usableBytes = bytes;
    } catch (IOException e) {
      throw scratch.failure(e);
    }
  }

  private void remap(FileChannel channel, long mapped, long usable) throws IOException {
    writeZeros(channel, mappedBytes == 0 ? 0 : usableBytes, usable);
    Faults.beforeWrite();
    channel.write(ZEROS.slice(0, 1), mapped - 1);
    Mapping moved = Mapping.writable(channel);
    if (mappedBytes == 0) {
      memory.limit(BLOCK);
      for (long at = 0; at < BLOCK; at += Long.BYTES) {
        moved.putLong(at, memory.getLong(at));
      }
    }
    memory.close();
    memory = moved;
    mappedBytes = mapped;
  }

  private void writeZeros(FileChannel channel, long from, long to) throws IOException {
    for (long at = from; at < to; ) {
      Faults.beforeWrite();
      at += channel.write(ZEROS.slice(0, (int) Math.min(ZEROS.capacity(), to - at)), at);
    }
  }

  @Override
  public final void close() {
    if (usableBytes == 0) {
      return;
    }
    size = 0;
    usableBytes = 0;
    scratch.forget(this);
    try (FileChannel unused = file) {
      memory.close();
    } catch (IOException e) {
      throw scratch.failure(e);
    }
  }
}
