package lcdc.layout.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;

/** Takes a value as text for the display, having made sure that YAML has lost none of it. */
public final class ShownText {
  private ShownText() {}

  /** Text whose lines YAML may have joined, such as a scroll's. */
  public static Scalar flowing(Node node, Diagnostics diagnostics) {
    if (!(node instanceof Scalar scalar)) {
      throw notText(node);
    }
    if (scalar.isBlock() && scalar.text().isEmpty()) {
      throw scalar.error(
          "YAML takes \""
              + scalar.typed()
              + "\" for the start of a block of text, and no lines follow; to show it, "
              + scalar.retypedInQuotes());
    }
    if (scalar.isPlain()) {
      checkComment(scalar, diagnostics);
      checkComma(scalar, diagnostics);
      MissingBar.lostRow(scalar, Diagnostic.Severity.WARNING).ifPresent(diagnostics::add);
    } else if (scalar.style() == ScalarStyle.DOUBLE_QUOTED) {
      checkEscapes(scalar, diagnostics);
    }
    return scalar;
  }

  /** Text whose lines are rows, so that none may have been joined. */
  public static Scalar inRows(Node node, Diagnostics diagnostics) {
    Scalar scalar = flowing(node, diagnostics);
    checkLinesKept(scalar);
    return scalar;
  }

  /** Refuses a scalar that was typed on several lines, if YAML has made one line of them. */
  public static void checkLinesKept(Scalar scalar) {
    if (scalar.style() == ScalarStyle.FOLDED && scalar.typed().strip().lines().count() > 2) {
      throw scalar.error(
          "YAML joins the lines under \">\" into one; to keep them apart, "
              + scalar.document.retyped(scalar.start, scalar.start + 1, "|"));
    }
    if (!scalar.isBlock() && !scalar.isOneLine()) {
      throw scalar.error(
          "YAML joins this line and the next into one text; for separate rows, put \"|\" after"
              + " the key, or start each with \"- \" in the same column");
    }
  }

  /** Refuses a block of several lines where one long line is needed. */
  public static void checkLinesJoined(Node node) {
    if (node instanceof Scalar block
        && block.style() == ScalarStyle.LITERAL
        && block.text().strip().contains("\n")) {
      throw block.error(
          "YAML keeps the lines under \"|\" apart, and this must be one line; to join them, "
              + block.document.retyped(block.start, block.start + 1, ">"));
    }
  }

  /** Warns of rows that were moved to the right with spaces after their dash, which YAML drops. */
  public static void checkRowsLineUp(Sequence rows, Diagnostics diagnostics) {
    Document document = rows.document;
    if (document.at(rows.start) != '-') {
      return;
    }
    int margin = Integer.MAX_VALUE;
    List<Node> typedAfterDash = new ArrayList<>();
    for (Node row : rows.items()) {
      if (!row.isAbsent() && !row.isAlias() && document.at(document.wordBefore(row.start)) != '&') {
        typedAfterDash.add(row);
        margin = Math.min(margin, document.indentOf(row.start));
      }
    }
    for (Node row : typedAfterDash) {
      int start = document.lineStart(row.start) + margin;
      if (row instanceof Scalar text && text.isPlain() && text.isOneLine() && start < row.start) {
        diagnostics.warning(
            document.locate(start),
            "YAML drops the spaces before this text; to show them, "
                + document.retypedInQuotes(start, row.end));
      }
    }
  }

  /** Warns of a comment that could be the rest of its row, as in {@code Press # to end}. */
  public static void checkCommentIsMeant(Node row, int columns, Diagnostics diagnostics) {
    Document document = row.document;
    int hash = row.end + 1;
    if (row instanceof Scalar text
        && text.isPlain()
        && !text.isAbsent()
        && document.text().startsWith(" #", row.end)
        && !document.isHashInText(hash)
        && document.contentEnd(hash) - row.start <= columns) {
      diagnostics.warning(
          document.locate(hash),
          "YAML takes \"#\" for the start of a comment, though the rest would fit the row; put two"
              + " spaces before a comment or, to show it, "
              + document.retypedInQuotes(row.start, document.contentEnd(hash)));
    }
  }

  /** Refuses a value that is missing because it starts with {@code #}. */
  public static void checkNotCommentedOut(Scalar scalar) {
    if (scalar.isAbsent() && scalar.isFollowedBy('#')) {
      Document document = scalar.document;
      int hash = document.skipBlanks(scalar.end);
      throw new BadInputException(
          document.locate(hash),
          "YAML takes \"#\" for the start of a comment, which leaves no value; if it is the value, "
              + document.retypedInQuotes(hash, document.contentEnd(hash)));
    }
  }

  private static BadInputException notText(Node node) {
    if (!node.isOneLine() || node.isAlias()) {
      return node.isNot("text");
    }
    return node.error(
        "YAML takes this for " + node.kind() + "; to show it, " + node.retypedInQuotes());
  }

  private static void checkComment(Scalar scalar, Diagnostics diagnostics) {
    checkNotCommentedOut(scalar);
    Document document = scalar.document;
    int hash = document.skipBlanks(scalar.end);
    if (document.isHashInText(hash) && scalar.isOneLine()) {
      diagnostics.warning(
          document.locate(hash),
          "YAML takes \"#\" for the start of a comment, so the rest is not shown; to show it, "
              + scalar.retypedInQuotes());
    }
  }

  private static void checkComma(Scalar scalar, Diagnostics diagnostics) {
    Document document = scalar.document;
    if (scalar.isAbsent() || document.at(scalar.end) != ',') {
      return;
    }
    int next = scalar.end + 1;
    while (",]}\n".indexOf(document.at(next)) < 0) {
      next++;
    }
    String after =
        document.text().substring(scalar.end + 1, Math.min(next, document.text().length()));
    if ((after.isBlank() && document.at(next) == '}') || splitsNumber(scalar.text(), after)) {
      diagnostics.warning(
          document.locate(scalar.end),
          "YAML ends the text before this comma; if the comma is part of it, "
              + document.retypedInQuotes(scalar.start, document.trimmedEnd(scalar.end, next)));
    }
  }

  /** As in {@code [21,5°C]}, but not in a list of bare numbers. */
  private static boolean splitsNumber(String before, String after) {
    return !after.isEmpty()
        && Character.isDigit(before.charAt(before.length() - 1))
        && Character.isDigit(after.charAt(0))
        && !(before + after).strip().chars().allMatch(Character::isDigit);
  }

  private static void checkEscapes(Scalar scalar, Diagnostics diagnostics) {
    Document document = scalar.document;
    int at = scalar.start;
    while (at < scalar.end) {
      int length = scalar.isEscape(at) ? scalar.escapeLength(at) : 1;
      if (length > 1 && document.at(at + 1) == 'x') {
        String digits = document.text().substring(at + 2, at + length);
        diagnostics.warning(
            document.locate(at),
            "YAML takes \\x"
                + digits
                + " for the Unicode character U+00"
                + digits.toUpperCase(Locale.ROOT)
                + ", not for a code of the ROM; for the code, "
                + document.retyped(at, at + length, "{0x" + digits + "}"));
      } else if (length > 1 && "_ ".indexOf(document.at(at + 1)) >= 0) {
        diagnostics.warning(
            document.locate(at),
            "in double quotes, YAML takes this backslash and the next character for a space; to"
                + " show them, "
                + document.retyped(at, at, "\\"));
      }
      at += length;
    }
  }
}
