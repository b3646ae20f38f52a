package dev.thimble.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.error.BadInputException;
import dev.thimble.store.Progress;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import dev.thimble.text.collect.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Imports text and shows the tape as sorted "from>to:weight" entries. */
abstract class ImportFixture {
  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();
  ImportOptions options = ImportOptions.DEFAULT;
  String summary;

  Path tape() {
    return folder.resolve("graph.tape");
  }

  Path file(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path file(String name, String content) {
    return file(name, content.getBytes(UTF_8));
  }

  /** Sets the options from their words on the command line. */
  void use(String line) {
    List<String> words = List.of(line.split(" "));
    UnaryOperator<String> value =
        option -> words.contains(option) ? words.get(words.indexOf(option) + 1) : null;
    String columns = value.apply("--columns");
    ReadOptions reading =
        new ReadOptions(
            value.apply("--format"),
            words.contains("--undirected"),
            words.contains("--unweighted"),
            columns == null ? List.of() : List.of(columns.split(",")),
            value.apply("--weight"),
            value.apply("--reverse-weight"),
            line.contains("-header") ? words.contains("--header") : null,
            value.apply("--profile"));
    options = new ImportOptions(reading, null, 0, 1, null, null, order -> {}, null);
  }

  void useDecomposition(Path td) {
    options = new ImportOptions(ReadOptions.DEFAULT, td, 0, 1, null, null, order -> {}, null);
  }

  String arcs(String text) {
    return arcs(file("input", text));
  }

  String arcs(Path source) {
    warnings.clear();
    summary = Importer.run(source, tape(), options, Progress.NONE, warnings::add);
    TreeSet<String> arcs = new TreeSet<>();
    try (Tape tape = Tapes.open(tape())) {
      for (int v = 0; v < tape.vertices(); v++) {
        assertEquals(v, tape.vertex(tape.name(v)));
        ArcCursor out = tape.outCursor();
        for (int a = 0, count = out.moveTo(v); a < count; a++) {
          String weight = tape.decimal(out.weight(a)).toPlainString();
          arcs.add(tape.name(v) + ">" + tape.name(out.end(a)) + ":" + weight);
        }
      }
    }
    return String.join(" ", arcs);
  }

  void assertRefused(String text, String... phrases) {
    assertFails(() -> arcs(text), phrases);
  }

  static void assertFails(Executable work, String... phrases) {
    String message = assertThrows(BadInputException.class, work).getMessage();
    for (String phrase : phrases) {
      assertTrue(message.contains(phrase), message);
    }
    assertFalse(message.contains("\n"), message);
  }

  void assertWarnedOnce(String phrase) {
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).contains(phrase), warnings.get(0));
  }

  static <T> T withStandardInput(InputStream in, Supplier<T> work) {
    InputStream real = System.in;
    System.setIn(in);
    try {
      return work.get();
    } finally {
      System.setIn(real);
    }
  }

  /**
   * Imports damaged copies, and returns how many were refused. Any exception but a {@link
   * BadInputException} fails the test, and so does a refusal that leaves a file.
   */
  int mutate(byte[] sample, int rounds) {
    Random random = new Random(Arrays.hashCode(sample));
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      Path mutant = file("mutant", Mutations.of(sample, random));
      tape().toFile().delete();
      Set<String> before = Set.of(folder.toFile().list());
      try {
        arcs(mutant);
      } catch (BadInputException e) {
        assertTrue(e.getMessage().matches(".*(mutant|weights).*"), e.getMessage());
        assertEquals(before, Set.of(folder.toFile().list()));
        refused++;
      }
    }
    return refused;
  }
}
