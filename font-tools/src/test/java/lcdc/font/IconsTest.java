package lcdc.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lcdc.font.Icons.Icon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IconsTest {
  private final Icons icons = Icons.library();

  private static List<Glyph> cellsOf(List<Icon> icons) {
    return icons.stream().flatMap(icon -> icon.dots().cells().stream()).toList();
  }

  @Test
  void everyIconIsADrawingOfItsOwnEightRowsHigh() {
    List<Icon> all = icons.groups().values().stream().flatMap(List::stream).toList();

    assertThat(all).hasSizeGreaterThanOrEqualTo(120).map(Icon::dots).doesNotHaveDuplicates();
    assertThat(icons.byName().keySet()).allMatch(name -> name.matches("[a-z]+(-[a-z0-9]+)*"));
    assertThat(cellsOf(all)).allMatch(cell -> cell.equals(cell.croppedTo(FontSize.DOTS_5X8)));
  }

  @Test
  void everySeriesHasOneWidthFitsTheSlotsAndNamesAnIconToo() {
    assertThat(icons.allSeries())
        .isNotEmpty()
        .allSatisfy(
            (name, series) -> {
              int width = series.get(0).dots().columns();
              assertThat(series).allMatch(icon -> icon.dots().columns() == width);
              assertThat(cellsOf(series).stream().distinct()).hasSizeLessThanOrEqualTo(8);
              assertThat(icons.byName()).containsKey(name);
            });
  }

  @ParameterizedTest
  @CsvSource({"battery", "battery-wide", "signal", "signal-wide", "thermometer", "drop"})
  void aHigherLevelLightsMoreDots(String name) {
    assertThat(icons.series(Icons.PREFIX + name, null))
        .map(icon -> icon.dots().cells().stream().mapToInt(Glyph::litDots).sum())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "haert, heart",
    "battery-60, battery-50",
    "battery-90, battery-100",
    "signal-4, signal-3",
    "battery_50, battery-50",
    "wi-fi, wifi",
    "open-door, door"
  })
  void anUnknownNameGetsTheNearest(String typed, String nearest) {
    assertThatThrownBy(() -> icons.icon("icon:" + typed, null))
        .hasMessageEndingWith(
            "there is no icon \"icon:" + typed + "\"; did you mean \"icon:" + nearest + "\"?");
  }

  @Test
  void aNameLikeNoOtherGetsTheWayToTheList() {
    assertThatThrownBy(() -> icons.icon("icon:", null)).hasMessageContaining("font chart icons");
  }
}
