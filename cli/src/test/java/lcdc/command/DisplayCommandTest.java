package lcdc.command;

import static org.assertj.core.api.Assertions.assertThat;

import lcdc.display.Geometry;
import lcdc.display.Look;
import org.junit.jupiter.api.Test;

class DisplayCommandTest {
  private final Cli cli = Cli.inMemory();

  @Test
  void listsEverySizeAndLook() {
    String page = cli.run("display").succeeded().out();
    Geometry.ALL.forEach(geometry -> assertThat(page).contains("\n  " + geometry + " "));
    Look.named().keySet().forEach(look -> assertThat(page).contains("\n  " + look + " "));
    assertThat(page).contains("  16x4             00 40 10 50\n");
  }

  @Test
  void explainsAPartNumber() {
    assertThat(cli.run("display", "wh1602b-tmi-et#").succeeded().out())
        .isEqualTo(
            """
            WH1602B-TMI-ET#, by Winstar
              size             16x2
              rom              st7066-0b
              look             blue (STN blue, negative, white backlight)
              polariser        transmissive
              timing: safe     command 56us, data 62us, clear 3000us (the default)
              timing: typical  command 39us, data 43us, clear 1530us
              rows start at    00 40
              drawn            as the WH1602
              board            80 x 36 mm
              window           66 x 16 mm
              dots             0.55 x 0.65 mm, every 0.6 x 0.7 mm
              cells            every 3.55 x 5.95 mm

            WH1602B-TMI-ET# has font E, and no datasheet names its ROM; taking st7066-0b (set rom: to choose).
            """);
  }

  @Test
  void saysWhereTheFiguresOfAnotherSizeComeFrom() {
    assertThat(cli.run("display", "2402").succeeded().out())
        .contains("with the dots and margins of the WH1602");
  }

  @Test
  void anUnknownPartIsBadInput() {
    assertThat(cli.run("display", "WH1603A").failed().err())
        .isEqualTo(
            "lcdc: error: WH1603A would be 16x3, which is no known size; check its digits\n");
  }
}
