package dev.thimble.tape.build;

import dev.thimble.store.Progress;
import java.util.List;

/**
 * Turns the progress of each stage of making a tape into progress of the whole job, so that an
 * estimate of the time left covers the later stages too. A report that belongs to no stage, or has
 * no total, is passed on unchanged.
 */
public final class Stages implements Progress {
  private record Stage(String task, int weight) {}

  private static final int SCALE = 10_000;

  /** The stages in order, each weighted by its usual share of the time. Any one job skips some. */
  private static final List<Stage> STAGES =
      List.of(
          new Stage("reading", 16),
          new Stage("listing neighbours", 12),
          new Stage("renumbering", 6),
          new Stage("decomposing", 18),
          new Stage("generating", 12),
          new Stage("building the tree", 12),
          new Stage("sorting arcs", 6),
          new Stage("sorting arcs", 4),
          new Stage("sorting arcs", 4),
          new Stage("filling bags", 10),
          new Stage("writing", 10));

  private final Progress overall;
  private int stage = -1;
  private long lastDone;
  private double before;
  private double share;

  /** Sends the combined progress to {@code overall}. */
  public Stages(Progress overall) {
    this.overall = overall;
  }

  @Override
  public void at(String task, long done, long total) {
    boolean goesOn = stage >= 0 && STAGES.get(stage).task.equals(task) && done >= lastDone;
    if (total <= 0 || !(goesOn || advance(task))) {
      overall.at(task, done, total);
      return;
    }
    lastDone = done;
    overall.at(task, (long) (SCALE * (before + share * done / total)), SCALE);
  }

  /**
   * Moves to the next stage with this task, or returns false if there is none. The remaining stages
   * divide the remaining progress by their weights, so a skipped stage causes no jump.
   */
  private boolean advance(String task) {
    for (int next = stage + 1; next < STAGES.size(); next++) {
      if (STAGES.get(next).task.equals(task)) {
        int left = STAGES.subList(next, STAGES.size()).stream().mapToInt(Stage::weight).sum();
        before += share;
        share = (1 - before) * STAGES.get(next).weight / left;
        stage = next;
        return true;
      }
    }
    return false;
  }
}
