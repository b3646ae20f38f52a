package dev.thimble.text.osm;

import dev.thimble.text.scan.Tokenizer;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * The blocks of a PBF file, unpacked one at a time into one buffer. The packed bytes are read in
 * small pieces and never held whole, so the heap holds at most the 32 MiB that the format allows a
 * block.
 */
final class PbfBlocks implements AutoCloseable {
  // The format's own limits.
  static final int MAX_HEADER = 1 << 16;
  static final int MAX_BLOCK = 1 << 25;

  // The fields of BlobHeader and of Blob, in fileformat.proto.
  private static final int TYPE = 1;
  private static final int DATA_SIZE = 3;
  private static final int RAW = 1;
  private static final int RAW_SIZE = 2;
  private static final int ZLIB = 3;
  private static final Map<Long, String> OTHER_PACKINGS =
      Map.of(4L, "LZMA", 5L, "bzip2", 6L, "LZ4", 7L, "zstd");

  private final Tokenizer in;
  private final Inflater inflater = new Inflater();
  private final byte[] chunk = new byte[MAX_HEADER];
  private byte[] block = new byte[MAX_HEADER];
  private int size;
  private String type = "";
  private long offset;
  private long start;

  PbfBlocks(Tokenizer in) {
    this.in = in;
  }

  /** Reads the next block; false at the end. */
  boolean next() {
    start = offset;
    if (in.read(chunk, 0, 1) < 0) {
      return false;
    }
    offset++;
    read(chunk, 1, Integer.BYTES - 1);
    int length = limited(ByteBuffer.wrap(chunk).getInt(), MAX_HEADER);
    read(chunk, 0, length);
    type = "";
    int packedSize = 0;
    for (ProtoMessage header = new ProtoMessage(chunk, 0, length); header.next(); ) {
      type = header.field() == TYPE ? header.bytes().text() : type;
      packedSize = header.field() == DATA_SIZE ? limited(header.number(), MAX_BLOCK) : packedSize;
    }
    readBlob(offset + packedSize);
    return true;
  }

  String type() {
    return type;
  }

  /** The block's content, which is valid until the next block is read. */
  ProtoMessage content() {
    return new ProtoMessage(block, 0, size);
  }

  /** Where the block starts in the file. */
  long start() {
    return start;
  }

  private void readBlob(long end) {
    int claimed = -1;
    size = -1;
    while (offset < end) {
      long key = varint();
      int value = limited(varint(), MAX_BLOCK);
      long field = key >>> 3;
      if (field == RAW_SIZE) {
        claimed = value;
      } else if (OTHER_PACKINGS.containsKey(field)) {
        throw in.fileError(
            "its blocks are packed with "
                + OTHER_PACKINGS.get(field)
                + ", and only zlib is read; write it again with osmium cat");
      } else if (value > end - offset || (field != RAW && field != ZLIB)) {
        throw new ProtoMessage.Malformed("its wrapping makes no sense");
      } else if (field == RAW) {
        makeRoom(value);
        size = value;
        read(block, 0, size);
      } else {
        inflate(value, claimed < 0 ? MAX_BLOCK : claimed);
      }
    }
    if (offset != end || size < 0 || (claimed >= 0 && claimed != size)) {
      throw new ProtoMessage.Malformed("it does not have the size that it claims");
    }
  }

  private void inflate(int packed, int most) {
    // One spare byte lets us detect a block that unpacks to more than its limit.
    makeRoom(most + 1);
    inflater.reset();
    size = 0;
    int left = packed;
    try {
      while (!inflater.finished() && size <= most) {

        int count = inflater.inflate(block, size, block.length - size);
        size += count;
        if (count == 0 && !inflater.finished()) {
          if (left == 0 || !inflater.needsInput()) {
            throw new DataFormatException();
          }
          int length = Math.min(left, chunk.length);
          read(chunk, 0, length);
          inflater.setInput(chunk, 0, length);
          left -= length;
        }
      }
    } catch (DataFormatException e) {
      throw new ProtoMessage.Malformed("it does not unpack");
    }
    if (size > most) {
      throw new ProtoMessage.Malformed("it unpacks to more than its limit of " + most + " bytes");
    }
  }

  private void makeRoom(int bytes) {
    if (bytes > block.length) {
      // Drop the old buffer first, since the heap may not hold both.
      block = chunk;
      try {
        block = new byte[Math.max(bytes, Math.min(2 * bytes, MAX_BLOCK / 8))];
      } catch (OutOfMemoryError e) {
        throw in.fileError("a block of it takes " + (bytes >> 20) + " MiB of heap; raise -Xmx");
      }
    }
  }

  private static int limited(long claim, int most) {
    if (claim < 0 || claim > most) {
      throw new ProtoMessage.Malformed(
          "it claims " + claim + " bytes, beyond the format's limit of " + most);
    }
    return (int) claim;
  }

  /** Reads a variable-length number byte by byte, since we cannot look ahead in the stream. */
  private long varint() {
    int length = 0;
    do {
      read(chunk, length++, 1);
    } while (chunk[length - 1] < 0 && length <= Long.BYTES);
    return new ProtoMessage(chunk, 0, length).varint();
  }

  private void read(byte[] into, int from, int length) {
    for (int done = 0, count; done < length; done += count) {
      count = in.read(into, from + done, length - done);
      if (count < 0) {
        throw new ProtoMessage.Malformed("the file is cut short");
      }
    }
    offset += length;
  }

  @Override
  public void close() {
    inflater.end();
  }
}
