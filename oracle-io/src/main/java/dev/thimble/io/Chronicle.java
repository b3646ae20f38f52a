package dev.thimble.io;

import dev.thimble.error.BadInputException;
import java.util.Optional;
import net.openhft.chronicle.core.Jvm;

/** Starts Chronicle without its side effects, or says which JVM flags it lacks. */
final class Chronicle {
  private static final String PROPERTIES_FILE = "system.properties";
  private static boolean started;

  private Chronicle() {}

  /** Must precede any other use of Chronicle's classes. */
  static synchronized void start() {
    if (started) {
      return;
    }
    Module base = Object.class.getModule();
    Module self = Chronicle.class.getModule();
    if (!base.isOpen("java.lang.reflect", self)
        || !base.isExported("sun.nio.ch", self)
        || !base.isExported("jdk.internal.ref", self)) {
      throw new BadInputException(
          "Thimble cannot map files in this JVM; start it with"
              + " --add-opens java.base/java.lang.reflect=ALL-UNNAMED"
              + " --add-exports java.base/sun.nio.ch=ALL-UNNAMED"
              + " --add-exports java.base/jdk.internal.ref=ALL-UNNAMED");
    }
    // Unless told of another file, Chronicle loads ./system.properties into the JVM.
    Optional<String> chosen = Optional.ofNullable(System.getProperty(PROPERTIES_FILE));
    System.setProperty(PROPERTIES_FILE, chosen.orElse("dev/thimble/io/chronicle.properties"));
    try {
      Jvm.init();
    } finally {
      if (chosen.isEmpty()) {
        System.clearProperty(PROPERTIES_FILE);
      }
    }
    started = true;
  }
}
