package lcdc.output.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LongTextTest {
  @Test
  void linesComeOutWholeAndInOrderAcrossPieces() {
    LongText text = new LongText();
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      text.addLine(i + " ▒ 🔔");
      expected.append(i).append(" ▒ 🔔\n");
    }
    assertThat(new String(text.bytes(), UTF_8)).isEqualTo(expected.toString());
  }
}
