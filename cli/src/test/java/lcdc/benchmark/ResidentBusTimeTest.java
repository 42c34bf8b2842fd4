package lcdc.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ResidentBusTimeTest {
  @Test
  void runNeverTakesTheBusForLongerThanTheKlipperModel() {
    assertThat(ResidentBusTime.ofAll())
        .isNotEmpty()
        .allSatisfy(
            (name, time) -> assertThat(time.lcdc()).as(name).isLessThanOrEqualTo(time.klipper()));
  }
}
