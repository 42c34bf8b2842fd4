package lcdc.font;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BuiltInFontTest {
  @ParameterizedTest
  @EnumSource(FontSize.class)
  void oneCharacterStandsAsItDoesInTheWholeFont(FontSize size) {
    for (Rom rom : Roms.all()) {
      BitmapFont whole = BuiltInFont.beside(rom, size);
      assertThat(whole.codePoints()).hasSizeGreaterThan(300);
      for (int codePoint : whole.codePoints()) {
        assertThat(BuiltInFont.glyph(codePoint, rom, size))
            .as("%s beside %s", Characters.numberOf(codePoint), rom)
            .isEqualTo(whole.glyph(codePoint, rom, size));
      }
    }
  }
}
