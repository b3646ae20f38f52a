package dev.thimble.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One command, run in this JVM. */
record Cli(int code, String out, String err) {
  /** A list or a text with spaces is several arguments, and anything else is one. */
  static Cli run(Object... arguments) {
    return runInto(new ByteArrayOutputStream(), arguments);
  }

  /** The same with this text on standard input. */
  static Cli piped(String input, Object... arguments) {
    return piped(
        new ByteArrayInputStream(input.getBytes(UTF_8)), new ByteArrayOutputStream(), arguments);
  }

  /** The same for a writer that may look at the output so far. */
  static Cli piped(InputStream in, ByteArrayOutputStream out, Object... arguments) {
    InputStream before = System.in;
    System.setIn(in);
    try {
      return runInto(out, arguments);
    } finally {
      System.setIn(before);
    }
  }

  private static Cli runInto(ByteArrayOutputStream out, Object... arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = Main.run(words(arguments).toArray(String[]::new), out, err);
    return new Cli(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<String> words(Object... arguments) {
    List<String> words = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof List<?> list) {
        words.addAll(words(list.toArray()));
      } else if (argument instanceof String text) {
        words.addAll(List.of(text.split(" ", -1)));
      } else {
        words.add(argument.toString());
      }
    }
    words.removeIf(String::isEmpty);
    return words;
  }

  /** The output of a command that must succeed. */
  static String ok(Object... arguments) {
    return run(arguments).expect(0).out;
  }

  Cli expect(int wanted, String... phrases) {
    assertEquals(wanted, code, err);
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), err);
    }
    return this;
  }

  /** The budget that a refusal names. */
  String neededBudget() {
    return expect(3).err.replaceAll("(?s).*needs at least (\\d+) bytes.*", "$1B");
  }

  /** A key's value in JSON, as it is written. */
  static String json(String text, String key) {
    Matcher value = Pattern.compile("\"" + key + "\": ?([^,\\s}]+)").matcher(text);
    assertTrue(value.find(), key + " in " + text);
    return value.group(1);
  }
}
