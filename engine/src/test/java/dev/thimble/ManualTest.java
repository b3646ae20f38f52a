package dev.thimble;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the library's manual run, and print what their comments say. */
class ManualTest {
  private static List<String> groups(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** The first example makes the graph, and each of the others is a block that may use it. */
  @Test
  void theLibrarysExamplesRun(@TempDir Path folder) throws Exception {
    String manual = Files.readString(Path.of("../docs/guide/library.md"));
    List<String> examples = groups("(?s)```java\n(.*?)```", manual);
    String body =
        examples.get(0) + "{" + String.join("}\n{", examples.subList(1, examples.size())) + "}";
    Path source =
        Files.writeString(
            folder.resolve("Examples.java"),
            "import dev.thimble.*; import java.math.*; import java.nio.file.*; import java.time.*;"
                + " import java.util.*; public class Examples {"
                + " public static void run(Path folder, java.io.PrintStream out) {\n"
                + body.replaceAll("System\\.(out|err)", "out")
                + "graph.close(); }}");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", source.toString()));

    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, Graph.class.getClassLoader())) {
      loader
          .loadClass("Examples")
          .getMethod("run", Path.class, PrintStream.class)
          .invoke(null, folder, new PrintStream(printed, true, UTF_8));
    }
    List<String> promised = groups("// prints (.*)", manual);
    assertTrue(promised.size() > 5);
    Iterator<String> lines = printed.toString(UTF_8).lines().iterator();
    for (String promise : promised) {
      boolean kept = false;
      while (!kept && lines.hasNext()) {
        kept = lines.next().equals(promise);
      }
      assertTrue(kept, promise + " in\n" + printed.toString(UTF_8));
    }
  }
}
