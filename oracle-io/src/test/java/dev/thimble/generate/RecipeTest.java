package dev.thimble.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import dev.thimble.text.format.TapeExport;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecipeTest {
  @TempDir Path folder;

  private Tape open(Recipe recipe) {
    Path path = folder.resolve("generated.tape");
    recipe.write(path);
    return Tapes.open(path);
  }

  private <T> T read(Recipe recipe, Function<Tape, T> fact) {
    try (Tape tape = open(recipe)) {
      return fact.apply(tape);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"THIN", "BUSHY"})
  void partialKTreesHaveTheirWidthAndShape(Family family) {
    for (int width : new int[] {1, 2, 4, 9, 70}) {
      try (Tape tape = open(new Recipe(family, 5000, width, 1, 0, false))) {
        assertEquals(width, tape.shape().width());
        int height = tape.shape().height();
        assertTrue(family == Family.THIN ? height == 5000 : height < width + 30);
        assertEquals(1, tape.leastWeight());
        assertEquals(1000, tape.mostWeight());
      }
    }
    assertEquals(20_000, read(new Recipe(family, 5000, 4, 1, 0, false), Tape::arcs));
  }

  @Test
  void aGridIsDissectedAndMayBeOneWayOrNegative() {
    try (Tape tape = open(new Recipe(Family.GRID, 10_000, 4, 1, 0, false))) {
      assertEquals(4 * 100 * 99, tape.arcs());
      assertTrue(tape.shape().width() <= 150 && tape.shape().height() <= 300);
    }
    try (Tape tape = open(new Recipe(Family.GRID, 10_000, 4, 1, 100, true))) {
      assertEquals(2 * 100 * 99, tape.arcs());
      assertTrue(tape.leastWeight() < 0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everySmallSizeWorksAndTheSeedDecidesTheTape(Family family) {
    for (int n = 0; n < 12; n++) {
      assertEquals(n, read(new Recipe(family, n, 4, 1, 0, false), Tape::vertices));
    }
    Function<Tape, Long> identity = tape -> tape.identity();
    long first = read(new Recipe(family, 99, 4, 1, 10, false), identity);
    assertEquals(first, read(new Recipe(family, 99, 4, 1, 10, false), identity));
    assertNotEquals(first, read(new Recipe(family, 99, 4, 2, 10, false), identity));
  }

  @Test
  void aThinTapeIsTheSameWithOrWithoutScratch() {
    List<Recipe> recipes = new ArrayList<>();
    for (int n : new int[] {0, 1, 2, 5, 8, 9, 300}) {
      for (int width : new int[] {1, 4, 7}) {
        recipes.add(new Recipe(Family.THIN, n, width, n, 10 * width, width == 4));
      }
    }
    // Around the ends of the first two windows.
    recipes.add(new Recipe(Family.THIN, 1 << 15, 2, 1, 0, false));
    recipes.add(new Recipe(Family.THIN, (1 << 15) + 1, 3, 2, 100, false));
    recipes.add(new Recipe(Family.THIN, (1 << 16) + 3, 7, 3, 20, true));
    for (Recipe recipe : recipes) {
      Path general = folder.resolve("general.tape");
      recipe.writeThroughScratch(general, folder, Progress.NONE);
      try (Tape found = open(recipe);
          Tape expected = Tapes.open(general)) {
        assertEquals(expected.identity(), found.identity(), recipe.toString());
        assertEquals(expected.shape(), found.shape(), recipe.toString());
        for (int v = 0; v < found.vertices(); v++) {
          assertEquals(expected.bagWord(v), found.bagWord(v));
          assertEquals(expected.first(v), found.first(v));
          assertEquals(expected.member(v, expected.higher(v)), found.member(v, found.higher(v)));
          assertEquals(expected.inCursor().moveTo(v), found.inCursor().moveTo(v));
        }
      }
    }
  }

  @Test
  void theRandomStreamIsTheJdks() {
    for (long seed = 0; seed < 200; seed++) {
      RandomGenerator expected = new SplittableRandom(seed).split();
      RandomGenerator found = new SplitMix(seed).split();
      assertEquals(expected.nextDouble(100), found.nextDouble(100));
      assertEquals(expected.nextBoolean(), found.nextBoolean());
      assertEquals(expected.nextInt(1000), found.nextInt(1000));
      assertEquals(expected.nextInt(1, 4), found.nextInt(1, 4));
    }
  }

  @Test
  void aThinTapeIsSmallerThanItsText() throws IOException {
    try (Tape tape = open(new Recipe(Family.THIN, 60_000, 4, 1, 0, false))) {
      StringWriter text = new StringWriter();
      TapeExport.dimacs(tape, text);
      assertTrue(tape.file().bytes() < text.getBuffer().length());
    }
  }
}
