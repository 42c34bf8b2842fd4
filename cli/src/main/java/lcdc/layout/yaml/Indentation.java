package lcdc.layout.yaml;

import java.util.Optional;
import lcdc.diagnostic.Diagnostic;

/** Mistakes in the blanks that lines start with. */
final class Indentation {
  private static final String LOOK_ALIKES = "\t\u00A0\u2002\u2003\u2007\u202F\u3000";
  private static final int SPACES_PER_TAB = 2;

  private Indentation() {}

  static boolean looksLikeSpace(char character) {
    return LOOK_ALIKES.indexOf(character) >= 0;
  }

  /** Finds a tab, or a space of a kind that YAML does not know, in the indentation of a line. */
  static Optional<Diagnostic> notOfSpaces(Document document, int inLine) {
    int start = document.lineStart(inLine);
    int first = -1;
    int end = start;
    StringBuilder spaces = new StringBuilder();
    for (; document.at(end) == ' ' || looksLikeSpace(document.at(end)); end++) {
      first = first < 0 && document.at(end) != ' ' ? end : first;
      spaces.append(" ".repeat(document.at(end) == '\t' ? SPACES_PER_TAB : 1));
    }
    if (first < 0 || !document.holdsValue(end)) {
      return Optional.empty();
    }
    String found = document.at(first) == '\t' ? "a tab" : "a no-break or wide space";
    return Optional.of(
        error(
            document,
            first,
            "this line is indented with "
                + found
                + ", and YAML allows only plain spaces; replace all such indentation, and "
                + document.retyped(start, end, spaces.toString())));
  }

  /**
   * A row that starts further left than the first row of its block, and so falls outside it.
   *
   * @param margin the offset in the first row where the block's text was meant to start
   */
  record RowLeftOut(Diagnostic error, boolean takenForComment, int margin, int offset) {}

  /** Looks after a block, which stands in a list or map that is indented by so many spaces. */
  static Optional<RowLeftOut> rowLeftOut(Scalar block, int parentIndent) {
    Document document = block.document;
    int row = document.nextContent(block.end);
    int indent = Integer.MAX_VALUE;
    for (int at = row;
        document.indentOf(at) > parentIndent;
        at = document.nextContent(document.lineEnd(at))) {
      indent = Math.min(indent, document.indentOf(at));
    }
    if (indent == Integer.MAX_VALUE || block.text().isBlank()) {
      return Optional.empty();
    }
    int headerEnd = document.endOfWord(block.start);
    boolean comment = document.at(row) == '#';
    String message =
        "this row starts further left than the first row of its block, so YAML "
            + (comment ? "takes it for a comment" : "ends the block before it")
            + "; state the block's indentation on line "
            + (document.lineOf(block.start) + 1)
            + ": "
            + document.retyped(block.start, headerEnd, "|" + Math.min(indent - parentIndent, 9));
    int margin = document.lineStart(document.nextContent(document.lineEnd(block.start))) + indent;
    return Optional.of(new RowLeftOut(error(document, row, message), comment, margin, row));
  }

  private static Diagnostic error(Document document, int offset, String message) {
    return new Diagnostic(Diagnostic.Severity.ERROR, document.locate(offset), message);
  }
}
