package dev.thimble.experiments.peers;

import dev.thimble.decompose.Order;
import dev.thimble.experiments.bench.Workload;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.measure.Stopwatch.Timed;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.sweep.Child;
import dev.thimble.experiments.sweep.Points;
import dev.thimble.experiments.sweep.Timing;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Measures one peer, or Thimble's import, in the child JVM that was started for it. */
public final class PeerProbe {
  /** The launcher's hidden command for it. */
  public static final String COMMAND = "measure-peer";

  /** What the JVM does. */
  enum Task {
    /** Turns a text file into a tape. */
    IMPORT,
    /** Builds, and stops. */
    BUILD,
    /** Builds, and answers. */
    BUILD_AND_ANSWER,
    /** Answers from what an earlier build saved. */
    ANSWER
  }

  private PeerProbe() {}

  /** Takes the point, the input's path, a {@link Timing}, a folder and a {@link Task}. */
  public static void run(List<String> arguments) {
    Row point = Child.start(arguments.get(0));
    Path input = Path.of(arguments.get(1));
    Timing timing = Timing.parse(arguments.get(2));
    Path folder = Path.of(arguments.get(3));
    Task task = Task.valueOf(arguments.get(4));
    if (task == Task.IMPORT) {
      Order order = Order.named(point.text(Column.SETTINGS));
      double seconds =
          Stopwatch.once(() -> Workload.importFile(input, folder.resolve("tape"), order));
      Child.report(built(seconds, folder));
      return;
    }
    Peer peer = Peer.named(point.text(Column.ENGINE));
    Problem problem = Points.problem(point);
    try (Tape tape = Tapes.open(input)) {
      Timed<Peer.Oracle> prepared =
          Stopwatch.timed(
              () ->
                  task == Task.ANSWER
                      ? peer.open(tape, problem, folder)
                      : peer.build(tape, problem, folder));
      try (Peer.Oracle oracle = prepared.result()) {
        Child.report(built(prepared.seconds(), folder));
        oracle
            .indexBytes()
            .ifPresent(bytes -> Child.report(Row.EMPTY.with(Column.INDEX_BITS, 8 * bytes)));
        if (task != Task.BUILD) {
          Row timed = timing.measure(tape, Points.seed(point), oracle, () -> 0);
          Child.report(timed.with(Column.STEPS_PER_QUERY, "").with(Child.memory()));
        }
      }
    }
  }

  private static Row built(double seconds, Path folder) {
    File[] files = Objects.requireNonNull(folder.toFile().listFiles());
    return Row.EMPTY
        .withNumber(Column.BUILD_SECONDS, seconds)
        .with(Column.DISK_BYTES, Arrays.stream(files).mapToLong(File::length).sum());
  }
}
