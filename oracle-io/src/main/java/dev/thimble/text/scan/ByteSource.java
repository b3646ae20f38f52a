package dev.thimble.text.scan;

import dev.thimble.error.BadInputException;
import dev.thimble.store.Progress;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The unpacked bytes of a file or of standard input. It reports how far it has read. */
public final class ByteSource implements AutoCloseable {
  private final String name;
  private final Progress progress;
  private final Counter raw;
  private final long size;
  private @Nullable InputStream text;

  private ByteSource(String name, InputStream in, long size, Progress progress) {
    this.name = name;
    this.progress = progress;
    this.size = size;
    raw = new Counter(in);
  }

  /** Opens {@code file}; "-" is standard input. */
  public static ByteSource open(Path file, Progress progress) {
    if (isStandardInput(file)) {
      return new ByteSource("standard input", System.in, 0, progress);
    }
    if (Files.isDirectory(file)) {
      throw new BadInputException("cannot read " + file + ": it is a folder; name a file in it");
    }
    try {
      long size = Files.isRegularFile(file) ? Files.size(file) : 0;
      // A channel's stream cannot tell whether a named pipe holds bytes.
      boolean pipe = Files.exists(file) && !Files.isRegularFile(file);
      InputStream in = pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
      return new ByteSource(file.toString(), in, size, progress);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file, e);
    }
  }

  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  public String name() {
    return name;
  }

  /** Whether reading ahead can never wait for a writer. */
  boolean isFile() {
    return size > 0;
  }

  /** Whether this is a pipe that holds nothing at the moment. */
  boolean wouldWait() {
    try {
      return !isFile() && raw.empty();
    } catch (IOException e) {
      throw new BadInputException("cannot read " + name, e);
    }
  }

  /** As {@link InputStream#read(byte[], int, int)}. */
  public int read(byte[] into, int offset, int length) {
    report();
    try {
      if (text == null) {
        text = Unpacker.text(raw);
      }
      return text.read(into, offset, length);
    } catch (CharacterCodingException e) {
      throw failure("it starts as UTF-16 or UTF-32 but does not go on so; save it again as UTF-8");
    } catch (EOFException e) {
      throw failure("its compressed data is cut short; fetch the file again");
    } catch (IOException e) {
      throw new BadInputException("cannot read " + name, e);
    }
  }

  private void report() {
    progress.at("reading", Math.min(raw.count, size > 0 ? size : Long.MAX_VALUE), size);
  }

  private BadInputException failure(String reason) {
    return new BadInputException("cannot read " + name + ": " + reason);
  }

  @Override
  public void close() {
    try {
      (text == null ? raw : text).close();
    } catch (IOException e) {
      throw new BadInputException("cannot close " + name, e);
    }
  }

  /** Counts the bytes before they are unpacked. Closing it never closes standard input. */
  private static final class Counter extends FilterInputStream {
    private long count;

    Counter(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(read, 0);
      return read;
    }

    boolean empty() throws IOException {
      return in.available() == 0;
    }

    /** Always zero, so that the streams that wrap this one do not read ahead. */
    @Override
    public int available() {
      return 0;
    }

    @Override
    public void close() throws IOException {
      if (!in.equals(System.in)) {
        in.close();
      }
    }
  }
}
