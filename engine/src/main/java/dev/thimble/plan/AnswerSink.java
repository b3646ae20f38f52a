package dev.thimble.plan;

/** Takes a call's answers, in tape vertices. {@code bare} is as {@link PairSource#bare} has it. */
public interface AnswerSink {
  /** Takes the answer for a pair, as {@link Problem} defines it. */
  void pair(int from, int to, int bare, long answer);

  /** Takes a vertex of a path from {@code from}, with the distance so far. */
  void onPath(int from, int vertex, int bare, long distance);

  /** Takes a source that reaches none of the targets that it was asked about. */
  void noTarget(int from, int bare);
}
