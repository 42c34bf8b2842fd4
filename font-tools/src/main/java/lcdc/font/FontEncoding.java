package lcdc.font;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** What the numbers of a bitmap font's characters mean. */
final class FontEncoding {
  static final FontEncoding UNICODE = new FontEncoding(code -> code);

  private static final int UNMAPPED = -1;

  /** X11 numbers East Asian fonts by row and column, which EUC writes with the top bits set. */
  private static final int EUC = 0x8080;

  /** The registries that are not Unicode. Font editors give any other name to a Unicode font. */
  private static final List<String> OTHER_REGISTRIES =
      List.of("ISO8859", "ISO-8859", "KOI8", "JISX", "GB", "KSC", "BIG5", "IBM", "MICROSOFT");

  // Java has no charset for parts 10 and 14 of ISO 8859. These are their codes from A1 on.
  private static final int FIRST_LISTED = 0xA1;
  private static final String NORDIC =
      "ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ";
  private static final String CELTIC =
      "Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ";

  private final IntUnaryOperator toUnicode;

  private FontEncoding(IntUnaryOperator toUnicode) {
    this.toUnicode = toUnicode;
  }

  /** From a registry and an encoding, as in {@code ISO8859-2}; empty if that is unknown. */
  static Optional<FontEncoding> named(String name) {
    String upperCase = name.toUpperCase(Locale.ROOT).replace("ISO-8859", "ISO8859");
    if (OTHER_REGISTRIES.stream().noneMatch(upperCase::startsWith)) {
      return Optional.of(UNICODE);
    }
    String variant = upperCase.substring(upperCase.indexOf('-') + 1);
    return switch (upperCase.split("[.-]", -1)[0]) {
      case "ISO8859" -> ofIso8859(variant);
      case "JISX0201" -> ofOneByte("JIS_X0201");
      case "JISX0208" -> ofEuc("EUC-JP");
      case "GB2312" -> ofEuc("GB2312");
      case "KSC5601" -> ofEuc("EUC-KR");
      // The encoding may be known without its registry, as in MICROSOFT-CP1251.
      default -> ofOneByte(name).or(() -> ofOneByte(variant));
    };
  }

  static String whyUnknown(String name) {
    return "the font's encoding " + name + " is unknown; use a Unicode (ISO10646) font";
  }

  /** The code page of a PC's text screen, or ASCII alone on a Java without it. */
  static FontEncoding ofPc() {
    return ofOneByte("IBM437").or(() -> ofOneByte("US-ASCII")).orElseThrow();
  }

  OptionalInt codePointOf(int code) {
    int codePoint = code < 0 ? UNMAPPED : toUnicode.applyAsInt(code);
    return codePoint == UNMAPPED ? OptionalInt.empty() : OptionalInt.of(codePoint);
  }

  private static Optional<FontEncoding> ofIso8859(String part) {
    return switch (part) {
      case "1" -> Optional.of(UNICODE);
      case "10" -> Optional.of(ofListed(NORDIC));
      case "14" -> Optional.of(ofListed(CELTIC));
      default -> ofOneByte("ISO-8859-" + part);
    };
  }

  private static FontEncoding ofListed(String characters) {
    return new FontEncoding(
        code ->
            code < FIRST_LISTED
                ? code
                : code > 0xFF ? UNMAPPED : characters.charAt(code - FIRST_LISTED));
  }

  private static Optional<FontEncoding> ofOneByte(String name) {
    return charset(name).map(charset -> new FontEncoding(code -> decode(charset, code, 1)));
  }

  private static Optional<FontEncoding> ofEuc(String name) {
    return charset(name).map(charset -> new FontEncoding(code -> decode(charset, code | EUC, 2)));
  }

  private static Optional<Charset> charset(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  private static int decode(Charset charset, int code, int length) {
    byte[] bytes = {(byte) (code >> Byte.SIZE), (byte) code};
    String text = new String(bytes, bytes.length - length, length, charset);
    boolean mapped =
        code >> (Byte.SIZE * length) == 0 && !text.isEmpty() && text.charAt(0) != '\uFFFD';
    return mapped ? text.codePointAt(0) : UNMAPPED;
  }
}
