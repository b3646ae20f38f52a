package dev.thimble.experiments.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.experiments.Lab;
import dev.thimble.experiments.results.Agreement;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Csv;
import dev.thimble.experiments.results.Folder;
import dev.thimble.experiments.results.Repeats;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.results.Status;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class SweepTest {
  @TempDir Path folder;
  private final StringWriter log = new StringWriter();

  private int sweep(String... options) {
    List<String> arguments =
        new ArrayList<>(List.of("sweep", "--out", folder.resolve("out").toString()));
    arguments.addAll(List.of(options));
    return Lab.run(new PrintWriter(log, true), arguments);
  }

  /** Runs a sweep without drawing it, because the plots take longer than a few small points. */
  private void measure(String options) {
    Scope scope = new Scope();
    new CommandLine(scope).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(options.split(" "));
    try (Folder out = Folder.open(folder.resolve("out"))) {
      PrintWriter writer = new PrintWriter(log, true);
      assertEquals(
          0, ResultsCommand.verdict(new Sweep(scope, out, writer).run(), writer), log.toString());
    }
  }

  private List<Row> rows() {
    return Csv.read(folder.resolve("out/results.csv"));
  }

  @Test
  void aGraphsNameStaysTextAndASweepResumes() throws IOException {
    Path graph =
        Files.writeString(folder.resolve("=1+<img src=x>,\"&.txt"), "a b 1\nb c 2\nc d 3\n");
    String[] options = {
      "--quick",
      "--graph",
      graph.toString(),
      "--problems",
      "distance",
      "--engines",
      "stream,search,jain-tewari"
    };
    assertEquals(0, sweep(options), log.toString());
    assertEquals(
        List.of("ok agrees", "ok agrees", "declined "),
        rows().stream()
            .map(row -> String.join(" ", row.key(Column.STATUS, Column.CHECK)))
            .toList());
    assertEquals(graph.getFileName().toString(), rows().get(0).text(Column.GRAPH));
    assertTrue(
        rows().get(0).number(Column.HEAP_BYTES) > rows().get(0).number(Column.HELD_BITS) / 8);
    String table = Files.readString(folder.resolve("out/results.csv"));
    assertTrue(table.contains("\n\"'=1+<img"), table);
    String page = Files.readString(folder.resolve("out/report.html"));
    assertTrue(
        page.contains("=1+&lt;img src=x&gt;,&quot;&amp;.txt") && !page.contains("<img src=x"));
    assertEquals(0, sweep(options));
    assertTrue(log.toString().contains("resuming: 3 points"));
    assertEquals(table, Files.readString(folder.resolve("out/results.csv")));
  }

  @Test
  void aPointThatRunsOutOfTimeIsRecordedAndTriedAgainWithMore() {
    String options =
        "--quick --families thin --vertices 50 --widths 2 --problems reach --engines search --limit"
            + " ";
    assertEquals(0, sweep((options + "0.002").split(" ")));
    assertTrue(rows().get(0).is(Status.TIMEOUT));
    measure(options + "60");
    assertEquals(List.of("ok"), rows().stream().map(row -> row.text(Column.STATUS)).toList());
  }

  @Test
  void laterJvmsJoinTheFirstAndEachOrderAsksTheSamePairs() throws IOException {
    String options =
        "--quick --families grid --vertices 64 --problems distance --engines stream --budgets 1bit"
            + " --pairs 4 --limit 60 --orders path --repeats ";
    measure(options + "1");
    String first = rows().get(0).text(Column.SECONDS_PER_QUERY);
    assertEquals(0, sweep((options + "2").split(" ")), log.toString());
    List<Row> rows = rows();
    assertEquals(
        List.of("", "path"), rows.stream().map(row -> row.text(Column.ORDER)).distinct().toList());
    assertTrue(rows.get(0).text(Column.SECONDS_PER_QUERY_BY_JVM).startsWith(first + " "));
    for (Row row : rows) {
      double[] times = Repeats.queryTimes(row);
      assertEquals(2, times.length);
      assertEquals((times[0] + times[1]) / 2, row.number(Column.SECONDS_PER_QUERY), times[1] / 1e5);
      assertEquals(rows.get(0).text(Column.DIGESTS), row.text(Column.DIGESTS));
    }
    String plot = Files.readString(folder.resolve("out/orders-grid-distance.svg"));
    assertTrue(plot.contains("<svg"));
  }

  @Test
  void separatorsAndBalancingHaveTheirOwnPoints() {
    String options =
        "--quick --families grid --vertices 64 --problems reach --engines jain-tewari --budgets"
            + " 1bit --pairs 4 --limit 60";
    assertEquals(0, sweep(options.split(" ")), log.toString());
    assertEquals(
        List.of("balance bags ok", "jain-tewari grid ok"),
        rows().stream()
            .filter(row -> row.has(Column.SEPARATORS))
            .map(row -> String.join(" ", row.key(Column.ENGINE, Column.SEPARATORS, Column.STATUS)))
            .toList());
  }

  @Test
  void anEngineThatIsOutvotedDiffers() {
    List<Row> rows =
        Stream.of("a:1 2 3", "b:1 2", "c:1 9")
            .map(
                text ->
                    Row.EMPTY
                        .with(Column.ENGINE, text.charAt(0))
                        .with(Column.DIGESTS, text.substring(2)))
            .toList();
    List<Row> checked = Agreement.check(rows);
    assertEquals(List.of(false, false, true), checked.stream().map(Agreement::differs).toList());
    assertEquals(1, ResultsCommand.verdict(checked, new PrintWriter(log)));
  }

  @Test
  void jmhResultsAreDrawnWithTheirSlopes() throws IOException {
    String result =
        """
        {"params": {"graph": "thin", "engine": "summary", "problem": "reach", "epsilon": "0.25", "pairs": "random"},
         "primaryMetric": {"score": 5, "scoreUnit": "us/op"},
         "secondaryMetrics": {"vertices": {"score": %d}, "tapeWidth": {"score": 4}, "peakBits": {"score": 9000},
           "indexBits": {"score": %d}, "steps": {"score": %d}}}
        """;
    Path json = folder.resolve("bench.json");
    Files.writeString(
        json,
        "[" + result.formatted(100, 10, 10) + "," + result.formatted(1_000_000, 100, 10_000) + "]");
    assertEquals(0, sweep("--from", json.toString()), log.toString());
    assertTrue(
        Files.readString(folder.resolve("out/report.html"))
            .contains("<td>0.25</td>\n<td>0.75</td>"));
    assertTrue(Files.size(folder.resolve("out/exponents-thin-reach.png")) > 1000);
    assertEquals(2, sweep("--from", Files.writeString(json, "[]").toString()));
  }

  @Test
  void badOptionsAreRefusedBeforeAnythingIsWritten() {
    for (String options :
        List.of(
            "--engines none",
            "--epsilons 2",
            "--graph absent",
            "--budgets x",
            "--repeats 0",
            "--orders x")) {
      assertEquals(2, sweep(options.split(" ")));
    }
    assertFalse(Files.exists(folder.resolve("out")));
  }
}
