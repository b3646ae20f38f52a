package dev.thimble.partition.shortcuts;

import dev.thimble.counted.CommonAncestors;
import dev.thimble.counted.WeightArray;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * DistanceLP (Lemma 12 of the 2016 paper; Sections 6 and 7 of the 2014 report) on a {@link Forest}
 * of exact distances: {@link LinearShortcuts}, or {@link RecursiveShortcuts} where λ is given, and
 * {@link CommonAncestors}.
 */
public final class ClimbIndex {
  /** No climb in a forest this shallow is longer than one with {@link LinearShortcuts}. */
  private static final int SHALLOW = 3 * LinearShortcuts.PIECE;

  private final Forest forest;
  private final WeightArray edges;
  private final ForestTotals totals;
  private final CommonAncestors lca;
  private final @Nullable Shortcuts shortcuts;
  private final WeightArray entries;

  /**
   * What a plan knows of a forest.
   *
   * @param widest the greatest size of a node
   * @param entries how many entries hold the edges' links, and whatever else lies among them
   */
  public record ForestTotals(Tape tape, Problem problem, int nodes, int widest, long entries) {
    private int entryBits() {
      return WeightArray.width(tape, problem, tape.pathBound());
    }

    private long allowance(OptionalInt lambda) {
      double linkBits = 2.0 * widest * widest * entryBits();
      double bits =
          lambda.isPresent()
              ? RecursiveShortcuts.bits(nodes, nodes, lambda.getAsInt(), linkBits)
              : nodes <= SHALLOW
                  ? 0
                  : 8.0 * Allowance.LEVEL_BITS
                      + (MarkedNodes.NODE_BITS + 80.0) * nodes
                      + entries / 4.0 * entryBits();
      return (long) Math.min(0x1p58, Math.ceil(bits));
    }
  }

  /** Builds the shortcuts for a forest of this height, whose links are in {@code edges}. */
  public ClimbIndex(
      Forest forest,
      int height,
      WeightArray edges,
      ForestTotals totals,
      OptionalInt lambda,
      Account account,
      Meter meter) {
    this.forest = forest;
    this.edges = edges;
    this.totals = totals;
    lca = new CommonAncestors(forest.parents, totals.nodes(), account);
    if (account.measuring()) {
      // The shortcuts' size follows from the tree, so a plan promises the most that they may take.
      account.charge(totals.allowance(lambda));
    }
    Shortcuts laid = null;
    long end = totals.entries();
    // Where the cuts differ greatly, marks may fall on wide ones, and then the pieces must grow.
    for (int piece = LinearShortcuts.PIECE;
        laid == null && !account.measuring() && (lambda.isPresent() || 3L * piece < height);
        piece *= 2) {
      Account attempt = account.child("shortcuts");
      Allowance allowance =
          new Allowance(attempt, totals.allowance(lambda), totals.entryBits(), end);
      if (lambda.isPresent()) {
        laid = new RecursiveShortcuts(forest, forest.nodes(), lambda.getAsInt(), allowance);
      } else {
        laid = tryLinear(piece, allowance, attempt);
      }
      end = laid == null ? end : allowance.nextEntry();
    }
    shortcuts = laid;
    entries = new WeightArray(totals.tape(), totals.problem(), end - totals.entries(), account);
    if (laid != null) {
      meter.begin("adding shortcuts", 0);
      try (Account scratch = account.child("building")) {
        laid.fill(climber(scratch, meter));
      }
    }
  }

  private @Nullable Shortcuts tryLinear(int piece, Allowance allowance, Account attempt) {
    try {
      return new LinearShortcuts(forest, piece, allowance);
    } catch (Allowance.Full e) {
      attempt.close();
      return null;
    }
  }

  /** A climber for one thread. */
  public Climber climber(Account account, Meter meter) {
    return new Climber(edges, totals.entries(), entries, totals.widest(), account, meter);
  }

  /** The lowest common ancestor; the number of nodes if there is none. */
  public int lca(int u, int v) {
    return lca.of(u, v);
  }

  /** Moves exact distances at node v to its ancestor a, which may be v. */
  public void climb(Climber climber, int v, int a) {
    if (shortcuts == null) {
      forest.walk(climber, v, a);
    } else {
      shortcuts.climb(climber, v, a);
    }
  }
}
