package dev.thimble.engine.toprows;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.WeightArray;
import dev.thimble.space.Account;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import java.util.Arrays;

/** Rows whose weights take as few bits as their bound needs: one for reachability. */
final class PackedRows implements RowStore.Even {
  private final Problem problem;
  private final WeightArray entries;

  PackedRows(Problem problem, WeightArray entries) {
    this.problem = problem;
    this.entries = entries;
  }

  @Override
  public long get(int row, int depth) {
    return entries.get(row + depth);
  }

  @Override
  public void set(int entry, long weight) {
    entries.set(entry, weight);
  }

  @Override
  public Climb climb(TopTree tree, int members, Account account) {
    if (problem == Problem.REACH) {
      return new BitClimb(tree, members, account);
    }
    return new LongClimb(tree, members, account) {
      @Override
      void relax(long head, int length) {
        for (int j = 0, row = tree.row(node); j < length; j++) {
          paths[j] = MinPlus.min(paths[j], head + entries.get(row + j));
        }
      }
    };
  }

  /** Holds one bit for each member of the bag. The bits past the bag's end mean nothing. */
  private final class BitClimb extends Climb {
    private final long[] words;

    BitClimb(TopTree tree, int members, Account account) {
      super(tree, account);
      words = account.longs(members / Long.SIZE + 1);
    }

    private long bit(int depth) {
      return words[depth >>> 6] >>> depth & 1;
    }

    @Override
    void clear(int size) {
      Arrays.fill(words, 0, size / Long.SIZE + 1, 0);
    }

    @Override
    long get(int depth) {
      return INFINITY & (bit(depth) - 1);
    }

    @Override
    void lower(int depth, long weight) {
      words[depth >>> 6] |= MinPlus.finite(weight) ? 1L << depth : 0;
    }

    @Override
    void relax(long head, int length) {
      for (int j = 0, row = tree.row(node); j < length; j += Long.SIZE) {
        words[j >>> 6] |= entries.finiteFrom(row + j);
      }
    }

    @Override
    void spread(int higher, int parentSize) {
      for (int depth = parentSize - 1; depth >= higher; depth--) {
        int has = tree.has(node, depth);
        higher -= has;
        words[depth >>> 6] ^= (bit(depth) ^ (bit(higher) & has)) << depth;
      }
    }
  }
}
