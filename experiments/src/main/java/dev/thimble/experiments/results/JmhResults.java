package dev.thimble.experiments.results;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thimble.error.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the results of pair queries from the JSON that the command {@code bench} writes. */
public final class JmhResults {
  private static final Map<String, Double> SECONDS =
      Map.of("ns/op", 1e-9, "us/op", 1e-6, "ms/op", 1e-3, "s/op", 1.0);
  private static final Map<String, Column> COUNTS =
      Map.of(
          "vertices", Column.VERTICES,
          "arcs", Column.ARCS,
          "tapeWidth", Column.WIDTH,
          "peakBits", Column.PEAK_BITS,
          "indexBits", Column.INDEX_BITS,
          "buildSteps", Column.BUILD_STEPS,
          "steps", Column.STEPS_PER_QUERY);

  private JmhResults() {}

  /**
   * Returns a row for each result that gives the time of a random pair. Each fork counts as a
   * repeat.
   */
  public static List<Row> read(Path file) {
    List<Row> rows = new ArrayList<>();
    try {
      for (JsonNode result : new ObjectMapper().readTree(Files.readAllBytes(file))) {
        JsonNode metric = result.path("primaryMetric");
        Double unit = SECONDS.get(metric.path("scoreUnit").asText());
        if (unit != null && result.path("params").path("pairs").asText().equals("random")) {
          Row row =
              row(result)
                  .withNumber(Column.SECONDS_PER_QUERY, metric.path("score").asDouble() * unit);
          for (JsonNode fork : metric.path("rawData")) {
            double mean = fork.valueStream().mapToDouble(JsonNode::asDouble).average().orElse(0);
            row = Repeats.add(row, Row.EMPTY.withNumber(Column.SECONDS_PER_QUERY, mean * unit));
          }
          rows.add(row);
        }
      }
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          file
              + " is not JSON: "
              + e.getOriginalMessage()
              + "; give the file that scripts/lab bench wrote");
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file, e);
    }
    if (rows.isEmpty()) {
      throw new BadInputException(
          file + " has no result on random pairs; run scripts/lab bench QueryBench");
    }
    return rows;
  }

  private static Row row(JsonNode result) {
    JsonNode params = result.path("params");
    Row row =
        Row.EMPTY
            .ended(Status.OK, "")
            .with(Column.GRAPH, new File(params.path("graph").asText()).getName())
            .with(
                Column.JDK,
                result.path("vmName").asText() + " " + result.path("vmVersion").asText());
    for (Column column :
        List.of(
            Column.ONE_WAY,
            Column.SEED,
            Column.PROBLEM,
            Column.ENGINE,
            Column.EPSILON,
            Column.BUDGET)) {
      row = row.with(column, params.path(column.toString()).asText().replace("default", ""));
    }
    for (Map.Entry<String, Column> count : COUNTS.entrySet()) {
      row =
          row.withNumber(
              count.getValue(),
              result.path("secondaryMetrics").path(count.getKey()).path("score").asDouble());
    }
    return row;
  }
}
