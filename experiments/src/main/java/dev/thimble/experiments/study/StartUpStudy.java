package dev.thimble.experiments.study;

import dev.thimble.experiments.bench.Workload;
import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.measure.Subprocess;
import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.results.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;

/**
 * Times one query on a small tape as a whole process, against a Java program that prints a line.
 */
public final class StartUpStudy {
  private static final String GREETING =
      "class Hello { public static void main(String[] a) { System.out.println(1); } }";
  private static final Stopwatch STOPWATCH = new Stopwatch(21, 0);

  private StartUpStudy() {}

  /** Prints a row for each way of starting. */
  public static void run() throws IOException {
    Path folder = Folder.temporary();
    Path greeting = Files.writeString(folder.resolve("Hello.java"), GREETING);
    ToolProvider.getSystemJavaCompiler().run(null, null, null, greeting.toString());
    List<Object> query = List.of("distance", Workload.family("thin", 1000, 4).tape(folder), 1, 900);
    List<String> names = List.of("One line", "java -jar", "scripts/thimble");
    double[] seconds =
        STOPWATCH.quickest(
            new Subprocess(Subprocess.JAVA, "-cp", folder, "Hello")::run,
            new Subprocess(Subprocess.JAVA, "-jar", Subprocess.buildThimble(), query)::run,
            Subprocess.thimble(query)::run);
    MarkdownTable table = MarkdownTable.print("Process", "Time", "Ratio");
    for (int i = 0; i < names.size(); i++) {
      table.row(names.get(i), Units.seconds(seconds[i]), seconds[i] / seconds[0]);
    }
  }
}
