package dev.thimble.generate;

import dev.thimble.store.Progress;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagCursor;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Shape;
import dev.thimble.tape.TapeContent;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A narrow {@code thin} graph as the content of a tape, with no scratch. Its tree is a path in the
 * order of its vertices. The generator goes from the highest vertex down, but a tape is written
 * from the lowest up. So the vertices are divided into windows, a first run saves the generator's
 * state at the top of each, and each window is generated again when the writer reaches it.
 */
final class ThinContent implements TapeContent {
  private static final int WINDOW = 1 << 15;

  private final int vertices;
  private final Recipe recipe;
  private final PartialKTree generator;
  private final PartialKTree.State[] states;

  // The arcs that have an end in the window, and those that cross it from one side to the other.
  private final IntArrayList from = new IntArrayList();
  private final IntArrayList to = new IntArrayList();
  private final IntArrayList weight = new IntArrayList();
  private boolean keeping;

  // A window also holds the vertex after its last one, because the last bag word depends on that
  // vertex's bag.
  private final ArcWindow out = new ArcWindow(WINDOW + 1);
  private final ArcWindow in = new ArcWindow(WINDOW + 1);
  private final int[] highers = new int[WINDOW + 1];
  private final int[] members = new int[(WINDOW + 1) * BagWord.NARROW];
  private int low = -WINDOW;

  private int width;
  private long fill;
  private long work;

  ThinContent(Recipe recipe, Progress progress) {
    this.recipe = recipe;
    vertices = recipe.vertices();
    generator = new PartialKTree(recipe, new Edges(recipe, this::keep, Progress.NONE));
    states = new PartialKTree.State[(vertices - 1) / WINDOW + 1];
    for (int window = states.length - 1, v = vertices - 1; window >= 0; window--) {
      progress.at("generating", vertices - v, vertices);
      for (; v > (window + 1L) * WINDOW; v--) {
        generator.add(v, v + 1);
      }
      states[window] = generator.state();
    }
    keeping = true;
  }

  /** Whether every bag of a recipe's tape is narrow, and its tree a path. */
  static boolean suits(Recipe recipe) {
    return recipe.family() == Family.THIN && recipe.width() < BagWord.NARROW;
  }

  private void keep(int tail, int head, long units) {
    if (keeping) {
      from.add(tail);
      to.add(head);
      weight.add((int) units);
    }
  }

  /** Advances the window until it holds v, and returns the index of v in it. */
  private int place(int v) {
    while (v - WINDOW >= low) {
      advance();
    }
    return v - low;
  }

  private void advance() {
    low += WINDOW;
    int top = (int) Math.min(vertices - 1, (long) low + WINDOW);
    int carried = 0;
    for (int a = 0; a < from.size(); a++) {
      if ((from.getInt(a) < low) != (to.getInt(a) < low)) {
        from.set(carried, from.getInt(a));
        to.set(carried, to.getInt(a));
        weight.set(carried++, weight.getInt(a));
      }
    }
    from.size(carried);
    to.size(carried);
    weight.size(carried);
    generator.restore(states[low / WINDOW]);
    for (int v = top; v >= low; v--) {
      generator.add(v, v + 1);
    }
    out.fill(low, from.size(), from.elements(), to.elements(), weight.elements());
    in.fill(low, from.size(), to.elements(), from.elements(), weight.elements());
    findBags(top);
  }

  /**
   * Computes the window's bags. The higher members of v are its higher neighbours, and the higher
   * members of v - 1 other than v.
   */
  private void findBags(int top) {
    ArcCursor leaving = out.cursor(v -> {});
    ArcCursor entering = in.cursor(v -> {});
    highers[0] = highers[WINDOW];
    System.arraycopy(members, WINDOW * BagWord.NARROW, members, 0, BagWord.NARROW);
    for (int i = 0; i <= top - low; i++) {
      if (i > 0) {
        highers[i] = highers[i - 1] - 1;
        System.arraycopy(
            members, (i - 1) * BagWord.NARROW + 1, members, i * BagWord.NARROW, BagWord.NARROW - 1);
      }
      addNeighbours(i, leaving);
      addNeighbours(i, entering);
      if (i < WINDOW) {
        long size = highers[i] + 1L;
        width = Math.max(width, highers[i]);
        fill += size;
        work += size * size;
      }
    }
  }

  private void addNeighbours(int i, ArcCursor arcs) {
    int first = i * BagWord.NARROW;
    for (int a = arcs.moveTo(low + i) - 1; a >= 0 && arcs.end(a) > low + i; a--) {
      int end = arcs.end(a);
      int below = 0;
      boolean known = false;
      for (int j = 0; j < highers[i]; j++) {
        below += (members[first + j] - end) >>> 31;
        known |= members[first + j] == end;
      }
      if (!known) {
        System.arraycopy(members, first + below, members, first + below + 1, highers[i]++ - below);
        members[first + below] = end;
      }
    }
  }

  @Override
  public int vertices() {
    return vertices;
  }

  /** The tree is a path, so each of the fold's two stacks holds at most one frame. */
  @Override
  public Shape shape() {
    if (vertices == 0) {
      return new Shape(0, 0, 0, 0, 0, 0, 0, 0);
    }
    place(vertices - 1);
    long size = width + 1L;
    return new Shape(width, vertices, fill, work, 1, size, size * size, size * width / 2);
  }

  @Override
  public int coreSize() {
    return 0;
  }

  @Override
  public int coreStart() {
    return 0;
  }

  @Override
  public long leastWeight() {
    return Edges.leastWeight(recipe);
  }

  @Override
  public int decimals() {
    return 0;
  }

  @Override
  public int bagWord(int v) {
    int i = place(v);
    int word = (v == 0 ? BagWord.LEAF : 0) | ((vertices - v) % 2 == 0 ? BagWord.ODD : 0);
    if (v == vertices - 1) {
      return word;
    }
    int places = 1;
    for (int j = 0, own = 1; own < highers[i]; j++) {
      int shared =
          members[(i + 1) * BagWord.NARROW + j] == members[i * BagWord.NARROW + own] ? 1 : 0;
      places |= shared << (j + 1);
      own += shared;
    }
    return word | BagWord.FIRST | BagWord.masks(places, 0, 0, highers[i + 1]);
  }

  @Override
  public int parent(int v) {
    return v + 1;
  }

  @Override
  public int first(int v) {
    return 0;
  }

  @Override
  public int higher(int v) {
    return highers[low >= 0 && v - WINDOW == low ? WINDOW : place(v)];
  }

  @Override
  public int sourceId(int v) {
    return v;
  }

  @Override
  public int tapeId(int sourceId) {
    return sourceId;
  }

  @Override
  public BagCursor bagCursor() {
    return new BagCursor() {
      private int first;

      @Override
      public int moveTo(int v) {
        first = place(v) * BagWord.NARROW;
        return highers[first / BagWord.NARROW];
      }

      @Override
      public int member(int j) {
        return members[first + j];
      }
    };
  }

  @Override
  public ArcCursor outCursor() {
    return out.cursor(this::place);
  }

  @Override
  public ArcCursor inCursor() {
    return in.cursor(this::place);
  }
}
