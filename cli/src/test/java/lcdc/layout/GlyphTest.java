package lcdc.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import lcdc.font.Glyph;
import lcdc.font.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlyphTest {
  private static final Glyph ARROW = Glyph.of(4, 14, 31, 4, 17);
  private static final byte[] ARROW_PBM =
      "P1 5 8 00100 01110 11111 00100 10001 00000 00000 00000\n".getBytes(UTF_8);

  private static Reading glyph(String definition) {
    return Reading.of(
            "display: 16x2\nglyphs:\n  g: "
                + definition.replace("\n", "\n    ")
                + "\nscreens: { main: ['{g}'] }")
        .file("arrow.pbm", ARROW_PBM);
  }

  private static Symbol firstCell(Reading reading) {
    return reading.layout().screens().get(0).cells().at(0, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "|\n..#..\n.###.\n#####\n..#..\n#...#",
        "|\n__*__\n0XXX0\n11111\n..█..\n#...#\n.....",
        "[4, 14, 31, 4, 17]",
        "[0x04, 0X0e, 0b11111, B00100, 17, 0, 00, 0]",
        "[00100, 01110, 11111, 00100, 10001]",
        "[00000100, 00001110, 00011111, 00000100, 00010001]",
        "['..#..', '.###.', '#####', '..#..', '#...#']",
        "arrow.pbm",
        "{ image: arrow.pbm, Invert: false, max_glyphs: 1 }",
      })
  void everyFormGivesTheSameDots(String definition) {
    assertThat(firstCell(glyph(definition))).isEqualTo(new Symbol.Custom(ARROW));
  }

  @Test
  void passesOptionsToThePicture() {
    assertThat(firstCell(glyph("{ image: arrow.pbm, invert: yes }")))
        .isEqualTo(new Symbol.Custom(Glyph.of(27, 17, 0, 27, 14, 31, 31, 31)));
  }

  @Test
  void dotsThatTheRomHasTakeNoSlot() {
    assertThat(firstCell(glyph("[0, 0, 0, 31]"))).isEqualTo(new Symbol.Code('-'));
    assertThat(firstCell(glyph("[0]"))).isEqualTo(Symbol.Code.BLANK);
  }

  @Test
  void aGlyphOfSeveralCellsSpreadsRightAndDown() {
    String art = "|\n" + "#.......#.\n".repeat(16);
    assertThat(glyph(art).rows()).containsExactly("<g><g>", "<g><g>");
  }

  @Test
  void aGlyphNamedByACharacterTakesItsPlaceComposedOrNot() {
    String yaml = "display: 16x2\nglyphs: { ä: [4, 14, 31, 4, 17] }\nscreens: { a: ['a\u0308'] }";
    assertThat(firstCell(Reading.of(yaml))).isEqualTo(new Symbol.Custom(ARROW));
  }

  @Test
  void usesTheLayoutsFontsAndRomFileAndSaysWhichFilesItRead() {
    String bdf =
        """
        STARTFONT 2.1
        FONTBOUNDINGBOX 5 8 0 -1
        CHARS 1
        STARTCHAR snowman
        ENCODING 9731
        BBX 5 5 0 3
        BITMAP
        20
        70
        F8
        20
        88
        ENDCHAR
        ENDFONT
        """;
    Reading reading =
        Reading.of(
                """
                display: { size: 16x2, rom: mine.rom }
                fonts: [extra.bdf]
                glyphs: { unused: arrow.pbm }
                screens: { a: [☃°] }
                """)
            .file("mine.rom", "lcdc-rom 1\nbase a02\n".getBytes(UTF_8))
            .file("extra.bdf", bdf.getBytes(UTF_8))
            .file("arrow.pbm", ARROW_PBM);
    assertThat(reading.filesRead()).containsExactly("ui/mine.rom", "ui/arrow.pbm", "ui/extra.bdf");
    assertThat(reading.layout().screens().get(0).cells().row(0))
        .startsWith(new Symbol.Custom(ARROW), new Symbol.Code(0xB0));
  }

  @Test
  void aRawCodeMayShowAReservedSlot() {
    String yaml = "display: { size: 16x2, reserve: [7] }\nscreens: { a: ['{0x07}{0x0f}{0XdF}'] }";
    assertThat(Reading.of(yaml).rows()).startsWith("<7><15>°");
  }
}
