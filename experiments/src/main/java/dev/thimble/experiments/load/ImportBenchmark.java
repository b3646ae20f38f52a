package dev.thimble.experiments.load;

import dev.thimble.generate.Family;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Times whole imports under a small heap. {@code docs/benchmarks.md} gives the commands and
 * results.
 */
public final class ImportBenchmark {
  private static final String USAGE =
      """
      Run from the project's root, with a FOLDER for the files:
        scale FOLDER          shuffled DIMACS text of 10^6 and of 10^7 vertices
        peer FOLDER [FILE]... against JGraphT: the text of 10^6 vertices, and each DIMACS or PACE FILE
        huge FOLDER [N]       stream and summary on a thin graph of N vertices; default 10^8\
      """;
  private static final int MILLION = 1_000_000;
  private static final int RUNS = 3;

  private final Path folder;
  private final Path tape;

  private ImportBenchmark(Path folder) {
    this.folder = folder;
    tape = folder.resolve("benchmark.tape");
  }

  /** Runs one of the benchmarks that {@link #USAGE} lists. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2 || !List.of("scale", "peer", "huge").contains(args[0])) {
      System.err.println(USAGE);
      System.exit(2);
    }
    ImportBenchmark benchmark = new ImportBenchmark(Files.createDirectories(Path.of(args[1])));
    try {
      switch (args[0]) {
        case "scale" -> benchmark.scale();
        case "peer" -> benchmark.peer(List.of(args).subList(2, args.length));
        default -> benchmark.huge(args.length > 2 ? Integer.parseInt(args[2]) : 100 * MILLION);
      }
    } finally {
      Files.deleteIfExists(benchmark.tape);
    }
  }

  private void scale() throws IOException, InterruptedException {
    Path smallText = ShuffledText.in(folder, Family.THIN, MILLION);
    Path largeText = ShuffledText.in(folder, Family.THIN, 10 * MILLION);
    List<Child> runs = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      runs.add(importFile(smallText));
    }
    Child small = median(runs);
    small.print("import, 10^6 vertices");
    Child large = importFile(largeText);
    large.print("import, 10^7 vertices");
    System.out.printf(
        "time a vertex, 10^7 over 10^6: %.2f%n", large.seconds() / small.seconds() / 10);
  }

  private void peer(List<String> others) throws IOException, InterruptedException {
    List<Path> files = new ArrayList<>(List.of(ShuffledText.in(folder, Family.THIN, MILLION)));
    others.forEach(name -> files.add(Path.of(name)));
    // A heap that never has to grow, and the collector with the best throughput.
    List<String> launch =
        List.of(
            "-Xms4g",
            "-Xmx4g",
            "-XX:+UseParallelGC",
            "-cp",
            System.getProperty("java.class.path"),
            JGraphTLoad.class.getName());
    for (Path file : files) {
      List<Child> ours = new ArrayList<>();
      List<Child> theirs = new ArrayList<>();
      for (int i = 0; i < RUNS; i++) {
        ours.add(importFile(file));
        theirs.add(Child.java(folder, launch, file));
      }
      median(ours).print("import " + file.getFileName());
      median(theirs).print("JGraphT " + file.getFileName());
      System.out.printf(
          "import over JGraphT: %.2f%n", median(ours).seconds() / median(theirs).seconds());
    }
  }

  private void huge(int n) throws IOException, InterruptedException {
    Child.thimble(folder, "16m", "generate", "thin", "--vertices", n, "-o", tape).print("generate");
    System.out.println("tape: " + Files.size(tape) + " bytes");
    Path pairs = folder.resolve("pairs.txt");
    Files.write(pairs, List.of("1 " + n, n + " 1", n / 3 + " " + n / 2, n / 10 * 9 + " " + n / 7));
    List<String> answers = new ArrayList<>();
    for (String engine : List.of("stream", "summary")) {
      Child run =
          Child.thimble(
              folder,
              "16m",
              "distance",
              tape,
              "--pairs",
              pairs,
              "--engine",
              engine,
              "--memory",
              "1MiB");
      run.print(engine);
      answers.add(run.output());
    }
    if (!answers.get(0).equals(answers.get(1))) {
      throw new IllegalStateException("the engines disagree: " + answers);
    }
    System.out.print("both answer:\n" + answers.get(0));
  }

  private Child importFile(Path file) throws IOException, InterruptedException {
    Files.deleteIfExists(tape);
    return Child.thimble(folder, "64m", "import", file, "-o", tape);
  }

  private static Child median(List<Child> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Child::seconds))
        .toList()
        .get(runs.size() / 2);
  }
}
