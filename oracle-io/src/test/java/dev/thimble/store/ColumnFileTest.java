package dev.thimble.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.error.UnusableFileException;
import dev.thimble.error.UnusableFileException.Reason;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColumnFileTest {
  @TempDir Path folder;

  private static long most(int bytes) {
    return bytes == 8 ? Long.MAX_VALUE - 5 : (1L << (8 * bytes)) - 6;
  }

  private Path sample() {
    Path path = folder.resolve("sample");
    AtomicFile.write(
        path,
        out -> {
          ColumnFileWriter writer = new ColumnFileWriter(FileKind.TAPE, out, 16);
          for (int bytes = 0; bytes <= 8; bytes++) {
            long most = most(bytes);
            writer.column(3, -5, most, i -> i == 1 ? -5 : most);
          }
          writer.finish(7, -8);
        });
    return path;
  }

  private UnusableFileException refusal(byte[] content) throws IOException {
    Path path = folder.resolve("other");
    Files.deleteIfExists(path);
    Files.write(path, content);
    return assertThrows(
        UnusableFileException.class,
        () -> {
          try (ColumnFile opened = ColumnFile.open(path, FileKind.TAPE)) {
            opened.verify(Progress.NONE);
          }
        });
  }

  @Test
  void entriesOfEveryWidthComeBack() {
    try (ColumnFile opened = ColumnFile.open(sample(), FileKind.TAPE)) {
      opened.verify(Progress.NONE);
      for (int bytes = 0; bytes <= 8; bytes++) {
        MappedColumn column = opened.column(bytes);
        assertEquals(most(bytes), column.get(0));
        assertEquals(-5, column.get(1));
        assertEquals(most(bytes), column.get(2));
        assertThrows(IndexOutOfBoundsException.class, () -> column.get(3));
      }
      assertEquals(-8, opened.fact(1));
    }
  }

  @Test
  void aFlipInAnyByteAndACutAtAnyLengthAreFound() throws IOException {
    byte[] whole = Files.readAllBytes(sample());
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= (byte) (1 << (at % 8));
      Reason expected = at < Long.BYTES ? Reason.FOREIGN : Reason.DAMAGED;
      assertEquals(expected, refusal(flipped).reason());
      assertEquals(expected, refusal(Arrays.copyOf(whole, at)).reason());
    }
  }

  @Test
  void aLaterVersionIsTooNewAndAnotherKindIsForeign() throws IOException {
    byte[] later = Files.readAllBytes(sample());
    ByteBuffer.wrap(later).order(ByteOrder.LITTLE_ENDIAN).position(8).putInt(99).putInt(~99);
    UnusableFileException tooNew = refusal(later);
    assertEquals(Reason.TOO_NEW, tooNew.reason());
    assertTrue(tooNew.getMessage().contains("version 3 at most, but found 99"));
    assertTrue(
        assertThrows(UnusableFileException.class, () -> ColumnFile.open(sample(), FileKind.INDEX))
            .getMessage()
            .contains("expected a Thimble index, but found a Thimble tape"));
  }

  @Test
  void offsetsPassFourGibibytes() throws IOException {
    Path path = folder.resolve("large");
    long entries = (1L << 29) + 5;
    try (FileChannel file =
        FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      ColumnFileWriter writer = new ColumnFileWriter(FileKind.TAPE, new Sparse(file), 1 << 16);
      writer.column(entries, 0, Long.MAX_VALUE, i -> i == entries - 1 ? 42 : 0);
      writer.column(1, 0, 100, i -> 77);
      writer.finish();
    }
    try (ColumnFile opened = ColumnFile.open(path, FileKind.TAPE)) {
      assertTrue(opened.bytes() > 1L << 32);
      assertEquals(42, opened.checked(0).get(entries - 1));
      assertEquals(77, opened.checked(1).get(0));
    }
  }

  @Test
  void chronicleCannotReportUsage() {
    assertThrows(
        ClassNotFoundException.class,
        () -> Class.forName("net.openhft.chronicle.analytics.Analytics"));
  }

  /** Leaves holes where a buffer is all zeros, so that a huge file takes no disk. */
  private record Sparse(FileChannel file) implements SeekableByteChannel {
    private static final ByteBuffer ZEROS = ByteBuffer.allocate(1 << 17);

    @Override
    public int write(ByteBuffer bytes) throws IOException {
      int length = bytes.remaining();
      if (bytes.mismatch(ZEROS.slice(0, length)) >= 0) {
        return file.write(bytes);
      }
      file.position(file.position() + length);
      bytes.position(bytes.limit());
      return length;
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
      file.position(position);
      return this;
    }

    @Override
    public long position() throws IOException {
      return file.position();
    }

    @Override
    public long size() throws IOException {
      return file.size();
    }

    @Override
    public int read(ByteBuffer bytes) {
      throw new UnsupportedOperationException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public void close() {}
  }
}
