package lcdc.layout.language.file;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.layout.language.file.CsvHeader.Heading;
import lcdc.layout.language.file.CsvTable.CsvRow;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.TextKey;
import lcdc.layout.text.Translation.EntryState;
import lcdc.layout.text.Translation.TextEntry;
import lcdc.layout.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * A spreadsheet with a row for each text. Its delimiter is the one that gives it a header, which
 * may stand below a title. Without a header it has two columns: the text and its translation.
 */
final class CsvFile implements TextsFile {
  private static final int ROWS_SEARCHED = 30;
  private static final int MOST_COLUMNS = 1000;
  private static final String OBSOLETE = "obsolete";
  private static final List<String> TWO_COLUMNS =
      List.of(Heading.SOURCE.title(), Heading.TARGET.title());
  private static final Set<String> FORMULA_ERRORS =
      Set.of("#NAME?", "#VALUE!", "#REF!", "#DIV/0!", "#N/A", "#ERROR!");

  private final CsvTable table;
  private final List<CsvRow> above;
  private final CsvRow headerRow;
  private final CsvHeader header;
  private final List<CsvRow> rows;
  private final int sourceColumn;
  private final int contextColumn;

  /** With no header, its index is -1. */
  private CsvFile(CsvTable table, int headerIndex, List<LanguageName> languages) {
    List<CsvRow> all = table.rows();
    this.table = table;
    this.above = all.subList(0, Math.max(0, headerIndex));
    this.headerRow = headerIndex < 0 ? new CsvRow(TWO_COLUMNS, 0) : all.get(headerIndex);
    this.header = new CsvHeader(headerRow.cells(), languages);
    this.rows = all.subList(headerIndex + 1, all.size());
    this.sourceColumn = header.source();
    this.contextColumn = header.column(Heading.CONTEXT);
  }

  static CsvFile read(SourceText source, List<LanguageName> languages) {
    List<CsvTable> tables = CsvTable.candidates(source);
    CsvFile file = withHeader(tables, true, languages);
    file = file != null ? file : withHeader(tables, false, languages);
    file = file != null ? file : withoutHeader(tables, languages);
    file.checkColumns();
    return file;
  }

  @Override
  public List<String> languages() {
    return header.languages();
  }

  @Override
  public boolean isEmpty() {
    return rows.stream().allMatch(CsvRow::isBlank);
  }

  @Override
  public Set<TextKey> keys() {
    return rows.stream().map(this::keyOf).collect(toSet());
  }

  @Override
  public List<TextEntry> entries(@Nullable LanguageName language) {
    int column = columnOf(language);
    if (column < 0) {
      throw table.text(headerRow, 0).error(whyNoColumn(language));
    }
    int keyColumn = header.column(Heading.KEY);
    int fuzzyColumn = header.column(Heading.FUZZY);
    int placeColumn = header.column(Heading.USED_IN);
    List<TextEntry> entries = new ArrayList<>();
    for (CsvRow row : rows) {
      LocatedText target = table.text(row, column);
      String name = row.cell(keyColumn).strip();
      TextKey key = keyOf(row);
      if (FORMULA_ERRORS.contains(row.cell(column)) || row.cell(column).startsWith("Err:5")) {
        throw target.error(
            "a spreadsheet has taken this text for a formula; type it again, after an apostrophe");
      } else if (!key.text().isBlank() || !target.value().isBlank()) {
        entries.add(
            new TextEntry(
                key,
                name,
                table.text(row, sourceColumn),
                target,
                EntryState.of(
                    target.value().strip(),
                    Values.truthOf(row.cell(fuzzyColumn)).orElse(row.cell(fuzzyColumn).equals("1")),
                    row.cell(placeColumn).equals(OBSOLETE))));
      }
    }
    return entries;
  }

  /** Rows and columns stay where they are, and new ones follow them. */
  @Override
  public String updated(List<ListedText> texts, List<LanguageName> wanted, String title) {
    List<String> titles = new ArrayList<>(headerRow.cells());
    boolean isNew = table.source().text().isBlank();
    if (isNew && !wanted.isEmpty()) {
      titles.remove(Heading.TARGET.title());
    }
    Map<String, Integer> codes = new HashMap<>();
    for (LanguageName language : wanted) {
      int column = wanted.size() == 1 ? columnOf(language) : header.column(language);
      codes.put(language.code(), column < 0 || isNew ? added(titles, language.code()) : column);
    }
    int context = columnFor(Heading.CONTEXT, titles);
    int room = columnFor(Heading.ROOM, titles);
    int place = columnFor(Heading.USED_IN, titles);
    columnFor(Heading.COMMENT, titles);

    Map<TextKey, ListedText> listed = new HashMap<>();
    texts.forEach(text -> listed.put(text.key(), text));
    List<List<String>> out = new ArrayList<>();
    above.forEach(row -> out.add(row.cells()));
    out.add(titles);
    List<CsvRow> all = new ArrayList<>(rows);
    while (!all.isEmpty() && all.get(all.size() - 1).isBlank()) {
      all.remove(all.size() - 1);
    }
    int kept = all.size();
    List<TextKey> keys = new ArrayList<>(all.stream().map(this::keyOf).toList());
    Set<TextKey> present = new HashSet<>(keys);
    for (ListedText text : texts) {
      if (!present.contains(text.key())) {
        List<String> cells = padded(List.of(), titles.size());
        cells.set(sourceColumn, Apostrophes.guarded(text.key().text()));
        cells.set(context, Apostrophes.guarded(text.key().context()));
        all.add(new CsvRow(cells, 0));
        keys.add(text.key());
      }
    }
    for (int i = 0; i < all.size(); i++) {
      List<String> cells = padded(all.get(i).cells(), titles.size());
      ListedText text = listed.get(keys.get(i));
      for (Map.Entry<String, Integer> language : codes.entrySet()) {
        boolean isAdded = i >= kept || language.getValue() >= headerRow.cells().size();
        if (text != null && isAdded) {
          cells.set(
              language.getValue(),
              Apostrophes.guarded(text.known().getOrDefault(language.getKey(), "")));
        }
      }
      if (!keys.get(i).text().isBlank()) {
        cells.set(room, text == null ? "" : joined(text, Usage::room));
        cells.set(
            place, text == null ? OBSOLETE : joined(text, u -> u.place() + " (" + u.line() + ")"));
      }
      out.add(cells);
    }
    return table.print(out);
  }

  /** A header that is only likely must be the first row with several cells. */
  private static @Nullable CsvFile withHeader(
      List<CsvTable> tables, boolean certain, List<LanguageName> languages) {
    Predicate<CsvHeader> isHeader = certain ? CsvHeader::isCertain : CsvHeader::isLikely;
    CsvTable best = null;
    int index = ROWS_SEARCHED;
    for (CsvTable table : tables) {
      List<CsvRow> rows = table.firstRows(index);
      for (int i = 0; i < Math.min(index, rows.size()); i++) {
        List<String> cells = rows.get(i).cells();
        if (cells.size() > 1
            && cells.size() <= MOST_COLUMNS
            && isHeader.test(new CsvHeader(cells, languages))) {
          best =
              cells.stream().allMatch(cell -> cell.equals(cell.strip())) ? table : table.unpadded();
          index = i;
        } else if (!certain && cells.stream().filter(cell -> !cell.isBlank()).count() > 1) {
          break;
        }
      }
    }
    return best == null ? null : new CsvFile(best, index, languages);
  }

  /** The delimiter is then the one that cuts most rows in two. */
  private static CsvFile withoutHeader(List<CsvTable> tables, List<LanguageName> languages) {
    CsvTable best = tables.get(0);
    long most = 0;
    for (CsvTable table : tables) {
      long pairs =
          table.firstRows(ROWS_SEARCHED).stream().filter(row -> row.cells().size() == 2).count();
      if (pairs > most) {
        best = table;
        most = pairs;
      }
    }
    if (most == 0 && !best.rows().stream().allMatch(CsvRow::isBlank)) {
      throw new BadInputException(
          new Location.WholeFile(best.source().name()),
          "no row says what the columns hold; start the table with a header such as"
              + " \"source,de,pl\", in which source is the layout's own text");
    }
    return new CsvFile(best, -1, languages);
  }

  /** A delimiter in a text that lacks its quotes would put the rest into the wrong columns. */
  private void checkColumns() {
    if (header.repeated() >= 0) {
      throw table
          .text(headerRow, header.repeated())
          .error("two columns have this title; rename or remove one of them");
    }
    int width = headerRow.cells().size();
    boolean allWider = rows.stream().allMatch(row -> row.isBlank() || row.cells().size() > width);
    for (CsvRow row : rows) {
      List<String> cells = row.cells();
      if (cells.size() > width
          && !row.isBlank()
          && !(allWider && new CsvRow(cells.subList(width, cells.size()), 0).isBlank())) {
        throw table
            .text(row, width)
            .error(
                "this row has "
                    + cells.size()
                    + " cells, and the table has "
                    + width
                    + " columns; put a text with \""
                    + table.delimiter()
                    + "\" in double quotes, or give each column a title");
      }
    }
  }

  /** A lone column of translations is for any language, unless its title names another. */
  private int columnOf(@Nullable LanguageName language) {
    int named = language == null ? -1 : header.column(language);
    List<Integer> targets = header.targets();
    if (named >= 0 || targets.size() != 1 || !header.languages().isEmpty()) {
      return named;
    }
    return language == null || !header.isLanguage(targets.get(0)) ? targets.get(0) : -1;
  }

  private String whyNoColumn(@Nullable LanguageName language) {
    String titles = header.targets().stream().map(header::title).collect(joining(", "));
    if (titles.isEmpty()) {
      return "the table has no column of translations; add one, with a language's code as its title";
    }
    return language == null
        ? "the table has the languages "
            + String.join(", ", languages())
            + "; pick one with --language"
        : "the table has no column for the language " + language.code() + "; it has " + titles;
  }

  private TextKey keyOf(CsvRow row) {
    String text = CsvTable.unguarded(row.cell(sourceColumn));
    return new TextKey(CsvTable.unguarded(row.cell(contextColumn)), text);
  }

  private int columnFor(Heading heading, List<String> titles) {
    return header.column(heading) >= 0 ? header.column(heading) : added(titles, heading.title());
  }

  private static int added(List<String> titles, String title) {
    titles.add(title);
    return titles.size() - 1;
  }

  /** Cells beyond the titles are blank, as {@link #checkColumns} has seen. */
  private static List<String> padded(List<String> cells, int width) {
    List<String> padded = new ArrayList<>(cells.subList(0, Math.min(width, cells.size())));
    while (padded.size() < width) {
      padded.add("");
    }
    return padded;
  }

  private static String joined(ListedText text, Function<Usage, String> part) {
    return text.usages().stream().map(part).distinct().collect(joining(" / "));
  }
}
