package dev.thimble.text.format;

import dev.thimble.store.Longs;
import dev.thimble.store.Progress;
import dev.thimble.store.Runs;
import dev.thimble.store.Scratch;
import dev.thimble.text.collect.PairTable;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.function.LongUnaryOperator;

/**
 * Finds out which links of a GFA file have their twin, on the opposite strands, written out too. A
 * link and its twin are dealt into the same one of some {@link Runs}, so one small table at a time
 * is enough.
 */
final class GfaTwins implements AutoCloseable {
  private static final String TASK = "finding twins";

  /** About the room that a {@link PairTable} takes for a key. */
  private static final int BYTES_PER_LINK = 32;

  private final Runs runs;

  /** At first the links, and then 1 for each whose twin is written and 0 for each other. */
  private final Longs dealt;

  /** Each of the {@code links} is a {@link PairTable#key}. Its twin has the same flag. */
  GfaTwins(long count, LongUnaryOperator links, Scratch scratch, Progress progress) {
    runs = new Runs(count * BYTES_PER_LINK, scratch);
    for (long i = 0; i < count; i++) {
      progress.every(TASK, i, 3 * count);
      runs.reserve(runOf(links.applyAsLong(i)), 1);
    }
    dealt = scratch.longs(runs.rewind());
    for (long i = 0; i < count; i++) {
      progress.every(TASK, count + i, 3 * count);
      long link = links.applyAsLong(i);
      dealt.set(runs.next(runOf(link), 1), link);
    }
    try (PairTable written = new PairTable(scratch)) {
      long start = 0;
      for (int run = 0; run < runs.count(); start += runs.size(run++)) {
        progress.at(TASK, 2 * count + start, 3 * count);
        written.clear();
        for (long at = start; at < start + runs.size(run); at++) {
          written.put(dealt.get(at), 1);
        }
        for (long at = start; at < start + runs.size(run); at++) {
          dealt.set(at, written.get(twin(dealt.get(at))));
        }
      }
    }
    runs.rewind();
  }

  /** Whether the twin of a link is written. Ask once for each link, in their order. */
  boolean isWritten(long link) {
    return dealt.get(runs.next(runOf(link), 1)) != 0;
  }

  private static long twin(long link) {
    long flag = link & Long.MIN_VALUE;
    return PairTable.key(PairTable.second(link) ^ 1, PairTable.first(link) ^ 1) | flag;
  }

  /** A table goes by the top bits of this hash, so the runs go by the lowest. */
  private int runOf(long link) {
    return (char) HashCommon.murmurHash3(Math.min(link, twin(link))) % runs.count();
  }

  @Override
  public void close() {
    dealt.close();
  }
}
