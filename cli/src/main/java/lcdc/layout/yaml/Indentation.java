package lcdc.layout.yaml;

import java.util.Optional;
import lcdc.diagnostic.Diagnostic;

/** Mistakes in the blanks that lines start with. */
final class Indentation {
  private static final String LOOK_ALIKES = "\t\u00A0\u2002\u2003\u2007\u202F\u3000";
  private static final int SPACES_PER_TAB = 2;

  private Indentation() {}

  /** Finds a tab, or a space of a kind that YAML does not know, in the indentation of a line. */
  static Optional<Diagnostic> notOfSpaces(Document document, int inLine) {
    int start = document.lineStart(inLine);
    int first = -1;
    int end = start;
    StringBuilder spaces = new StringBuilder();
    for (; document.at(end) == ' ' || LOOK_ALIKES.indexOf(document.at(end)) >= 0; end++) {
      first = first < 0 && document.at(end) != ' ' ? end : first;
      spaces.append(" ".repeat(document.at(end) == '\t' ? SPACES_PER_TAB : 1));
    }
    if (first < 0 || document.at(end) == '\n' || document.at(end) == '#') {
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

  /** Finds a row of a block that starts with {@code #} further left than the block's first row. */
  static Optional<Diagnostic> rowTakenForComment(Scalar block, int parentIndent) {
    int row = rowLeftOut(block, parentIndent);
    return row >= 0 && block.document.at(row) == '#'
        ? Optional.of(explain(block, parentIndent, row, "takes it for a comment"))
        : Optional.empty();
  }

  /** Finds any other row that starts further left than its block's first row. */
  static Optional<Diagnostic> rowOutsideBlock(Scalar block, int parentIndent) {
    int row = rowLeftOut(block, parentIndent);
    return row >= 0
        ? Optional.of(explain(block, parentIndent, row, "ends the block before it"))
        : Optional.empty();
  }

  /** The start of the line after a block, if it is indented as a row of the block; or else -1. */
  private static int rowLeftOut(Scalar block, int parentIndent) {
    Document document = block.document;
    int next = block.end;
    while (next < document.text().length() && document.isBlankOrLineEnd(next)) {
      next++;
    }
    boolean exists = next < document.text().length() && !block.text().isBlank();
    return exists && next - document.lineStart(next) > parentIndent ? next : -1;
  }

  private static Diagnostic explain(Scalar block, int parentIndent, int row, String outcome) {
    Document document = block.document;
    int depth = row - document.lineStart(row) - parentIndent;
    int headerEnd = block.start + 1;
    while (!document.isBlankOrLineEnd(headerEnd)) {
      headerEnd++;
    }
    return error(
        document,
        row,
        "this row starts further left than the first row of its block, so YAML "
            + outcome
            + "; say how deep the block is indented: on line "
            + (document.lineOf(block.start) + 1)
            + ", "
            + document.retyped(block.start, headerEnd, "|" + Math.min(depth, 9)));
  }

  private static Diagnostic error(Document document, int offset, String message) {
    return new Diagnostic(Diagnostic.Severity.ERROR, document.locate(offset), message);
  }
}
