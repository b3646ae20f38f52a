package dev.thimble.graph;

import dev.thimble.store.Gather;
import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.store.Progress;
import dev.thimble.store.Runs;
import dev.thimble.store.Scratch;

/**
 * Merges the generations of a {@link NameTable}, without reading or writing at random over more
 * than the window.
 *
 * <p>The names are dealt into {@link Runs} by their hashes, so that all the copies of a name meet
 * in one run. A small table gives each different name of a run an <em>id</em>. Then the names are
 * gone through again in their order, and each id gets its final number when it is first met.
 *
 * @param table each name once, in the order in which they were first seen
 * @param numbers the number in that table of each name of the generations
 */
public record MergedNames(NameTable table, Ints numbers) {
  private static final String TASK = "merging names";
  private static final int STEPS = 6;

  /** Merges a table's generations, and closes it. */
  public static MergedNames of(NameTable generations, Scratch scratch, Progress progress) {
    MergedNames merged = new MergedNames(new NameTable(scratch), scratch.ints(0));
    Runs runs = new Runs(generations.bytesIfAllDiffer(), scratch);
    try (Ints numberOfId = scratch.ints(0)) {
      try (generations;
          Longs dealt = deal(generations, runs, scratch, progress)) {
        int[] nextIds = identify(dealt, runs, scratch, progress.part(TASK, 2, STEPS));
        numberOfId.resize(nextIds[runs.count()]);
        Progress numbering = progress.part(TASK, 3, STEPS);
        runs.rewind();
        for (int i = 0; i < generations.size(); i++) {
          numbering.every(TASK, i, generations.size());
          PackedName name = generations.packed(i);
          int run = runOf(name, runs);
          int id = (int) dealt.get(runs.next(run, 1 + name.size()));
          if (id == nextIds[run]) {
            numberOfId.set(nextIds[run]++, merged.table.append(name));
          }
          merged.numbers.append(id);
        }
      }
      Gather.replace(merged.numbers, numberOfId, scratch, progress.part(TASK, 4, STEPS));
    }
    merged.table.index(progress.part(TASK, 5, STEPS));
    return merged;
  }

  /** A table goes by the top bits of the hash, so those must vary within a run. */
  private static int runOf(PackedName name, Runs runs) {
    return (int) NameTable.home(Integer.reverseBytes(name.hash()), runs.count());
  }

  /** Writes each name to its run, as its number of words and then the words. */
  private static Longs deal(NameTable names, Runs runs, Scratch scratch, Progress progress) {
    Progress counting = progress.part(TASK, 0, STEPS);
    for (int i = 0; i < names.size(); i++) {
      counting.every(TASK, i, names.size());
      PackedName name = names.packed(i);
      runs.reserve(runOf(name, runs), 1 + name.size());
    }
    Longs dealt = scratch.longs(runs.rewind());
    Progress dealing = progress.part(TASK, 1, STEPS);
    for (int i = 0; i < names.size(); i++) {
      dealing.every(TASK, i, names.size());
      PackedName name = names.packed(i);
      long at = runs.next(runOf(name, runs), 1 + name.size());
      dealt.set(at, name.size());
      name.copyTo(dealt, at + 1);
    }
    return dealt;
  }

  /**
   * Writes each name's id over its number of words. The ids of a run are consecutive, in the order
   * of first appearance. It returns the first id of each run, and then the number of ids.
   */
  private static int[] identify(Longs dealt, Runs runs, Scratch scratch, Progress progress) {
    int[] firstIds = new int[runs.count() + 1];
    PackedName name = new PackedName();
    try (NameTable table = new NameTable(scratch)) {
      long at = 0;
      for (int run = 0; run < runs.count(); run++) {
        progress.at(TASK, at, dealt.size());
        table.clear();
        for (long stop = at + runs.size(run); at < stop; at += 1 + name.size()) {
          name.set(dealt, at + 1, at + 1 + dealt.get(at));
          dealt.set(at, firstIds[run] + table.number(name));
        }
        firstIds[run + 1] = firstIds[run] + table.size();
      }
    }
    return firstIds;
  }
}
