package dev.thimble.cli;

import dev.thimble.Graph;
import dev.thimble.error.BudgetException;
import dev.thimble.error.NegativeCycleException;
import dev.thimble.error.ThimbleException;
import dev.thimble.error.TimeLimitException;
import dev.thimble.error.UnusableFileException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code thimble} command: finds the subcommand, and turns each failure into its exit code. */
@Command(
    name = "thimble",
    description = "Exact reachability and distance on graphs far larger than memory.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nRun 'thimble COMMAND --help' for a command's options.")
public final class Main {
  private static final int BAD_INPUT = 2;

  /** What a shell reports for a process whose reader has gone. */
  private static final int BROKEN_PIPE = 141;

  static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          DemoCommand.class,
          ImportCommand.class,
          ReweightCommand.class,
          GenerateCommand.class,
          ExportCommand.class,
          InfoCommand.class,
          VerifyCommand.class,
          UpgradeCommand.class,
          QueryCommand.Reach.class,
          QueryCommand.Distance.class,
          TableCommand.class,
          NearestCommand.class,
          PathCommand.class,
          IndexCommand.class,
          PlanCommand.class,
          BalanceCommand.class,
          JoinCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    silenceUnsafeWarning();
    Graph.preload();
    // No option needs what picocli would load for these.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(
        run(
            args,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err)));
  }

  /**
   * From JDK 24 on, the JVM warns once when Chronicle touches mapped memory. Only an option on the
   * JVM's command line turns that off, and a jar's manifest cannot give it. So this marks the
   * warning as given already.
   */
  private static void silenceUnsafeWarning() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException ignored) {
      // This JDK has no such warning.
    }
  }

  /** Runs one command, and returns its exit code. Only a bug escapes as an exception. */
  public static int run(String[] args, OutputStream out, OutputStream err) {
    Console console = new Console(out, err);
    try {
      try {
        return dispatch(args, console);
      } catch (UncheckedIOException e) {
        throw e.getCause();
      } finally {
        console.finish();
      }
    } catch (ParameterException e) {
      console.error(e.getMessage());
      if (e instanceof CommandLine.UnmatchedArgumentException unmatched
          && !unmatched.getSuggestions().isEmpty()) {
        console.note("Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?");
      }
      console.note("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return BAD_INPUT;
    } catch (ThimbleException e) {
      console.error(e.getMessage());
      return exitCode(e);
    } catch (OutOfMemoryError e) {
      console.error(
          "the Java heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB is too small; lower --memory, or raise the heap with -Xmx (in THIMBLE_OPTS"
              + " for scripts/thimble)");
      return BAD_INPUT;
    } catch (IOException e) {
      if ("Broken pipe".equals(e.getMessage())) {
        return BROKEN_PIPE;
      }
      console.error("cannot write the output: " + e.getMessage());
      return BAD_INPUT;
    }
  }

  private static int dispatch(String[] args, Console console) throws IOException {
    QueryCommand plain = QueryCommand.plainPair(args);
    if (plain != null) {
      plain.run(console);
      return 0;
    }
    Main main = new Main();
    CommandLine line = new CommandLine(main);
    // Reflecting on every command would slow the start of each.
    List<Class<? extends Subcommand>> named =
        COMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    List<CommandLine> parsed = line.parseArgs(args).asCommandLineList();
    CommandLine last = parsed.get(parsed.size() - 1);
    if (main.help) {
      last.usage(new PrintWriter(console.out()), CommandLine.Help.Ansi.OFF);
    } else if (main.version) {
      console.line("thimble " + Main.class.getPackage().getImplementationVersion());
    } else if (last.getCommand() instanceof Subcommand command) {
      command.run(console);
    } else {
      console.note(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return BAD_INPUT;
    }
    return 0;
  }

  private static int exitCode(ThimbleException failure) {
    if (failure instanceof BudgetException) {
      return 3;
    } else if (failure instanceof NegativeCycleException) {
      return 4;
    } else if (failure instanceof UnusableFileException) {
      return 5;
    } else if (failure instanceof TimeLimitException) {
      return 6;
    }
    return BAD_INPUT;
  }
}
