package dev.thimble.engine.toprows;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.spi.MinPlus;
import java.util.Arrays;

/** A climb that holds a whole word for each member. Its store says how a row is read. */
abstract class LongClimb extends Climb {
  final long[] paths;

  LongClimb(TopTree tree, int members, Account account) {
    super(tree, account);
    paths = account.longs(members);
  }

  @Override
  final void clear(int size) {
    Arrays.fill(paths, 0, size, INFINITY);
  }

  @Override
  final long get(int depth) {
    return paths[depth];
  }

  @Override
  final void lower(int depth, long weight) {
    paths[depth] = MinPlus.min(paths[depth], weight);
  }

  @Override
  final void spread(int higher, int parentSize) {
    for (int depth = parentSize - 1; depth >= higher; depth--) {
      paths[depth] = tree.has(node, depth) == 0 ? INFINITY : paths[--higher];
    }
  }
}
