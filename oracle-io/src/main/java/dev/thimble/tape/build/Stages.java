package dev.thimble.tape.build;

import dev.thimble.store.Progress;
import java.util.List;

/**
 * Turns the progress of each stage of making a tape into progress of the whole job, so that an
 * estimate of the time left covers the later stages too. The whole never goes backwards.
 */
public final class Stages implements Progress {
  /**
   * A task, and its usual time in relation to the others.
   *
   * @param expected false if most graphs skip it, so that no time is set aside for it beforehand
   */
  private record Stage(String task, int weight, boolean expected) {}

  private static final int SCALE = 10_000;

  /** The stages in order. The weights are those of a large road network. */
  private static final List<Stage> STAGES =
      List.of(
          new Stage("reading", 60, true),
          new Stage("generating", 40, false),
          new Stage("joining ways", 40, false),
          new Stage("merging names", 80, false),
          new Stage("joining segments", 30, false),
          new Stage("numbering vertices", 10, false),
          new Stage("scaling weights", 10, false),
          new Stage("listing neighbours", 30, true),
          new Stage("clustering", 80, false),
          new Stage("grouping vertices", 30, false),
          new Stage("renumbering", 30, false),
          new Stage("decomposing", 90, true),
          new Stage("narrowing", 500, false),
          new Stage("comparing orders", 35, true),
          new Stage("moving vertices", 10, true),
          new Stage("peeling", 35, true),
          new Stage("dissecting", 400, true),
          new Stage("finding the ends", 20, false),
          new Stage("sweeping", 150, false),
          new Stage("shortening branches", 150, false),
          new Stage("comparing orders", 35, true),
          new Stage("ranking arcs", 5, true),
          new Stage("building the tree", 40, false),
          new Stage("sorting arcs", 25, true),
          new Stage("reversing arcs", 10, true),
          new Stage("filling bags", 20, true),
          new Stage("describing bags", 15, true),
          new Stage("writing", 45, true));

  private final Progress overall;
  private int stage = -1;

  // The parts of the whole that were done before this stage, that it has, and that are done now.
  private double before;
  private double share;
  private double done;

  /** Sends the combined progress to {@code overall}. */
  public Stages(Progress overall) {
    this.overall = overall;
  }

  /**
   * A task that is no stage, or that is done a second time, leaves the whole where it is. A report
   * with no total, such as that of reading a pipe, is passed on unchanged.
   */
  @Override
  public synchronized void at(String task, long part, long total) {
    if (total <= 0) {
      overall.at(task, part, total);
      return;
    }
    if ((stage >= 0 && STAGES.get(stage).task.equals(task)) || advance(task)) {
      done = Math.max(done, before + share * Math.min(part, total) / total);
    }
    overall.at(task, (long) (SCALE * done), SCALE);
  }

  /**
   * Moves to the next stage with this task, or returns false if there is none. The remaining stages
   * divide the remaining progress by their weights, so a skipped stage causes no jump.
   */
  private boolean advance(String task) {
    for (int next = stage + 1; next < STAGES.size(); next++) {
      if (STAGES.get(next).task.equals(task)) {
        int weight = STAGES.get(next).weight;
        int later =
            STAGES.stream().skip(next + 1L).filter(Stage::expected).mapToInt(Stage::weight).sum();
        before = done;
        share = (1 - before) * weight / (weight + later);
        stage = next;
        return true;
      }
    }
    return false;
  }
}
