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

/** Measures contestants: first their times with all the heap they like, then their least heaps. */
record Comparison(Ledger ledger, Path scratch, PrintWriter log) {
  private static final Timing TIMED = new Timing(1, 0);
  private static final Timing BRIEF = new Timing(0, 4);

  /** A heap so tight that the work takes this many times as long does not count as working. */
  private static final double SLOWDOWN = 4;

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
    // The collector with the most throughput. New objects go to pages that are already touched,
    // or a peer that allocates as it answers would be timed on the kernel's page faults.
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
    // Where building and answering are one process, one heap must do for both.
    boolean apart = contestant.kind() == Kind.SAVING_PEER;
    OptionalLong building = smallest(contestant, apart ? Task.BUILD : Task.BUILD_AND_ANSWER, timed);
    if (building.isPresent()) {
      Row row = timed.with(Column.BUILD_HEAP_BYTES, building.getAsLong());
      OptionalLong answering = apart ? smallest(contestant, Task.ANSWER, timed) : building;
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
    // What a build leaves behind may be more than answering from its files needs.
    double live = task == Task.ANSWER ? 0 : timed.number(Column.HEAP_BYTES);
    return HeapLadder.smallest(
        live,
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
