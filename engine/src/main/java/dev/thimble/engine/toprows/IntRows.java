package dev.thimble.engine.toprows;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/** Rows of 32-bit weights, which a climb relaxes in vector instructions. */
final class IntRows implements RowStore.Even {
  /** Stands for infinity. It is small enough that the sum of two does not overflow. */
  private static final int NO_PATH = (1 << 30) - 1;

  /** From this length on, copying a row out pays for vector instructions. */
  private static final int VECTOR_ROW = 32;

  private final int[] entries;

  IntRows(int[] entries) {
    this.entries = entries;
  }

  /** Whether all of a tape's distances fit. */
  static boolean suit(Tape tape, Problem problem) {
    return problem == Problem.DISTANCE && tape.leastWeight() >= 0 && tape.pathBound() < NO_PATH;
  }

  private static long widen(int weight) {
    return weight + ((INFINITY - NO_PATH) & ((NO_PATH - 1 - weight) >> 31));
  }

  @Override
  public long get(int row, int depth) {
    return widen(entries[row + depth]);
  }

  @Override
  public void set(int entry, long weight) {
    entries[entry] = (int) Math.min(weight, NO_PATH);
  }

  @Override
  public Climb climb(TopTree tree, int members, Account account) {
    return new IntClimb(tree, members, account);
  }

  private final class IntClimb extends Climb {
    private final int[] paths;
    private final int[] spare;

    IntClimb(TopTree tree, int members, Account account) {
      super(tree, account);
      paths = account.ints(members);
      spare = account.ints(members);
    }

    @Override
    void clear(int size) {
      Arrays.fill(paths, 0, size, NO_PATH);
    }

    @Override
    long get(int depth) {
      return widen(paths[depth]);
    }

    @Override
    void lower(int depth, long weight) {
      paths[depth] = (int) Math.min(paths[depth], weight);
    }

    @Override
    void relax(long head, int length) {
      int row = tree.row(node);
      int[] into = paths;
      int offset = (int) head;
      if (length < VECTOR_ROW) {
        for (int j = 0; j < length; j++) {
          into[j] = Math.min(into[j], offset + entries[row + j]);
        }
        return;
      }
      // JDK 17 vectorises a loop only if all its arrays have the same index, and has no vector min.
      int[] through = spare;
      System.arraycopy(entries, row, through, 0, length);
      for (int j = 0; j < length; j++) {
        int gain = offset + through[j] - into[j];
        into[j] += gain & (gain >> 31);
      }
    }

    @Override
    void spread(int higher, int parentSize) {
      for (int depth = parentSize - 1; depth >= higher; depth--) {
        int has = tree.has(node, depth);
        higher -= has;
        paths[depth] = paths[higher] | (NO_PATH & (has - 1));
      }
    }
  }
}
