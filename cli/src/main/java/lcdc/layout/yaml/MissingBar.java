package lcdc.layout.yaml;

import java.util.Optional;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;

/** Rows that were typed under their key without the {@code |} that would make a block of them. */
public final class MissingBar {
  private MissingBar() {}

  /** Refuses dot art of which YAML has dropped a row that starts with a lit dot. */
  public static void checkNoRowLost(Scalar art) {
    Optional<Diagnostic> lost = lostRow(art, Diagnostic.Severity.ERROR);
    if (lost.isPresent()) {
      throw new BadInputException(lost.get().location(), lost.get().message());
    }
  }

  /** Refuses a map none of whose keys is known, if it could be rows such as {@code Temp: 21}. */
  public static void refuseRows(Mapping map, String expected) {
    int colon = colonAbove(map);
    if (colon >= 0
        && !map.isAlias()
        && map.entries().stream()
            .allMatch(entry -> entry.value() instanceof Scalar && entry.key().start >= map.start)) {
      throw map.error(
          "YAML takes these lines for a map, which would need "
              + expected
              + cure(map.document, colon));
    }
  }

  /** Finds a row under the key of an unquoted or missing value that YAML takes for a comment. */
  static Optional<Diagnostic> lostRow(Scalar value, Diagnostic.Severity severity) {
    Document document = value.document;
    int colon = value.isPlain() ? colonAbove(value) : -1;
    if (colon < 0) {
      return Optional.empty();
    }
    int indent = document.indentOf(document.firstInLine(colon));
    for (int row = document.nextContent(document.lineEnd(colon));
        document.indentOf(row) > indent && (row == value.start || document.at(row) == '#');
        row = document.nextContent(document.lineEnd(row))) {
      if (document.isHashInText(row) && !isDisabledYaml(document, row)) {
        String message = "YAML takes this line for a comment" + cure(document, colon);
        return Optional.of(new Diagnostic(severity, document.locate(row), message));
      }
    }
    return Optional.empty();
  }

  /** The colon of the key that a value stands below, or the end of its anchor; or else -1. */
  private static int colonAbove(Node value) {
    Document document = value.document;
    if (value.isAbsent()) {
      return document.at(value.start - 1) == ':' ? value.start - 1 : -1;
    }
    if (document.firstInLine(value.start) != value.start) {
      return -1;
    }
    int lineEnd = document.lineStart(value.start) - 1;
    while (lineEnd > 0 && "#\n".indexOf(document.at(document.firstInLine(lineEnd))) >= 0) {
      lineEnd = document.lineStart(lineEnd) - 1;
    }
    int last = document.trimmedEnd(0, lineEnd) - 1;
    boolean anchored = last > 0 && document.at(document.wordBefore(last + 1)) == '&';
    return document.at(last) == ':' || anchored ? last : -1;
  }

  /** As in {@code #- old row} and {@code #rows: [Old]}. */
  private static boolean isDisabledYaml(Document document, int hash) {
    int wordEnd = document.endOfWord(hash);
    return document.at(wordEnd - 1) == ':' || document.text().startsWith("#- ", hash);
  }

  private static String cure(Document document, int colon) {
    return "; for a block of rows, add \"|\" on line "
        + (document.lineOf(colon) + 1)
        + ": "
        + document.retyped(colon, colon + 1, document.at(colon) + " |");
  }
}
