package dev.thimble.text.scan;

import dev.thimble.store.FileKind;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises binary files that users mistake for graphs, so that the error can say what the file is
 * and what to do.
 */
final class BinaryFiles {
  private static final String UNPACK = "unpack it, and give the graph's own file";
  private static final String SAVE = "save its edges as CSV";

  /** Each row has a pattern for the first bytes, the kind of file that they mark, and advice. */
  private static final String[][] KINDS = {
    {"PK\\x03\\x04", "a zip archive or a workbook", "unzip it, or save it as CSV"},
    {"PK\\x05\\x06|PK\\x07\\x08", "a zip archive", UNPACK},
    {".{257}ustar", "a tar archive", UNPACK + ", or pipe that from tar -xOf"},
    {"7z\\xbc\\xaf", "a 7z archive", UNPACK},
    {"Rar!\\x1a", "a RAR archive", UNPACK},
    {"\\x04\"M\\x18", "compressed with LZ4", "pipe it from lz4 -dc"},
    {"\\x1f\\x9d", "compressed with compress (.Z)", "pipe it from gzip -dc"},
    {"\\]\\x00\\x00", "compressed with LZMA", "pipe it from xz -dc"},
    {"LZIP", "compressed with lzip", "pipe it from lzip -dc"},
    {"\\xd0\\xcf\\x11\\xe0", "an Excel workbook", "save it as CSV"},
    {"PAR1", "a Parquet file", SAVE},
    {"ARROW1|FEA1", "an Arrow or Feather file", SAVE},
    {"SQLite format 3", "an SQLite database or a GeoPackage", SAVE},
    {"PGDMP", "a PostgreSQL dump", "restore it, and save its edges with \\copy as CSV"},
    {"MATLAB \\d", "a MATLAB file", "save it as Matrix Market"},
    {"\\x89HDF", "an HDF5 file", SAVE},
    {"\\x93NUMPY", "a NumPy array", SAVE},
    {"\\x80[\\x02-\\x05]", "a Python pickle", SAVE + ", or the graph as GraphML"},
    {"X\\n\\x00\\x00|RDX\\d\\n", "an R data file", "save its edges with write.csv"},
    {"\\x00\\x00'\\n", "a shapefile", SAVE + ", with the ids of their ends"},
    {"\\xe2\\x9b\\xbe gt", "a graph-tool file", "save it as GraphML"},
    {"\\xff\\xe0\\x04o5[mc]", "OpenStreetMap's o5m", "convert it to PBF with osmium cat"},
    {
      "\\x00\\x00.{0,32}OSMHeader",
      "OpenStreetMap's PBF",
      "import it as a graph, with no --format but osm"
    },
    {
      "%PDF-|\\x89PNG|\\xff\\xd8\\xff", "a picture or a PDF", "give the file that it was drawn from"
    },
  };

  private BinaryFiles() {}

  /**
   * The reason to refuse a file, or null if it may be text. {@code head} holds its first bytes, one
   * in each character.
   */
  static @Nullable String refusal(String head) {
    if (head.startsWith(FileKind.SIGNATURE, 1)) {
      return "it is a tape or an index, which is used only as a plain file; unpack it or save it,"
          + " and give its name";
    }
    for (int at = 0; at < head.length(); at++) {
      if (head.charAt(at) < ' ' && "\t\n\r".indexOf(head.charAt(at)) < 0) {
        return named(head);
      }
    }
    return null;
  }

  private static @Nullable String named(String head) {
    for (String[] kind : KINDS) {
      if (Pattern.compile(kind[0], Pattern.DOTALL).matcher(head).lookingAt()) {
        return "it is " + kind[1] + "; " + kind[2];
      }
    }
    return null;
  }
}
