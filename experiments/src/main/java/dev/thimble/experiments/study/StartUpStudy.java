package dev.thimble.experiments.study;

import dev.thimble.experiments.bench.Workload;
import dev.thimble.experiments.measure.Units;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** One query on a small tape as a whole process, against a Java program that only prints a line. */
final class StartUpStudy {
  private static final int RUNS = 21;

  private StartUpStudy() {}

  static void run(Path folder) {
    String tape = Workload.family("thin", 1000, 4).tape(folder).toString();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Map<String, List<String>> commands = new LinkedHashMap<>();
    commands.put("One line", List.of(java, "-cp", compileGreeting(folder), "Hello"));
    commands.put(
        "java -jar",
        List.of(java, "-jar", "engine/target/thimble.jar", "distance", tape, "1", "900"));
    commands.put("scripts/thimble", List.of("scripts/thimble", "distance", tape, "1", "900"));
    execute(List.of("scripts/thimble", "--version"));
    List<List<String>> lines = List.copyOf(commands.values());
    double[][] times = new double[lines.size()][RUNS];
    for (int run = 0; run < RUNS; run++) {
      for (int i = 0; i < lines.size(); i++) {
        List<String> command = lines.get(i);
        times[i][run] = Study.seconds(() -> execute(command));
      }
    }
    Study.row("Process", "Median", "Ratio");
    int i = 0;
    for (String name : commands.keySet()) {
      double median = Study.median(times[i++]);
      Study.row(name, Units.seconds(median), median / Study.median(times[0]));
    }
  }

  private static String compileGreeting(Path folder) {
    Path source = folder.resolve("Hello.java");
    try {
      Files.writeString(
          source, "class Hello { public static void main(String[] a) { System.out.println(1); } }");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString());
    return folder.toString();
  }

  private static void execute(List<String> command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command + " failed; run the study from the project's root");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
