package dev.thimble.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands of the guide's first page print what it says that they print. */
class WalkThroughTest {
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:[^$`].*\n)*)");
  private static final Pattern PRINTF = Pattern.compile("printf '(.*)' > (\\S+)");

  @Test
  void everyCommandPrintsWhatIsShown(@TempDir Path folder) throws IOException {
    String page = Files.readString(Path.of("../docs/guide/first-steps.md"));
    List<MatchResult> commands = COMMAND.matcher(page).results().toList();
    assertTrue(commands.size() > 8);
    for (MatchResult command : commands) {
      Matcher printf = PRINTF.matcher(command.group(1));
      if (printf.matches()) {
        Files.writeString(folder.resolve(printf.group(2)), printf.group(1).replace("\\n", "\n"));
      } else {
        Object[] words =
            Stream.of(command.group(1).split(" ", -1))
                .skip(1)
                .map(word -> word.contains(".") ? folder.resolve(word) : word)
                .toArray();
        assertEquals(command.group(2), Cli.ok(words), command.group(1));
      }
    }
  }
}
