package dev.thimble.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Small files in every format, with their right results. */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  @TestFactory
  Stream<DynamicTest> everyRowHolds() throws IOException {
    return Files.readAllLines(CASES.resolve("expected.tsv")).stream()
        .map(row -> DynamicTest.dynamicTest(row, () -> check(row.split("\t", -1))));
  }

  private static void check(String[] row) {
    Cli run = Cli.run("distance", CASES.resolve(row[0]), row[1], Path.of(row[2]), Path.of(row[3]));
    if (row[4].startsWith("exit ")) {
      assertEquals("", run.expect(Integer.parseInt(row[4].substring(5))).out());
    } else {
      assertEquals(row[2] + "\t" + row[3] + "\t" + row[4] + "\n", run.expect(0).out());
    }
  }
}
