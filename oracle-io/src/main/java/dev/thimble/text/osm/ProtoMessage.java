package dev.thimble.text.osm;

import dev.thimble.text.scan.Field;

/**
 * A cursor over one Protocol Buffers message. It copies nothing, so a block of a PBF file takes no
 * memory but its own bytes.
 */
final class ProtoMessage {
  /** The bytes are not what the format allows. */
  static final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Malformed(String message) {
      super(message);
    }
  }

  // Wire types.
  private static final int VARINT = 0;
  private static final int EIGHT_BYTES = 1;
  private static final int DELIMITED = 2;
  private static final int FOUR_BYTES = 5;

  private final byte[] bytes;
  private final int end;
  private int position;

  // The current field: its number and type, and where its value starts and ends.
  private int field;
  private int type;
  private int valueStart;
  private int valueEnd;

  ProtoMessage(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.end = end;
    position = start;
    valueEnd = start;
  }

  /** A second cursor, over the fields after the current one. */
  ProtoMessage rest() {
    return new ProtoMessage(bytes, valueEnd, end);
  }

  /** Moves to the next field; false at the end. */
  boolean next() {
    position = valueEnd;
    if (position == end) {
      return false;
    }
    long key = varint();
    field = (int) (key >>> 3);
    type = (int) key & 7;
    valueStart = position;
    long length =
        switch (type) {
          case VARINT -> {
            varint();
            yield 0;
          }
          case EIGHT_BYTES -> Long.BYTES;
          case FOUR_BYTES -> Integer.BYTES;
          case DELIMITED -> varint();
          default -> throw new Malformed("a field has an unknown type");
        };
    if (length < 0 || length > end - position) {
      throw new Malformed("a field runs past its message");
    }
    valueStart = type == DELIMITED ? position : valueStart;
    valueEnd = position + (int) length;
    return true;
  }

  /** Moves to the next field with this number; false at the end. */
  boolean next(int wanted) {
    while (next()) {
      if (field == wanted) {
        return true;
      }
    }
    return false;
  }

  int field() {
    return field;
  }

  /** The current field's value as a number. */
  long number() {
    if (type != VARINT) {
      throw new Malformed("a field that should be a number is none");
    }
    position = valueStart;
    return varint();
  }

  /** The current field's value as a message. */
  ProtoMessage message() {
    return new ProtoMessage(bytes, valueStart, valueEnd);
  }

  /** The current field's value as bytes. */
  Field bytes() {
    return new Field().set(bytes, valueStart, valueEnd);
  }

  /** The numbers of a repeated field among those after the current one, packed or not. */
  Numbers numbers(int wanted) {
    return new Numbers(rest(), wanted);
  }

  /** Undoes the zigzag coding of a signed number. */
  static long signed(long coded) {
    return (coded >>> 1) ^ -(coded & 1);
  }

  /** Reads the number at the cursor. */
  long varint() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE && position < end; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw new Malformed("a number has no end");
  }

  /** The values of one repeated field. */
  static final class Numbers {
    private final ProtoMessage message;
    private final int field;
    private long sum;

    private Numbers(ProtoMessage message, int field) {
      this.message = message;
      this.field = field;
    }

    boolean hasNext() {
      while (message.position >= message.valueEnd) {
        if (!message.next(field)) {
          return false;
        }
        message.position = message.valueStart;
      }
      return true;
    }

    long next() {
      if (!hasNext()) {
        throw new Malformed("lists that belong together differ in length");
      }
      return message.varint();
    }

    /**
     * The next value of a list that stores each value as a signed difference from the one before.
     */
    long nextSum() {
      sum += signed(next());
      return sum;
    }
  }
}
