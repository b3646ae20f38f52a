package dev.thimble.experiments.load;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringTokenizer;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.Pseudograph;
import org.tukaani.xz.XZInputStream;

/**
 * The baseline: reads a DIMACS or PACE graph into JGraphT, and does nothing with it. It checks
 * nothing, and uses pseudographs, which do not look for repeated edges.
 */
public final class JGraphTLoad {
  private JGraphTLoad() {}

  /** Loads the file {@code args[0]}. */
  public static void main(String[] args) throws IOException {
    InputStream bytes = new BufferedInputStream(Files.newInputStream(Path.of(args[0])));
    try (BufferedReader text =
        new BufferedReader(
            new InputStreamReader(
                args[0].endsWith(".xz") ? new XZInputStream(bytes) : bytes, US_ASCII),
            1 << 16)) {
      String line = text.readLine();
      while (!line.startsWith("p")) {
        line = text.readLine();
      }
      String[] header = line.split(" ", -1);
      int vertices = Integer.parseInt(header[2]);
      Graph<Integer, ?> graph =
          header[1].equals("sp")
              ? load(text, vertices, new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class))
              : load(text, vertices, new Pseudograph<>(DefaultEdge.class));
      System.out.println(
          graph.vertexSet().size() + " vertices, " + graph.edgeSet().size() + " edges");
    }
  }

  private static <E> Graph<Integer, E> load(
      BufferedReader text, int vertices, Graph<Integer, E> graph) throws IOException {
    Integer[] boxed = new Integer[vertices + 1];
    for (int v = 1; v <= vertices; v++) {
      boxed[v] = v;
      graph.addVertex(boxed[v]);
    }
    for (String line; (line = text.readLine()) != null; ) {
      if (!line.isEmpty() && line.charAt(0) != 'c') {
        boolean arc = line.charAt(0) == 'a';
        StringTokenizer words = new StringTokenizer(line, "a ");
        E edge =
            graph.addEdge(
                boxed[Integer.parseInt(words.nextToken())],
                boxed[Integer.parseInt(words.nextToken())]);
        if (arc) {
          graph.setEdgeWeight(edge, Integer.parseInt(words.nextToken()));
        }
      }
    }
    return graph;
  }
}
