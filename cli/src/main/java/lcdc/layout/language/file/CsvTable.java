package lcdc.layout.language.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.SourceText;
import lcdc.layout.text.LocatedText;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * One way to cut a CSV file into rows and cells.
 *
 * @param padded whether the blanks around a cell are only there to please the eye
 */
record CsvTable(SourceText source, char delimiter, boolean padded) {
  private static final String DELIMITERS = ",;\t|";
  private static final String TAB_FIRST = "\t" + DELIMITERS.replace("\t", "");

  /** A row, and the offset in the file at which it starts. */
  record CsvRow(List<String> cells, int offset) {
    /** Empty for a column that the row lacks, or for -1. */
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    boolean isBlank() {
      return cells.stream().allMatch(String::isBlank);
    }
  }

  static boolean isDelimiter(int character) {
    return DELIMITERS.indexOf(character) >= 0;
  }

  /** The table that Excel's first line {@code sep=;} announces, or else one for each delimiter. */
  static List<CsvTable> candidates(SourceText source) {
    String announcement = announcementOf(source).replace("\"", "");
    String usual = TextFormat.extensionOf(source.name()).equals("tsv") ? TAB_FIRST : DELIMITERS;
    List<CsvTable> tables = new ArrayList<>();
    for (char each :
        (announcement.isEmpty() ? usual : announcement.substring(4, 5)).toCharArray()) {
      tables.add(new CsvTable(source, each, false));
    }
    return tables;
  }

  /** The same table, without the blanks around its cells. */
  CsvTable unpadded() {
    return new CsvTable(source, delimiter, true);
  }

  /** The first rows, as far as they can be read. */
  List<CsvRow> firstRows(int most) {
    List<CsvRow> rows = new ArrayList<>();
    if (most > 0) {
      read(most, rows);
    }
    return rows;
  }

  /**
   * All rows, the empty ones too.
   *
   * @throws BadInputException at a row whose quotes are wrong
   */
  List<CsvRow> rows() {
    List<CsvRow> rows = new ArrayList<>();
    Optional<Long> badLine = read(Integer.MAX_VALUE, rows);
    if (badLine.isPresent()) {
      throw new BadInputException(
          source.locate(badLine.get().intValue(), 1),
          "a cell in this row starts with a quote, but does not end with one; close it, and double"
              + " each quote within it");
    }
    return rows;
  }

  /** The text of a cell, without what {@link Apostrophes} or a person has put around it. */
  LocatedText text(CsvRow row, int column) {
    String cell = row.cell(column);
    String text = unguarded(cell);
    return new LocatedText(
        text,
        index -> source.locate(offsetOf(row, column, Math.max(0, cell.indexOf(text)) + index)));
  }

  static String unguarded(String cell) {
    if (cell.length() > 1 && cell.charAt(0) == Apostrophes.GUARD) {
      return Apostrophes.unguarded(cell);
    }
    boolean isQuotingFormula = cell.length() > 3 && cell.startsWith("=\"") && cell.endsWith("\"");
    return isQuotingFormula ? cell.substring(2, cell.length() - 1).replace("\"\"", "\"") : cell;
  }

  /** Rows as text, with this table's delimiter and any {@code sep=} line. */
  String print(List<List<String>> rows) {
    String announcement = announcementOf(source);
    StringBuilder out = new StringBuilder(announcement.isEmpty() ? "" : announcement + "\n");
    CSVFormat format = format();
    try {
      for (List<String> row : rows) {
        format.printRecord(out, row.toArray());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static String announcementOf(SourceText source) {
    String first = source.lines().isEmpty() ? "" : source.lines().get(0);
    String bare = first.replace("\"", "").toLowerCase(Locale.ROOT);
    return bare.startsWith("sep=") && bare.length() > 4 ? first : "";
  }

  private CSVFormat format() {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(padded)
        .setRecordSeparator('\n')
        .get();
  }

  /** Gives the line of the row that cannot be read, if there is one. */
  private Optional<Long> read(int most, List<CsvRow> rows) {
    String announcement = announcementOf(source);
    int start =
        Math.min(source.text().length(), announcement.isEmpty() ? 0 : announcement.length() + 1);
    long linesRead = 0;
    try (CSVParser parser = CSVParser.parse(source.text().substring(start), format())) {
      for (CSVRecord row : parser) {
        rows.add(new CsvRow(List.of(row.values()), start + (int) row.getCharacterPosition()));
        linesRead = parser.getCurrentLineNumber();
        if (rows.size() >= most) {
          break;
        }
      }
      return Optional.empty();
    } catch (IOException | UncheckedIOException e) {
      return Optional.of(linesRead + (start > 0 ? 2 : 1));
    }
  }

  /** Where a char of a cell stands in the file. The parser tells only where its row starts. */
  private int offsetOf(CsvRow row, int column, int index) {
    String text = source.text();
    int at = row.offset();
    for (int i = 0; ; i++) {
      while (padded && text.startsWith(" ", at)) {
        at++;
      }
      boolean quoted = text.startsWith("\"", at);
      String cell = row.cell(i);
      boolean arrived = i >= Math.min(column, row.cells().size() - 1);
      String passed = i == column ? cell.substring(0, Math.min(index, cell.length())) : cell;
      at += quoted ? 1 + passed.replace("\"", "\"\"").length() : passed.length();
      if (arrived) {
        return Math.min(at, text.length());
      }
      at = text.indexOf(delimiter, at) + 1;
    }
  }
}
