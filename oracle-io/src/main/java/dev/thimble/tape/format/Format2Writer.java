package dev.thimble.tape.format;

import dev.thimble.store.ColumnAppender;
import dev.thimble.store.ColumnFileWriter;
import dev.thimble.store.FileKind;
import dev.thimble.store.Progress;
import dev.thimble.tape.Shape;
import dev.thimble.tape.TapeContent;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes a tape of the latest format, in one pass over each of its trees and with no scratch. */
final class Format2Writer {
  private static final int BUFFER_BYTES = 1 << 18;
  private static final int REPORTED = 1 << 16;
  private static final int GROUP = 1 << Strips.GROUP_SHIFT;

  /** Writes its part of one strip, and of that strip's header. */
  @FunctionalInterface
  private interface Packer {
    void pack(int from, int to, ByteBuffer header) throws IOException;
  }

  private final List<? extends TapeContent> trees;
  private final NameColumns names;
  private final long[] formerIdentities;
  private final Progress progress;

  /**
   * {@code formerIdentities} holds the two identities of the format 1 tape that this one replaces,
   * and is empty if there is no such tape.
   */
  Format2Writer(
      List<? extends TapeContent> trees,
      NameColumns names,
      long[] formerIdentities,
      Progress progress) {
    this.trees = trees;
    this.names = names;
    this.formerIdentities = formerIdentities;
    this.progress = progress;
  }

  void writeTo(SeekableByteChannel channel) throws IOException {
    int n = trees.get(0).vertices();
    ColumnFileWriter file = new ColumnFileWriter(FileKind.TAPE, channel, BUFFER_BYTES);
    ColumnAppender headers =
        file.reserve((long) trees.size() * Strips.count(n) * Strips.HEADER_BYTES, 1);
    List<ColumnAppender> bagWords = new ArrayList<>();
    trees.forEach(tree -> bagWords.add(file.reserve(n, Integer.BYTES)));
    BitAppender bodies = new BitAppender(file.openEnded());
    LongArrayList facts = new LongArrayList();
    for (int tree = 0; tree < trees.size(); tree++) {
      facts.addElements(facts.size(), write(tree, headers, bagWords.get(tree), bodies));
    }
    names.text().appendTo(file);
    file.finish(facts.toLongArray());
  }

  /** Writes one tree, and returns its facts. */
  private long[] write(
      int number, ColumnAppender headers, ColumnAppender bagWords, BitAppender bodies)
      throws IOException {
    TapeContent tape = trees.get(number);
    int n = tape.vertices();
    long weightBase = tape.leastWeight();
    TreePacker tree = new TreePacker(tape, bodies);
    ArcPacker arcs = new ArcPacker(tape, weightBase, bodies);
    Meaning meaning = new Meaning(tape);
    ByteBuffer group =
        ByteBuffer.allocate(Strips.count(GROUP) * Strips.HEADER_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int from = 0, to; from < n; from = to) {
      if (from % REPORTED == 0) {
        progress.at("writing", (long) number * n + from, (long) trees.size() * n);
      }
      to = from + Math.min(GROUP, n - from);
      forEachStrip(from, to, group, tree::pack);
      forEachStrip(from, to, group, (low, high, header) -> arcs.pack(low, high, header, bagWords));
      meaning.add(from, to);
      for (int at = 0; at < Strips.count(to - from) * Strips.HEADER_BYTES; at += Long.BYTES) {
        headers.put(group.getLong(at), Long.BYTES);
      }
    }
    bodies.align();
    if (arcs.totals().arcs() > 0 && arcs.totals().least() < weightBase) {
      throw new IllegalArgumentException("an arc is lighter than the least, " + weightBase);
    }
    return Arrays.stream(Fact.values())
        .mapToLong(fact -> value(fact, tape, arcs, meaning.digest(), weightBase))
        .toArray();
  }

  private static void forEachStrip(int from, int to, ByteBuffer headers, Packer packer)
      throws IOException {
    for (int strip = 0; strip < Strips.count(to - from); strip++) {
      int low = from + strip * Strips.VERTICES;
      ByteBuffer header = headers.slice(strip * Strips.HEADER_BYTES, Strips.HEADER_BYTES);
      packer.pack(low, low + Math.min(Strips.VERTICES, to - low), header.order(headers.order()));
    }
  }

  private long value(Fact fact, TapeContent tape, ArcPacker arcs, long meaning, long weightBase) {
    Shape shape = tape.shape();
    return switch (fact) {
      case VERTICES -> tape.vertices();
      case ARCS -> arcs.totals().arcs();
      case WIDTH -> shape.width();
      case DECIMALS -> tape.decimals();
      case LEAST_WEIGHT -> arcs.totals().least();
      case MOST_WEIGHT -> arcs.totals().most();
      case PATH_BOUND -> arcs.totals().pathBound();
      case CORE_SIZE -> tape.coreSize();
      case CORE_START -> tape.coreStart();
      case HEIGHT -> shape.height();
      case FILL -> shape.fill();
      case WORK -> shape.work();
      case STACK_FRAMES -> shape.stackFrames();
      case STACK_ROWS -> shape.stackRows();
      case STACK_ENTRIES -> shape.stackEntries();
      case STACK_PAIRS -> shape.stackPairs();
      case FIRST_NUMBER -> names.firstNumber();
      case STRANDED -> names.stranded() ? 1 : 0;
      case SYMMETRIC -> arcs.symmetric() ? 1 : 0;
      case WEIGHT_BASE -> weightBase;
      case DECOMPOSED -> tape.decomposed() ? 1 : 0;
      case MEANING -> meaning;
      case FORMER_IDENTITY -> formerIdentities.length == 0 ? meaning : formerIdentities[0];
      case FORMER_FILE_IDENTITY -> formerIdentities.length == 0 ? meaning : formerIdentities[1];
    };
  }
}
