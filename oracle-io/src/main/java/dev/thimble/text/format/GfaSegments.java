package dev.thimble.text.format;

import dev.thimble.store.Gather;
import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.store.Progress;
import dev.thimble.store.Scatter;
import dev.thimble.store.Scratch;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.scan.Tokenizer;

/** The S lines of a GFA file. They are only listed until the names have their final numbers. */
final class GfaSegments implements AutoCloseable {
  private static final String TASK = "finding lengths";

  private final Tokenizer in;
  private final VertexNames names;
  private final Scratch scratch;

  // What each S line says, and where it stands.
  private final Ints segments;
  private final Longs lengths;
  private final Longs lines;

  GfaSegments(Tokenizer in, VertexNames names, Scratch scratch) {
    this.in = in;
    this.names = names;
    this.scratch = scratch;
    segments = scratch.ints(0);
    lengths = scratch.longs(0);
    lines = scratch.longs(0);
    names.track(segments);
  }

  /** Records that the current line defines a segment. */
  void define(int segment, long length) {
    segments.append(segment);
    lengths.append(length);
    lines.append(in.line());
  }

  /** The length of each of these segments, or -1 if no line defines it. Settle the names first. */
  Longs lengthsOf(Ints wanted, Progress progress) {
    // Each segment's length plus one, so that zero means none.
    try (Longs table = scratch.longs(names.table().size())) {
      Scatter.Change define =
          (segment, length) -> {
            if (table.getAndAdd(segment, length + 1) != 0) {
              throw definedTwice((int) segment);
            }
          };
      Scatter.apply(
          table.size(),
          segments.size(),
          segments::get,
          lengths::get,
          define,
          scratch,
          progress.part(TASK, 0, 2));
      Longs found = scratch.longs(wanted.size());
      for (long i = 0; i < wanted.size(); i++) {
        found.set(i, wanted.get(i));
      }
      Gather.replace(
          found,
          segment -> table.get(segment) - 1,
          table.size() * Long.BYTES,
          segment -> segment * Long.BYTES,
          scratch,
          progress.part(TASK, 1, 2));
      return found;
    }
  }

  private RuntimeException definedTwice(int segment) {
    for (long i = 0, seen = 0; seen < 2; i++) {
      seen += segments.get(i) == segment ? 1 : 0;
      in.setLine(lines.get(i));
    }
    return in.error(
        "the segment '" + names.table().text(segment) + "' is defined twice; rename one");
  }

  @Override
  public void close() {
    segments.close();
    lengths.close();
    lines.close();
  }
}
