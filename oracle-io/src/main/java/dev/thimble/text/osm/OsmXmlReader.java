package dev.thimble.text.osm;

import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import dev.thimble.text.scan.XmlElements;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads OpenStreetMap's XML, as the planet's extracts, Overpass and JOSM write it. */
final class OsmXmlReader {
  private final Tokenizer in;
  private final GraphBuilder graph;
  private final Extract extract;
  private final XmlElements xml;
  private final Decimal degrees = new Decimal();
  private String lastWay = "";
  private @Nullable String lastVersion;

  OsmXmlReader(Tokenizer in, GraphBuilder graph, Extract extract) {
    this.in = in;
    this.graph = graph;
    this.extract = extract;
    xml = new XmlElements(in);
  }

  void read() {
    if (!"osm".equals(xml.child())) {
      throw in.error("an extract starts with <osm>, and this does not; check --format");
    }
    for (String child; (child = xml.child()) != null; ) {
      if (child.equals("way")) {
        refuseHistory();
      }
      boolean deleted =
          "false".equalsIgnoreCase(xml.attribute("visible"))
              || "delete".equalsIgnoreCase(xml.attribute("action"));
      if (child.equals("way") && !deleted) {
        readWay();
      } else if (child.equals("remark")) {
        graph.warnOnce(
            "remark",
            "it may be incomplete, since its server remarks " + Field.of(xml.text()).quoted());
      } else {
        if (child.equals("node") && !deleted) {
          addNode(id("id"));
        }
        xml.skip();
      }
    }
    xml.finish();
  }

  private void refuseHistory() {
    String way = Objects.requireNonNullElse(xml.attribute("id"), "");
    String version = xml.attribute("version");
    if (way.equals(lastWay) && !way.isEmpty() && !Objects.equals(version, lastVersion)) {
      throw in.error("this is a second version of a way; keep one with osmium time-filter");
    }
    lastWay = way;
    lastVersion = version;
  }

  private void readWay() {
    for (String child; (child = xml.child()) != null; xml.skip()) {
      if (child.equals("nd")) {
        long id = id("ref");
        extract.addWayNode(id);
        // Overpass's "out geom" puts the positions here.
        if (xml.attribute("lat") != null) {
          addNode(id);
        }
      } else if (child.equals("tag")) {
        extract.tags().put(Field.of(xml.required("k")), Field.of(xml.required("v")));
      }
    }
    extract.endWay();
  }

  private void addNode(long id) {
    extract.nodes().add(id, units("lat"), units("lon"));
  }

  private long id(String attribute) {
    String text = xml.required(attribute);
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw in.error(
          attribute + " must be a whole number of 64 bits, but is " + Field.of(text).quoted());
    }
  }

  private long units(String attribute) {
    Field text = Field.of(xml.required(attribute));
    if (!degrees.parse(text, false)) {
      throw in.error(attribute + " must be a number of degrees, but is " + text.quoted());
    }
    return Math.round(
        (double) degrees.digits * NodePositions.UNITS_PER_DEGREE / Math.pow(10, degrees.places));
  }
}
