package dev.thimble.experiments.peers;

import dev.thimble.decompose.Order;
import dev.thimble.experiments.bench.Workload;
import dev.thimble.experiments.results.Folder;
import dev.thimble.experiments.results.Ledger;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.sweep.Points;
import dev.thimble.experiments.sweep.ResultsCommand;
import dev.thimble.space.Sizes;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Runs a {@link Comparison} on each graph, and writes it as {@code peers.csv} and {@code peers.md}.
 */
@Command(
    name = "peers",
    description = "Compares Thimble with JGraphT, GraphHopper and WebGraph.",
    footer = "%nThe same command resumes an interrupted run. See docs/measurements/peers.md.")
public final class PeersCommand extends ResultsCommand {
  private static final int WIDTH = 4;
  private static final long SEED = 1;

  @Parameters(
      arity = "1..*",
      paramLabel = "GRAPH",
      description = "A family, a graph file or a tape.")
  List<String> graphs;

  @Option(
      names = "--vertices",
      paramLabel = "N",
      description = "The size of a generated graph. Default: 1000000.")
  int vertices = 1_000_000;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      description = "Run only these engines and peers, or import.")
  List<String> only = Contestant.names();

  @Option(
      names = "--budgets",
      split = ",",
      paramLabel = "SIZE",
      description = "The budgets of summary and top-rows. Default: 512KiB,8MiB.")
  List<String> budgets = List.of("512KiB", "8MiB");

  @Option(
      names = "--order",
      paramLabel = "NAME",
      description = "The order that import uses. Default: auto.")
  String order = "auto";

  @Option(
      names = "--heaps",
      description = "Also find the smallest heaps, which takes several builds each.")
  boolean heaps;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "The time limit for each line of the table. Default: 120.")
  double limit = 120;

  @Override
  protected void check() {
    require(
        Contestant.names().containsAll(only),
        "--only takes " + String.join(", ", Contestant.names()));
    require(vertices >= 2, "--vertices must be at least 2");
    require(limit > 0 && Double.isFinite(limit), "--limit must be a number of seconds above 0");
  }

  @Override
  protected List<Row> measure(Folder folder, PrintWriter log) {
    Ledger ledger = new Ledger(folder, "peers.csv");
    List<Contestant> contestants =
        graphs.stream().flatMap(graph -> contestants(graph, folder.scratch()).stream()).toList();
    Comparison comparison = new Comparison(ledger, folder.scratch(), log);
    contestants.forEach(comparison::time);
    if (heaps) {
      contestants.forEach(comparison::findHeaps);
    }
    folder.write("peers.md", PeerTable.format(ledger.rows()));
    log.println("wrote " + folder.resolve("peers.md"));
    return ledger.rows();
  }

  /** A family is written out as text and imported, so that Thimble finds its own decomposition. */
  private List<Contestant> contestants(String graph, Path scratch) {
    Workload workload = Workload.family(graph, vertices, WIDTH);
    Order kind = Order.named(order);
    Path tapes = Workload.keptOr(scratch);
    Optional<Path> text = workload.isTape() ? Optional.empty() : Optional.of(workload.text(tapes));
    try (Tape tape =
        Tapes.open(workload.isTape() ? Path.of(graph) : workload.imported(tapes, kind))) {
      require(tape.vertices() > 0, graph + " has no vertices, and so no pairs to ask about");
      return Contestant.on(
          tape,
          Points.on(workload.title(), tape, SEED, limit),
          text,
          kind,
          only,
          budgets.stream().map(Sizes::parse).toList());
    }
  }
}
