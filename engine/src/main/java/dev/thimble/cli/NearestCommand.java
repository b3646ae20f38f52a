package dev.thimble.cli;

import dev.thimble.Query;
import dev.thimble.Seeds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "nearest",
    description = "Say which of many targets are nearest to each of many sources.",
    sortOptions = false)
final class NearestCommand extends TableCommand {
  @Option(
      names = "--k",
      paramLabel = "K",
      description = "How many targets for each source. Default: 1.")
  int count = 1;

  @Option(
      names = "--within",
      paramLabel = "D",
      description = "Only targets whose distance is at most D.")
  @Nullable String within;

  @Override
  Query query(Seeds from, Seeds to) {
    return QueryOptions.limited(Query.nearest(from, to, count), within);
  }
}
