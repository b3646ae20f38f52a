package dev.thimble.cli;

import dev.thimble.tape.Tape;
import java.math.BigDecimal;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Print a tape's counts.")
final class InfoCommand implements Subcommand {
  @Parameters(paramLabel = "TAPE", description = "The tape.")
  Path path;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  static String counts(Tape tape) {
    return tape.vertices() + " vertices, " + tape.arcs() + " arcs, width " + tape.shape().width();
  }

  @Override
  public void run(Console console) {
    try (Tape tape = Tape.open(path)) {
      Json info =
          new Json()
              .put("vertices", tape.vertices())
              .put("arcs", tape.arcs())
              .put("width", tape.shape().width())
              .put("bags", tape.vertices())
              .put("height", tape.shape().height())
              .put("coreVertices", tape.coreSize())
              .put("leastWeight", tape.decimal(tape.leastWeight()))
              .put("mostWeight", tape.decimal(tape.mostWeight()))
              .put("bytes", tape.file().bytes())
              .put("formatVersion", tape.file().version());
      if (json) {
        console.line(info.toString());
      } else {
        info.members()
            .forEach(
                (key, value) ->
                    console.line(
                        key,
                        value instanceof BigDecimal d ? d.toPlainString() : String.valueOf(value)));
      }
    }
  }
}
