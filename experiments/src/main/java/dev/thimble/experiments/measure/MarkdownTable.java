package dev.thimble.experiments.measure;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table that is written a row at a time, so that a long study shows its results as they come. */
public final class MarkdownTable {
  private final Consumer<String> lines;

  /** Starts a table, each line of which is passed to {@code lines}. */
  public MarkdownTable(Consumer<String> lines, String... headings) {
    this.lines = lines;
    lines.accept("");
    row((Object[]) headings);
    lines.accept("| --- |" + " ---: |".repeat(headings.length - 1));
  }

  /** Starts a table on standard output. */
  public static MarkdownTable print(String... headings) {
    return new MarkdownTable(System.out::println, headings);
  }

  /**
   * Writes a row. A list stands for its elements, and a {@code double} is rounded to three digits.
   */
  public void row(Object... values) {
    lines.accept(
        Stream.of(values)
            .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
            .map(value -> value instanceof Double number ? Units.number(number) : value.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
