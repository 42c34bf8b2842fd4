package lcdc.font;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Small BDF fonts for tests. */
final class BdfFonts {
  private BdfFonts() {}

  /** One character: its number, the four numbers of its BBX, and its rows in hex. */
  static String character(int code, String box, String rows) {
    return "STARTCHAR c\nENCODING %d\nBBX %s\nBITMAP\n%s\nENDCHAR\n"
        .formatted(code, box, rows.replace(' ', '\n'));
  }

  static String text(String header, String... characters) {
    return "STARTFONT 2.1\n" + header + "\n" + String.join("", characters) + "ENDFONT\n";
  }

  static BitmapFont of(String... characters) {
    return parse(text("FONTBOUNDINGBOX 5 8 0 -1", characters));
  }

  static BitmapFont parse(String text) {
    return Bdf.parse("my.bdf", text.getBytes(UTF_8));
  }
}
