package dev.thimble.engine.seriesparallel;

/** Carries the reason why a graph is not two-terminal series-parallel. */
final class NotSeriesParallel extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String reason;

  NotSeriesParallel(String cause) {
    super(cause, null, false, false);
    reason = "the graph is not two-terminal series-parallel: " + cause;
  }
}
