package dev.thimble.experiments.results;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import dev.thimble.error.BadInputException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads and writes rows as CSV in UTF-8. A field that a spreadsheet would take for a formula is
 * written with an apostrophe before it, and is read back without it.
 */
public final class Csv {
  private static final CsvMapper MAPPER =
      CsvMapper.builder()
          .enable(CsvParser.Feature.WRAP_AS_ARRAY, CsvParser.Feature.SKIP_EMPTY_LINES)
          .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
          .build();

  private Csv() {}

  /** The text of a table, with its header. */
  public static String format(List<Row> rows) {
    StringWriter text = new StringWriter();
    try (SequenceWriter lines = MAPPER.writer().writeValues(text)) {
      lines.write(Arrays.stream(Column.values()).map(Column::toString).toList());
      for (Row row : rows) {
        lines.write(row.key(Column.values()).stream().map(Csv::guard).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String guard(String field) {
    return field.matches("(?s)\\s*[=+@'-].*") && !field.matches("-\\d+") ? "'" + field : field;
  }

  /** Reads a table that {@link #format} wrote. */
  public static List<Row> read(Path file) {
    List<String[]> lines;
    try {
      lines =
          MAPPER.readerFor(String[].class).<String[]>readValues(Files.readAllBytes(file)).readAll();
    } catch (JsonProcessingException e) {
      throw foreign(file, e.getOriginalMessage());
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file, e);
    }
    if (lines.isEmpty()) {
      throw foreign(file, "it is empty");
    }
    List<Column> columns = new ArrayList<>();
    for (String header : lines.get(0)) {
      columns.add(
          Column.headed(header)
              .orElseThrow(() -> foreign(file, "it has a column '" + header + "'")));
    }
    if (!columns.contains(Column.TAPE)) {
      throw foreign(file, "it has no column '" + Column.TAPE + "'");
    }
    List<Row> rows = new ArrayList<>();
    for (String[] fields : lines.subList(1, lines.size())) {
      if (fields.length != columns.size()) {
        throw foreign(file, "row " + (rows.size() + 1) + " has " + fields.length + " fields");
      }
      Row row = Row.EMPTY;
      for (int i = 0; i < fields.length; i++) {
        row =
            row.with(
                columns.get(i), fields[i].startsWith("'") ? fields[i].substring(1) : fields[i]);
      }
      rows.add(row);
    }
    return rows;
  }

  private static BadInputException foreign(Path file, String why) {
    return new BadInputException(
        file + " is not a table of Thimble's results: " + why + "; move it, or use another --out");
  }
}
