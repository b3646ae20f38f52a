package dev.thimble.engine.labels;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Visitor;
import org.jspecify.annotations.Nullable;

/** One thread's pairs and single sources, on the {@code hierarchy} or the {@code labels} engine. */
public final class LabelSolver implements PairSolver, SweepSolver {

  private final Labels labels;
  private final @Nullable ReachSets sets;
  private final @Nullable LabelPrefixes prefixes;
  private final Meter meter;
  private final long[] found;

  LabelSolver(LabelIndex index, boolean sweeps, Account account, Meter meter) {
    labels = index.labels();
    sets = index.sets();
    prefixes = index.prefixes();
    this.meter = meter;

    account.count(this);
    account.variables(10, 4);
    found =
        account.longs(
            sets != null && sweeps ? ReachSets.words(0, labels.tree().rules.tape().vertices()) : 0);
  }

  @Override
  public long solve(int from, int to) {
    if (prefixes != null) {
      long answer = prefixes.between(from, to);
      if (answer != LabelPrefixes.UNDECIDED) {
        meter.step(1);
        return answer;
      }
    }
    return labels.between(from, to, meter);
  }

  /**
   * The vertices that {@link #all} would visit, as a bit for each tape vertex. The words are the
   * solver's own, and hold until its next query.
   */
  public long[] reached(int root, boolean forward) {
    if (sets == null || found.length == 0) {
      throw new IllegalStateException("not planned for single-source reachability");
    }
    sets.collect(root, forward, found, meter);
    return found;
  }

  /** It is planned for one seed. */
  @Override
  public void all(SeedList seeds, boolean forward, long limit, SeedVisitor visitor) {
    seeds.forEach(
        (seed, label, offset) ->
            all(seed, forward, (v, distance) -> visitor.visit(label, v, offset + distance)));
  }

  @Override
  public void all(int root, boolean forward, Visitor visitor) {
    if (sets == null) {
      distances(root, forward, visitor);
      return;
    }
    long[] words = reached(root, forward);
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        visitor.visit((word << 6) + Long.numberOfTrailingZeros(bits), 0);
      }
      meter.work(Long.SIZE);
    }
  }

  /** A pair query for each vertex, a piece at a time so that no common piece is looked up. */
  private void distances(int root, boolean forward, Visitor visitor) {
    PieceTree tree = labels.tree();
    int piece = tree.leaf(root);
    distances(root, forward, piece, tree.lo(piece), tree.hi(piece), visitor);
    while (piece != tree.root()) {
      int part = piece;
      piece = tree.parent(part);
      distances(root, forward, piece, tree.lo(piece), tree.lo(part), visitor);
      distances(root, forward, piece, tree.hi(part), tree.hi(piece), visitor);
    }
  }

  private void distances(int root, boolean forward, int piece, int lo, int hi, Visitor visitor) {
    long own = labels.tree().row(root);
    for (int v = lo; v < hi; v++) {
      long row = labels.tree().row(v);
      long distance = labels.through(piece, forward ? own : row, forward ? row : own, meter);
      if (MinPlus.finite(distance)) {
        visitor.visit(v, distance);
      }
    }
  }
}
