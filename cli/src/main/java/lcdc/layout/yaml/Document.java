package lcdc.layout.yaml;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import org.jspecify.annotations.Nullable;

/** A YAML file, addressed by the offsets of its chars. */
final class Document {
  private static final String REFERENCE = "[&*][\\p{L}\\p{N}_-]+";
  private static final int LONGEST_LINE_RETYPED = 200;

  private final SourceText source;
  private final String text;
  private final int[] lineStarts;

  /** The offsets of the chars that are the second half of a code point. */
  private final int[] secondHalves;

  private @Nullable Set<String> references;

  Document(SourceText source) {
    this.source = source;
    this.text = source.text();
    this.secondHalves = secondHalvesIn(text);
    this.lineStarts = new int[source.lines().size() + 1];
    for (int line = 1; line < lineStarts.length; line++) {
      lineStarts[line] = lineStarts[line - 1] + source.lines().get(line - 1).length() + 1;
    }
  }

  String text() {
    return text;
  }

  boolean isJson() {
    return at(nextContent(0)) == '{';
  }

  /** The char at an offset. Beyond either end, the file goes on with line ends. */
  char at(int offset) {
    return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\n';
  }

  Location locate(int offset) {
    int line = lineOf(offset);
    int start = lineStarts[line];
    int column =
        offset - start - countBelow(secondHalves, offset) + countBelow(secondHalves, start);
    return source.locate(line + 1, column + 1);
  }

  /** The line of an offset, counted from 0. */
  int lineOf(int offset) {
    return countBelow(lineStarts, offset + 1) - 1;
  }

  int lineStart(int offset) {
    return lineStarts[lineOf(offset)];
  }

  int lineEnd(int offset) {
    int next = lineOf(offset) + 1;
    return next < lineStarts.length ? lineStarts[next] - 1 : text.length();
  }

  /** The first offset from here on that holds neither a space nor a tab. */
  int skipBlanks(int offset) {
    int next = offset;
    while (isBlank(next)) {
      next++;
    }
    return next;
  }

  /** Where the line of an offset starts, without its indentation. */
  int firstInLine(int offset) {
    return skipBlanks(lineStart(offset));
  }

  /** The first offset from here on that holds no blank and no line end, or else the file's end. */
  int nextContent(int offset) {
    int next = offset;
    while (next < text.length() && isBlankOrLineEnd(next)) {
      next++;
    }
    return next;
  }

  /** As {@link #nextContent}, but passing over comments too. */
  int nextToken(int offset) {
    int next = nextContent(offset);
    while (at(next) == '#') {
      next = nextContent(lineEnd(next));
    }
    return next;
  }

  /** The start of the word that ends before an offset, blanks aside. */
  int wordBefore(int offset) {
    int start = trimmedEnd(0, offset);
    while (!isBlankOrLineEnd(start - 1)) {
      start--;
    }
    return start;
  }

  /** Whether an anchor or an alias, such as {@code &base}, seems to stand anywhere in the file. */
  boolean mentions(String reference) {
    if (references == null) {
      references = new HashSet<>();
      for (Matcher found = Pattern.compile(REFERENCE).matcher(text); found.find(); ) {
        references.add(found.group());
      }
    }
    return references.contains(reference);
  }

  /** How far an offset is from the start of its line; -1 at the file's end. */
  int indentOf(int offset) {
    return offset < text.length() ? offset - lineStart(offset) : -1;
  }

  /** Where the line of an offset ends, without its last blanks. */
  int contentEnd(int offset) {
    return trimmedEnd(offset, lineEnd(offset));
  }

  int endOfWord(int start) {
    int end = start;
    while (!isBlankOrLineEnd(end)) {
      end++;
    }
    return end;
  }

  /** Where a stretch ends without its last spaces and tabs. */
  int trimmedEnd(int start, int end) {
    int trimmed = end;
    while (trimmed > start && isBlank(trimmed - 1)) {
      trimmed--;
    }
    return trimmed;
  }

  boolean isBlank(int offset) {
    return at(offset) == ' ' || at(offset) == '\t';
  }

  boolean isBlankOrLineEnd(int offset) {
    return isBlank(offset) || at(offset) == '\n';
  }

  /** Whether the rest of a line is neither empty nor a comment. */
  boolean holdsValue(int offset) {
    return at(offset) != '\n' && (at(offset) != '#' || isHashInText(offset));
  }

  /** A comment is a hash, a space and words. "#1", "# 1" and a hash alone are probably text. */
  boolean isHashInText(int offset) {
    return at(offset) == '#'
        && (!isBlank(offset + 1)
            || text.substring(offset, lineEnd(offset)).codePoints().noneMatch(Character::isLetter));
  }

  /** Ends a message with the line as it should be typed: with other text in place of a stretch. */
  String retyped(int start, int end, String replacement) {
    int lineStart = lineStart(start);
    int lineEnd = lineEnd(end);
    if (lineEnd - lineStart > LONGEST_LINE_RETYPED) {
      return replacement.length() > LONGEST_LINE_RETYPED
          ? "put it in quotes"
          : "retype it\nlike this:\n" + replacement;
    }
    String line = text.substring(lineStart, start) + replacement + text.substring(end, lineEnd);
    return "retype the line\nlike this:\n" + line.stripTrailing();
  }

  /** As {@link #retyped}, with the stretch in quotes. */
  String retypedInQuotes(int start, int end) {
    return retyped(start, end, quoted(text.substring(start, end)));
  }

  /** The message for a key's colon or an item's dash that has no plain space after it. */
  String spaceNeededAfter(int sign) {
    return Indentation.looksLikeSpace(at(sign + 1))
        ? "YAML needs a plain space after \""
            + at(sign)
            + "\", and this is a no-break or wide one; "
            + retyped(sign + 1, sign + 2, " ")
        : "YAML needs a space after \"" + at(sign) + "\"; " + retyped(sign + 1, sign + 1, " ");
  }

  /** A scalar that stands for exactly this text. */
  static String quoted(String text) {
    return text.contains("\"") || text.contains("\\")
        ? "'" + text.replace("'", "''") + "'"
        : '"' + text + '"';
  }

  private static int[] secondHalvesIn(String text) {
    int[] offsets = new int[text.length() - text.codePointCount(0, text.length())];
    for (int offset = 1, found = 0; found < offsets.length; offset++) {
      if (Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset))) {
        offsets[found++] = offset;
      }
    }
    return offsets;
  }

  private static int countBelow(int[] sorted, int bound) {
    int found = Arrays.binarySearch(sorted, bound);
    return found >= 0 ? found : -found - 1;
  }

  /** Mistakes in the blanks that lines start with. */
  static final class Indentation {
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
}
