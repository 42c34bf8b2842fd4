package lcdc.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import org.junit.jupiter.api.Test;

class CharactersTest {
  @Test
  void theTableOfLatinLettersAgreesWithUnicode() {
    for (int codePoint = 0; codePoint < 0x300; codePoint++) {
      String character = Character.toString(codePoint);
      int base = Normalizer.normalize(character, Normalizer.Form.NFD).codePointAt(0);

      assertThat(Characters.withoutAccents(character))
          .isEqualTo(
              Character.isLetterOrDigit(base)
                  ? Character.toString(LookAlikes.plainLetterOf(base))
                  : character);
    }
  }
}
