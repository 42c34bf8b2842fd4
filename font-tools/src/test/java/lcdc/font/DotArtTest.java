package lcdc.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import lcdc.diagnostic.SourceText;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DotArtTest {
  private static Grid<Glyph> parse(String art, FontSize size) {
    SourceText source = SourceText.of("art", art);
    return DotArt.parse(
        source.lines(), size, (line, column) -> source.locate(line + 1, column + 1));
  }

  private static Grid<Glyph> parse(String art) {
    return parse(art, FontSize.DOTS_5X8);
  }

  @Test
  void everySpellingOfADotReadsAndMissingRowsAreDark() {
    assertThat(parse("#*X1█\n.0_.#  \n").cells()).containsExactly(Glyph.of(31, 1));
  }

  @Test
  void cellsMayTouchOrStandApart() {
    Grid<Glyph> expected =
        new Grid<>(2, 2, List.of(Glyph.of(16), Glyph.of(1), Glyph.of(8), Glyph.of(2)));
    String dark = "..........\n".repeat(7);

    assertThat(parse("#........#\n" + dark + ".#......#.\n" + dark)).isEqualTo(expected);
    assertThat(parse("#.... ....#\n\n.#... ...#.\n")).isEqualTo(expected);
  }

  @Property(seed = "1", tries = 100)
  void whatIsFormattedReadsBack(@ForAll long seed, @ForAll FontSize size) {
    Random random = new Random(seed);
    Grid<Glyph> glyphs =
        Grid.filled(1 + random.nextInt(4), 1 + random.nextInt(3), 0)
            .map(cell -> new Glyph(random.nextLong()).croppedTo(size));

    assertThat(parse(DotArt.format(glyphs, size), size)).isEqualTo(glyphs);
  }

  @Test
  void everyOddRowIsReported() {
    assertThatThrownBy(() -> parse("####\n#####\n##o##\n# ###\n######\n"))
        .hasMessage(
            """
            art:1:1: error: this row has 4 dots and needs 5, five for each cell
            art:3:3: error: "o" is not a dot; write # * X 1 or █ for lit, and . 0 or _ for dark
            art:4:2: error: a space is not a dot; write # * X 1 or █ for lit, and . 0 or _ for dark
            art:5:1: error: this row has 6 dots and needs 5, five for each cell\
            """);
  }

  @Test
  void aNinthRowDoesNotSilentlyStartASecondCell() {
    assertThatThrownBy(() -> parse("#####\n".repeat(9)))
        .hasMessage(
            "art:9:1: error: the glyph has 9 rows, and a cell has 8; remove rows, or add 7 to fill"
                + " the cell below");
  }

  @Test
  void artWithoutDotsIsAnError() {
    assertThatThrownBy(() -> parse(" \n")).hasMessageContaining("the glyph has no dots");
  }
}
