package lcdc.layout.yaml;

import java.util.Arrays;
import java.util.BitSet;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;

/**
 * Feeds a file to SnakeYAML's scanner, and can hide a mistake from it so that it reads on.
 *
 * <p>Unlike the reader that it replaces, it marks places by their offset in chars, and its time
 * does not grow with the square of a token's length.
 */
final class MaskingReader extends StreamReader {
  /** One that makes no escape after a backslash. */
  private static final char LETTER = 'q';

  /** YAML 1.1 ends a file, a line or a text in braces at these. Here they are only text. */
  private static final String MADE_LETTERS = "\0\u0085\u2028\u2029?";

  private static final int[] NO_SNIPPET = {};

  static {
    // JSON and YAML 1.2 have this escape, and the scanner's table lacks it.
    ScannerImpl.ESCAPE_REPLACEMENTS.put('/', "/");
  }

  private final String text;
  private final char[] seen;
  private final BitSet masked = new BitSet();
  private int offset;
  private int line;
  private int lineStart;

  MaskingReader(Document document) {
    super("");
    this.text = document.text();
    this.seen = text.toCharArray();
    for (int i = 0; i < seen.length; i++) {
      if (MADE_LETTERS.indexOf(seen[i]) >= 0) {
        seen[i] = LETTER;
      }
    }
    hideHarmlessTabs(document);
    if (!document.isJson()) {
      // Elsewhere "\/" is most likely a drawing, so it stays an error and loses no backslash.
      for (int at = text.indexOf("\\/"); at >= 0; at = text.indexOf("\\/", at + 1)) {
        seen[at + 1] = LETTER;
      }
    }
  }

  /** YAML allows a tab wherever it does not indent, as in JSON. The scanner does not know that. */
  private void hideHarmlessTabs(Document document) {
    boolean json = document.isJson();
    int tab = text.indexOf('\t');
    while (tab >= 0) {
      int start = document.trimmedEnd(0, tab);
      int end = document.skipBlanks(tab);
      boolean indents = start == 0 || text.charAt(start - 1) == '\n';
      if (json || !indents || !document.holdsValue(end)) {
        Arrays.fill(seen, tab, end, ' ');
      }
      tab = text.indexOf('\t', end);
    }
  }

  /** Makes a stretch look like a word. */
  void mask(int start, int end) {
    Arrays.fill(seen, start, end, LETTER);
    masked.set(start);
  }

  /** Whether a masked stretch starts between two offsets. */
  boolean hasMask(int start, int end) {
    return !masked.isEmpty() && !masked.get(start, end).isEmpty();
  }

  void rewind() {
    offset = 0;
    line = 0;
    lineStart = 0;
  }

  @Override
  public Mark getMark() {
    return new Mark("", offset, line, getColumn(), NO_SNIPPET, 0);
  }

  @Override
  public void forward() {
    if (offset < seen.length && seen[offset++] == '\n') {
      line++;
      lineStart = offset;
    }
  }

  @Override
  public void forward(int length) {
    for (int i = 0; i < length; i++) {
      forward();
    }
  }

  @Override
  public int peek() {
    return peek(0);
  }

  @Override
  public int peek(int ahead) {
    return offset + ahead < seen.length ? seen[offset + ahead] : 0;
  }

  @Override
  public String prefix(int length) {
    return text.substring(offset, Math.min(offset + length, seen.length));
  }

  @Override
  public String prefixForward(int length) {
    String prefix = prefix(length);
    forward(length);
    return prefix;
  }

  @Override
  public int getColumn() {
    return offset - lineStart;
  }

  @Override
  public int getIndex() {
    return offset;
  }

  @Override
  public int getLine() {
    return line;
  }
}
