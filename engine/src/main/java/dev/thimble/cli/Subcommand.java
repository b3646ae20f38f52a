package dev.thimble.cli;

import java.io.IOException;

/** A command whose options picocli has filled in. */
interface Subcommand {
  /** Does the work. An {@link IOException} means that standard output failed. */
  void run(Console console) throws IOException;
}
