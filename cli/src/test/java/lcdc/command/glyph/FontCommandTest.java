package lcdc.command.glyph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.command.Cli;
import lcdc.diagnostic.SourceText;
import lcdc.font.Icons;
import lcdc.font.Rom;
import lcdc.font.RomFile;
import lcdc.font.Roms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FontCommandTest {
  private static final String FONT =
      """
      STARTFONT 2.1
      STARTCHAR lslash
      ENCODING 322
      BBX 2 1 0 0
      BITMAP
      C0
      ENDCHAR
      STARTCHAR wide
      ENCODING 380
      BBX 8 1 0 0
      BITMAP
      FF
      ENDCHAR
      ENDFONT
      """;

  private final Cli cli = Cli.inMemory();

  static List<Rom> roms() {
    return Roms.all();
  }

  @ParameterizedTest
  @MethodSource("roms")
  void theDotsOfARomAreItsRomFile(Rom rom) {
    cli.run("font", "chart", rom.name(), "-o", "my.rom").succeeded();

    assertThat(RomFile.parse(SourceText.of("my.rom", cli.read("my.rom"))).entries())
        .isEqualTo(rom.entries());
    assertThat(cli.run("font", "chart", "my.rom").succeeded().out()).isEqualTo(cli.read("my.rom"));
  }

  @Test
  void theChartOfIconsNamesEveryIconAndSeries() {
    String names = cli.run("font", "chart", "icons", "-f", "text").succeeded().out();

    assertThat(names.split("[\\s=]+")).containsAll(Icons.library().byName().keySet());
    assertThat(names).containsPattern("\n  wifi +wifi-0 wifi-1 wifi-2 wifi-3\n");
    assertThat(cli.run("font", "chart", "icons").succeeded().out())
        .containsPattern("heart-empty +heart .*\n.*\n  \\.#\\.#\\. +\\.#\\.#\\. ");
    assertThat(cli.run("font", "chart", "icons", "-f", "svg").succeeded().out())
        .contains(">battery-50<");
  }

  @Test
  void anIconOrASeriesIsAGlyphWithoutAFile() {
    assertThat(cli.run("glyph", "icon:heart", "-f", "bin").succeeded().bytes())
        .containsExactly(0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00);
    assertThat(cli.run("glyph", "icon:check", "icon:battery").succeeded().out())
        .containsSubsequence("check_glyph[8]", "battery_0_glyph[8]", "battery_100_glyph[8]");
    assertThat(cli.run("glyph", "icon:bell").succeeded().err()).isEmpty();
    assertThat(cli.run("glyph", "icon:bell", "--invert").err()).contains("do not change icon:bell");
    assertThat(cli.run("glyph", "icon:hart").failed().err()).contains("mean \"icon:heart\"?");
  }

  @Test
  void aTableHasEachCharacterUnderTheLastDigitOfItsCode() {
    assertThat(cli.run("font", "chart", "-f", "text").succeeded().out())
        .startsWith("   _0 _1 _2 _3 _4 _5 _6 _7 _8 _9 _A _B _C _D _E _F\n")
        .contains("\n5_ P  Q  R  S  T  U  V  W  X  Y  Z  [  ¥  ]  ^  _\n")
        .endsWith("\nF_ .. .. θ  ∞  Ω  ü  Σ  π  .. .. 千 万 円 ÷     █\n");
  }

  @Test
  void theRomMayComeFromAnOptionOrAPartNumber() {
    String chart = cli.run("font", "chart", "cyrillic").succeeded().out();

    assertThat(cli.run("font", "chart", "--rom", "Cyrillic").succeeded().out()).isEqualTo(chart);
    assertThat(cli.run("font", "chart", "-d", "WH1602B-YYH-CT").succeeded().out()).isEqualTo(chart);
  }

  @Test
  void aPictureShowsTheDotsOfItsRom() {
    cli.run("font", "chart", "a00", "-o", "a.png").succeeded();
    cli.run("font", "chart", "hd44780u-a00", "-o", "b.png").succeeded();

    assertThat(cli.readBytes("a.png"))
        .startsWith(0x89, 'P', 'N', 'G')
        .isNotEqualTo(cli.readBytes("b.png"));
    assertThat(cli.run("font", "chart", "built-in", "-f", "svg").succeeded().out())
        .contains("</svg>");
  }

  @Test
  void aFontsChartLeavesOutWhatIsTooLargeAndSaysSo() {
    Cli.Result result = cli.stdin(FONT).run("font", "chart", "-").succeeded();

    assertThat(result.out())
        .isEqualTo("code 0142\nchar ł\n" + "     .....\n".repeat(6) + "     ##...\n     .....\n");
    assertThat(result.err())
        .isEqualTo("<stdin>: warning: left out as too large for a cell: 1 of 2 characters\n");
  }

  @Test
  void aFontThatHasNothingToChartIsAnError() {
    cli.write("big.bdf", FONT.replace("BBX 2 1 0 0\nBITMAP\nC0", "BBX 8 1 0 0\nBITMAP\nFF"));

    assertThat(cli.run("font", "chart", "big.bdf", "-o", "big.png").failed().err())
        .isEqualTo(
            "big.bdf: error: no character of this font fits a cell of 5x8 dots; use a smaller font\n");
  }

  @Test
  void anUnknownNameGetsTheNearest() {
    assertThat(cli.run("font", "chart", "cyrilic").failed().err())
        .isEqualTo(
            "lcdc: error: no ROM, font or file is named \"cyrilic\"; did you mean \"cyrillic\"?\n");
  }

  @Test
  void findShowsTheCodesAndSlotsOnEachRom() {
    assertThat(cli.run("font", "find", "Ä°łł’", "ガ").succeeded().out())
        .startsWith(
            """
            a00: 2 of 8 slots (Ä ł)
              Ä  °  ł  ł  '
              ** DF ** ** 27
              ｶ  ﾞ
              B6 DE

            a02: 1 of 8 slots (ł); cannot show ガ
              Ä  °  ł  ł  '
              C4 B0 ** ** 27
              ガ
              ??
            """)
        .contains("st7066-0b: 1 of 8", "cyrillic: 3 of 8 slots (Ä ° ł)", "hd44780u-a00: 2 of 8");
  }

  @Test
  void findDrawsTheGlyphsOfTheUsersFont() {
    cli.write("my.bdf", FONT);

    assertThat(
            cli.run("font", "find", "ł", "--bdf", "my.bdf", "--rom", "a02", "-f", "dots")
                .succeeded()
                .out())
        .isEqualTo("a02: 1 of 8 slots (ł)\n  ł\n  **\n" + "  .....\n".repeat(7) + "  ##...\n");
  }

  @Test
  void findCountsTheSlotsOfTallCells() {
    assertThat(cli.stdin("ąćę\nłń\n").run("font", "find", "-", "--font", "5x10").succeeded().out())
        .startsWith("a00: 5 of 4 slots (ą ć ę ł ń), 1 too many\n");
  }

  @Test
  void findFailsIfNoRomShowsTheTextAndPrintsNoControlCharacter() {
    Cli.Result result = cli.run("font", "find", "漢\33[2J").failed();

    assertThat(result.out()).contains("cannot show 漢 <U+001B>").doesNotContain("\33");
    assertThat(result.err()).contains("no glyph for \"漢\" (U+6F22)", "control character U+001B");
  }
}
