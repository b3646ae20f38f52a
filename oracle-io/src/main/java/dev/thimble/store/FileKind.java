package dev.thimble.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The files that Thimble saves. Each starts with its magic and its format version. */
public enum FileKind {
  TAPE("tape", 3, "make it from the graph's file with thimble import"),
  INDEX("index", 3, "build it again with thimble index");

  /** What follows the first byte of each kind's magic. */
  public static final String SIGNATURE = "THMBL\0";

  final String noun;
  final int version;
  final String remedy;

  FileKind(String noun, int version, String remedy) {
    this.noun = noun;
    this.version = version;
    this.remedy = remedy;
  }

  /** The first eight bytes of the file, chosen so that no text file starts with them. */
  long magic() {
    String text = "\u0089" + SIGNATURE + noun.charAt(0);
    return ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1))
        .order(ByteOrder.LITTLE_ENDIAN)
        .getLong();
  }
}
