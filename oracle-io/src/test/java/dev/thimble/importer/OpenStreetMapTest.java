package dev.thimble.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenStreetMapTest extends ImportFixture {
  /** A thousandth of a degree apart on the equator, which is 111.195 m. */
  private static final List<long[]> TWO = List.of(new long[] {5, 0, 0}, new long[] {8, 0, 10_000});

  private static final String NODES =
      "<node id='5' lat='0' lon='0'/><node id='8' lat='0' lon='0.001'/>\n";

  private static String way(String tags, long... nodes) {
    String references =
        LongStream.of(nodes).mapToObj(id -> "<nd ref='" + id + "'/>").collect(Collectors.joining());
    return "<way>"
        + references
        + tags.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>")
        + "</way>\n";
  }

  private static String osm(String body) {
    return "<osm version='0.6'>\n" + body + "</osm>";
  }

  private String arcs(PbfWriter pbf) {
    return arcs(file("input", pbf.bytes()));
  }

  @ParameterizedTest
  @CsvSource({
    "highway=residential, both, both",
    "highway=primary_link oneway=yes, forward, both",
    "highway=road oneway=true, forward, both",
    "highway=trunk oneway=-1, backward, both",
    "highway=service oneway=reverse junction=roundabout, backward, both",
    "highway=tertiary junction=circular, forward, both",
    "highway=tertiary junction=roundabout oneway=no, both, both",
    "highway=motorway, forward, none",
    "highway=motorway oneway=0, both, none",
    "highway=motorway_link, both, none",
    "highway=primary oneway=reversible, none, both",
    "highway=service area=yes, none, both",
    "highway=service access=private, none, none",
    "highway=service access=no vehicle=destination, both, none",
    "highway=service access=no foot=yes, none, both",
    "highway=service motorcar=no motor_vehicle=yes foot=private, none, none",
    "highway=footway motorcar=yes, none, both",
    "highway=construction, none, none",
    "highway=proposed, none, none",
    "building=yes, none, none"
  })
  void aProfileOpensAWayInItsDirections(String tags, String car, String foot) {
    Map<String, String> arcs =
        Map.of(
            "both",
            "5>8:111.2 8>5:111.2",
            "forward",
            "5>8:111.2",
            "backward",
            "8>5:111.2",
            "none",
            "");
    // The second way keeps the extract from being empty.
    use("");
    assertEquals(
        arcs.get(car),
        arcs(new PbfWriter(true).nodes(TWO, true).way(tags, 5, 8).way("highway=road", 5)));
    use("--profile foot");
    assertEquals(arcs.get(foot), arcs(osm(NODES + way(tags, 5, 8) + way("highway=road", 5))));
  }

  @Test
  void everyFormOfARandomMapGivesItsArcsTheLengthsOfTheirChords() {
    Random random = new Random(3);
    List<long[]> nodes = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      // All over the globe, and then close together.
      int spread = i < 100 ? 900_000_000 : 9000;
      nodes.add(
          new long[] {
            (i - 50) * 100_000_007L,
            random.nextInt(-spread, spread),
            2L * random.nextInt(-spread, spread)
          });
    }
    List<long[]> route = new ArrayList<>(nodes);
    Collections.shuffle(route.subList(0, 200), random);
    TreeSet<String> expected = new TreeSet<>();
    for (int i = 1; i < 280; i++) {
      expected.add(
          route.get(i - 1)[0]
              + ">"
              + route.get(i)[0]
              + ":"
              + metres(route.get(i - 1), route.get(i)));
    }
    String arcs = String.join(" ", expected);
    long[] ids = route.stream().limit(280).mapToLong(node -> node[0]).toArray();
    String tags = "highway=motorway";
    assertEquals(arcs, arcs(new PbfWriter(true).nodes(nodes, true).way(tags, ids)));
    assertTrue(summary.contains("PBF with the car profile, in metres, directed"), summary);
    assertTrue(summary.contains("280 vertices"), summary);
    assertEquals(
        arcs, arcs(new PbfWriter(false).way(tags, ids).nodes(route, false).nodes(nodes, true)));
    String xml =
        route.stream()
            .map(
                n ->
                    "<node id='"
                        + n[0]
                        + "' lat='"
                        + BigDecimal.valueOf(n[1], 7)
                        + "' lon='"
                        + BigDecimal.valueOf(n[2], 7)
                        + "'/>")
            .collect(Collectors.joining());
    assertEquals(arcs, arcs(osm(way(tags, ids) + xml)));
  }

  /** By the straight line through the globe, and so not by the haversine. */
  private static String metres(long[] one, long[] other) {
    double[] a = inSpace(one);
    double[] b = inSpace(other);
    double chord = Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    long centimetres = Math.round(200 * 6_371_008.8 * Math.asin(chord / 2));
    return BigDecimal.valueOf(centimetres, 2).stripTrailingZeros().toPlainString();
  }

  private static double[] inSpace(long[] node) {
    double north = Math.toRadians(node[1] / 1e7);
    double east = Math.toRadians(node[2] / 1e7);
    return new double[] {
      Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)
    };
  }

  @Test
  void whatIsMissingOrDeletedIsLeftOut() {
    String road = way("highway=motorway", 4, 5, 8, 9, 5);
    assertEquals(
        "5>8:111.2", arcs(osm(NODES + "<node id='9' action='delete' lat='1' lon='1'/>" + road)));
    assertWarnedOnce("such as 4, so 3 stretches");
    String back = way("highway=motorway", 8, 5).replace("<way", "<way visible='false'");
    String positions = NODES.replace("node id", "nd ref") + "<tag k='highway' v='motorway'/>";
    assertEquals(
        "5>8:111.2", arcs(osm(back + "<way>" + positions + "</way><remark>timed out</remark>")));
    assertWarnedOnce("'timed out'");
  }

  @Test
  void anExtractThatCannotGiveAGraphIsRefused() {
    String road = way("highway=road", 5, 8);
    assertRefused(osm(NODES), "no ways");
    assertRefused(osm(road), "no nodes");
    assertRefused(osm(NODES + way("highway=path", 5, 8)), "--profile");
    assertRefused(osm(NODES + NODES.replace("0.001", "1") + road), "node 8 lies in two places");
    assertRefused(
        osm(NODES + "<way id='1' version='1'/><way id='1' version='2'/>"),
        "line 3",
        "second version");
    assertRefused(osm("<node id='1' lat='91' lon='0'/>"), "line 2", "globe");
    assertRefused(osm("<node id='1' lat='1,5' lon='0'/>"), "line 2", "'1,5'");
    assertFails(() -> arcs(new PbfWriter(true, "HistoricalInformation")), "history");
    assertFails(() -> arcs(new PbfWriter(true, "Teleports")), "'Teleports'");
    use("--profile boat");
    assertRefused(osm(NODES + road), "car or foot");
  }

  @Test
  void aBlockCannotTakeMoreThanItClaimsOrTheFormatAllows() {
    ByteString zeros = PbfWriter.deflated(new byte[1 << 20]);
    Function<Fileformat.Blob.Builder, String> read =
        blob -> arcs(new PbfWriter(true).blob("OSMData", blob));
    Fileformat.Blob.Builder blob = Fileformat.Blob.newBuilder().setZlibData(zeros);
    assertFails(() -> read.apply(blob.setRawSize(Integer.MAX_VALUE)), "limit of 33554432");
    assertFails(() -> read.apply(blob.setRawSize(100)), "more than its limit of 100");
    assertFails(() -> read.apply(blob.setRawSize(1 << 21)), "size that it claims");
    assertFails(() -> read.apply(blob.setZstdData(zeros)), "zstd", "osmium cat");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDamagedPbfGivesAGraphOrAClearError(boolean packed) {
    byte[] bytes = new PbfWriter(packed).nodes(TWO, packed).way("highway=road", 5, 8).bytes();
    for (int length = 1; length < bytes.length; length++) {
      Path cut = file("cut.pbf", Arrays.copyOf(bytes, length));
      assertFails(() -> arcs(cut), "cut.pbf");
    }
    assertTrue(mutate(bytes, Integer.getInteger("thimble.mutations", 100)) > 0);
  }
}
