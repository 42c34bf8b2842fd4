package lcdc.display.settings;

import static lcdc.display.settings.Given.display;
import static lcdc.display.settings.Given.messages;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.display.Colour;
import lcdc.display.Look;
import org.junit.jupiter.api.Test;

class LookTest {
  @Test
  void everyNamedLookHasTheContrastOfRealGlass() {
    Look.named()
        .forEach(
            (name, look) -> {
              double ratio = (luminance(look.dots()) + 0.05) / (luminance(look.unlit()) + 0.05);
              assertThat(look.isNegative() ? ratio : 1 / ratio).as(name).isGreaterThan(3);
            });
  }

  @Test
  void namesReadWithSpacesAndInEitherSpelling() {
    assertThat(look("White on Black")).isEqualTo(Look.named().get("white-on-black"));
    assertThat(look("gray")).isEqualTo(Look.named().get("grey"));
  }

  @Test
  void ownColoursAreUsedAsGiven() {
    Look look = look("background=#102030, dots=FC0, board=#000080");
    assertThat(List.of(look.background(), look.dots(), look.board()))
        .map(Colour::toString)
        .containsExactly("#102030", "#ffcc00", "#000080");
    assertThat(look.isNegative()).isTrue();
  }

  @Test
  void negativeGlassSwapsDotsAndGround() {
    Look negative = look("like=amber, negative=yes");
    assertThat(negative.dots()).isEqualTo(look("amber").background());
    assertThat(negative.background()).isEqualTo(look("amber").dots());
  }

  @Test
  void glassAndBacklightCombine() {
    assertThat(look("glass=stn-blue, backlight=white")).isEqualTo(look("blue"));
    assertThat(look("backlight=amber")).isEqualTo(look("amber"));
  }

  @Test
  void aWrongColourShowsHowToWriteOne() {
    assertThat(messages("size: 16x2", "look: background=, dots=reddish"))
        .containsExactly(
            "look: error: the colour is missing; write it like \"#ff8800\", with the quotes",
            "look: error: \"reddish\" is not a colour; write it like \"#ff8800\", with the quotes");
  }

  private static Look look(String setting) {
    return display("size: 16x2", "look: " + setting).look();
  }

  private static double luminance(Colour colour) {
    double[] weights = {0.0722, 0.7152, 0.2126};
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * Math.pow(((colour.rgb() >> (8 * i)) & 0xFF) / 255.0, 2.2);
    }
    return sum;
  }
}
