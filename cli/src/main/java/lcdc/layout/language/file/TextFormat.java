package lcdc.layout.language.file;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.layout.language.file.TextsFile.LanguageName;

/** The formats of a file of texts. */
public enum TextFormat {
  /** GNU gettext's. */
  PO,
  /** The same, as a template for no language. */
  POT,
  /** A spreadsheet, with a column for each language. */
  CSV,
  YAML;

  /** The format that a file's extension stands for, if any. */
  public static Optional<TextFormat> ofName(String name) {
    return Optional.ofNullable(
        switch (extensionOf(name)) {
          case "po" -> PO;
          case "pot" -> POT;
          case "csv", "tsv" -> CSV;
          case "yaml", "yml", "json" -> YAML;
          default -> null;
        });
  }

  /** The format of a file, by its name or else by its content. */
  public static TextFormat of(SourceText file) {
    Optional<TextFormat> named = ofName(file.name());
    if (named.isPresent()) {
      return named.get();
    } else if (("\n" + file.text()).contains("\nmsgid \"")) {
      return PO;
    }
    for (String line : file.lines()) {
      if (!line.isBlank() && !line.strip().startsWith("#")) {
        boolean isYaml = line.contains(":") || "{-%?".indexOf(line.strip().charAt(0)) >= 0;
        return isYaml || line.chars().noneMatch(CsvTable::isDelimiter) ? YAML : CSV;
      }
    }
    return YAML;
  }

  /** Refuses the files that translators' programs save by default, and that are no text. */
  public static void refuseBinary(String name) {
    String cure =
        switch (extensionOf(name)) {
          case "xls", "xlsx", "ods", "numbers" -> "a workbook; save it as CSV in UTF-8";
          case "mo", "gmo" -> "a compiled translation; use the .po file that it was made from";
          default -> "";
        };
    if (!cure.isEmpty()) {
      throw new BadInputException(new Location.WholeFile(name), "this is " + cure);
    }
  }

  /**
   * Reads a file of this format.
   *
   * @param languages those of the layout, its own first, by which a table's header is known
   */
  public TextsFile parse(SourceText file, List<LanguageName> languages, Diagnostics diagnostics) {
    return switch (this) {
      case PO, POT -> new PoFile(PoReader.read(file));
      case CSV -> CsvFile.read(file, languages);
      case YAML -> new YamlFile(file, diagnostics);
    };
  }

  public boolean isGettext() {
    return this == PO || this == POT;
  }

  static String extensionOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
