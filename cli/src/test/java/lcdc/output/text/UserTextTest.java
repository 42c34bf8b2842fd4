package lcdc.output.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserTextTest {
  @ParameterizedTest
  @CsvSource({
    "main_menu, main_menu",
    "'my screen-2', my_screen_2",
    "__init__, init",
    "Menü, Menu",
    "Да, u0414u0430",
    "→, u2192",
    "3d-printer, lcd_3d_printer",
    "'', unnamed"
  })
  void anyNameBecomesAnIdentifier(String name, String identifier) {
    assertThat(CNames.prefix(name)).isEqualTo(identifier);
  }

  @ParameterizedTest
  @CsvSource({
    "a */ b, a *∕ b",
    "/* a, ∕* a",
    "what??/, what??∕",
    "'C:\\ ', 'C:∖ '",
    "1/2 \\ 21°C, 1/2 \\ 21°C"
  })
  void commentSyntaxBecomesALookAlike(String text, String safe) {
    assertThat(Comments.safe(text)).isEqualTo(safe);
  }

  @Test
  void aCommentStaysOnItsLine() {
    assertThat(Comments.safe("a\r\nb\u2028c\u202E")).isEqualTo("a��b�c�");
  }

  @Test
  void jsonStringsAreEscaped() {
    assertThat(Json.quote("\"ł\\\n")).isEqualTo("\"\\\"ł\\\\\\n\"");
  }
}
