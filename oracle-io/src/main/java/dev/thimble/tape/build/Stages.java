package dev.thimble.tape.build;

import dev.thimble.store.Progress;
import java.util.List;

/**
 * Turns the reports of the stages that make a tape into one share of the whole, so that an estimate
 * covers all that is left. A report that fits no stage, or has no total, is passed on as it is.
 */
public final class Stages implements Progress {
  private record Stage(String task, int weight) {}

  private static final int SCALE = 10_000;

  /** In order, each with its usual share of the time. A tape skips some. */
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

  /** Reports to {@code overall}. */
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

  /** The stages that are left share what is left. */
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
