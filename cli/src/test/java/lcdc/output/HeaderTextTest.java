package lcdc.output;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdc.command.Cli;
import org.junit.jupiter.api.Test;

class HeaderTextTest {
  private final Cli cli = Cli.inMemory();

  @Test
  void aStreamHasItsScreenDrawnAboveIt() {
    String header =
        header(
            """
            display: 8x2
            fields: { temp: { width: 2 } }
            screens: { main: ["{temp}°C", "ł */ ??/"] }
            """);

    assertThat(header)
        .contains(
            """
             * +--------+
             * |__°C    |
             * |ł *∕ ??∕|
             * +--------+
             */
            LCDC_CONST uint8_t ui_screen_main[] LCDC_FLASH = {
            """);
  }

  @Test
  void namesThatAreNoIdentifiersGetSafeOnes() {
    cli.write("3d printer.yaml", "display: 8x2\nscreens: { Haupt-Menü: [a], int: [b] }\n");

    assertThat(cli.run("compile", "3d printer.yaml").succeeded().out())
        .contains("lcd_3d_printer_screen_Haupt_Menu[]", "LCD_3D_PRINTER_SCREEN_INT,");
  }

  @Test
  void screensWhoseNamesCollideAreOneError() {
    String layout =
        """
        display: 8x2
        screens:
          set-up: [a]
          Set_up: [b]
          other: [c]
        transitions: all
        """;

    assertThat(errors(layout))
        .containsExactly(
            "ui.yaml:4:3: error: the screen \"set-up\" and the screen \"Set_up\" would both be"
                + " called UI_SCREEN_SET_UP; rename one of them");
  }

  @Test
  void namesOfDifferentKindsMayCollideToo() {
    String layout =
        """
        display: 8x2
        fields: { b_c: { width: 1 }, c: { width: 1 } }
        screens:
          a: ["{b_c}"]
          a_b: ["{c}"]
          screen_x: [x]
          x_to_a: [y]
        transitions:
          - screen_x -> a
        """;

    assertThat(errors(layout))
        .containsExactlyInAnyOrder(
            "ui.yaml:9:5: error: the screen \"x_to_a\" and the transition \"screen_x -> a\" would"
                + " both be called ui_screen_x_to_a; rename one of them",
            "ui.yaml:5:3: error: the field \"b_c\" of \"a\" and the field \"c\" of \"a_b\" would"
                + " both be called ui_field_a_b_c; rename one of them");
  }

  @Test
  void fieldsWithTheSameChoicesShareOneTable() {
    assertThat(header(Workbench.ALL_FEATURES))
        .contains("#define UI_LIST_MENU_COUNT 3")
        .containsOnlyOnce("uint8_t ui_table_main_item[]")
        .doesNotContain("ui_table_main_next");
  }

  @Test
  void aListSharedByManyFieldsIsOneTable() {
    String list = IntStream.range(0, 1000).mapToObj(i -> "item " + i).collect(joining(", "));
    String screens =
        IntStream.range(0, 400).mapToObj(i -> "s" + i + ": ['{f}']").collect(joining(", "));

    String header =
        header(
            "display: 40x2\nfields: { f: { width: 30, choices: [%s] } }\nscreens: { %s }\n"
                .formatted(list, screens));

    assertThat(header).containsOnlyOnce("uint8_t ui_table_");
  }

  @Test
  void anArrayTooLongForAnAvrGetsAWarning() {
    String list = IntStream.range(0, 1000).mapToObj(i -> "item " + i).collect(joining(", "));
    cli.write(
        "ui.yaml",
        """
        display: 40x2
        fields: { item: { width: 40, choices: [%s] } }
        screens: { main: ["{item}"] }
        """
            .formatted(list));

    assertThat(cli.run("compile", "ui.yaml").succeeded().err())
        .contains(
            "warning: ui_table_main_item takes 40000 bytes, and avr-gcc refuses an array of over"
                + " 32767; split the list if the header is for an AVR");
  }

  @Test
  void aStreamTooLongForAnAvrGetsAWarning() {
    Random random = new Random(1);
    StringBuilder layout = new StringBuilder("display: 40x2\nanimations:\n  noise:\n    frames:\n");
    for (int frame = 0; frame < 420; frame++) {
      layout.append("      - rows: [%s, %s]\n".formatted(noise(random), noise(random)));
    }
    cli.write("ui.yaml", layout.toString());

    assertThat(cli.run("compile", "ui.yaml").succeeded().err())
        .containsPattern(
            "ui.yaml:3:3: warning: ui_animation_noise takes \\d+ bytes, and avr-gcc refuses an"
                + " array of over 32767; split the animation if the header is for an AVR");
  }

  private static String noise(Random random) {
    return random.ints(40, 'a', 'z').mapToObj(Character::toString).collect(joining());
  }

  private String header(String layout) {
    return cli.write("ui.yaml", layout).run("compile", "ui.yaml").succeeded().out();
  }

  private List<String> errors(String layout) {
    String messages = cli.write("ui.yaml", layout).run("compile", "ui.yaml").failed().err();
    return messages.lines().filter(line -> line.contains(": error: ")).toList();
  }
}
