package lcdc.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "temperature, true",
    "TEMPERATURE, true",
    "tmeperatrue, true",
    "perature, true",
    "temperat, true",
    "xxxtemperature, true",
    "erature, false",
    "temperaturexxxx, false",
    "txmpxrxtxre, false",
    "txmpxrxture, true"
  })
  void suggestsANameWithinThreeEdits(String typed, boolean near) {
    assertThat(Spelling.nearest(typed, List.of("temperature")).isPresent()).isEqualTo(near);
  }
}
