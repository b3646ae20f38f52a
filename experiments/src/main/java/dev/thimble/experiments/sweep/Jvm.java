package dev.thimble.experiments.sweep;

import com.sun.management.OperatingSystemMXBean;
import dev.thimble.experiments.Lab;
import dev.thimble.experiments.measure.Subprocess;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.results.Status;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Runs one point in a JVM of its own. {@link Child} is the other side. */
public final class Jvm {
  /** What a JVM exits with on SIGHUP, SIGINT and SIGTERM. */
  private static final Set<Integer> INTERRUPTED = Set.of(129, 130, 143);

  private static final int LONGEST_NOTE = 300;

  private static final List<String> FLAGS =
      List.of(
          "-XX:+ExitOnOutOfMemoryError",
          "-XX:-UsePerfData",
          // This makes a full collection remove all garbage, which would otherwise count as live
          // heap.
          "-XX:MarkSweepDeadRatio=0");

  private Jvm() {}

  /** The most heap that a point gets, in bytes: half of the machine's memory. */
  public static long largestHeap() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize()
        / 2;
  }

  /**
   * Runs one of the launcher's hidden commands until it ends or the point's {@link
   * Column#LIMIT_SECONDS} have passed. The command is given the point, and then {@code arguments}.
   *
   * @param heapFlags the JVM's options for its heap and its collector
   * @return the point, with its status and all that the child reported before it ended
   * @throws CancellationException if the child was interrupted, which is no fault of the point
   */
  public static Row run(
      String command, List<String> heapFlags, Row point, List<?> arguments, Path scratch) {
    List<String> flags = new ArrayList<>(Subprocess.inheritedFlags());
    flags.addAll(FLAGS);
    flags.addAll(heapFlags);
    flags.add("-XX:ErrorFile=" + scratch.resolve("crash.log"));
    flags.add("-D" + Child.PARENT + "=" + ProcessHandle.current().pid());
    List<String> main = List.of("-cp", System.getProperty("java.class.path"), Lab.class.getName());
    Subprocess.Exit exit =
        new Subprocess(Subprocess.JAVA, flags, main, command, Child.encode(point), arguments)
            .runFor(point.number(Column.LIMIT_SECONDS));
    Row row = point.with(Child.decode(exit.output()));
    return exit.timedOut()
        ? timedOut(row)
        : exited(row, exit.code(), exit.errors() + "\n" + exit.output());
  }

  private static Row timedOut(Row row) {
    String task = row.has(Column.BUILD_SECONDS) ? "answering" : "building";
    return row.ended(
        Status.TIMEOUT, "still " + task + " after " + row.text(Column.LIMIT_SECONDS) + " s");
  }

  private static Row exited(Row row, int code, String output) {
    if (code == 0) {
      return row.ended(Status.OK, "");
    }
    if (INTERRUPTED.contains(code)) {
      throw new CancellationException();
    }
    String cause =
        output
            .lines()
            .filter(line -> line.matches("(?!\\s|WARNING|" + Child.MARK + ").*\\w.*"))
            .filter(line -> !line.startsWith("Picked up "))
            .findFirst()
            .orElse("no message");
    return row.ended(
        Status.FAILED,
        "exit " + code + ": " + cause.substring(0, Math.min(cause.length(), LONGEST_NOTE)));
  }
}
