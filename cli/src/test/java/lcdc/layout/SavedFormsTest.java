package lcdc.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import lcdc.diagnostic.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same layout, as different editors save it and different people type it. */
class SavedFormsTest {
  private static final String LAYOUT =
      """
      display: 16x2
      screens:
        a:
          rows: |
            21°C ä
          place:
            - { row: 1, text: x, align: right }
      """;

  static List<byte[]> forms() {
    return List.of(
        ("\uFEFF" + LAYOUT).getBytes(UTF_8),
        LAYOUT.getBytes(StandardCharsets.UTF_16),
        ("\uFEFF" + LAYOUT).getBytes(StandardCharsets.UTF_16LE),
        changed("\n", "\r\n"),
        changed("\n", "  \n"),
        changed(":\n", ":\t\n\t\n"),
        changed(": ", ":\t"),
        changed("16x2", "16X2\t# the usual size"),
        changed("16x2", "16 x 2"),
        changed("16x2", "16×2"),
        changed("16x2", "1602"),
        changed("ä", "a\u0308"),
        changed("align: right", "Align: RIGHT"),
        changed("screens", "SCREENS"),
        LAYOUT.strip().getBytes(UTF_8),
        ("%YAML 1.2\n---\n" + LAYOUT + "...\n---\n").getBytes(UTF_8),
        """
        {
        \t"display":"16x2",
        \t"screens":{"a":{"rows":["21\\u00b0C ä"],"place":[{"row":1,"text":"x","align":"right"}]}}
        }"""
            .getBytes(UTF_8));
  }

  private static byte[] changed(String from, String to) {
    return LAYOUT.replace(from, to).getBytes(UTF_8);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsTheSame(byte[] saved) {
    Reading reading = Reading.of(SourceText.decode("ui.yaml", saved).text());
    assertThat(reading.messages()).isEmpty();
    assertThat(reading.rows()).containsExactly("21°C ä", "               x");
  }

  @Test
  void aUnicodeLineSeparatorIsNotDropped() {
    assertThat(Reading.of("display: 16x2\nscreens:\n  a: x\u2028y").messages())
        .startsWith("ui.yaml:3:7: error: no glyph for U+2028");
  }
}
