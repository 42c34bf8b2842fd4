package lcdc.font;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What the numbers of a bitmap font's characters mean.
 *
 * @param charset null if they are those of Unicode
 * @param highBits what turns the number of a character of two bytes into its bytes in the charset
 */
record FontEncoding(@Nullable Charset charset, int highBits) {
  static final FontEncoding UNICODE = new FontEncoding(null, 0);

  private static final int UNMAPPED = 0xFFFD;

  /** X11 numbers East Asian fonts by row and column, which EUC writes with the top bits set. */
  private static final int EUC = 0x8080;

  /**
   * Font editors name any registry for a font that is numbered by Unicode; these mean otherwise.
   */
  private static final List<String> OTHER_REGISTRIES =
      List.of("ISO8859", "ISO-8859", "KOI8", "JISX", "GB", "KSC", "BIG5", "IBM", "MICROSOFT");

  /** From a registry and an encoding, as in {@code ISO8859-2}; empty if that is unknown. */
  static Optional<FontEncoding> named(String name) {
    String upperCase = name.toUpperCase(Locale.ROOT);
    if (upperCase.equals("ISO8859-1")
        || OTHER_REGISTRIES.stream().noneMatch(upperCase::startsWith)) {
      return Optional.of(UNICODE);
    }
    return switch (upperCase.split("[.-]", -1)[0]) {
      case "JISX0201" -> of("JIS_X0201", 0);
      case "ISO8859" -> of(upperCase.replace("ISO", "ISO-"), 0);
      case "JISX0208" -> of("EUC-JP", EUC);
      case "GB2312" -> of("GB2312", EUC);
      case "KSC5601" -> of("EUC-KR", EUC);
      // The encoding may be known without its registry, as in MICROSOFT-CP1251.
      default -> of(name, 0).or(() -> of(name.substring(name.indexOf('-') + 1), 0));
    };
  }

  static String whyUnknown(String name) {
    return "the font's encoding " + name + " is unknown; use a Unicode (ISO10646) font";
  }

  /** The code page of a PC's text screen, or ASCII alone on a Java without it. */
  static FontEncoding ofPc() {
    return of("IBM437", 0).orElse(new FontEncoding(StandardCharsets.US_ASCII, 0));
  }

  private static Optional<FontEncoding> of(String charset, int highBits) {
    try {
      return Optional.of(new FontEncoding(Charset.forName(charset), highBits));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  OptionalInt codePointOf(int code) {
    if (charset == null || code < 0) {
      return code < 0 ? OptionalInt.empty() : OptionalInt.of(code);
    }
    boolean wide = highBits != 0;
    if (code > (wide ? 0xFFFF : 0xFF)) {
      return OptionalInt.empty();
    }
    int coded = code | highBits;
    byte[] bytes = wide ? new byte[] {(byte) (coded >> 8), (byte) coded} : new byte[] {(byte) code};
    int codePoint = new String(bytes, charset).codePoints().findFirst().orElse(UNMAPPED);
    return codePoint == UNMAPPED ? OptionalInt.empty() : OptionalInt.of(codePoint);
  }
}
