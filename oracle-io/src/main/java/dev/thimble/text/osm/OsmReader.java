package dev.thimble.text.osm;

import dev.thimble.graph.SourceGraph;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.scan.Tokenizer;
import java.util.regex.Pattern;

/** Reads an OpenStreetMap extract in one pass, in either of its forms. */
public final class OsmReader {
  /**
   * Matches the start of a PBF file: the length of the first block's header, and then the block's
   * type.
   */
  private static final Pattern PBF = Pattern.compile("(?s)\\x00\\x00.{2,32}OSM(Header|Data)");

  private OsmReader() {}

  /** Whether what {@code in} holds starts as PBF. */
  public static boolean isPbf(Tokenizer in) {
    return PBF.matcher(in.head()).lookingAt();
  }

  /** The graph of the ways that the options' profile may use, with lengths in metres as weights. */
  public static SourceGraph read(Tokenizer in, GraphBuilder graph) {
    Profile profile = Profile.named(graph.options().profile());
    boolean pbf = isPbf(in);
    graph.setTitle(
        "OpenStreetMap "
            + (pbf ? "PBF" : "XML")
            + " with the "
            + profile
            + " profile"
            + (graph.ignoresWeights() ? "" : ", in metres"));
    VertexNames names;
    try (Extract extract = new Extract(in, graph, profile)) {
      if (pbf) {
        new PbfReader(in, extract, graph.scratch()).read();
      } else {
        new OsmXmlReader(in, graph, extract).read();
      }
      names = extract.addArcs();
    }
    return names.finish();
  }
}
