package dev.thimble.text.scan;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.tukaani.xz.CorruptedInputException;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/**
 * Unpacks xz with a window that fits in the heap.
 *
 * <p>{@code xz -9} declares a window of 64 MiB however short the text, and a decoder allocates what
 * is declared. So the first block's header is rewritten to a window that fits. That is safe: data
 * that reaches further back makes the decoder fail, and can never make it return wrong bytes.
 */
final class XzWindow extends InputStream {
  private static final int STREAM_HEADER = 12;
  private static final int LZMA2 = 0x21;
  private static final int LARGEST_CODE = 40;

  private final InputStream unpacked;
  private long declared;

  /** Reads {@code packed} with a window of at most {@code mostBytes}. */
  XzWindow(InputStream packed, long mostBytes) throws IOException {
    byte[] head = packed.readNBytes(STREAM_HEADER + 1);
    if (head.length > STREAM_HEADER && head[STREAM_HEADER] != 0) {
      int rest = 4 * (head[STREAM_HEADER] & 0xff) + 3;
      head = Arrays.copyOf(head, head.length + rest);
      packed.readNBytes(head, STREAM_HEADER + 1, rest);
      shrink(ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN), mostBytes);
    }
    int kibibytes = (int) Math.min(mostBytes / 1024 + 1024, Integer.MAX_VALUE);
    unpacked =
        new XZInputStream(
            new SequenceInputStream(new ByteArrayInputStream(head), packed), kibibytes);
  }

  /**
   * Lowers the window size in the first block's header. The header ends with the LZMA2 filter's id,
   * the byte 1, the code of the window size, zeros as padding, and a CRC.
   */
  private void shrink(ByteBuffer head, long mostBytes) {
    int sum = head.limit() - Integer.BYTES;
    int at = sum - 1;
    while (head.get(at) == 0) {
      at--;
    }
    int code = head.get(at);
    if (head.getInt(sum) == crc(head) && head.get(at - 2) == LZMA2 && code <= LARGEST_CODE) {
      for (; code > 0 && window(code) > mostBytes; code--) {
        declared = Math.max(declared, window(code));
      }
      head.put(at, (byte) code).putInt(sum, crc(head));
    }
  }

  private static long window(int code) {
    return (2L | (code & 1)) << (code / 2 + 11);
  }

  private static int crc(ByteBuffer head) {
    CRC32 crc = new CRC32();
    crc.update(head.slice(STREAM_HEADER, head.limit() - STREAM_HEADER - Integer.BYTES));
    return (int) crc.getValue();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      return unpacked.read(into, offset, length);
    } catch (MemoryLimitException e) {
      throw new IOException("it " + needs(1024L * e.getMemoryNeeded()), e);
    } catch (CorruptedInputException e) {
      throw declared == 0 ? e : new IOException("it is damaged, or it " + needs(declared), e);
    }
  }

  private static String needs(long bytes) {
    return "takes " + (bytes >> 20) + " MiB of heap to unpack; pipe it from xz -dc, or raise -Xmx";
  }

  @Override
  public void close() throws IOException {
    unpacked.close();
  }
}
