package dev.thimble.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.error.BadInputException;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.measure.Subprocess;
import dev.thimble.experiments.sweep.Probe;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class LabTest {
  private final StringWriter log = new StringWriter();

  private int lab(String... arguments) {
    return Lab.run(new PrintWriter(log, true), List.of(arguments));
  }

  @Test
  void theUsageListsTheCommandsButNotTheHiddenOnes() {
    assertEquals(2, lab());
    assertTrue(log.toString().contains("sweep") && log.toString().contains("speed-ups"));
    assertFalse(log.toString().contains(Probe.COMMAND));
  }

  @Test
  void aStudyRefusesAMissingGraphInOneLine() {
    assertEquals(2, lab("costs", "absent.gr"));
    assertEquals(1, log.toString().lines().count(), log.toString());
  }

  @Test
  void piecesOfWorkTakeTurns() {
    StringBuilder turns = new StringBuilder();
    new Stopwatch(3, 0).quickest(() -> turns.append('a'), () -> turns.append('b'));
    assertEquals("ababab", turns.toString());
  }

  @Test
  void aChildThatIsStoppedKeepsItsOutput() {
    Subprocess.Exit exit =
        new Subprocess("sh", "-c", "printf 'ready\\nmeasured\\n'; exec sleep 60")
            .attendedBy(child -> assertEquals("ready", child.inputReader(UTF_8).readLine()))
            .runFor(0.01);
    assertTrue(exit.timedOut());
    assertEquals("measured", exit.output());
  }

  @Test
  void aChildThatFailsIsReportedWithItsErrors() {
    Subprocess failing = new Subprocess("sh", "-c", "echo broken >&2; exit 3");
    String message = assertThrows(BadInputException.class, failing::run).getMessage();
    assertTrue(message.endsWith("exited with 3: broken"), message);
  }
}
