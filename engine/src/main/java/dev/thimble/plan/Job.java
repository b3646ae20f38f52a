package dev.thimble.plan;

import dev.thimble.spi.Request;
import dev.thimble.spi.Task;

/**
 * A query that is ready to be answered. Its names have been checked, as far as they can be read
 * beforehand, so a misspelt name is reported before an index is built or any answer is given.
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
