package lcdc.command.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          -t  "Łódź  Ω" -d 16x2 → -t|Łódź  Ω|-d|16x2
          --set name="a b"c     → --set|name=a bc
          -t "" -t x            → -t||-t|x
          C:\\a\\\\b "D:\\c d\\\\" e → C:\\a\\\\b|D:\\c d\\|e
          5\\" a\\\\\\"b          → 5"|a\\"b
          "say ""hi"" now" x    → say "hi" now|x
          "never closed         → never closed
          """)
  void aCommandLineIsSplitAsByTheCLibrary(String line, String words) {
    assertThat(Windows.split(line)).containsExactly(words.split("\\|", -1));
  }
}
