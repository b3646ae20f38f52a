package dev.thimble.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private long millis;
  private boolean terminal = true;
  private final ProgressBar bar =
      new ProgressBar(
          new PrintStream(screen, true, UTF_8), () -> terminal, () -> millis * 1_000_000);

  private String at(long time, String task, long done, long total) {
    millis = time;
    screen.reset();
    bar.at(task, done, total);
    return screen.toString(UTF_8).strip();
  }

  @Test
  void itWaitsTwoSecondsAndKeepsItsEstimateFromStageToStage() {
    assertEquals("", at(0, "reading", 0, 1000));
    assertEquals("", at(1900, "reading", 190, 1000));
    assertEquals(
        "[#####---------------] 25% reading, about 8 s left", at(2500, "reading", 250, 1000));
    assertEquals("", at(2600, "reading", 260, 1000));
    assertEquals(
        "[##########----------] 50% writing, about 5 s left", at(5000, "writing", 500, 1000));
    screen.reset();
    bar.clear();
    assertEquals("\r" + " ".repeat(50) + "\r", screen.toString(UTF_8));
  }

  @Test
  void theOuterJobIsShown() {
    at(0, "answering", 90, 100);
    at(100, "answering", 10, 100);
    at(1000, "answering pairs", 64, 64_064);
    assertEquals("", at(2500, "answering", 50, 100));
    assertEquals(
        "[--------------------] 0% answering pairs, about 33 min left",
        at(3000, "answering pairs", 128, 64_064));
  }

  @Test
  void withoutATotalItShowsTheTime() {
    at(0, "reading", 5, 0);
    assertEquals("reading: 3 s so far", at(3000, "reading", 9, 0));
  }

  @Test
  void aFileOrAPipeGetsNothing() {
    terminal = false;
    at(0, "reading", 0, 10);
    assertEquals("", at(3000, "reading", 5, 10));
  }
}
