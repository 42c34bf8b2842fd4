package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.font.Icons;
import lcdc.font.Symbol;
import lcdc.live.model.Format;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class IconTest {
  private static Reading reading(String yaml) {
    return Reading.of("display: 16x2\n" + yaml);
  }

  private static Symbol icon(String name) {
    return new Symbol.Custom(Icons.library().icon("icon:" + name, null).dots().at(0, 0));
  }

  static List<String> series() {
    return List.copyOf(Icons.library().allSeries().keySet());
  }

  @Test
  void anIconStandsWhereverAGlyphMay() {
    String yaml =
        """
        glyphs: { key: icon:lock }
        fields:
          note: { width: 2, chars: "{icon:bell}", example: "{icon:bell}" }
          mode: { choices: ["{icon:play}", "{icon:pause}"], example: 1 }
        screens:
          a:
            rows: ["{icon:heart}{key}{note}{mode}"]
            place: { row: 1, glyph: icon:sun }
        """;

    assertThat(reading(yaml).rows())
        .containsExactly("<icon:heart><key><icon:bell> <icon:pause>", "<icon:sun><icon:sun>");
    assertThat(reading(yaml).layout().screens().get(0).cells().row(0))
        .startsWith(icon("heart"), icon("lock"));
  }

  @Test
  void anIconWithoutQuotesGetsThemAsAdvice() {
    assertThat(reading("screens:\n  a:\n    - {icon:heart}").messages())
        .endsWith("- \"{icon:heart}\"");
  }

  @Test
  void anIconThatTheRomHasTakesNoSlot() {
    assertThat(reading("screens: { a: '{icon:arrow-right}' }").rows()).startsWith("→");
  }

  @Test
  void theLayoutsOwnNamesComeFirst() {
    String yaml =
        """
        vars: { "icon:heart": love }
        glyphs: { "icon:bell": [1] }
        lists: { "icon:battery": [flat, full] }
        fields: { level: { choices: "icon:battery" } }
        screens:
          a: { rows: ["{icon:heart}{icon:lock}{level}"], place: { row: 1, glyph: "icon:bell" } }
        """;

    assertThat(reading(yaml).set("icon:lock", "!").rows()).startsWith("love!flat");
    assertThat(reading(yaml).layout().screens().get(0).cells().at(1, 0)).isNotEqualTo(icon("bell"));
  }

  @ParameterizedTest
  @CsvSource({"2", "battery-50", "icon:battery-50", "{icon:battery-50}"})
  void aChoiceOfASeriesIsPickedByNumberOrName(String picked) {
    String yaml =
        """
        lists: { levels: icon:battery }
        fields: { a: { choices: icon:battery }, b: { choices: levels } }
        screens: { s: "{a}{b}" }
        """;

    assertThat(reading(yaml).set("a", picked).rows())
        .startsWith("<icon:battery-50><icon:battery-0>");
  }

  @ParameterizedTest
  @MethodSource("series")
  void everySeriesServesAsChoicesAndAsAnAnimation(String name) {
    String yaml =
        """
        fields: { f: { choices: "icon:%s" } }
        screens: { s: "{f}" }
        animations: { a: { play: { image: "icon:%<s", col: 3 }, loop: true } }
        """
            .formatted(name);

    assertThat(reading(yaml).messages()).isEmpty();
    assertThat(reading(yaml).frames()).hasSameSizeAs(Icons.library().allSeries().get(name));
  }

  @Test
  void aListPlaysSingleIcons() {
    assertThat(reading("animations: { a: { play: [icon:heart, icon:bell] } }").frames())
        .containsExactly("<icon:heart>|", "<icon:bell>|");
  }

  @Test
  void aLiveLayoutHasIconsInItsMarkersAndChoices() {
    LiveLayout layout =
        reading(
                """
                live: true
                fields: { level: { choices: icon:battery, default: battery-100 } }
                menus: { m: { marker: "{icon:right}", items: [{ label: Level, edit: level }] } }
                """)
            .live();

    assertThat(((Place.Menu) layout.places().get(0).body()).marker()).isEqualTo(icon("right"));
    assertThat(layout.fields())
        .filteredOn(field -> field.name().equals("level"))
        .singleElement()
        .satisfies(
            field -> {
              assertThat(field.initial()).isEqualTo(4);
              assertThat(((Format.Choices) field.format()).names()).startsWith("battery-0");
            });
  }
}
