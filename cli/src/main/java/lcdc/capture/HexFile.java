package lcdc.capture;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import lcdc.capture.Sources.ByteFile;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;

/**
 * Reads a hex dump: in the layout of {@code xxd} or {@code hexdump -C}, or as plain digits with any
 * spaces, commas, {@code 0x} prefixes and comments.
 */
public final class HexFile implements ByteFile {
  private static final int MOST_OFFSET_DIGITS = 15;
  private static final int MOST_REPEATED = 1 << 20;
  private static final int NO_OFFSET = -1;
  private static final int FIRST_ROOM = 256;

  private final SourceText source;
  private final boolean hasBars;
  private byte[] bytes = new byte[FIRST_ROOM];
  private int[] lines = new int[FIRST_ROOM];
  private int[] columns = new int[FIRST_ROOM];
  private int size;
  private int lastOffset = NO_OFFSET;
  private boolean repeats;
  private int repeated;
  private List<Diagnostic> damage = List.of();
  private String line = "";
  private int lineNumber;
  private int at;

  HexFile(SourceText source) {
    this.source = source;
    String first = source.text().lines().findFirst().orElse("").strip();
    hasBars = first.startsWith("00000000  ") && first.endsWith("|");
    try {
      source.lines().forEach(this::readLine);
    } catch (BadInputException e) {
      damage = e.diagnostics();
    }
  }

  /** All the bytes of a dump, which must be sound. */
  public static byte[] bytesOf(SourceText source) {
    HexFile file = new HexFile(source);
    if (!file.damage.isEmpty()) {
      throw new BadInputException(file.damage);
    }
    return file.bytes();
  }

  @Override
  public byte[] bytes() {
    return Arrays.copyOf(bytes, size);
  }

  @Override
  public Location locate(int offset) {
    if (size == 0) {
      return new Location.WholeFile(source.name());
    }
    return offset < size
        ? source.locate(lines[offset], columns[offset])
        : source.locate(lines[size - 1], columns[size - 1] + 2);
  }

  @Override
  public List<Diagnostic> damage() {
    return damage;
  }

  private void readLine(String text) {
    line = text;
    lineNumber++;
    at = 0;
    skipSeparators();
    if (line.strip().equals("*")) {
      if (lastOffset == size || lastOffset == NO_OFFSET) {
        throw error("this * hides repeated lines, and no offset says how many; dump it with -v");
      }
      repeats = true;
      return;
    }
    boolean isXxd = endOfDigits() > at && line.startsWith(":", endOfDigits());
    if (isXxd || (hasBars && at < line.length())) {
      readOffset();
    }
    while (at < line.length() && !startsComment(at)) {
      readDigits();
      // Two spaces part xxd's digits from its column of characters, which may look like digits.
      if (isXxd && line.startsWith("  ", at)) {
        return;
      }
      skipSeparators();
    }
  }

  private void readOffset() {
    int end = endOfDigits();
    boolean isNumber = end > at && end - at <= MOST_OFFSET_DIGITS;
    long offset = isNumber ? Long.parseLong(line, at, end, 16) : NO_OFFSET;
    if (repeats) {
      repeatLastLine(offset);
    }
    if (offset != size) {
      throw error(
          "this line should start at offset "
              + HexFormat.of().toHexDigits(size)
              + "; a line or a byte is missing, or is there twice");
    }
    lastOffset = size;
    at = Math.min(end + 1, line.length());
    skipSeparators();
  }

  /** Fills in the copies of a line that a * stands for, which go on up to the next offset. */
  private void repeatLastLine(long offset) {
    repeats = false;
    if (offset > size + MOST_REPEATED - repeated) {
      throw error("the * lines hide more than the limit of 1 MB; decode the binary file itself");
    }
    int length = size - lastOffset;
    while (size + length <= offset) {
      for (int from = lastOffset; from < lastOffset + length; from++) {
        append(bytes[from], lines[from], columns[from]);
      }
      repeated += length;
    }
  }

  private void readDigits() {
    boolean prefixed = line.regionMatches(true, at, "0x", 0, 2);
    at += prefixed ? 2 : 0;
    int end = endOfDigits();
    if (prefixed && end == at + 1 && endsWord(end)) {
      add(end);
      return;
    }
    boolean isEmpty = end == at;
    while (at + 2 <= end) {
      add(at + 2);
    }
    if (!endsWord(end)) {
      at = end;
      String found = Character.toString(line.codePointAt(at));
      throw error("\"" + found + "\" is no hex digit; a dump holds pairs of 0-9 and A-F");
    } else if (at < end || isEmpty) {
      throw error("a hex digit is missing here; each byte has two");
    }
  }

  private void add(int end) {
    append((byte) HexFormat.fromHexDigits(line, at, end), lineNumber, at + 1);
    at = end;
  }

  private void append(byte value, int ofLine, int column) {
    if (size == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * size);
      lines = Arrays.copyOf(lines, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
    }
    bytes[size] = value;
    lines[size] = ofLine;
    columns[size] = column;
    size++;
  }

  private int endOfDigits() {
    int end = at;
    while (end < line.length() && HexFormat.isHexDigit(line.charAt(end))) {
      end++;
    }
    return end;
  }

  private boolean endsWord(int index) {
    return index == line.length() || isSeparator(line.charAt(index)) || startsComment(index);
  }

  private boolean startsComment(int index) {
    char c = line.charAt(index);
    return c == '#' || c == ';' || line.startsWith("//", index) || (hasBars && c == '|');
  }

  private void skipSeparators() {
    while (at < line.length() && isSeparator(line.charAt(at))) {
      at++;
    }
  }

  private static boolean isSeparator(char c) {
    return c == ',' || Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private BadInputException error(String message) {
    return new BadInputException(source.locate(lineNumber, at + 1), message);
  }
}
