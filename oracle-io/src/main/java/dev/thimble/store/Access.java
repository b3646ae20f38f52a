package dev.thimble.store;

import java.lang.reflect.Field;
import java.nio.ByteOrder;

/**
 * The ways of reaching mapped memory that this JVM allows without printing a warning. They are
 * constants so that the JIT removes the code for the other ways.
 */
final class Access {
  /** Whether {@code sun.misc.Unsafe} exists and can be used without a warning. */
  static final boolean UNSAFE = unsafeIsQuiet();

  /** Whether a number in a mapped file can be loaded directly from its memory address. */
  static final boolean BY_ADDRESS =
      UNSAFE && ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN);

  /**
   * Whether files are mapped by Chronicle. It is not used on Windows, where it rounds a mapping up
   * beyond the end of the file, which fails if the file is read-only.
   */
  static final boolean CHRONICLE =
      BY_ADDRESS && jdkIsOpen() && !System.getProperty("os.name", "").startsWith("Windows");

  /** Whether the JDK, when it maps a file, should use a memory segment and not byte buffers. */
  static final boolean SEGMENTS = !BY_ADDRESS && Runtime.version().feature() >= 22;

  private Access() {}

  /**
   * From JDK 24 on, the first use of {@code Unsafe} prints a warning unless the JVM's command line
   * allows it. Once that warning has been printed, further use is silent.
   */
  private static boolean unsafeIsQuiet() {
    String policy = System.getProperty("sun.misc.unsafe.memory.access", "warn");
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      return policy.equals("allow") || (policy.equals("warn") && warned.getBoolean(null));
    } catch (NoSuchFieldException noWarning) {
      return Runtime.version().feature() < 23;
    } catch (ReflectiveOperationException absent) {
      return false;
    }
  }

  private static boolean jdkIsOpen() {
    Module base = Object.class.getModule();
    Module self = Access.class.getModule();
    return !self.isNamed()
        && base.isOpen("java.lang.reflect", self)
        && base.isExported("sun.nio.ch", self)
        && base.isExported("jdk.internal.ref", self);
  }
}
