package dev.thimble.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Small files in every format, with their right results. A row has a file, options, two names, and
 * their distance or an exit code. For a file that can be read in two ways it ends with the advice
 * that a user must get who gives no options.
 */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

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
    if (row.length > 5) {
      String advice = ask(folder, row, "").err();
      assertTrue(advice.contains(row[5]), advice);
    }
    Cli run = ask(folder, row, row[1]);
    if (row[4].startsWith("exit ")) {
      assertEquals("", run.expect(Integer.parseInt(row[4].substring(5))).out());
    } else {
      assertEquals(row[2] + "\t" + row[3] + "\t" + row[4] + "\n", run.expect(0).out());
    }
  }

  private static Cli ask(Path folder, String[] row, String options) {
    return Cli.run("distance", folder.resolve(row[0]), options, Path.of(row[2]), Path.of(row[3]));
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
