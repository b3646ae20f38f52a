package dev.thimble.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"64, 1, 10", "64, 5000, 0", "64, 8192, 9000", "4096, 8193, 9000", "65536, 99, 500"})
  void gatherAndScatterAgreeWithPlainArrays(long window, int size, int count) {
    Random random = new Random(size);
    int[] values = random.ints(size).toArray();
    int[] indices = random.ints(count, 0, size + 9).map(i -> Math.min(i, size - 1)).toArray();
    try (Scratch scratch = new Scratch(folder, window)) {
      Ints table = scratch.ints(0);
      Ints ints = scratch.ints(0);
      Longs longs = scratch.longs(0);
      Arrays.stream(values).forEach(table::append);
      Arrays.stream(indices).forEach(ints::append);
      Arrays.stream(indices).forEach(longs::append);
      long[] expected = new long[size];
      long[] changed = new long[size];
      Scatter.Change change =
          (index, value) -> changed[(int) index] = 3 * changed[(int) index] + value;

      Scatter.apply(size, count, ints::get, i -> i, change, scratch, Progress.NONE);
      Gather.replace(ints, table, scratch, Progress.NONE);
      Gather.replace(longs, table::get, 4L * size, i -> 4 * i, scratch, Progress.NONE);

      for (int i = 0; i < count; i++) {
        assertEquals(values[indices[i]], ints.get(i));
        assertEquals(values[indices[i]], longs.get(i));
        expected[indices[i]] = 3 * expected[indices[i]] + i;
      }
      assertArrayEquals(expected, changed);
    }
  }

  @Test
  void scatteredRequestsAreAnsweredAWindowAtATime() {
    int window = 1 << 14;
    long bytes = 1 << 20;
    try (Scratch scratch = new Scratch(folder, window)) {
      Longs requests = scratch.longs(0);
      new Random(1).longs(20_000, 0, bytes).forEach(requests::append);
      long[] farthest = {0};
      LongUnaryOperator answer =
          offset -> {
            assertTrue(offset > farthest[0] - window);
            farthest[0] = Math.max(farthest[0], offset);
            return 0;
          };
      Gather.replace(requests, answer, bytes, offset -> offset, scratch, Progress.NONE);
    }
  }

  @Test
  void runsAreNeedlessForASmallTableAndForAFewSweeps() {
    Random random = new Random(1);
    int half = 1 << 19;
    try (Scratch scratch = new Scratch(folder, 1 << 15)) {
      assertTrue(areNeedless(1 << 15, i -> random.nextInt(1 << 15), scratch));
      assertTrue(areNeedless(2L * half, i -> i % 2 * half + 4 * i + random.nextInt(999), scratch));
      assertFalse(areNeedless(1 << 16, i -> random.nextInt(1 << 16), scratch));
    }
  }

  private static boolean areNeedless(long bytes, LongUnaryOperator offsets, Scratch scratch) {
    return Runs.areNeedless(bytes, 100_000, offsets, scratch, Progress.NONE);
  }
}
