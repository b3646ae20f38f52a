package dev.thimble.generate;

import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;
import java.util.stream.IntStream;

/**
 * Grows a graph of treewidth exactly W downwards from a clique of W + 1 vertices. Each new vertex
 * picks an older one as its parent: the latest vertex for {@code thin}, and a random one for {@code
 * bushy}. Its bag is the parent's bag, with the new vertex in place of a random member other than
 * the parent. It gets an edge to the parent and to at most three other members. At width 4 it is
 * one other member, which makes four arcs for each vertex.
 */
final class PartialKTree {
  private final int vertices;
  private final Edges edges;
  private final SplitMix random;
  private final int extra;

  /** The lowest vertex of the clique. */
  private final int root;

  /** The other members of the bag that the next vertex takes. */
  private final int[] higher;

  /**
   * A snapshot of the generator, from which the rest of a {@code thin} graph can be generated
   * again.
   */
  static final class State {
    private final long shapePosition;
    private final long arcPosition;
    private final int[] higher;

    private State(PartialKTree tree) {
      shapePosition = tree.random.position();
      arcPosition = tree.edges.random().position();
      higher = tree.higher.clone();
    }
  }

  PartialKTree(Recipe recipe, Edges edges) {
    this.edges = edges;
    vertices = recipe.vertices();
    int width = Math.min(recipe.width(), Math.max(0, vertices - 1));
    root = vertices - 1 - width;
    extra = width < 2 ? 0 : Math.min(3, Math.max(1, width / 2 - 1));
    random = new SplitMix(recipe.seed());
    higher = IntStream.rangeClosed(root + 1, root + width).toArray();
  }

  /** Adds the edges and returns the elimination order, which is the vertices' own. */
  static Ints generate(Recipe recipe, Edges edges, Scratch scratch) {
    new PartialKTree(recipe, edges).addAll(recipe.family() == Family.BUSHY, scratch);
    return Ints.identity(recipe.vertices(), scratch);
  }

  private void addAll(boolean bushy, Scratch scratch) {
    int width = higher.length;
    try (Ints kept = scratch.ints(bushy ? (root + 1L) * width : 0)) {
      for (int v = vertices - 1; v >= 0; v--) {
        int parent = v + 1;
        if (bushy && v < root) {
          parent = random.nextInt(v + 1, root + 1);
          for (int j = 0; j < width; j++) {
            kept.set((v + 1L) * width + j, higher[j]);
            higher[j] = kept.get((long) parent * width + j);
          }
        }
        add(v, parent);
        edges.finishVertex();
      }
    }
  }

  /** Adds the edges from v to higher vertices. Call it for the vertices in descending order. */
  void add(int v, int parent) {
    if (v >= root) {
      for (int above = v + 1; above < vertices; above++) {
        edges.add(v, above);
      }
      return;
    }
    higher[random.nextInt(higher.length)] = higher[0];
    higher[0] = parent;
    edges.add(v, parent);
    for (int j = 1; j <= extra; j++) {
      int pick = random.nextInt(j, higher.length);
      int member = higher[pick];
      higher[pick] = higher[j];
      higher[j] = member;
      edges.add(v, member);
    }
  }

  State state() {
    return new State(this);
  }

  void restore(State state) {
    random.seek(state.shapePosition);
    edges.random().seek(state.arcPosition);
    System.arraycopy(state.higher, 0, higher, 0, higher.length);
  }
}
