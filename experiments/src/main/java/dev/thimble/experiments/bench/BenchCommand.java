package dev.thimble.experiments.bench;

import dev.thimble.error.BadInputException;
import dev.thimble.experiments.measure.Subprocess;
import dev.thimble.experiments.results.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.Main;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs JMH. Unless the arguments say otherwise, it writes its results to {@code bench.json}. */
@Command(name = "bench", description = "Runs the JMH benchmarks: bench [PATTERN] [JMH options].")
public final class BenchCommand implements Callable<Integer> {
  /** The system property that tells JMH's forks where to keep their tapes. */
  private static final String TAPES = "thimble.tapes";

  @Parameters List<String> arguments = List.of();

  /** The folder in which a benchmark keeps its tapes. */
  static Path tapes() {
    String folder = System.getProperty(TAPES);
    if (folder == null) {
      throw new BadInputException("run the benchmarks with scripts/lab bench");
    }
    return Path.of(folder);
  }

  @Override
  public Integer call() throws IOException {
    String tapes = Workload.keptOr(Folder.temporary()).toString();
    System.setProperty(TAPES, tapes);
    List<String> options = new ArrayList<>(List.of("-prof", Counts.class.getName()));
    options.add("-jvmArgsPrepend=-D" + TAPES + "=" + tapes);
    Subprocess.inheritedFlags().forEach(flag -> options.add("-jvmArgsPrepend=" + flag));
    if (!arguments.contains("-rf")) {
      options.addAll(List.of("-rf", "json"));
    }
    if (!arguments.contains("-rff")) {
      options.addAll(List.of("-rff", "bench.json"));
    }
    options.addAll(arguments);
    Main.main(options.toArray(String[]::new));
    return 0;
  }
}
