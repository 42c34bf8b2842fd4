package lcdc.font;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What the numbers of a BDF font's characters mean. */
final class BdfEncoding {
  static final BdfEncoding UNICODE = new BdfEncoding(null);

  private static final int UNMAPPED = 0xFFFD;

  /**
   * Font editors put anything here for a font that is numbered by Unicode; these mean otherwise.
   */
  private static final List<String> OTHER_REGISTRIES =
      List.of("ISO8859", "ISO-8859", "KOI8", "JISX", "GB", "KSC", "BIG5", "IBM", "MICROSOFT");

  private final @Nullable Charset charset;

  private BdfEncoding(@Nullable Charset charset) {
    this.charset = charset;
  }

  /** From a registry and an encoding, as in {@code ISO8859-2}; empty if it cannot be decoded. */
  static Optional<BdfEncoding> named(String name) {
    String upperCase = name.toUpperCase(Locale.ROOT);
    if (upperCase.equals("ISO8859-1")
        || OTHER_REGISTRIES.stream().noneMatch(upperCase::startsWith)) {
      return Optional.of(UNICODE);
    }
    if (upperCase.startsWith("JISX0201")) {
      return ofCharset("JIS_X0201");
    }
    return ofCharset(name).or(() -> ofCharset(name.substring(name.indexOf('-') + 1)));
  }

  OptionalInt codePointOf(int code) {
    if (code < 0 || (charset != null && code > 0xFF)) {
      return OptionalInt.empty();
    }
    if (charset == null) {
      return OptionalInt.of(code);
    }
    int codePoint =
        new String(new byte[] {(byte) code}, charset).codePoints().findFirst().orElse(UNMAPPED);
    return codePoint == UNMAPPED ? OptionalInt.empty() : OptionalInt.of(codePoint);
  }

  private static Optional<BdfEncoding> ofCharset(String name) {
    try {
      return Optional.of(new BdfEncoding(Charset.forName(name)));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }
}
