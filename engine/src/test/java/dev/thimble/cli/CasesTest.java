package dev.thimble.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Small files in every format, with their right results. */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  /** An option that a message offers, with its value. */
  private static final Pattern ADVICE =
      Pattern.compile("--(header|no-header|unweighted|format [a-z]+|columns [0-9,]+[0-9])");

  @TestFactory
  Stream<DynamicTest> everyRowHolds() throws IOException {
    return rowsOf(CASES);
  }

  @TestFactory
  Stream<DynamicTest> everyRowOfTheFilesFromOtherToolsHolds() throws IOException {
    return rowsOf(CASES.resolve("wild"));
  }

  private static Stream<DynamicTest> rowsOf(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("expected.tsv")).stream()
        .map(row -> DynamicTest.dynamicTest(row, () -> check(folder, row.split("\t", -1))));
  }

  private static void check(Path folder, String[] row) {
    Cli run = ask(folder, row, "");
    if (row[4].endsWith(" or message")) {
      checkAdvice(folder, row, run);
    } else if (row[4].startsWith("exit ")) {
      assertEquals("", run.expect(Integer.parseInt(row[4].substring(5))).out());
    } else {
      assertEquals(row[2] + "\t" + row[3] + "\t" + row[4] + "\n", run.expect(0).out());
    }
  }

  private static Cli ask(Path folder, String[] row, String advice) {
    return Cli.run(
        "distance", folder.resolve(row[0]), row[1], advice, Path.of(row[2]), Path.of(row[3]));
  }

  /**
   * A file that can be read in two ways is refused, or gives the right answer at once or by its
   * warning's advice.
   */
  private static void checkAdvice(Path folder, String[] row, Cli first) {
    String right = "\t" + row[4].replace(" or message", "\n");
    if (first.err().contains("the id '1e+05' is not the vertex '100000'")) {
      // No option makes two names one, so the message asks for the file to be saved again.
      assertEquals("r-exponent-ids.txt", row[0]);
      return;
    } else if (first.code() != 0) {
      assertEquals("", first.expect(2, "--columns").out());
      return;
    }
    Stream<Cli> advised =
        ADVICE.matcher(first.err()).results().map(option -> ask(folder, row, option.group()));
    assertTrue(
        Stream.concat(Stream.of(first), advised).anyMatch(run -> run.out().endsWith(right)),
        first.toString());
  }

  @Test
  void theOptionsForTablesAreChecked() {
    Path table = CASES.resolve("wild/hill-times.csv");
    Cli.run("reach", table, "farm peak --header --no-header").expect(2, "contradict");
    Cli.run("reach", table, "farm peak --columns from").expect(2, "FROM,TO");
    Cli.run("reach", table, "farm peak --columns from,to,up --weight down").expect(2, "both");
    Cli.run("reach", table, "farm peak --profile foot").expect(2, "--profile does not apply");
    assertEquals("farm\t0\nhut\t30\npeak\t75\n", Cli.ok("path", table, "farm peak --weight down"));
  }
}
