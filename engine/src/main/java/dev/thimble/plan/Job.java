package dev.thimble.plan;

import dev.thimble.spi.Request;
import dev.thimble.spi.Task;

/**
 * A query whose names have been checked, as far as they can be read beforehand. A misspelt name so
 * costs no index, and leaves no half an answer.
 */
public interface Job extends AutoCloseable {
  /**
   * The request with this job's task and number of queries.
   *
   * @param expected the number of pairs or sources to plan for, if they cannot be counted
   */
  Request shape(Request request, long expected);

  /**
   * Answers on the inquiry's run, and returns the number of pairs, paths or sources.
   *
   * @param task as {@link #shape} gave it
   */
  long answer(Inquiry inquiry, Task<?> task, AnswerSink sink);

  @Override
  void close();
}
