package dev.thimble.text.format;

import dev.thimble.error.BadInputException;
import dev.thimble.graph.SourceGraph;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.ReadOptions;
import dev.thimble.text.osm.OsmReader;
import dev.thimble.text.scan.Tokenizer;
import dev.thimble.text.table.EdgeListReader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The formats of a graph's file. */
public enum GraphFormat {
  DIMACS("DIMACS"),
  PACE("PACE"),
  METIS("METIS"),
  MTX("Matrix Market"),
  EDGES("an edge list"),
  ADJACENCY("adjacency lists"),
  GFA("GFA"),
  DOT("DOT"),
  GRAPHML("GraphML"),
  GML("GML"),
  PAJEK("Pajek"),
  LGL("LGL"),
  SIF("SIF"),
  TNTP("TNTP"),
  OSM("OpenStreetMap");

  /** The format's name in messages. */
  public final String title;

  GraphFormat(String title) {
    this.title = title;
  }

  /** The format that {@code --format} names. */
  public static GraphFormat named(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    if (List.of("csv", "tsv").contains(wanted)) {
      return EDGES;
    }
    for (GraphFormat format : values()) {
      if (format.option().equals(wanted)) {
        return format;
      }
    }
    throw new BadInputException(
        "there is no format '"
            + name
            + "'; choose one of "
            + Arrays.stream(values()).map(GraphFormat::option).collect(Collectors.joining(", ")));
  }

  /** Reads a file of this format to its end. */
  public SourceGraph read(Tokenizer in, GraphBuilder graph) {
    String inapplicable = inapplicableOption(graph.options());
    if (inapplicable != null) {
      throw in.fileError(
          "it is read as "
              + title
              + ", to which "
              + inapplicable
              + " does not apply; leave that out, or give another --format");
    }
    return switch (this) {
      case DIMACS, PACE -> new DimacsReader(in, graph).read();
      case METIS -> new MetisReader(in, graph).read();
      case MTX -> new MatrixMarketReader(in, graph).read();
      case EDGES -> new EdgeListReader(in, graph).read();
      case ADJACENCY -> new AdjacencyReader(in, graph).read();
      case GFA -> new GfaReader(in, graph).read();
      case DOT -> new DotReader(in, graph).read();
      case GRAPHML -> new GraphMlReader(in, graph).read();
      case GML -> new GmlReader(in, graph).read();
      case PAJEK -> new PajekReader(in, graph).read();
      case LGL -> new LglReader(in, graph).read();
      case SIF -> new SifReader(in, graph).read();
      case TNTP -> new TntpReader(in, graph).read();
      case OSM -> OsmReader.read(in, graph);
    };
  }

  /** One of the given options that would have no effect on this format, or null. */
  @Nullable String inapplicableOption(ReadOptions options) {
    if (options.profile() != null && this != OSM) {
      return "--profile";
    }
    if (options.weight() != null && !Set.of(EDGES, DOT, GRAPHML, GML, PAJEK, TNTP).contains(this)) {
      return "--weight";
    }
    return this == EDGES ? null : options.tableOption();
  }

  private String option() {
    return name().toLowerCase(Locale.ROOT);
  }
}
