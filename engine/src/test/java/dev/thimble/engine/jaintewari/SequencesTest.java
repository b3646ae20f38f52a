package dev.thimble.engine.jaintewari;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The indexed sequences against the paper's recursive definitions. */
class SequencesTest {
  private static List<Long> sigma(int s) {
    List<Long> sigma = new ArrayList<>();
    if (s >= 0) {
      sigma.addAll(sigma(s - 1));
      sigma.add(1L << s);
      sigma.addAll(sigma(s - 1));
    }
    return sigma;
  }

  private static List<Long> indexed(int s) {
    return LongStream.rangeClosed(1, UniversalSequence.length(s))
        .mapToObj(UniversalSequence::element)
        .toList();
  }

  /** Definition 15. */
  private static void seq(long node, int height, long budget, List<Long> leaves) {
    if (height == 0) {
      leaves.addAll(Collections.nCopies((int) budget, node));
      return;
    }
    for (long c : sigma(Long.numberOfTrailingZeros(budget))) {
      seq(2 * node, height - 1, c, leaves);
      seq(2 * node + 1, height - 1, c, leaves);
    }
  }

  /** Whether every way to spend at most {@code sum} is dominated by what follows {@code from}. */
  private static boolean dominatesAll(List<Long> sequence, int from, int sum) {
    int at = from;
    for (int part = 1; part <= sum; part++) {
      while (at < sequence.size() && sequence.get(at) < part) {
        at++;
      }
      if (at == sequence.size() || !dominatesAll(sequence, at + 1, sum - part)) {
        return false;
      }
    }
    return true;
  }

  @Test
  void lemma14HoldsForEverySequenceOfParts() {
    for (int s = 0; s <= 4; s++) {
      List<Long> sequence = indexed(s);
      assertTrue(dominatesAll(sequence, 0, 1 << s));
      assertFalse(dominatesAll(sequence, 0, (1 << s) + 1));
    }
  }

  @Test
  void lemma14CountsEachElement() {
    for (int s = 0; s <= 10; s++) {
      assertEquals(sigma(s), indexed(s));
      for (int i = 0; i <= s; i++) {
        assertEquals(1 << (s - i), Collections.frequency(indexed(s), 1L << i));
      }
    }
  }

  @Test
  void algorithm3AndLemma16MatchDefinition15() {
    for (int height = 0; height <= 4; height++) {
      for (int log = 0; log <= 4; log++) {
        List<Long> leaves = new ArrayList<>();
        seq(0, height, 1L << log, leaves);
        assertEquals(leaves.size(), LeafSequence.length(height, log));
        assertEquals(leaves.size(), LeafSequence.bigLength(height, log).intValueExact());
        for (int r = 1; r <= leaves.size(); r++) {
          assertEquals(leaves.get(r - 1), LeafSequence.leaf(height, log, r));
        }
      }
    }
    assertThrows(IndexOutOfBoundsException.class, () -> LeafSequence.leaf(4, 4, 17_921));
  }

  @Test
  void packedPositionsWalkTheNestedSequences() {
    PositionStack positions = new PositionStack();
    positions.reset();
    for (long c : sigma(5)) {
      call(positions, 4, c);
    }
  }

  /** Makes the call at the present position, which must have this budget, and moves on. */
  private static void call(PositionStack positions, int levels, long budget) {
    assertFalse(positions.exhausted());
    boolean shorter = positions.push();
    for (long c : sigma(Long.numberOfTrailingZeros(budget))) {
      if (levels > 0) {
        call(positions, levels - 1, c);
      } else {
        assertFalse(positions.exhausted());
        positions.endRound(true);
      }
    }
    assertTrue(positions.exhausted());
    positions.pop(shorter);
    positions.endRound(true);
  }

  @Test
  void aFruitlessRoundSkipsToTheNextLargerElement() {
    List<Long> sigma = sigma(6);
    for (int at = 0; at < sigma.size() / 2; at++) {
      PositionStack positions = new PositionStack();
      positions.reset();
      for (int i = 0; i < at; i++) {
        positions.endRound(true);
      }
      positions.endRound(false);
      int larger = at;
      while (sigma.get(larger) <= sigma.get(at)) {
        larger++;
      }
      sigma.subList(larger, sigma.size()).forEach(c -> call(positions, 0, c));
    }
  }
}
