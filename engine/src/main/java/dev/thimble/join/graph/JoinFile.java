package dev.thimble.join.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thimble.join.input.MatchedTapes;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.store.AtomicFile;
import dev.thimble.tape.Tape;
import dev.thimble.text.format.EdgeListWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Writes a {@link JoinGraph} as an edge list, in which a loop keeps each vertex that has no arc.
 */
public final class JoinFile {
  private static final int TAG_DIGITS = 8;

  private final JoinGraph graph;
  private MatchedTapes graphs;
  private String prefix = "";
  private String summary = "";
  private long arcs;
  private long steinerVertices;

  /** Prepares to write, and refuses at once a budget that is sure to be too small. */
  public JoinFile(MatchedTapes graphs, boolean steiner, long budget) {
    this.graphs = graphs;
    graph = new JoinGraph(graphs, steiner, budget, Account.measure(this::allocateSeen));
  }

  /**
   * Charges for this object, and allocates a bit a vertex to record which ones an arc has named.
   */
  private long[] allocateSeen(Account account) {
    account.count(this);
    account.variables(2, 2);
    int most = Math.max(graphs.first().vertices(), graphs.second().vertices());
    return account.longs(most / Long.SIZE + 1);
  }

  /** Replaces the file, and returns a summary of what it wrote. */
  public String write(Path file, Account account, Meter meter) {
    try (Account own = account.child("join graph")) {
      AtomicFile.write(file, channel -> write(channel, own, meter));
    }
    return summary;
  }

  /**
   * A prefix for the names of Steiner vertices, with which no name on either tape starts. The seed
   * comes from the tapes, so two different joins get different prefixes, and their Steiner vertices
   * are not matched by name if those joins are joined in turn.
   */
  static String freshPrefix(MatchedTapes graphs, long seed, Meter meter) {
    for (long tag = seed; ; tag++) {
      String prefix = "~" + HexFormat.of().toHexDigits(tag, TAG_DIGITS) + ".";
      if (!uses(graphs.first(), prefix, meter) && !uses(graphs.second(), prefix, meter)) {
        return prefix;
      }
    }
  }

  private static boolean uses(Tape tape, String prefix, Meter meter) {
    meter.begin("reading names", tape.vertices());
    for (int v = 0; v < tape.vertices(); v++) {
      if (tape.name(v).startsWith(prefix)) {
        return true;
      }
      meter.step(1);
    }
    return false;
  }

  private void write(WritableByteChannel channel, Account account, Meter meter) throws IOException {
    long[] seen = allocateSeen(account);
    long seed = 31 * graphs.first().identity() + graphs.second().identity();
    prefix = freshPrefix(graphs, seed, meter);
    EdgeListWriter out =
        new EdgeListWriter(
            new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8)));
    try {
      String classes =
          graph.emit(
              ordered -> {
                graphs = ordered;
                return (from, to) -> {
                  out.arc(name(from, seen), name(to, seen));
                  arcs++;
                  meter.work(1);
                };
              },
              account,
              meter);
      keepLoneVertices(out, seen, meter);
      out.finish();
      summary = classes + ": " + arcs + (arcs == 1 ? " arc" : " arcs");
      if (steinerVertices > 0) {
        summary +=
            ", " + steinerVertices + " Steiner " + (steinerVertices == 1 ? "vertex" : "vertices");
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private String name(long end, long[] seen) {
    if (end < 0) {
      steinerVertices = Math.max(steinerVertices, -end);
      return prefix + -end;
    }
    seen[(int) end / Long.SIZE] |= 1L << end;
    return graphs.first().name((int) end);
  }

  private void keepLoneVertices(EdgeListWriter out, long[] seen, Meter meter) {
    Tape first = graphs.first();
    Tape second = graphs.second();
    meter.begin("writing lone vertices", (long) first.vertices() + second.vertices());
    for (int v = 0; v < first.vertices(); v++) {
      if ((seen[v / Long.SIZE] & (1L << v)) == 0) {
        out.arc(first.name(v), first.name(v));
      }
      meter.step(1);
    }
    for (int w = 0; w < second.vertices(); w++) {
      if (first.namesake(second, w) < 0) {
        out.arc(second.name(w), second.name(w));
      }
      meter.step(1);
    }
  }
}
