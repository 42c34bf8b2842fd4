package lcdc.display.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lcdc.display.Durations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "56us, 56000",
    "56 µs, 56000",
    "56μs, 56000",
    "200MS, 200000000",
    "1.5s, 1500000000",
    ".25 s, 250000000",
    "2min, 120000000000",
    "0.1ns, 1",
    "0, 0"
  })
  void readsANumberAndItsUnit(String text, long nanos) {
    assertThat(Durations.nanos(text, null)).isEqualTo(nanos);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ms", "-5ms", "1.2.3s", "1,5s", "5 parsecs", "1e3ms"})
  void refusesWhatIsNoTime(String text) {
    assertThatThrownBy(() -> Durations.nanos(text, null))
        .hasMessage(
            "lcdc: error: \"" + text + "\" is not a time; write it like 56us, 200ms or 1.5s");
  }

  @Test
  void doesNotGuessAUnit() {
    assertThatThrownBy(() -> Durations.nanos("200", null))
        .hasMessage("lcdc: error: \"200\" needs a unit: us, ms or s, as in 200ms");
  }

  @Test
  void refusesATimeThatWouldOverflow() {
    assertThatThrownBy(() -> Durations.nanos("99999999999999s", null))
        .hasMessage("lcdc: error: \"99999999999999s\" is too long a time");
  }
}
