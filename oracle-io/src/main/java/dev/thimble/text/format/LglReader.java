package dev.thimble.text.format;

import dev.thimble.graph.SourceGraph;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Reads LGL, which is undirected: "# vertex", and below it "neighbour [weight]" for each edge. */
final class LglReader {
  private final Tokenizer in;
  private final GraphBuilder graph;

  LglReader(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
  }

  /**
   * Whether these stripped lines are LGL. The same lines could also be an edge list in sections,
   * each under a one-word comment. If both readings are plausible, it returns false and gives a
   * warning.
   *
   * @param byName whether the file's name says that it is LGL
   */
  static boolean fits(List<String> all, boolean byName, Consumer<String> warnings) {
    List<String> lines = all.stream().filter(line -> !line.isEmpty()).toList();
    if (lines.isEmpty() || !lines.get(0).startsWith("#")) {
      return false;
    }
    Set<String> tails = new HashSet<>();
    Set<String> heads = new HashSet<>();
    Set<String> weights = new HashSet<>();
    boolean unweighted = false;
    boolean inParts = false;
    for (String line : lines) {
      boolean isTail = line.startsWith("#");
      String[] words = line.substring(isTail ? 1 : 0).strip().split("\\s+", 3);
      if (words.length > (isTail ? 1 : 2) || words[0].matches("|.*[,;|].*")) {
        return byName && !tails.isEmpty();
      }
      (isTail ? tails : heads).add(words[0]);
      weights.addAll(List.of(words).subList(1, words.length));
      unweighted |= !isTail && words.length == 1;
      inParts |= isTail && !heads.isEmpty();
    }
    boolean weightsAreNumbers =
        weights.stream().allMatch(word -> new Decimal().parse(Field.of(word), false));
    boolean linked = inParts && !Collections.disjoint(tails, heads);
    boolean namesUnlikeWeights =
        heads.stream().noneMatch(name -> name.matches("\\d+"))
            || weights.stream().anyMatch(weight -> weight.contains("."));
    if (byName
        || (weightsAreNumbers
            && (unweighted ? inParts || weights.isEmpty() : linked && namesUnlikeWeights))) {
      return true;
    }
    boolean namesFitLgl =
        tails.stream().allMatch(name -> name.matches("\\d+")) || namesUnlikeWeights;
    if (weightsAreNumbers && !heads.isEmpty() && (linked || (inParts && namesFitLgl))) {
      warnings.accept(
          "it is read as an edge list with comments, but has the shape of LGL; give --format lgl,"
              + " or else --format edges");
    }
    return false;
  }

  SourceGraph read() {
    VertexNames names = new VertexNames(in, graph);
    graph.setUndirected();
    int from = -1;
    while (in.nextDataLine("")) {
      if (in.pass("#")) {
        names.release();
        from = names.number(in.word("a vertex"));
        in.endLine("# VERTEX");
      } else if (from < 0) {
        throw in.error("LGL starts with '# VERTEX'; add that line, or check --format");
      } else {
        int to = names.number(in.word("a vertex"));
        graph.add(from, to, in.hasWord() ? graph.weight(in.word("a weight"), false) : null);
        in.endLine("NEIGHBOUR [WEIGHT]");
      }
    }
    return names.finish();
  }
}
