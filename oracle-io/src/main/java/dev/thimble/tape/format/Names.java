package dev.thimble.tape.format;

import dev.thimble.error.BadInputException;
import dev.thimble.store.ColumnFile;
import dev.thimble.tape.TapeContent;
import dev.thimble.tape.Vocabulary;
import java.text.Normalizer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates between a tape's vertex numbers and the source's. */
final class Names {
  private static final String STRANDS = "+-";

  private final int vertices;
  private final long firstNumber;
  private final TapeContent ids;
  private final TextNames text;
  private final boolean stranded;

  Names(ColumnFile file, TapeContent ids) {
    this.ids = ids;
    vertices = (int) file.fact(Fact.VERTICES.place());
    firstNumber = file.fact(Fact.FIRST_NUMBER.place());
    text = new TextNames(file);
    stranded = file.fact(Fact.STRANDED.place()) != 0;
  }

  String name(int v) {
    return sourceName(ids.sourceId(v));
  }

  private String sourceName(int id) {
    if (text.isAbsent()) {
      return Long.toString(firstNumber + id);
    }
    return stranded ? text.name(id / 2) + STRANDS.charAt(id & 1) : text.name(id);
  }

  int vertex(String name) {
    int id = text.isAbsent() ? byNumber(name) : stranded ? byStrand(name) : text.number(name);
    return id < 0 ? -1 : ids.tapeId(id);
  }

  /**
   * The vertex with exactly the name that v has in another tape, or -1. If both tapes name their
   * vertices by numbers, it is found without making a string.
   */
  int namesake(Vocabulary tape, @Nullable Names other, int v) {
    if (other != null && text.isAbsent() && other.text.isAbsent()) {
      long id = other.firstNumber + other.ids.sourceId(v) - firstNumber;
      return id >= 0 && id < vertices ? ids.tapeId((int) id) : -1;
    }
    String name = tape.name(v);
    int found = vertex(name);
    return stranded && found >= 0 && !name(found).equals(name) ? -1 : found;
  }

  /** Only the usual spelling of a number is a name, so "007" does not find vertex 7. */
  private int byNumber(String name) {
    try {
      long number = Long.parseLong(name);
      boolean known = number >= firstNumber && number - firstNumber < vertices;
      return known && name.equals(Long.toString(number)) ? (int) (number - firstNumber) : -1;
    } catch (NumberFormatException notANumber) {
      return -1;
    }
  }

  /** A segment's name with no + or - after it stands for its + strand. */
  private int byStrand(String name) {
    int strand = name.isEmpty() ? -1 : STRANDS.indexOf(name.charAt(name.length() - 1));
    int segment = strand < 0 ? -1 : text.number(name.substring(0, name.length() - 1));
    return segment < 0 ? 2 * text.number(name) : 2 * segment + strand;
  }

  boolean isBare(String asked, int v) {
    return stranded && name(v).length() > asked.length();
  }

  int require(String name) {
    int v = vertex(name);
    if (v < 0) {
      throw new BadInputException("the graph has no vertex '" + name + "'; " + hint(name));
    }
    return v;
  }

  private String hint(String name) {
    if (name.indexOf('\ufffd') >= 0) {
      return "its letters were lost on the way in, so use a UTF-8 locale, such as LC_ALL=C.UTF-8";
    }
    boolean lookalike =
        Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
            .anyMatch(form -> vertex(Normalizer.normalize(name, form)) >= 0);
    return lookalike
        ? "one looks the same, but its accents are composed otherwise; bring both files to"
            + " Unicode's form NFC"
        : describe();
  }

  private String describe() {
    if (vertices == 0) {
      return "it has no vertices";
    }
    String last = sourceName(vertices - 1);
    return text.isAbsent()
        ? "its vertices are " + firstNumber + " to " + last
        : "give a name exactly as in the source, such as '" + sourceName(0) + "' or '" + last + "'";
  }
}
