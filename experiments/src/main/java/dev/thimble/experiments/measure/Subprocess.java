package dev.thimble.experiments.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thimble.error.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A command to run as a child process. Each run lasts from the child's start to its exit, so a
 * {@link Stopwatch} around it gives the time that a user would wait.
 */
public final class Subprocess {
  /** The launcher of the JDK that runs the laboratory. */
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** The checkout, which {@code scripts/lab} names in this property. */
  private static final Path ROOT = Path.of(System.getProperty("thimble.root", "."));

  /** How a child ended, and what it wrote to standard output and to standard error. */
  public record Exit(int code, boolean timedOut, String output, String errors) {}

  /** Talks to a child, or watches it, while it runs. */
  @FunctionalInterface
  public interface Attendant {
    /** The child's input is closed when this returns. */
    void attend(Process child) throws IOException, InterruptedException;
  }

  private final ProcessBuilder builder;
  private Attendant attendant = child -> {};

  /** Takes the program and its arguments. An argument that is a list stands for its elements. */
  public Subprocess(Object... command) {
    builder = new ProcessBuilder(words(List.of(command)).toList());
  }

  private static Stream<String> words(Object argument) {
    return argument instanceof List<?> list
        ? list.stream().flatMap(Subprocess::words)
        : Stream.of(argument.toString());
  }

  /** Thimble's command line, started as a user starts it. */
  public static Subprocess thimble(Object... arguments) {
    return new Subprocess(ROOT.resolve("scripts/thimble"), List.of(arguments));
  }

  /** Lets {@code scripts/thimble} build what it needs before it is timed, and returns its jar. */
  public static Path buildThimble() {
    thimble("--version").run();
    return ROOT.resolve("engine/target/thimble.jar");
  }

  /** The flags that {@code scripts/lab} gave this JVM, which a JVM that measures must have too. */
  public static List<String> inheritedFlags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> flag.startsWith("--add-") || flag.startsWith("-D"))
        .toList();
  }

  /** Limits the heap of {@link #thimble} to a size such as {@code 64m}. */
  public Subprocess withHeap(String size) {
    builder.environment().merge("THIMBLE_OPTS", " -Xmx" + size, String::concat);
    return this;
  }

  /** Sets what is done while the child runs. */
  public Subprocess attendedBy(Attendant attendant) {
    this.attendant = attendant;
    return this;
  }

  /** Runs the command to its end, and throws if it fails. */
  public Exit run() {
    Exit exit = runFor(Double.POSITIVE_INFINITY);
    if (exit.code != 0) {
      throw new BadInputException(
          String.join(" ", builder.command()) + " exited with " + exit.code + ": " + exit.errors);
    }
    return exit;
  }

  /** Runs the command, and kills it if it has not ended within the time limit. */
  public Exit runFor(double limitSeconds) {
    try {
      Process child = builder.start();
      try {
        CompletableFuture<String> errors = drain(child.errorReader(UTF_8));
        attendant.attend(child);
        child.getOutputStream().close();
        CompletableFuture<String> output = drain(child.inputReader(UTF_8));
        boolean timedOut = !child.waitFor((long) (1000 * limitSeconds), TimeUnit.MILLISECONDS);
        // Killing through the handle leaves the pipes open, so the last output is not lost.
        child.toHandle().destroyForcibly();
        return new Exit(child.waitFor(), timedOut, output.join(), errors.join());
      } finally {
        child.destroyForcibly();
      }
    } catch (IOException e) {
      throw new BadInputException("cannot run " + builder.command().get(0), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** Reads a pipe on a thread of its own, because a child would block once the pipe was full. */
  private static CompletableFuture<String> drain(BufferedReader pipe) {
    return CompletableFuture.supplyAsync(
        () -> pipe.lines().collect(Collectors.joining("\n")), task -> new Thread(task).start());
  }
}
