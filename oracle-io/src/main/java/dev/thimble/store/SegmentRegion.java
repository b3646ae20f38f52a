package dev.thimble.store;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.invoke.VarHandle.AccessMode;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;

/**
 * A file mapped as a {@code MemorySegment}, which exists from JDK 22 on and needs no {@code
 * Unsafe}. Thimble is compiled for JDK 17, so it calls the segment through constant method handles,
 * which the JIT inlines.
 */
final class SegmentRegion implements Region {
  private static final MethodHandle GET_LONG = handle(long.class, "JAVA_LONG", AccessMode.GET);
  private static final MethodHandle GET_INT = handle(int.class, "JAVA_INT", AccessMode.GET);
  private static final MethodHandle PUT_LONG = handle(long.class, "JAVA_LONG", AccessMode.SET);
  private static final MethodHandle PUT_INT = handle(int.class, "JAVA_INT", AccessMode.SET);

  private final AutoCloseable arena;
  private final Object segment;

  private SegmentRegion(AutoCloseable arena, Object segment) {
    this.arena = arena;
    this.segment = segment;
  }

  static Region map(FileChannel file, MapMode mode, long bytes) throws IOException {
    try {
      AutoCloseable arena = newArena();
      return new SegmentRegion(
          arena,
          FileChannel.class
              .getMethod("map", MapMode.class, long.class, long.class, foreign("Arena"))
              .invoke(file, mode, 0L, bytes, arena));
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw unchecked(e);
    }
  }

  static Region zeros(long bytes) {
    try {
      AutoCloseable arena = newArena();
      return new SegmentRegion(
          arena, foreign("Arena").getMethod("allocate", long.class).invoke(arena, bytes));
    } catch (ReflectiveOperationException e) {
      throw unchecked(e);
    }
  }

  private static AutoCloseable newArena() throws ReflectiveOperationException {
    return (AutoCloseable) foreign("Arena").getMethod("ofShared").invoke(null);
  }

  private static Class<?> foreign(String name) throws ClassNotFoundException {
    return Class.forName("java.lang.foreign." + name);
  }

  private static MethodHandle handle(Class<?> number, String name, AccessMode mode) {
    try {
      Class<?> layouts = foreign("ValueLayout");
      Object layout = layouts.getField(name + "_UNALIGNED").get(null);
      layout =
          layouts.getMethod("withOrder", ByteOrder.class).invoke(layout, ByteOrder.LITTLE_ENDIAN);
      return ((VarHandle) layouts.getMethod("varHandle").invoke(layout))
          .toMethodHandle(mode)
          .asType(
              mode == AccessMode.GET
                  ? MethodType.methodType(number, Object.class, long.class)
                  : MethodType.methodType(void.class, Object.class, long.class, number));
    } catch (ReflectiveOperationException e) {
      throw unchecked(e);
    }
  }

  private static RuntimeException unchecked(Throwable thrown) {
    Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException failure ? failure : new IllegalStateException(cause);
  }

  @Override
  public long address() {
    return 0;
  }

  @Override
  public long contiguousBytes() {
    return 0;
  }

  @Override
  public long getLong(long offset) {
    return getLong(segment, offset);
  }

  Object segment() {
    return segment;
  }

  static long getLong(Object segment, long offset) {
    try {
      return (long) GET_LONG.invokeExact(segment, offset);
    } catch (IllegalStateException closed) {
      throw new IndexOutOfBoundsException(offset);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public int getInt(long offset) {
    try {
      return (int) GET_INT.invokeExact(segment, offset);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void putLong(long offset, long value) {
    try {
      PUT_LONG.invokeExact(segment, offset, value);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void putInt(long offset, int value) {
    try {
      PUT_INT.invokeExact(segment, offset, value);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void release() {
    try {
      arena.close();
    } catch (Exception e) {
      throw unchecked(e);
    }
  }
}
