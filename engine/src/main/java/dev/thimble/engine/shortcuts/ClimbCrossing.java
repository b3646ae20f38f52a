package dev.thimble.engine.shortcuts;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.fold.BagDecoder;
import dev.thimble.fold.LocalDistances;
import dev.thimble.partition.Component;
import dev.thimble.partition.Crossing;
import dev.thimble.partition.Summary;
import dev.thimble.partition.shortcuts.Climber;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/** Crosses a component over the local distances: O(w) a bag, on the ends' own paths alone. */
final class ClimbCrossing implements Crossing {

  private static final int FINISHED = Integer.MAX_VALUE;

  private final Tape tape;
  private final LocalDistances local;
  private final Meter meter;
  private final Component component;
  private final BagDecoder decoder;
  private final long[] fromSource;
  private final long[] toTarget;
  private final long[] spare;

  ClimbCrossing(Summary summary, LocalDistances local, Account account, Meter meter) {
    this.local = local;
    this.meter = meter;
    tape = summary.tape();
    account.count(this);
    account.variables(6, 4);
    component = summary.component(account);
    decoder = new BagDecoder(tape, account);
    long widest = tape.shape().width() + 1L;
    fromSource = account.longs(widest);
    toTarget = account.longs(widest);
    spare = account.longs(widest);
  }

  @Override
  public long cross(int node, int from, int to, Climber forward, Climber backward) {
    component.select(node);
    int forwardAt = begin(from, fromSource, forward);
    int backwardAt = begin(to, toTarget, backward);
    long best = INFINITY;
    for (int v = Math.min(forwardAt, backwardAt);
        v <= component.end();
        v = Math.min(forwardAt, backwardAt)) {
      decoder.decode(v);
      if (forwardAt == backwardAt) {
        best = Math.min(best, fromSource[0] + toTarget[0]);
      }
      forwardAt = v == forwardAt ? carry(v, fromSource, true) : forwardAt;
      backwardAt = v == backwardAt ? carry(v, toTarget, false) : backwardAt;
      meter.step(1);
    }
    end(from, fromSource, forward);
    end(to, toTarget, backward);
    return best;
  }

  /** Fills an end's vector, and returns the bag that it lies on. */
  private int begin(int end, long[] vector, Climber climber) {
    if (end == ABSENT) {
      return FINISHED;
    }
    int bag = end == BELOW ? component.anchor() : end;
    Arrays.fill(vector, 0, tape.higher(bag) + 1, INFINITY);
    if (end == BELOW) {
      for (int i = 0; i < component.lower(); i++) {
        vector[component.lowerSlot(i)] = climber.get(i);
      }
    } else {
      vector[0] = 0;
    }
    return bag;
  }

  private int carry(int v, long[] vector, boolean forward) {
    long start = local.start(v);
    for (int j = 0; j < decoder.higher(); j++) {
      spare[j] = MinPlus.min(vector[j + 1], vector[0] + local.get(start, j, forward));
    }
    Arrays.fill(vector, 0, decoder.parentSize(), INFINITY);
    for (int j = 0; j < decoder.higher(); j++) {
      vector[decoder.place(j)] = spare[j];
    }
    return tape.parent(v);
  }

  private void end(int end, long[] vector, Climber climber) {
    for (int i = 0; end != ABSENT && i < component.upper(); i++) {
      climber.set(i, vector[component.upperSlot(i)]);
    }
  }
}
