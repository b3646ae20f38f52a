package dev.thimble.pairs;

import dev.thimble.error.BadInputException;
import dev.thimble.spi.SeedList;
import dev.thimble.store.AtomicFile;
import dev.thimble.tape.Vocabulary;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A {@link VertexList} that has been read through once, so that its size is known and every name in
 * it is a vertex's. It can be read again any number of times, in constant memory: a short list
 * stays in an input buffer, and a long one that came from a pipe is copied to a temporary file.
 */
public final class CheckedList implements VertexList, SeedList, AutoCloseable {
  /** So many entries fill a buffer of 64 KiB. */
  private static final int BUFFERED = 1 << 13;

  private final Vocabulary names;
  private final VertexList again;
  private final LongArrayList buffer = new LongArrayList();
  private @Nullable Path copy;
  private int size;
  private long mostOffset;

  /** Reads the list through. */
  public CheckedList(Vocabulary names, VertexList list) {
    this.names = names;
    try {
      VertexList source = list.piped() ? save(list) : list;
      try (Reading reading = source.read()) {
        for (; reading.next(); size = Math.incrementExact(size)) {
          mostOffset = Math.max(mostOffset, reading.offset());
          if (size < BUFFERED) {
            buffer.add((long) reading.vertex() << 1 | (reading.bare() ? 1 : 0));
          }
        }
      }
      again = size > BUFFERED || mostOffset > 0 ? source : VertexList.of(size, i -> 0, this::fill);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private void fill(Reading reading, int place) {
    reading.vertex = (int) (buffer.getLong(place) >> 1);
    reading.bare = (buffer.getLong(place) & 1) != 0;
  }

  private VertexList save(VertexList pipe) {
    try (Reading reading = pipe.read()) {
      copy = Files.createTempFile("thimble-names-", ".txt");
      AtomicFile.removeOnInterrupt(copy);
      try (Writer out = Files.newBufferedWriter(copy)) {
        while (reading.next()) {
          // The space keeps a first name from looking like the mark of a compressed file.
          out.write(" " + names.name(reading.vertex(), reading.bare()) + "\n");
        }
      }
      return new NamesFile(names, copy, () -> {});
    } catch (IOException e) {
      throw new BadInputException(
          "cannot keep a temporary copy of the piped names (a file needs none)", e);
    }
  }

  @Override
  public Reading read() {
    return again.read();
  }

  /** The number of vertices, with repeats. */
  public int size() {
    return size;
  }

  /** The greatest offset. None is negative. */
  public long mostOffset() {
    return mostOffset;
  }

  /** A seed's label is its vertex or, if its name was bare, the complement of that. */
  @Override
  public void forEach(Taker taker) {
    try (Reading reading = read()) {
      for (int place = 0; place < size; place++) {
        advance(reading);
        taker.take(
            reading.vertex(),
            reading.bare() ? ~reading.vertex() : reading.vertex(),
            reading.offset());
      }
    }
  }

  /** The vertex of a seed's label. */
  public static int vertexOf(int label) {
    return label < 0 ? ~label : label;
  }

  /** Moves a reading of this list to a vertex that it had when it was checked. */
  public static void advance(Reading reading) {
    if (!reading.next()) {
      throw new BadInputException("a file of names changed while it was read; ask again");
    }
  }

  @Override
  public void close() {
    if (copy != null) {
      // If this fails, the copy is removed when the JVM ends.
      copy.toFile().delete();
    }
  }
}
