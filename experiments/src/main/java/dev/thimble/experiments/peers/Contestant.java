package dev.thimble.experiments.peers;

import dev.thimble.decompose.Order;
import dev.thimble.experiments.peers.PeerProbe.Task;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Folder;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.results.Status;
import dev.thimble.experiments.sweep.Configurations;
import dev.thimble.experiments.sweep.Jvm;
import dev.thimble.experiments.sweep.Points;
import dev.thimble.experiments.sweep.Probe;
import dev.thimble.experiments.sweep.Timing;
import dev.thimble.plan.Engines;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One line of the comparison on one graph: Thimble's import, one of its engines, or a peer.
 *
 * @param input the text file for the import, and otherwise the tape
 */
record Contestant(Kind kind, Row point, Path input) {
  /** How a contestant is run. */
  enum Kind {
    IMPORT,
    ENGINE,
    /** A peer that must build before it answers. */
    PEER,
    /** A peer that can answer from its files. */
    SAVING_PEER
  }

  static final String IMPORT = "import";

  /** The names of all contestants, in the table's order. */
  static List<String> names() {
    List<String> names = new ArrayList<>(List.of(IMPORT));
    engines().forEach(engine -> names.add(engine.name()));
    Peer.all().forEach(peer -> names.add(peer.name()));
    return names;
  }

  /**
   * The engines that are compared: from the smallest to the quickest, and {@code search} as a
   * baseline.
   */
  private static List<Engine> engines() {
    List<String> chosen = List.of("stream", "summary", "top-rows", "labels", "search");
    return Engines.all().stream().filter(engine -> chosen.contains(engine.name())).toList();
  }

  /**
   * The chosen contestants for one graph. They answer distances. If a peer can answer only
   * reachability on this graph, the engines answer that too, so that the peer has rivals.
   */
  static List<Contestant> on(
      Tape tape,
      Row base,
      Optional<Path> text,
      Order order,
      List<String> chosen,
      List<Long> budgets) {
    List<Contestant> peers =
        Peer.all().stream()
            .filter(peer -> chosen.contains(peer.name()))
            .map(peer -> of(peer, tape, base))
            .toList();
    Row importing = base.with(Column.ENGINE, IMPORT).with(Column.SETTINGS, order);
    List<Contestant> all = new ArrayList<>();
    text.ifPresent(file -> all.add(new Contestant(Kind.IMPORT, importing, file)));
    for (Problem problem : List.of(Problem.DISTANCE, Problem.REACH)) {
      List<Contestant> rivals =
          peers.stream().filter(peer -> Points.problem(peer.point()) == problem).toList();
      if (problem == Problem.DISTANCE || !rivals.isEmpty()) {
        engines()
            .forEach(
                engine ->
                    all.addAll(of(engine, tape, base.with(Column.PROBLEM, problem), budgets)));
        all.addAll(rivals);
      }
    }
    all.removeIf(contestant -> !chosen.contains(contestant.point().text(Column.ENGINE)));
    return all;
  }

  private static Contestant of(Peer peer, Tape tape, Row base) {
    Optional<String> objection = peer.objection(tape, Problem.DISTANCE);
    boolean reachOnly = objection.isPresent() && peer.objection(tape, Problem.REACH).isEmpty();
    Row point =
        base.with(Column.ENGINE, peer.name())
            .with(Column.PROBLEM, reachOnly ? Problem.REACH : Problem.DISTANCE);
    if (objection.isPresent() && !reachOnly) {
      point = point.ended(Status.DECLINED, objection.get());
    }
    return new Contestant(peer.saves() ? Kind.SAVING_PEER : Kind.PEER, point, tape.file().path());
  }

  private static List<Contestant> of(Engine engine, Tape tape, Row base, List<Long> budgets) {
    Configurations settings = new Configurations(tape, engine, base);
    return settings
        .declined()
        .map(List::of)
        .orElseGet(() -> configure(engine, settings, budgets))
        .stream()
        .map(
            point ->
                new Contestant(
                    Kind.ENGINE,
                    point.with(Column.DISK_BYTES, tape.file().bytes()),
                    tape.file().path()))
        .toList();
  }

  /** An engine whose index follows the budget runs at each of the budgets that it fits. */
  private static List<Row> configure(Engine engine, Configurations settings, List<Long> budgets) {
    Row least = settings.least();
    if (!List.of("summary", "top-rows").contains(engine.name())) {
      return List.of(engine.name().equals("stream") ? least : settings.unlimited());
    }
    List<Row> fitting =
        budgets.stream()
            .filter(bits -> bits >= least.number(Column.PLANNED_BITS))
            .map(settings::within)
            .toList();
    return fitting.isEmpty() ? List.of(least) : fitting;
  }

  /** Runs a task in a JVM of its own. Any task but answering starts from an empty folder. */
  Row run(Task task, List<String> flags, Timing timing, double limitSeconds, Path scratch) {
    Path files = scratch.resolve("saved");
    if (task != Task.ANSWER) {
      Folder.removeTree(files);
    }
    try {
      Files.createDirectories(files);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Jvm.run(
        kind == Kind.ENGINE ? Probe.COMMAND : PeerProbe.COMMAND,
        flags,
        point.withNumber(Column.LIMIT_SECONDS, limitSeconds),
        List.of(input, timing, files, kind == Kind.IMPORT ? Task.IMPORT : task),
        scratch);
  }
}
