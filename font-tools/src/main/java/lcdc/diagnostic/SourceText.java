package lcdc.diagnostic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A text file of the user's, decoded, with {@code \n} between its lines. */
public final class SourceText {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String SAVE_AS_UTF_8 = "; save the file as UTF-8";

  /** A file is binary if more than one in so many of its bytes is a control character. */
  private static final int BINARY_SHARE = 50;

  private final String name;
  private final String text;

  /** Found when first asked for, since most texts have no error to show. */
  private @Nullable LinesOfText lines;

  private SourceText(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /** Text that is already decoded. Its lines may end in LF, CRLF or CR. */
  public static SourceText of(String name, String text) {
    String unmarked = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    boolean hasCr = unmarked.indexOf('\r') >= 0;
    return new SourceText(
        name, hasCr ? unmarked.replace("\r\n", "\n").replace('\r', '\n') : unmarked);
  }

  /**
   * Reads UTF-8, or UTF-16 that starts with a byte order mark.
   *
   * @throws BadInputException at the first byte that is neither
   */
  public static SourceText decode(String name, byte[] bytes) {
    Charset charset = charsetOf(name, bytes);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(input, output, true);
    String decoded = output.flip().toString();
    boolean hasZeros = decoded.indexOf('\0') >= 0;
    if (hasZeros || result.isError()) {
      refuseIfBinary(name, bytes, charset);
    }
    if (hasZeros) {
      throw new BadInputException(
          new Location.WholeFile(name),
          "the file holds zero bytes, so it is either no text or UTF-16 without a byte order mark"
              + SAVE_AS_UTF_8);
    }
    if (result.isError()) {
      List<String> upToBadByte = of(name, decoded + "?").lines();
      int line = upToBadByte.size();
      int column = (int) upToBadByte.get(line - 1).codePoints().count();
      throw new BadInputException(
          of(name, new String(bytes, charset)).locate(line, column),
          describeBadByte(charset, bytes[input.position()]) + SAVE_AS_UTF_8);
    }
    return of(name, decoded);
  }

  private static void refuseIfBinary(String name, byte[] bytes, Charset charset) {
    Optional<FileKind> kind = FileKind.of(bytes);
    int controls = 0;
    for (byte each : bytes) {
      controls += each > 0 && each < ' ' && "\t\n\f\r\33".indexOf(each) < 0 ? 1 : 0;
    }
    boolean wide = !charset.equals(UTF_8) || startsWithUtf16Letters(bytes);
    if (kind.isPresent() || (!wide && controls * BINARY_SHARE > bytes.length)) {
      throw new BadInputException(
          new Location.WholeFile(name),
          "this is " + kind.map(FileKind::toString).orElse("a binary file") + ", not text");
    }
  }

  /** Whether every other one of the first bytes is zero, as in UTF-16 of Latin letters. */
  private static boolean startsWithUtf16Letters(byte[] bytes) {
    for (int i = 1; i < Math.min(bytes.length, 6); i++) {
      if ((bytes[i] == 0) == (bytes[i - 1] == 0)) {
        return false;
      }
    }
    return true;
  }

  /** The file's name as messages give it. */
  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The lines without their ends. A final line end starts no further line. */
  public List<String> lines() {
    return indexedLines();
  }

  /** Where a char of the text stands. */
  public Location.InText locate(int offset) {
    int index = indexedLines().indexAt(offset);
    return locate(
        index + 1,
        text.codePointCount(Math.min(offset, indexedLines().startOf(index)), offset) + 1);
  }

  /** Lines and columns count from 1, columns in code points. Either may lie past the end. */
  public Location.InText locate(int line, int column) {
    boolean exists = line >= 1 && line <= lines().size();
    return new Location.InText(name, line, column, exists ? lines().get(line - 1) : "");
  }

  private LinesOfText indexedLines() {
    if (lines == null) {
      lines = new LinesOfText(text);
    }
    return lines;
  }

  private static Charset charsetOf(String name, byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      throw new BadInputException(
          new Location.WholeFile(name), "the file is in UTF-32" + SAVE_AS_UTF_8);
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static String describeBadByte(Charset charset, byte bad) {
    if (!charset.equals(UTF_8)) {
      return "the file's UTF-16 is damaged or cut off here";
    }
    return "the byte 0x"
        + HexFormat.of().withUpperCase().toHexDigits(bad)
        + " is not UTF-8, so the file is probably in an older encoding such as Windows-1252";
  }

  /** The lines of a text, cut out when asked for: millions of short strings would fill the heap. */
  private static final class LinesOfText extends AbstractList<String> implements RandomAccess {
    private final String text;

    /** Where each line ends, before its line break. */
    private final int[] ends;

    /** One long line may be asked for many times, and its locations should share one copy. */
    private CutLine latest = new CutLine(-1, "");

    private record CutLine(int index, String text) {}

    LinesOfText(String text) {
      this.text = text;
      int count = 0;
      for (int start = 0; start < text.length(); start = endOfLine(start) + 1) {
        count++;
      }
      ends = new int[count];
      for (int i = 0; i < count; i++) {
        ends[i] = endOfLine(startOf(i));
      }
    }

    @Override
    public String get(int index) {
      Objects.checkIndex(index, ends.length);
      CutLine line = latest;
      if (line.index() != index) {
        line = new CutLine(index, text.substring(startOf(index), ends[index]));
        latest = line;
      }
      return line.text();
    }

    @Override
    public int size() {
      return ends.length;
    }

    /** The line that has a char, counted from 0. */
    private int indexAt(int offset) {
      int found = Arrays.binarySearch(ends, offset);
      return found >= 0 ? found : -found - 1;
    }

    private int startOf(int index) {
      return index == 0 ? 0 : ends[index - 1] + 1;
    }

    private int endOfLine(int start) {
      int end = text.indexOf('\n', start);
      return end < 0 ? text.length() : end;
    }
  }
}
