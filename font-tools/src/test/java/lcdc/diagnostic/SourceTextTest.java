package lcdc.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
  private static final String TEXT = "display: 16x2\nłą 🔔\n";

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true"})
  void everyAcceptedEncodingAndLineEndReadsTheSame(Charset charset, boolean marked) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd)).getBytes(charset);

      SourceText source = SourceText.decode("a.yaml", bytes);

      assertThat(source.text()).isEqualTo(TEXT);
      assertThat(source.lines()).containsExactly("display: 16x2", "łą 🔔");
    }
  }

  @Test
  void anOlderEncodingIsAnErrorAtItsFirstOddByte() {
    byte[] bytes = "a\r\n- 21°C ä\r\n".getBytes(StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> SourceText.decode("a.yaml", bytes))
        .hasMessage(
            "a.yaml:2:5: error: the byte 0xB0 is not UTF-8, so the file is probably in an older"
                + " encoding such as Windows-1252; save the file as UTF-8");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16LE,'',UTF-16 without a byte order mark",
    "UTF-16BE,'',UTF-16 without a byte order mark",
    "UTF-32LE,'\uFEFF',is in UTF-32",
    "UTF-32BE,'\uFEFF',is in UTF-32"
  })
  void aWideEncodingThatIsNotReadIsNamed(Charset charset, String mark, String message) {
    assertThatThrownBy(() -> SourceText.decode("a.yaml", (mark + TEXT).getBytes(charset)))
        .hasMessageContaining(message);
  }

  @Test
  void utf16ThatEndsInHalfACharacterIsCutOff() {
    assertThatThrownBy(() -> SourceText.decode("a", new byte[] {-1, -2, 'a', 0, 'b'}))
        .hasMessageStartingWith("a:1:2: error: the file's UTF-16 is damaged or cut off here");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "a", "a\n", "a\n\n", "\n\nb", "a\nb"})
  void linesAreCutAsJavaCutsThem(String text) {
    assertThat(SourceText.of("a", text).lines()).isEqualTo(text.lines().toList());
  }

  @Test
  void placesInOneLineShareItsText() {
    SourceText source = SourceText.of("a", "x\ny z\n");

    assertThat(source.locate(2, 1).sourceLine()).isSameAs(source.locate(2, 3).sourceLine());
  }

  @Test
  void aPlacePastTheEndHasAnEmptyLine() {
    assertThat(SourceText.of("a", "x\n").locate(2, 1).sourceLine()).isEmpty();
    assertThat(SourceText.decode("a", new byte[0]).lines()).isEmpty();
  }
}
