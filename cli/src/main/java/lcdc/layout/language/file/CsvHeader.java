package lcdc.layout.language.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import lcdc.layout.language.file.TextsFile.LanguageName;
import lcdc.layout.value.Values;

/** What the columns of a table of texts hold, as its header tells. A column that it lacks is -1. */
final class CsvHeader {
  /**
   * The kinds of column besides languages. lcdc writes the first name; some others are Weblate's.
   */
  enum Heading {
    SOURCE("source", "source text", "source string", "msgid", "original", "text", "string"),
    TARGET("target", "target text", "translation", "translated", "msgstr", "value"),
    CONTEXT("context", "msgctxt"),
    ROOM("room"),
    USED_IN("used in"),
    COMMENT("comment", "comments", "note", "notes", "description", "translator comments"),
    KEY("key", "keys", "name", "var", "variable", "id"),
    FUZZY("fuzzy"),
    OTHER("location", "developer comments");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    Heading(String... names) {
      this.names = List.of(names);
    }

    static Optional<Heading> named(String title) {
      String words = Values.asKeyword(title).replace('-', ' ');
      return Arrays.stream(values()).filter(heading -> heading.names.contains(words)).findFirst();
    }

    String title() {
      return names.get(0);
    }
  }

  private final List<String> cells;
  private final List<Optional<Heading>> headings;
  private final List<LanguageName> languages;

  /** The layout's own language is the first. */
  CsvHeader(List<String> cells, List<LanguageName> languages) {
    this.cells = cells.stream().map(String::strip).toList();
    this.headings = this.cells.stream().map(Heading::named).toList();
    this.languages = languages;
  }

  /**
   * Whether it names a column of the layout's texts or of names, and a second one that is known.
   */
  boolean isCertain() {
    int source = namedSource();
    return source >= 0
        && find(i -> i != source && (isHeading(i) || isLanguage(i))) >= 0
        // Such a row may as well be a text, and its translation into a language that keeps it.
        && cells.stream().filter(cell -> !cell.isEmpty()).distinct().count() > 1;
  }

  /** Whether all its cells but the first are languages. */
  boolean isLikely() {
    return find(i -> i > 0 && isLanguage(i)) >= 0
        && find(i -> i > 0 && !cells.get(i).isEmpty() && !isLanguage(i) && !isHeading(i)) < 0;
  }

  int column(Heading heading) {
    return find(i -> headings.get(i).orElse(null) == heading);
  }

  /** The column of the layout's own texts. */
  int source() {
    return Math.max(0, namedSource());
  }

  /** The column that names a language: by its code, by its name, or by its code with no region. */
  int column(LanguageName language) {
    String code = Values.asKeyword(language.code());
    int found = findLanguage(i -> codeIn(i).equals(code));
    if (found < 0) {
      found = findLanguage(i -> cells.get(i).equalsIgnoreCase(language.name()));
    }
    if (found < 0) {
      found = findLanguage(i -> isOnlyVariant(i, code));
    }
    return found >= 0 ? found : findLanguage(i -> isNameOf(i, withoutRegion(code)));
  }

  /** The columns that may hold translations. */
  List<Integer> targets() {
    if (column(Heading.TARGET) >= 0) {
      return List.of(column(Heading.TARGET));
    }
    List<Integer> others = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      if (i != source() && !cells.get(i).isEmpty() && !isHeading(i)) {
        others.add(i);
      }
    }
    return others.isEmpty() && column(Heading.KEY) >= 0 && column(Heading.KEY) != source()
        ? List.of(source())
        : others;
  }

  /** The codes of the languages to pick from; none if there is only one column of translations. */
  List<String> languages() {
    List<Integer> columns = new ArrayList<>(targets());
    // Beside a column of names, the layout's own language is one among the others.
    if (column(Heading.KEY) >= 0
        && source() == column(languages.get(0))
        && !columns.contains(source())) {
      columns.add(0, source());
    }
    return columns.size() < 2 ? List.of() : columns.stream().map(this::codeOf).toList();
  }

  private String codeOf(int column) {
    return languages.stream()
        .filter(language -> column(language) == column)
        .map(LanguageName::code)
        .findFirst()
        .orElse(codeIn(column));
  }

  /** A column whose title another one has too. */
  int repeated() {
    return find(
        i ->
            (isLanguage(i) || i == source() || i == column(Heading.TARGET))
                && find(other -> other != i && cells.get(other).equalsIgnoreCase(cells.get(i)))
                    >= 0);
  }

  String title(int column) {
    return cells.get(column);
  }

  boolean isLanguage(int column) {
    String code = codeIn(column);
    for (LanguageName language : languages) {
      if (code.equals(Values.asKeyword(language.code()))
          || cells.get(column).equalsIgnoreCase(language.name())) {
        return true;
      }
    }
    if (isHeading(column)) {
      return false;
    }
    // "Ja" and "No" are words, where "ja" and "NO" are codes.
    return (LanguageName.isKnownCode(code) && !cells.get(column).matches("\\p{Lu}\\p{Ll}"))
        || languages.stream().anyMatch(each -> isNameOf(column, withoutRegion(each.code())));
  }

  private int namedSource() {
    int source = column(Heading.SOURCE);
    if (source < 0) {
      source = column(languages.get(0));
    }
    return source < 0 ? column(Heading.KEY) : source;
  }

  private boolean isHeading(int column) {
    return headings.get(column).isPresent();
  }

  /** As "de" is for "de-AT", or the reverse, where the layout has no other kind of German. */
  private boolean isOnlyVariant(int column, String code) {
    String own = codeIn(column);
    return (own.equals(withoutRegion(code)) || code.equals(withoutRegion(own)))
        && find(i -> i != column && withoutRegion(codeIn(i)).equals(withoutRegion(code))) < 0
        && languages.stream().noneMatch(each -> Values.asKeyword(each.code()).equals(own));
  }

  /** In English, or in the language itself. */
  private boolean isNameOf(int column, String code) {
    // Loading the names takes a while, and most headers have none.
    if (cells.get(column).length() < 3 || isHeading(column)) {
      return false;
    }
    Locale locale = Locale.forLanguageTag(code);
    return cells.get(column).equalsIgnoreCase(locale.getDisplayLanguage(Locale.ENGLISH))
        || cells.get(column).equalsIgnoreCase(locale.getDisplayLanguage(locale));
  }

  /** A title, or the code in one such as "German (de)". */
  private String codeIn(int column) {
    String cell = cells.get(column);
    return Values.asKeyword(
        cell.endsWith(")") ? cell.substring(cell.lastIndexOf('(') + 1, cell.length() - 1) : cell);
  }

  /** "ID", and "id" in the first column, mean a key and not Indonesian. */
  private int findLanguage(IntPredicate test) {
    return find(i -> !cells.get(i).equals("ID") && !(i == 0 && isHeading(i)) && test.test(i));
  }

  private int find(IntPredicate test) {
    for (int column = 0; column < cells.size(); column++) {
      if (test.test(column)) {
        return column;
      }
    }
    return -1;
  }

  private static String withoutRegion(String code) {
    int dash = code.indexOf('-');
    return dash < 0 ? code : code.substring(0, dash);
  }
}
