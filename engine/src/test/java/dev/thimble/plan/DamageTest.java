package dev.thimble.plan;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.Walks;
import dev.thimble.error.BadInputException;
import dev.thimble.error.BudgetException;
import dev.thimble.error.UnusableFileException;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import dev.thimble.spi.Visitor;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every engine on damaged tapes of format 1, whose content is trusted: it answers, or it says that
 * the tape is damaged. It never fails in another way, and never runs on without end. {@code
 * -Dthimble.damages=N} tries N for each engine.
 */
class DamageTest {
  private static final int DAMAGES = Integer.getInteger("thimble.damages", 1000);
  private static final long BUDGET = 1L << 27;

  @TempDir static Path folder;
  private static final List<Path> TAPES = new ArrayList<>();

  private record Case(Path tape, Request request) {}

  /** Narrow and wide bags, negative weights, text names, and four families. */
  @BeforeAll
  static void copyTapes() throws IOException {
    for (String name :
        List.of(
            "released/thin",
            "released/bushy",
            "released/grid",
            "released/wide",
            "formats/1/composed",
            "formats/1/named")) {
      Path tape = Path.of("src/test/resources", name + ".tape");
      TAPES.add(Files.copy(tape, folder.resolve(tape.getFileName())));
    }
  }

  static Stream<String> engines() {
    return Engines.all().stream().map(Engine::name);
  }

  /** Each query that the engine has, with room to spare and in its least budget. */
  private static List<Case> cases(Engine engine) {
    List<Case> cases = new ArrayList<>();
    for (Path path : TAPES) {
      try (Tape tape = Tapes.open(path)) {
        for (Problem problem : Problem.values()) {
          for (Task<?> task : Walks.tasks(problem)) {
            Request request = Request.of(problem).withBudget(BUDGET).withQueries(3).withTask(task);
            if (Candidates.objection(tape, engine, request).isEmpty()
                && !Planner.plan(tape, engine, request).byPairs()) {
              long least = Planner.plan(tape, engine, request.withBudget(0)).bits();
              cases.add(new Case(path, request));
              cases.add(new Case(path, request.withBudget(least)));
            }
          }
        }
      }
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aDamagedTapeGivesAnswersOrIsRefused(String name) {
    Engine engine = Engines.named(name);
    List<Case> cases = cases(engine);
    AtomicReference<String> where = new AtomicReference<>();
    int[] refused = {0};
    assertTimeoutPreemptively(
        Duration.ofMillis(20_000 + 5L * DAMAGES),
        () -> {
          for (int seed = 0; seed < DAMAGES; seed++) {
            Case chosen = cases.get(seed % cases.size());
            where.set(name + ", seed " + seed + ", " + chosen);
            Random random = new Random(31L * seed + name.hashCode());
            try (Tape tape = Tapes.open(damaged(chosen.tape, random))) {
              assertThrows(UnusableFileException.class, () -> tape.file().verify(Progress.NONE));
              ask(tape, engine, chosen.request, random);
            } catch (UnusableFileException | BudgetException | BadInputException e) {
              // Damage may also make a graph seem larger, or of a kind that the engine does not
              // take.

              refused[0]++;
            } catch (RuntimeException | Error e) {
              throw new AssertionError(where.get(), e);
            }
          }
        },
        where::get);
    assertTrue(refused[0] > 0, "no damage was noticed");
  }

  /** A copy with a few bits flipped, bytes nudged, or a run of bytes overwritten. */
  private static Path damaged(Path original, Random random) throws IOException {
    byte[] whole = Files.readAllBytes(original);
    byte[] bytes = whole.clone();
    while (Arrays.equals(bytes, whole)) {
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        // Opening checks the directory at the end, so nearly all damage goes to the columns.
        int at = random.nextInt(bytes.length - (random.nextInt(50) == 0 ? 0 : 600));
        int end = Math.min(bytes.length, at + 1 + random.nextInt(24));
        switch (random.nextInt(6)) {
          case 0, 1 -> bytes[at] = (byte) (bytes[at] ^ 1 << random.nextInt(8));
          case 2, 3 -> bytes[at] = (byte) (bytes[at] + random.nextInt(-3, 4));
          case 4 -> Arrays.fill(bytes, at, end, (byte) -random.nextInt(2));
          default ->
              System.arraycopy(whole, Math.max(0, at - random.nextInt(9)), bytes, at, end - at);
        }
      }
    }
    // Written over, since cutting a file short makes some file systems sync it.
    Path copy = Path.of(original + ".damaged");
    try (RandomAccessFile file = new RandomAccessFile(copy.toFile(), "rw")) {
      file.write(bytes);
    }
    return copy;
  }

  private static void ask(Tape tape, Engine engine, Request request, Random random) {
    if (tape.guard(() -> engine.objection(tape, request)).isPresent()) {
      return;
    }
    int n = tape.vertices();
    int[] visits = {0};
    Visitor visitor =
        (v, distance) -> {
          assertTrue(++visits[0] < 1_000_000, "the output has no end");
          tape.name(v);
        };
    try (Run run = Run.start(tape, engine.name(), request, Progress.NONE)) {
      tape.guard(
          () -> {
            Walks.ask(run, random.nextInt(n), random.nextInt(n), visitor);
            return run;
          });
    }
    tape.guard(() -> tape.vertex(tape.name(random.nextInt(n))));
  }
}
