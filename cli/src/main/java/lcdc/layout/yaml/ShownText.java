package lcdc.layout.yaml;

import java.util.Locale;
import lcdc.diagnostic.BadInputException;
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
      Document document = scalar.document;
      int end = document.trimmedEnd(scalar.start, document.lineEnd(scalar.start));
      throw scalar.error(
          "YAML takes \""
              + document.at(scalar.start)
              + "\" for the start of a block of text, and no lines follow; to show it, "
              + document.retypedInQuotes(scalar.start, end));
    }
    if (scalar.style() == ScalarStyle.PLAIN) {
      checkComment(scalar, diagnostics);
      checkComma(scalar, diagnostics);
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

  /** Refuses a value that is missing because it starts with {@code #}. */
  public static void checkNotCommentedOut(Scalar scalar) {
    if (scalar.isAbsent() && scalar.isFollowedBy('#')) {
      Document document = scalar.document;
      int hash = document.skipBlanks(scalar.end);
      throw new BadInputException(
          document.locate(hash),
          "YAML takes \"#\" for the start of a comment, which leaves no value; if it is the value, "
              + document.retypedInQuotes(hash, endOfLine(document, hash)));
    }
  }

  private static BadInputException notText(Node node) {
    if (!node.isOneLine()) {
      return node.isNot("text");
    }
    return node.error(
        "YAML takes this for " + node.kind() + "; to show it, " + node.retypedInQuotes());
  }

  private static void checkComment(Scalar scalar, Diagnostics diagnostics) {
    checkNotCommentedOut(scalar);
    Document document = scalar.document;
    int hash = document.skipBlanks(scalar.end);
    if (document.at(hash) == '#' && scalar.isOneLine() && looksLikeText(document, hash)) {
      diagnostics.warning(
          document.locate(hash),
          "YAML takes \"#\" for the start of a comment, so the rest is not shown; to show it, "
              + document.retypedInQuotes(scalar.start, endOfLine(document, hash)));
    }
  }

  /** A comment is a hash, a space and words. "#1", "# 1" and a hash alone are probably not. */
  private static boolean looksLikeText(Document document, int hash) {
    String rest = document.text().substring(hash + 1, endOfLine(document, hash));
    return !document.isBlank(hash + 1) || rest.codePoints().noneMatch(Character::isLetter);
  }

  private static void checkComma(Scalar scalar, Diagnostics diagnostics) {
    Document document = scalar.document;
    if (document.at(scalar.end) == ',' && document.at(document.skipBlanks(scalar.end + 1)) == '}') {
      diagnostics.warning(
          document.locate(scalar.end),
          "YAML does not count this comma as text; remove it or, to show it, "
              + document.retypedInQuotes(scalar.start, scalar.end + 1));
    }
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
      }
      at += length;
    }
  }

  private static int endOfLine(Document document, int offset) {
    return document.trimmedEnd(offset, document.lineEnd(offset));
  }
}
