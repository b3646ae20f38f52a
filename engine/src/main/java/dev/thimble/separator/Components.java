package dev.thimble.separator;

import dev.thimble.counted.PackedArray;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.function.IntToLongFunction;

/**
 * Finds the connected components that remain when some vertices are removed and directions are
 * ignored, in polynomial time and O(√n log n) bits, where n does not count isolated vertices. It
 * does what Jain and Tewari ask of Reingold's algorithm, by the landmarks of Barnes and Ruzzo.
 *
 * <p>The <em>ball</em> of a vertex is the first k = 2√n vertices that a search from it meets. A
 * component is <em>small</em> if it does not fill a ball, and then one search finds it all. In a
 * large one, every ball meets the ball of a <em>landmark</em>, and a union-find over the landmarks
 * tells components apart. A vertex whose ball meets no landmark's becomes one. Those balls are
 * disjoint, so there are at most n / k.
 *
 * <p>Comparing a ball with every landmark's is slow. So while some spare places last, a vertex
 * becomes a landmark as soon as its ball holds none, and most searches end early at one.
 */
public final class Components {
  /** The spare places for landmarks, as a multiple of the most landmarks that can be needed. */
  private static final int SPARE_PER_NEEDED = 3;

  // Returned in place of a landmark: the vertex's component is small, or it has no landmark.
  private static final int SMALL = -1;
  private static final int NONE = -2;

  private final int vertices;
  private final VertexTable removed;
  private final Meter meter;
  private final EdgeCursor edges;
  private final ArcCursor out;
  private final int ballSize;
  private final int spare;
  private final VertexTable ownBall;
  private final VertexTable landmarkBall;
  private final VertexTable landmarks;

  /** The union-find over the landmarks: each one's parent. */
  private final PackedArray links;

  /**
   * The highest vertex and the weight of each large component, kept at its root in the union-find.
   */
  private final PackedArray tops;

  private final PackedArray weights;
  private IntToLongFunction weight = v -> 0;

  /**
   * The table of removed vertices may change. Each {@link #find} uses what it holds at that time.
   */
  public Components(Tape tape, VertexTable removed, Account account, Meter meter) {
    this(tape, removed, SPARE_PER_NEEDED * mostLarge(tape), account, meter);
  }

  Components(Tape tape, VertexTable removed, int spare, Account account, Meter meter) {
    this.removed = removed;
    this.spare = spare;
    this.meter = meter;
    account.count(this);
    // The most variables are live when a pass over the arcs searches from a landmark, and that
    // search probes a table.
    account.variables(10, 2);
    vertices = tape.vertices();
    edges = new EdgeCursor(tape, account);
    out = account.count(tape.outCursor());
    ballSize = ballSize(tape);
    ownBall = new VertexTable(ballSize, vertices, account);
    landmarkBall = new VertexTable(ballSize, vertices, account);
    int most = spare + mostLarge(tape);
    landmarks = new VertexTable(most, vertices, account);
    links = new PackedArray(most, PackedArray.widthFor(most), account);
    tops = new PackedArray(most, PackedArray.widthFor(vertices), account);
    weights = new PackedArray(most, PackedArray.widthFor(2 * tape.arcs()), account);
  }

  /** A large component has at least this many vertices. */
  static int ballSize(Tape tape) {
    return 2 + (int) (2 * Math.sqrt(mostWithArcs(tape)));
  }

  /** The most large components, or disjoint balls. */
  static int mostLarge(Tape tape) {
    return mostWithArcs(tape) / ballSize(tape);
  }

  private static int mostWithArcs(Tape tape) {
    return (int) Math.min(tape.vertices(), 2 * tape.arcs());
  }

  /**
   * Finds and weighs the components. A vertex that has an arc must weigh at most its degree, so
   * that the sums fit their entries.
   */
  public void find(IntToLongFunction weightOfVertex) {
    weight = weightOfVertex;
    landmarks.truncate(0);
    for (int v = 0; v < vertices; v++) {
      if (!removed.contains(v) && landmark(v, landmarks.size() >= spare) == NONE) {
        links.set(landmarks.size(), landmarks.size());
        weights.set(landmarks.size(), 0);
        landmarks.add(v);
      }
    }
    for (int v = 0; v < vertices; v++) {
      int own = removed.contains(v) ? SMALL : root(v);
      if (own >= 0) {
        for (int i = out.moveTo(v) - 1; i >= 0; i--) {
          if (!removed.contains(out.end(i))) {
            absorb(own, root(out.end(i)));
          }
        }
        tops.set(own, v);
        weights.set(own, weights.get(own) + weight.applyAsLong(v));
      }
    }
  }

  private void absorb(int own, int other) {
    if (other != own) {
      links.set(other, own);
      weights.set(own, weights.get(own) + weights.get(other));
    }
  }

  /** The name of v's component, which is its highest vertex; -1 if v is removed. */
  public int top(int v) {
    int root = removed.contains(v) ? NONE : root(v);
    int top = root >= 0 ? (int) tops.get(root) : -1;
    for (int i = 0; root == SMALL && i < ownBall.size(); i++) {
      top = Math.max(top, ownBall.get(i));
    }
    return top;
  }

  /** The weight of v's component; zero if v is removed. */
  public long weight(int v) {
    int root = removed.contains(v) ? NONE : root(v);
    long sum = root >= 0 ? weights.get(root) : 0;
    for (int i = 0; root == SMALL && i < ownBall.size(); i++) {
      sum += weight.applyAsLong(ownBall.get(i));
    }
    return sum;
  }

  /**
   * Whether v has a neighbour in the component named {@code top}. The caller lends a cursor, since
   * this class's own is moved by its searches.
   */
  public boolean touches(int v, int top, EdgeCursor neighbours) {
    for (int i = neighbours.moveTo(v) - 1; i >= 0; i--) {
      if (top(neighbours.end(i)) == top) {
        return true;
      }
    }
    return false;
  }

  /** As {@link #top}, but -1 for a small component too. */
  int topIfLarge(int v) {
    int root = removed.contains(v) ? NONE : root(v);
    return root >= 0 ? (int) tops.get(root) : -1;
  }

  /**
   * The root of v's landmark in the union-find. If this is {@link #SMALL}, {@link #ownBall} holds
   * the whole component of v.
   */
  private int root(int v) {
    int at = landmark(v, true);
    while (at >= 0 && links.get(at) != at) {
      links.set(at, links.get(links.get(at)));
      at = (int) links.get(at);
    }
    return at;
  }

  /**
   * The index of a landmark in v's ball or, if {@code comparingBalls}, of one whose ball meets v's.
   */
  private int landmark(int v, boolean comparingBalls) {
    int found = search(v, ownBall, landmarks);
    if (found >= 0) {
      return found;
    } else if (ownBall.size() < ballSize) {
      return SMALL;
    }
    for (int i = 0; comparingBalls && i < landmarks.size(); i++) {
      if (search(landmarks.get(i), landmarkBall, ownBall) >= 0) {
        return i;
      }
    }
    return NONE;
  }

  /** Grows a ball until it meets a goal, and returns that goal's index; -1 if it meets none. */
  private int search(int centre, VertexTable ball, VertexTable goals) {
    ball.truncate(0);
    ball.add(centre);
    int found = goals.indexOf(centre);
    for (int head = 0; found < 0 && head < ball.size() && ball.size() < ballSize; head++) {
      int degree = edges.moveTo(ball.get(head));
      for (int i = 0; found < 0 && i < degree && ball.size() < ballSize; i++) {
        int v = edges.end(i);
        if (!removed.contains(v) && ball.add(v)) {
          found = goals.indexOf(v);
        }
      }
    }
    meter.step(ball.size());
    return found;
  }
}
