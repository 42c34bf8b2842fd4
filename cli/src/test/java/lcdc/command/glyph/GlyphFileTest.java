package lcdc.command.glyph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lcdc.command.Cli;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.output.glyph.GlyphFormat;
import lcdc.output.text.Comments;
import lcdc.testing.BinaryFonts;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code lcdc glyph} reads what it writes, and the arrays that people write. */
class GlyphFileTest {
  private static final String TICK =
      "# "
          + Comments.TERMS
          + "\nglyphs:\n  tick: |\n"
          + ".....\n....#\n...##\n#.##.\n###..\n.#...\n.....\n.....".indent(4);

  @Property(tries = 25, seed = "15")
  void randomGlyphsComeBackFromEveryFormat(@ForAll long seed, @ForAll FontSize font) {
    Random random = new Random(seed);
    int fullness = random.nextInt(4);
    StringBuilder yaml = new StringBuilder("glyphs:\n");
    int columns = 1 + random.nextInt(2);
    int rows = 1 + random.nextInt(2);
    for (String name : List.of("first", "second").subList(0, 1 + random.nextInt(2))) {
      Grid<Glyph> dots =
          Grid.filled(columns, rows, 0)
              .map(unused -> randomGlyph(random, fullness).croppedTo(font));
      yaml.append("  ").append(name).append(": |\n").append(DotArt.format(dots, font).indent(4));
      rows = 1;
    }
    Cli cli = Cli.inMemory().write("art.yaml", yaml.toString());
    String size = " --font " + font;

    for (GlyphFormat format : GlyphFormat.values()) {
      if (!format.assignsSlots() || font == FontSize.DOTS_5X8) {
        // The file has no extension, so its content must tell its format.
        byte[] written = glyph(cli, "art.yaml -f " + format + size).bytes();
        cli.write("art", written);

        assertThat(glyph(cli, "art -f " + format + size).bytes())
            .as("%s again", format)
            .isEqualTo(written);
        if (format != GlyphFormat.PNG || !yaml.toString().contains("second")) {
          assertThat(glyph(cli, "art -f hex" + size).out())
              .as("%s", format)
              .isEqualTo(glyph(cli, "art.yaml -f hex" + size).out());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"C", "ASM", "PYTHON", "JSON", "ESPHOME", "KLIPPER"})
  void mapsAndCharactersComeBackToo(GlyphFormat format) {
    Cli cli =
        Cli.inMemory()
            .write("a.png", GlyphCommandTest.noise(40, 16))
            .write("b.png", GlyphCommandTest.noise(15, 8));
    for (String source :
        List.of("a.png b.png --max-glyphs 3", "a.png --max-glyphs 0", "--chars żó")) {
      String written = glyph(cli, source + " -f " + format).out();
      assertThat(glyph(cli.stdin(written), "- -f yaml").out())
          .isEqualTo(glyph(cli, source + " -f yaml").out());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "byte tick[8] = {B00000, B00001, B00011, B10110, B11100, B01000};",
        "static const uint8_t tick[] PROGMEM = {0x0,0x1,0x3,0x16,0x1c,0x8,0x0}; int pins[] = {2,3,4,5,6,7,8,9};",
        "unsigned char Icons::tick[8]{0, 01, 3u, 0b1'0110, (byte) 28, 8, 0, 0}; // {1,2,3,4,5,6,7,8}",
        "byte rowPins[] = {2,3,4,5,6,7,8,9};\nint tick[] = {0,1,3,22,28,8,0,0};\nvoid f() { lcd.createChar(0, (byte *) tick); }",
        "#define tick { 0, 1, 3, 22, \\\n 28, 8, 0, 0 }",
        "/* byte old[8] = {1,1,1,1,1,1,1,1}; */ char *s = \"a = {\"; std::array<uint8_t, 8> tick = {{0,1,3,22,28,8,0,0}};",
        "struct Icon all[] = {{\"tick\", {0x00,0x01,0x03,0x16,0x1C,0x08,0x00,0x00}}};",
        "lcd = CharLCD(1, 2, 3, 4, 5, 6, 7, 8)\ntick = (0, 1, 3, 22, 28, 8, 0, 0)  # it's done",
        "'''x = [1,2,3,4,5,6,7,8]'''\nclass A:\n  def f(self):\n    self.tick = bytearray([0,1,3,0b1_0110,0o34,8,0,0])",
        "static const byte tick[8]\n  PROGMEM =\n{0,1,3,22,28,8};",
        "tick = bytearray([0, 1, 3] + [22, 28, 8] + [0] * 2)",
        "const uint8_t tick[] PROGMEM {0, 1, 3, 22, 28, 8, 0, 0};",
        "def f(self): self.tick = bytes.fromhex('00 01 03 16 1c 08 0000')",
        "cc.tick = ['00000', '00001', '00011', '10110', '11100', '01000', '00000', '00000']",
        "tick = (0, 1, 3) + (22, 28, 8) + (0,) * 2",
        "tick = 1 * [0] + [1, 3, 22, 28, 8] + 2 * [0]",
        "const char tick[] = \"\\x0\\x1\\x3\" \"\\x16\\x1c\\x8\\x0\\x0\"; char buffer[8] = {0};",
        "tick: db 00h, 01, 00011b, 16H, 1Ch, 8, 0, 0",
        "[display_glyph tick]\nhd44780_data:\n  .....\n  ....*\n  # the foot\n\n  ...**\n  *.**.\n  ***..\n  .*...",
        "tick: bytes = b'\\x00\\x01\\x03\\x16\\x1c\\b\\0\\0'",
        "ICONS = {\n  'tick': [0, 1, 3, 22, 28, 8, 0, 0],\n}",
        "tick: db 0, 1, %00011, $16 ; top\n  .byte 0x1C, 8, 0, 0\nhello: .byte \"Hi\", 0",
        "wifi:\n  password: !secret key\ndisplay:\n  - platform: lcd_gpio\n    user_characters:\n      # tick\n      - position: 0\n        data: [0, 1, 3, 22, 28, 8, 0, 0]\n    lambda: |-\n      it.print(1);",
        "[display_glyph tick]\ndata:\n  ................\nhd44780_slot: 0\nhd44780_data:\n  .....\n  ....*\n  ...**\n  *.**.\n  ***..\n  .*...\n  .....\n  .....\n\n[printer]"
      })
  void anArrayIsReadAsPeopleWriteIt(String source) {
    Cli.Result result = glyph(Cli.inMemory().stdin(source), "- -f yaml");
    assertThat(result.out()).isEqualTo(TICK);
    assertThat(result.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{0x00, 0x01, 0x03, 0x16, 0x1C, 0x08, 0x00, 0x00};",
        "[0, 1, 3, 22, 28, 8, 0, 0]",
        "\n  .....\n  ....#\n  ...##\n  #.##.\n  ###..\n  .#...\n",
        "  B00000,\n  B00001,\n  B00011,\n  B10110,\n  B11100,\n  B01000,\n  B00000,\n"
      })
  void aListWithoutANameTakesThatOfItsFile(String source) {
    assertThat(glyph(Cli.inMemory().write("tick.txt", source), "tick.txt -f yaml").out())
        .isEqualTo(TICK);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "byte a[3][8] = {{0}, {1,2}, {}};",
        "byte x[8] = {0}, y[8] = {1,2}, z[8] = {}; f() { createChar(0, x); createChar(2, z); }"
      })
  void aGlyphOfOneNumberOrNoneKeepsItsSlot(String source) {
    byte[] expected = new byte[24];
    expected[8] = 1;
    expected[9] = 2;

    assertThat(glyph(Cli.inMemory().stdin(source), "- -f bin").bytes()).isEqualTo(expected);
  }

  @Test
  void aGzipFileThatHoldsNoFontIsNotCalledOne() {
    Cli cli = Cli.inMemory().write("icons.tar.gz", BinaryFonts.gzip(new byte[1024]));

    assertThat(cli.run("glyph", "icons.tar.gz").failed().err()).contains("this is a gzip file");
  }

  @Test
  void aSourceMayBeInAnyUsualEncoding() {
    String source = "// grün\r\nbyte tick[] = {0,1,3,22,28,8,0,0};\r\n";
    for (byte[] file : List.of(source.getBytes(ISO_8859_1), source.getBytes(UTF_16))) {
      assertThat(glyph(Cli.inMemory().write("a.ino", file), "a.ino -f yaml").out()).isEqualTo(TICK);
    }
  }

  @Test
  void anArrayInACallIsNamedAfterItsSlotAndAnyMayBePickedAndRenamed() {
    Cli cli =
        Cli.inMemory()
            .write(
                "a.py",
                "lcd.custom_char(0, bytearray([31] * 8))\nlcd.create_char(1, (1, 2))\nlcd.create_char(2, [0,1,3,22,28,8])");
    assertThat(glyph(cli, "a.py").out()).contains("a_0_glyph[8]", "a_1_glyph[8]", "a_2_glyph[8]");
    assertThat(glyph(cli, "a.py --pick 2 --names tick -f yaml").out()).isEqualTo(TICK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "byte a[8] = {0x3C,0x42,0x81,0,0,0,0,0};|1:6: note: left out \"a\": 129 is no row of five dots",
        "byte a[8] = {1,2,TOP,4,5,6,7,8};|1:18: warning: left out \"a\": this is no plain number",
        "byte a[2][8] = {{A,B,C,0}, {1,2,3}};|1:18: warning: left out \"a\": this is no plain number",
        "a = bytes([0x1,2,3,4,5,6,7,8][::-1])|1:30: warning: left out \"a\": this expression cannot",
        "a = [[0x1,2,3,4,5,6,7,8], HEART]|1:27: warning: left out \"a\": this is no plain list",
        "a = [[FULL] * 8, [0x1,2,3,4,5,6,7,8]]|1:7: warning: left out \"a\": this is no plain list",
        "a = [31,17] + [17] * n; lcd.create_char(0, a)|1:20: warning: left out \"a\": this expression",
        "lcd.create_char(0, [31,17] + middle)|this expression cannot be worked out",
        "'byte a[8] = {1,2,\n#ifdef A\n3,\n#else\n4,\n#endif\n5};'|6:1: warning: left out",
        "a: .byte 00,04,014,14,31,0,4,0|1:16: error: this is no plain number",
        "':080008000102030405060708CC\n:080000000807060504030201D4'|2:4: error: this record does not go on",
        "byte a[8] = {1,2,3,4,5,6,7|1:13: warning: left out \"a\": this bracket is never closed",
        "byte a[] = {1,2,3,4,5,6,7,8,9,0,1}; f(){createChar(0,a);}|for 5x10 cells, add --font 5x10",
        "int main() { return 0; }|found no glyph",
        ":080000000102030405060708D5|1:1: error: this Intel HEX record is damaged",
        "{\"pictures\": [{\"glyphs\": [[1, true]]}]}|1:31: error: this must be a whole number"
      })
  void whatIsNoGlyphIsExplained(String source, String message) {
    assertThat(Cli.inMemory().stdin(source).run("glyph", "-").failed().err()).contains(message);
  }

  @Test
  void bitsThatTheDisplayIgnoresAreDroppedWithAWarning() {
    Cli.Result result =
        glyph(
            Cli.inMemory().stdin("byte a[] = {0xFF,0,0,0,0,0,0,0}; f(){lcd.createChar(0,a);}"),
            "- -f hex");
    assertThat(result.out()).startsWith("00000000: 1f00 0000");
    assertThat(result.err()).contains("took only the low five bits of 255");
  }

  @ParameterizedTest
  @EnumSource(names = {"C", "ASM", "PYTHON", "JSON"})
  void tallGlyphsAreNotGivenToLibrariesNorReadAsShortOnes(GlyphFormat format) {
    String written = glyph(Cli.inMemory(), "--chars g --font 5x10 -f " + format).out();
    assertThat(written).doesNotContain("createChar", "create_char");
    assertThat(Cli.inMemory().stdin(written).run("glyph", "-").failed().err())
        .contains("--font 5x10");
  }

  @Test
  void inputPastALimitIsRefused() {
    assertThat(Cli.inMemory().stdin("(".repeat(200)).run("glyph", "-").failed().err())
        .contains("limit of 100");
    assertThat(Cli.inMemory().stdin("x".repeat(5 << 20)).run("glyph", "-").failed().err())
        .contains("limit of 4 MB");
  }

  private static Glyph randomGlyph(Random random, int fullness) {
    long bits = random.nextLong();
    for (int i = 2 * fullness; i < 4; i++) {
      bits &= random.nextLong();
    }
    return new Glyph(fullness == 3 && random.nextBoolean() ? -(bits & 1) : bits);
  }

  private static Cli.Result glyph(Cli cli, String arguments) {
    return cli.run(("glyph " + arguments).split(" ")).succeeded();
  }
}
