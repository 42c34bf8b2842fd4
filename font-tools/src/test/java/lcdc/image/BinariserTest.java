package lcdc.image;

import static lcdc.testing.Pictures.BLACK;
import static lcdc.testing.Pictures.CLEAR;
import static lcdc.testing.Pictures.WHITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.HexFormat;
import lcdc.font.Glyph;
import lcdc.image.decode.Argb;
import lcdc.testing.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinariserTest {
  @ParameterizedTest
  @CsvSource({
    "ff000000 ffffffff ff7f7f7f ff808080 ff0000ff, '', #.#.#",
    "ff000000 ffffffff ff7f7f7f ff808080 ff0000ff, invert=true, .#.#.",
    "ff000000 ffffffff ff7f7f7f ff808080 ffc8c8c8, threshold=200, #.##.",
    "ff000000 ffffffff ff7f7f7f ff3f3f3f ff404040, threshold=25%, #..#.",
    "ff000000 ffffffff ff7f7f7f ff3f3f3f ff404040, threshold=0.25, #..#.",
    "ff000000 ffffffff 00000000 40000000 c0000000, '', #...#",
    "ffffffff ffffffff 00000000 40ffffff c0ffffff, '', ##..#",
    "ffffff00 fffdfd02 00123456 00000000 ffffff00, '', ##..#",
    "ffffffff ffffffff 00000000 00000000 ffffffff, invert=true, ..##.",
    "ffffff00 ffff0000 00000000 ffffff00 ffff0000, '', .#..#",
    "ffffffff ffffffff ffffffff ffffffff ffffffff, '', .....",
  })
  void darkIsLitUnlessOneColourStandsOnATransparentGround(
      String pixels, String options, String lit) {
    String[] row = pixels.split(" ", -1);
    BufferedImage image = Pictures.draw(5, 8, (x, y) -> HexFormat.fromHexDigits(row[x]));
    assertThat(new Conversion(options).art(image)).isEqualTo((lit + "\n").repeat(8));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 128, 1",
    "64, 128, 0.75",
    "128, 128, 0.5",
    "224, 128, 0.12",
    "255, 128, 0",
    "200, 200, 0.5",
    "255, 250, 0"
  })
  void ditheringLightsDotsInProportionToTheShade(int grey, int threshold, double share) {
    BufferedImage image = Pictures.draw(119, 35, (x, y) -> Argb.grey(255, grey));
    Conversion conversion = new Conversion("cells=20x4 dither=true threshold=" + threshold);
    int lit = conversion.dots(image).cells().stream().mapToInt(Glyph::litDots).sum();
    assertThat(lit / 3200.0).isCloseTo(share, within(share % 1 == 0 ? 0 : 0.02));
  }

  @Test
  void aDrawingTooPaleToShowGetsAWarning() {
    String art = ".###.\n".repeat(8);
    Conversion pale = new Conversion("");
    pale.dots(Pictures.ofArt(art, 1, 0xFFFFFF00, WHITE));
    assertThat(pale.messages())
        .isEqualTo(
            "a: warning: all dots come out alike, though the picture has shades; try --threshold 246 or --threshold auto");
    assertThat(new Conversion("threshold=246").art(Pictures.ofArt(art, 1, 0xFFFFFF00, WHITE)))
        .isEqualTo(art);

    Conversion plain = new Conversion("");
    plain.dots(Pictures.ofArt(art, 1, BLACK, BLACK));
    plain.dots(Pictures.ofArt(art, 1, CLEAR, CLEAR));
    assertThat(plain.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cells=4       | cells must be columns and rows, such as 4x2, not "4"
          cells=0x2     | cells must be from 1 to 4096 cells in all, not "0x2"
          scale=0       | scale must be a whole number from 1 to 10000, not "0"
          max-glyphs=9  | max-glyphs must be a whole number from 0 to 8, not "9"
          threshold=1.5 | threshold must be a brightness from 0 to 255, or from 0% to 100%, or auto or alpha, not "1.5"
          dither=maybe  | dither must be true or false, not "maybe"
          diter=true    | unknown image option "diter"; did you mean "dither"?
          """)
  void aWrongOptionSaysWhatItTakes(String option, String message) {
    assertThatThrownBy(() -> new Conversion(option)).hasMessage("lcdc: error: " + message);
  }
}
