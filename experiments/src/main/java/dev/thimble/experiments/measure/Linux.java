package dev.thimble.experiments.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads Linux's {@code /proc}. A result is empty on other systems, or if the process has ended. */
public final class Linux {
  private Linux() {}

  /** The name of the machine's processor. */
  public static Optional<String> processor() {
    return field("cpuinfo", "model name");
  }

  /** The resident memory of a process that lies outside mapped files. */
  public static Optional<Long> anonymousBytes(ProcessHandle process) {
    return field(process.pid() + "/status", "RssAnon")
        .map(size -> 1024 * Long.parseLong(size.replace("kB", "").strip()));
  }

  /** The bytes that a process has made the system fetch from a disk, read-ahead included. */
  public static Optional<Long> bytesRead(ProcessHandle process) {
    return field(process.pid() + "/io", "read_bytes").map(Long::valueOf);
  }

  /** The bytes of the pages that a process has made dirty, counted each time that it did so. */
  public static Optional<Long> bytesWritten(ProcessHandle process) {
    return field(process.pid() + "/io", "write_bytes").map(Long::valueOf);
  }

  private static Optional<String> field(String file, String name) {
    try {
      return Files.readAllLines(Path.of("/proc", file)).stream()
          .filter(line -> line.startsWith(name))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException endedOrNotLinux) {
      return Optional.empty();
    }
  }
}
