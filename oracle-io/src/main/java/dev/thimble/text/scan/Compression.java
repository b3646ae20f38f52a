package dev.thimble.text.scan;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** The kinds of compression. Each loads its library only when a file needs it. */
enum Compression {
  GZIP("1f8b", "org.apache.commons:commons-compress") {
    @Override
    InputStream decoder(BufferedInputStream packed) throws IOException {
      // The JDK's own gzip stream is not used, because on a pipe it may silently stop between two
      // members.
      return new PaddedMembers(packed, GzipCompressorInputStream::new);
    }
  },
  BZIP2("425a683[1-9](314159265359|177245385090)", "org.apache.commons:commons-compress") {
    @Override
    InputStream decoder(BufferedInputStream packed) throws IOException {
      return new PaddedMembers(packed, BZip2CompressorInputStream::new);
    }
  },
  XZ("fd377a585a00", "org.tukaani:xz") {
    @Override
    InputStream decoder(BufferedInputStream packed) throws IOException {
      // The window may take a little over half of the heap.
      return new XzWindow(packed, Runtime.getRuntime().maxMemory() / 16 * 9);
    }
  },
  ZSTD("28b52ffd|5.2a4d18", "com.github.luben:zstd-jni") {
    @Override
    InputStream decoder(BufferedInputStream packed) throws IOException {
      return ZstdDecoder.open(packed);
    }
  };

  /**
   * The base-2 logarithm of the largest window that {@code zstd --long} writes. The window is kept
   * outside the heap.
   */
  private static final int ZSTD_WINDOW_BITS = 31;

  private final Pattern mark;
  private final String library;

  Compression(String mark, String library) {
    this.mark = Pattern.compile(mark);
    this.library = library;
  }

  abstract InputStream decoder(BufferedInputStream packed) throws IOException;

  /** Unpacks a stream whose first bytes, in hexadecimal, are {@code head}; null if it is plain. */
  static @Nullable InputStream unpack(InputStream in, String head) throws IOException {
    for (Compression kind : values()) {
      if (kind.mark.matcher(head).lookingAt()) {
        try {
          return kind.decoder(new BufferedInputStream(in, Tokenizer.BUFFER));
        } catch (LinkageError e) {
          String tool = kind.name().toLowerCase(Locale.ROOT);
          throw new IOException(
              "it is compressed with "
                  + tool
                  + ", and the library "
                  + kind.library
                  + " is absent or does not load here; add it to the class path, or unpack the file"
                  + " with "
                  + tool
                  + " -d",
              e);
        }
      }
    }
    return null;
  }

  /**
   * A class of its own, so that the JVM loads the zstd library only when it is needed. Merely
   * linking a method that returns zstd's stream would load that stream's class.
   */
  private static final class ZstdDecoder {
    static InputStream open(InputStream packed) throws IOException {
      return new ZstdInputStreamNoFinalizer(packed).setLongMax(ZSTD_WINDOW_BITS);
    }
  }
}
