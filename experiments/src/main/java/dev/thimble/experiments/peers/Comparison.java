package dev.thimble.experiments.peers;

import dev.thimble.experiments.peers.Contestant.Kind;
import dev.thimble.experiments.peers.PeerProbe.Task;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Ledger;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.results.Status;
import dev.thimble.experiments.sweep.Jvm;
import dev.thimble.experiments.sweep.Points;
import dev.thimble.experiments.sweep.Timing;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/**
 * Measures contestants. It times each in an ample heap, and can then find the least heap that it
 * needs.
 */
record Comparison(Ledger ledger, Path scratch, PrintWriter log) {
  private static final Timing TIMED = new Timing(1, 0);
  private static final Timing BRIEF = new Timing(0, 4);

  /** A heap counts as too small if the work takes this many times as long as in an ample one. */
  private static final double SLOWDOWN = 4;

  /** The time that is allowed for a JVM to start, on top of the time for its work. */
  private static final double START_SECONDS = 10;

  void time(Contestant contestant) {
    Row point = contestant.point();
    if (ledger.settled(point).isPresent()) {
      return;
    }
    if (point.has(Column.STATUS)) {
      record(point);
      return;
    }
    // The parallel collector has the most throughput. The heap's pages are touched beforehand,
    // because a peer that allocates as it answers would otherwise be charged for page faults.
    List<String> flags =
        List.of(
            "-XX:+UseParallelGC",
            "-XX:+AlwaysPreTouch",
            "-Xmn256m",
            "-Xms768m",
            "-Xmx" + Jvm.largestHeap() / 1024 + "k");
    double limit = point.number(Column.LIMIT_SECONDS);
    record(contestant.run(Task.BUILD_AND_ANSWER, flags, TIMED, limit, scratch));
  }

  void findHeaps(Contestant contestant) {
    Row timed = ledger.settled(contestant.point()).orElse(Row.EMPTY);
    if (!timed.is(Status.OK) || timed.has(Column.BUILD_HEAP_BYTES)) {
      return;
    }
    // Only a peer that saves its index can answer without building. Any other contestant needs one
    // heap that is large enough for both.
    boolean saves = contestant.kind() == Kind.SAVING_PEER;
    OptionalLong building = smallest(contestant, saves ? Task.BUILD : Task.BUILD_AND_ANSWER, timed);
    if (building.isPresent()) {
      Row row = timed.with(Column.BUILD_HEAP_BYTES, building.getAsLong());
      OptionalLong answering = saves ? smallest(contestant, Task.ANSWER, timed) : building;
      if (contestant.kind() != Kind.IMPORT && answering.isPresent()) {
        row = row.with(Column.ANSWER_HEAP_BYTES, answering.getAsLong());
      }
      record(row);
    }
  }

  private OptionalLong smallest(Contestant contestant, Task task, Row timed) {
    double asking = timed.has(Column.QUERIES) ? timed.number(Column.SECONDS_PER_QUERY) : 0;
    double limit =
        START_SECONDS + SLOWDOWN * (timed.number(Column.BUILD_SECONDS) + BRIEF.pairs() * asking);
    // The live heap after a build is no lower limit for answering from saved files, which may need
    // less.
    double liveBytes = task == Task.ANSWER ? 0 : timed.number(Column.HEAP_BYTES);
    return HeapLadder.smallest(
        liveBytes,
        Jvm.largestHeap(),
        heap -> {
          List<String> flags = List.of("-XX:+UseSerialGC", "-Xmx" + heap);
          return contestant.run(task, flags, BRIEF, limit, scratch).is(Status.OK);
        });
  }

  private void record(Row row) {
    ledger.put(row);
    log.println(Points.describe(row) + (row.has(Column.BUILD_HEAP_BYTES) ? ", heaps found" : ""));
  }
}
