package lcdc.layout.language.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.FileKind;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * A file of texts, decoded, and how it was encoded. A PO file names its charset. A CSV file that is
 * not Unicode does not, so it is taken to be in the code page that Windows uses for its language.
 *
 * @param marked whether it starts with a byte order mark
 */
public record EncodedText(SourceText text, Charset charset, boolean marked, String lineEnd) {
  private static final int MOST_MEGABYTES = 8;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** Each code page, and then its languages. All others are taken to use 1252. */
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1250 bs cs hr hu pl ro sk sl sq",
          "windows-1251 be bg kk mk ru sr uk",
          "windows-1253 el",
          "windows-1254 az tr",
          "windows-1255 he",
          "windows-1257 et lt lv",
          "windows-1258 vi",
          "windows-31j ja");

  /** A file that does not exist yet. Excel takes CSV for UTF-8 only after a byte order mark. */
  public static EncodedText empty(String name, TextFormat format) {
    return new EncodedText(SourceText.of(name, ""), UTF_8, format == TextFormat.CSV, "\n");
  }

  /**
   * Decodes a file.
   *
   * @param language the code of the file's language; or null if only its name may tell
   */
  public static EncodedText decode(
      String name, byte[] bytes, @Nullable String language, Diagnostics diagnostics) {
    TextFormat.refuseBinary(name);
    if (bytes.length > MOST_MEGABYTES << 20) {
      throw new BadInputException(
          new Location.WholeFile(name),
          "the file is larger than the limit of " + MOST_MEGABYTES + " MB; split it");
    }
    String raw = new String(bytes, ISO_8859_1);
    for (Charset unicode : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      if (raw.startsWith(new String(BYTE_ORDER_MARK.getBytes(unicode), ISO_8859_1))) {
        return new EncodedText(
            SourceText.decode(name, bytes), unicode, true, lineEndIn(new String(bytes, unicode)));
      }
    }
    Charset charset = charsetOf(SourceText.of(name, raw), bytes, language, diagnostics);
    SourceText text =
        charset.equals(UTF_8) ? SourceText.decode(name, bytes) : strictly(name, bytes, charset);
    return new EncodedText(text, charset, false, lineEndIn(raw));
  }

  /** New content for the file. A table keeps its charset, and the other formats become UTF-8. */
  public byte[] encode(String content, TextFormat format) {
    String lines = content.replace("\n", lineEnd);
    if (format != TextFormat.CSV) {
      return lines.getBytes(UTF_8);
    } else if (!charset.newEncoder().canEncode(lines)) {
      throw new BadInputException(
          new Location.WholeFile(text.name()),
          "a new text has a character that " + charset + " lacks; save the file as CSV in UTF-8");
    }
    return ((marked ? BYTE_ORDER_MARK : "") + lines).getBytes(charset);
  }

  private static Charset charsetOf(
      SourceText raw, byte[] bytes, @Nullable String language, Diagnostics diagnostics) {
    TextFormat format = TextFormat.of(raw);
    if (format == TextFormat.YAML || raw.text().contains("\0") || FileKind.of(bytes).isPresent()) {
      return UTF_8;
    }
    Charset named = format == TextFormat.CSV ? UTF_8 : PoReader.charsetOf(raw);
    if (named.equals(UTF_8) && format != TextFormat.CSV) {
      return UTF_8;
    }
    String unicode = new String(bytes, UTF_8);
    long broken = unicode.chars().filter(c -> c == '\uFFFD').count();
    long sound = unicode.chars().filter(c -> c > 0x7F).count() - broken;
    Location file = new Location.WholeFile(raw.name());
    if (format != TextFormat.CSV) {
      if (broken > 0 || sound == 0) {
        return named;
      }
      diagnostics.warning(
          file,
          "the header names "
              + named
              + ", but the file is read as the UTF-8 that it is; write charset=UTF-8");
      return UTF_8;
    } else if (broken <= sound) {
      return UTF_8;
    }
    Charset page = codePageOf(language != null ? language : raw.name());
    diagnostics.warning(
        file,
        "the file is not UTF-8, so it is read as "
            + page
            + ", which is a guess; save it as CSV in UTF-8");
    return page;
  }

  /** From a language's code, or from a name such as {@code lang/pl.csv}. */
  private static Charset codePageOf(String language) {
    String last = language.substring(language.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    List<String> words = Arrays.asList(last.split("[^a-z]", -1));
    Optional<String> page =
        CODE_PAGES.stream()
            .map(line -> Arrays.asList(line.split(" ", -1)))
            .filter(line -> words.stream().anyMatch(line::contains))
            .map(line -> line.get(0))
            .findFirst();
    return Charset.forName(page.filter(Charset::isSupported).orElse("windows-1252"));
  }

  private static SourceText strictly(String name, byte[] bytes, Charset charset) {
    CharBuffer decoded = CharBuffer.allocate(2 * bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    SourceText text = SourceText.of(name, decoded.flip() + (failed ? "?" : ""));
    if (failed) {
      throw new BadInputException(
          new Location.AtLine(name, text.lines().size()),
          "a byte here is no character of " + charset + "; save the file as UTF-8");
    }
    return text;
  }

  private static String lineEndIn(String text) {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }
}
