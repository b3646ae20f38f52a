package dev.thimble.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.openhft.chronicle.bytes.MappedBytesStore;
import net.openhft.chronicle.bytes.MappedFile;
import net.openhft.chronicle.core.Jvm;
import net.openhft.chronicle.core.OS;
import net.openhft.chronicle.core.UnsafeMemory;
import net.openhft.chronicle.core.io.ReferenceOwner;

/** Maps files through Chronicle, each in one piece, without Chronicle's side effects. */
public final class Chronicle {
  /**
   * Unless told otherwise, Chronicle loads ./system.properties into the JVM and announces itself,
   * and SLF4J complains if it has no binding.
   */
  private static final Map<String, String> QUIET =
      Map.of(
          "system.properties", "dev/thimble/store/chronicle.properties",
          "chronicle.announcer.disable", "true",
          "slf4j.internal.verbosity", "ERROR");

  private static boolean started;

  private Chronicle() {}

  static Region readOnly(Path path, long bytes) throws IOException {
    start();
    MappedFile mapped = MappedFile.readOnly(path.toFile());
    if (mapped.actualSize() != bytes) {
      mapped.close();
      throw new IOException("it changed while it was being opened");
    }
    ReferenceOwner owner = ReferenceOwner.temporary("mapping");
    MappedBytesStore store = mapped.acquireByteStore(owner, 0);
    return new ContiguousRegion(
        store.addressForRead(0),
        bytes,
        () -> {
          store.release(owner);
          mapped.close();
        });
  }

  static Region writable(FileChannel file, long bytes) throws IOException {
    start();
    long address = OS.map(file, FileChannel.MapMode.READ_WRITE, 0, bytes);
    return new ContiguousRegion(
        address,
        bytes,
        () -> {
          try {
            OS.unmap(address, bytes);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  static Region zeros(int bytes) {
    start();
    long block = UnsafeMemory.MEMORY.allocate(bytes);
    UnsafeMemory.MEMORY.setMemory(block, bytes, (byte) 0);
    return new ContiguousRegion(
        block,
        bytes,
        () -> {
          UnsafeMemory.MEMORY.freeMemory(block, bytes);
        });
  }

  /**
   * Maps any file on a background thread, only to load Chronicle's classes before they are needed.
   * Loading them otherwise takes a third of a short run.
   */
  public static void rehearse(File any) {
    if (!Access.CHRONICLE) {
      return;
    }
    Thread thread = new Thread(() -> mapOnce(any), "thimble-rehearsal");
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Holds the lock throughout, because two threads that initialise Chronicle's classes at once
   * could deadlock.
   */
  private static synchronized void mapOnce(File file) {
    if (started) {
      return;
    }
    try {
      readOnly(file.toPath(), file.length()).release();
    } catch (IOException | RuntimeException | LinkageError ignored) {
      // The JVM is exiting, or the first real use will meet the same failure and report it.
    }
  }

  /** Initialises Chronicle quietly. Call it before any other use of Chronicle's classes. */
  private static synchronized void start() {
    if (started) {
      return;
    }
    List<String> temporary = new ArrayList<>();
    for (Map.Entry<String, String> setting : QUIET.entrySet()) {
      if (System.getProperties().putIfAbsent(setting.getKey(), setting.getValue()) == null) {
        temporary.add(setting.getKey());
      }
    }
    try {
      Jvm.init();
    } finally {
      temporary.forEach(System::clearProperty);
    }
    started = true;
  }

  private record ContiguousRegion(long address, long contiguousBytes, Runnable unmap)
      implements Region {
    @Override
    public void release() {
      unmap.run();
    }

    @Override
    public long getLong(long offset) {
      return UnsafeMemory.unsafeGetLong(address + offset);
    }

    @Override
    public int getInt(long offset) {
      return UnsafeMemory.unsafeGetInt(address + offset);
    }

    @Override
    public void putLong(long offset, long value) {
      UnsafeMemory.unsafePutLong(address + offset, value);
    }

    @Override
    public void putInt(long offset, int value) {
      UnsafeMemory.unsafePutInt(address + offset, value);
    }
  }
}
