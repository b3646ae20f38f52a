package dev.thimble.experiments.sweep;

import dev.thimble.experiments.measure.Linux;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * The child's side of {@link Jvm}. Fields travel both ways as lines of the form {@code
 * #column=value}. The child reports each as soon as it is known, so a point that is stopped keeps
 * what it had measured.
 */
public final class Child {
  static final String MARK = "#";
  static final String PARENT = "thimble.parent";

  private static final long WATCH_NANOS = 500_000_000;

  private Child() {}

  /**
   * Returns the point that {@link Jvm#run} passed on, and makes this JVM halt if its parent ends.
   */
  public static Row start(String encoded) {
    Thread watcher = new Thread(Child::haltWithParent);
    watcher.setDaemon(true);
    watcher.start();
    return decode(encoded);
  }

  private static void haltWithParent() {
    Optional<Long> parent = Optional.ofNullable(Long.getLong(PARENT));
    do {
      LockSupport.parkNanos(WATCH_NANOS);
    } while (ProcessHandle.current().parent().map(ProcessHandle::pid).equals(parent));
    Runtime.getRuntime().halt(1);
  }

  /** Sends fields to the parent. */
  public static void report(Row fields) {
    System.out.writeBytes(encode(fields).getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  static String encode(Row row) {
    StringBuilder text = new StringBuilder();
    for (Column column : Column.values()) {
      if (row.has(column)) {
        text.append(MARK).append(column).append('=').append(row.text(column)).append('\n');
      }
    }
    return text.toString();
  }

  static Row decode(String text) {
    Row row = Row.EMPTY;
    for (String line : text.lines().toList()) {
      int equals = line.indexOf('=');
      if (line.startsWith(MARK) && equals > 0) {
        Optional<Column> column = Column.headed(line.substring(1, equals));
        if (column.isPresent()) {
          row = row.with(column.get(), line.substring(equals + 1));
        }
      }
    }
    return row;
  }

  /**
   * Measures this JVM's anonymous resident memory, where Linux reports it, and then its live heap.
   */
  public static Row memory() {
    Row row =
        Linux.anonymousBytes(ProcessHandle.current())
            .map(bytes -> Row.EMPTY.with(Column.ANONYMOUS_BYTES, bytes))
            .orElse(Row.EMPTY);
    // It is read twice, because another thread may take an allocation buffer between a collection
    // and the reading.
    return row.with(Column.HEAP_BYTES, Math.min(liveHeap(), liveHeap()));
  }

  private static long liveHeap() {
    Runtime runtime = Runtime.getRuntime();
    System.gc();
    return runtime.totalMemory() - runtime.freeMemory();
  }

  /** The JDK and the processor, which a child shares with its parent. */
  static Row machine() {
    String cpu = Linux.processor().orElse(System.getProperty("os.arch"));
    return Row.EMPTY
        .with(Column.JDK, System.getProperty("java.vm.name") + " " + Runtime.version())
        .with(Column.CPU, Runtime.getRuntime().availableProcessors() + " cores of " + cpu);
  }
}
