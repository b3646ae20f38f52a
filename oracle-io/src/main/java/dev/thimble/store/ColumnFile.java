package dev.thimble.store;

import dev.thimble.error.BadInputException;
import dev.thimble.error.UnusableFileException;
import dev.thimble.error.UnusableFileException.Reason;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A tape or index file, mapped read-only. It holds <em>columns</em>, which are arrays of integers,
 * and <em>facts</em>, which are single numbers. {@code docs/internals/file-formats.md} gives the
 * layout.
 *
 * <p>Opening it checks everything but the bytes of the columns. A {@link CheckedColumn} checks
 * those as they are needed, and {@link #verify} checks them all at once.
 */
public final class ColumnFile implements AutoCloseable {
  /** The directory describes a column by its size, the bytes in an entry, and its least value. */
  static final int COLUMN_WORDS = 3;

  /** The first column starts here. */
  public static final int HEADER_BYTES = 16;

  static final int FOOTER_WORDS = 5;
  private static final int MAX_COLUMNS_OR_FACTS = 1 << 10;

  private final Path path;
  private final FileKind kind;
  private final long bytes;
  private final int version;
  private final long bodyBytes;
  private final long checksum;
  private final long identity;
  private final long[] directory;
  private final long[] facts;
  private final List<CheckedColumn> columns = new ArrayList<>();
  private final long sumsStart;
  private final ContentReader content;
  private final Mapping mapping;

  /** Opens a file that must be of the given kind. */
  public static ColumnFile open(Path path, FileKind kind) {
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      throw new BadInputException(
          "cannot map " + path.toUri() + "; copy it to an ordinary file first");
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new BadInputException(
          "cannot read " + path + ": it is a folder or a pipe; name the " + kind.noun + " file");
    }
    try (FileChannel file = FileChannel.open(path)) {
      return new ColumnFile(path, kind, file);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + path, e);
    }
  }

  /**
   * The kind of file that the first bytes announce, or empty if this is not one of Thimble's files.
   */
  public static Optional<FileKind> kindOf(Path path) {
    if (!Files.isRegularFile(path)) {
      return Optional.empty();
    }
    try (FileChannel file = FileChannel.open(path)) {
      long magic = file.size() < Long.BYTES ? 0 : read(file, 0, Long.BYTES).getLong();
      for (FileKind kind : FileKind.values()) {
        if (kind.magic() == magic) {
          return Optional.of(kind);
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new BadInputException("cannot read " + path, e);
    }
  }

  private ColumnFile(Path path, FileKind kind, FileChannel file) throws IOException {
    this.path = path;
    this.kind = kind;
    bytes = file.size();
    version = readHeader(file);

    int footerBytes = FOOTER_WORDS * Long.BYTES;
    LongBuffer footer = read(file, bytes - footerBytes, footerBytes).asLongBuffer();
    long columnCount = footer.get();
    long factCount = footer.get();
    if (footer.get() != bytes) {
      throw damaged(
          "expected it to end with its length, "
              + bytes
              + ", but found "
              + footer.get(2)
              + ", so it is probably cut short");
    }
    checksum = footer.get();
    long tailBytes = Long.BYTES * (COLUMN_WORDS * columnCount + factCount) + footerBytes;
    bodyBytes = bytes - tailBytes;
    if (Long.compareUnsigned(columnCount | factCount, MAX_COLUMNS_OR_FACTS) > 0
        || bodyBytes < HEADER_BYTES) {
      throw damaged("expected a short directory, but found one of " + tailBytes + " bytes");
    }
    ByteBuffer tail = read(file, bodyBytes, (int) tailBytes);
    Checksum64 seal = new Checksum64();
    seal.update(tail.slice(0, tail.limit() - Long.BYTES));
    identity = footer.get();
    checkSum("directory", identity, seal.value());

    LongBuffer words = tail.asLongBuffer();
    directory = new long[COLUMN_WORDS * (int) columnCount];
    facts = new long[(int) factCount];
    words.get(directory).get(facts);
    sumsStart = checkExtents();

    content = new ContentReader(this);
    try {
      mapping = Mapping.readOnly(path, file);
    } catch (IOException | RuntimeException e) {
      content.close();
      throw e;
    }
    layOutColumns();
  }

  private void layOutColumns() {
    long start = HEADER_BYTES;
    long sums = checksItself() ? sumsStart : 0;
    for (int i = 0; i < directory.length; i += COLUMN_WORDS) {
      int entryBytes = (int) directory[i + 1];
      MappedColumn entries =
          new MappedColumn(mapping, start, directory[i], entryBytes, directory[i + 2]);
      columns.add(new CheckedColumn(content, entries, mapping, start, entryBytes, sums));
      start += directory[i] * entryBytes;
      sums += sumBytes(directory[i] * entryBytes);
    }
  }

  private int readHeader(FileChannel file) throws IOException {
    Optional<FileKind> found = kindOf(path);
    if (!found.equals(Optional.of(kind))) {
      throw new UnusableFileException(
          Reason.FOREIGN,
          path
              + ": expected a Thimble "
              + kind.noun
              + ", but found "
              + found
                  .map(other -> "a Thimble " + other.noun)
                  .orElse(bytes == 0 ? "an empty file" : "some other file")
              + "; check the path, or "
              + kind.remedy,
          null);
    }
    int least = HEADER_BYTES + FOOTER_WORDS * Long.BYTES;
    if (bytes < least) {
      throw damaged("expected at least " + least + " bytes, but found " + bytes);
    }
    ByteBuffer header = read(file, Long.BYTES, Long.BYTES);
    int claimed = header.getInt();
    if (claimed < 1 || header.getInt() != ~claimed) {
      throw damaged("expected format version " + kind.version + ", but found a garbled one");
    }
    if (claimed > kind.version) {
      throw new UnusableFileException(
          Reason.TOO_NEW,
          path
              + " is too new: expected format version "
              + kind.version
              + " at most, but found "
              + claimed
              + "; upgrade Thimble, or "
              + kind.remedy,
          null);
    }
    return claimed;
  }

  /**
   * Checks that the columns and their checksums exactly fill the file's body, and returns the
   * offset at which the checksums start.
   */
  private long checkExtents() {
    long sumBytes = 0;
    long left = bodyBytes - HEADER_BYTES;
    for (int i = 0; i < directory.length; i += COLUMN_WORDS) {
      long size = directory[i];
      long entryBytes = directory[i + 1];
      if (size < 0
          || entryBytes < 0
          || entryBytes > Long.BYTES
          || (entryBytes > 0 && size > left / entryBytes)) {
        throw damaged("expected columns inside the file, but found one that runs past its end");
      }
      left -= size * entryBytes;
      sumBytes += sumBytes(size * entryBytes);
    }
    if (left != sumBytes) {
      throw damaged(
          "expected columns that fill the file, but found " + (left - sumBytes) + " bytes over");
    }
    return bodyBytes - sumBytes;
  }

  /** The number of bytes that the checksums of a column take. */
  private long sumBytes(long columnBytes) {
    return checksItself() ? Integer.BYTES * CheckedColumn.blocks(columnBytes) : 0;
  }

  private static ByteBuffer read(FileChannel file, long position, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    while (buffer.hasRemaining()) {
      if (file.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException("it ends early");
      }
    }
    return buffer.flip();
  }

  /** Reads the whole file, and throws unless it matches its checksums. */
  public void verify(Progress progress) {
    content.checkLength();
    if (checksItself()) {
      columns.forEach(column -> column.verify(progress, bytes));
      checkSum("content", checksum, content.checksum(sumsStart, bodyBytes, Progress.NONE));
    } else {
      checkSum("content", checksum, content.checksum(0, bodyBytes, progress));
    }
  }

  /** Whether it has a checksum for each block, as every version but the first does. */
  public boolean checksItself() {
    return version > 1;
  }

  /**
   * Verifies a file of version 1 in full, since it cannot check its blocks as they are read.
   * Afterwards no {@link #checked} column of any version can return a damaged value.
   */
  public void verifyUnlessSelfChecking(Progress progress) {
    if (!checksItself()) {
      verify(progress);
    }
  }

  private void checkSum(String part, long expected, long found) {
    if (expected != found) {
      throw damaged(
          String.format("expected %s checksum %016x, but found %016x", part, expected, found));
    }
  }

  /** The error for this file; {@code detail} says what was expected and what was found. */
  public UnusableFileException damaged(String detail) {
    return new UnusableFileException(
        Reason.DAMAGED, path + " is damaged: " + detail + "; restore it, or " + kind.remedy, null);
  }

  /** The number of columns. */
  public int columns() {
    return columns.size();
  }

  /**
   * The whole file, unchecked. Before reading a range of it, call {@link CheckedColumn#require} for
   * that range.
   */
  public Mapping mapping() {
    return mapping;
  }

  /** A column that is read without any check for damage. */
  public MappedColumn column(int index) {
    return checked(index).entries();
  }

  /** A column that checks each block for damage before its first use. */
  public CheckedColumn checked(int index) {
    if (index >= columns.size()) {
      throw damaged("expected " + (index + 1) + " columns, but found " + columns.size());
    }
    return columns.get(index);
  }

  /** The number of facts. */
  public int facts() {
    return facts.length;
  }

  /** A fact, by its place in the file. */
  public long fact(int index) {
    if (index >= facts.length) {
      throw damaged("expected " + (index + 1) + " facts, but found " + facts.length);
    }
    return facts[index];
  }

  /** Where the file was opened. */
  public Path path() {
    return path;
  }

  /** The file's length. */
  public long bytes() {
    return bytes;
  }

  /** The file's format version. */
  public int version() {
    return version;
  }

  /**
   * A number that tells files apart. It is the checksum of the directory and footer, and so depends
   * on the checksum of the content too.
   */
  public long identity() {
    return identity;
  }

  /** The identity that the file would have with only its first {@code factCount} facts. */
  public long identity(int factCount) {
    ByteBuffer tail =
        ColumnFileWriter.tail(directory, Arrays.copyOf(facts, factCount), bodyBytes, checksum);
    return tail.getLong(tail.capacity() - Long.BYTES);
  }

  /** Unmaps the file. No thread may still be reading it. */
  @Override
  public void close() {
    try (content) {
      mapping.close();
    } catch (IOException e) {
      throw new BadInputException("cannot close " + path, e);
    }
  }
}
