package lcdc.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import lcdc.benchmark.FrontPanel.Tick;
import lcdc.benchmark.SimulatedAvr.Pass;
import lcdc.display.Display;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Bytes, bus time and a simulator's cycles are counted, not timed, so tests can hold them. */
@Tag("slow")
class FrontPanelsTest {
  private static final int TICKS = 15_000;
  private static final int MORE_RAM = 48;
  private static final int MAX_WRITES = 8;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void bothVersionsShowTheSameDotsAndReportOnTheSameTicks(FrontPanel panel) {
    SimulatedAvr avr = simulatorFor(panel);
    Display display = panel.layout().display();
    // The baselines of the reference material blink and scroll at a pace of their own.
    List<Tick> ticks = panel.use(2, TICKS, panel.isShared() ? 0 : FrontPanel.TICK_MILLIS);

    List<Pass> expected = avr.run(avr.byHand(panel), ticks, display).passes();
    List<Pass> actual = avr.run(avr.withLcdc(panel, Race.PARALLEL), ticks, display).passes();

    for (int i = 0; i < TICKS; i++) {
      Pass pass = actual.get(i);
      assertThat(pass.glass().glyphs())
          .as(
              "tick %d, with the codes %s for %s",
              i, pass.glass().codes(), expected.get(i).glass().codes())
          .isEqualTo(expected.get(i).glass().glyphs());
      assertThat(pass.events()).as("events in tick %d", i).isEqualTo(expected.get(i).events());
    }
    assertThat(actual.stream().mapToInt(Pass::events).sum()).isGreaterThan(50);
  }

  /** The limit of flash is in times the baseline. */
  @ParameterizedTest
  @CsvSource({"PRINTER, 1", "CHARGER, 1.499", "GREENHOUSE, 1.499", "WEATHER, 1.499"})
  void theLiveVersionKeepsItsTargets(FrontPanel panel, double mostFlash) {
    PanelComparison both = new PanelComparison(panel, simulatorFor(panel));

    assertThat(both.busTimes())
        .allSatisfy(
            time -> assertThat(time.lcdc()).isPositive().isLessThanOrEqualTo(time.klipper()));
    assertThat(both.needlessWrites().lcdc()).isZero();
    assertThat(both.blocking().lcdc()).isEqualTo(MAX_WRITES);
    assertThat(both.ram().lcdc()).isLessThanOrEqualTo(both.ram().byHand() + MORE_RAM);
    assertThat(both.flash().ratio()).as("%s", both.flash()).isLessThanOrEqualTo(mostFlash);
    assertThat(both.idleCycles())
        .containsKeys("screen", "menu")
        .allSatisfy((kind, cycles) -> assertThat(cycles.ratio()).isLessThanOrEqualTo(1));
  }

  private SimulatedAvr simulatorFor(FrontPanel panel) {
    if (panel.isShared()) {
      Needs.shared("panels");
    }
    return new SimulatedAvr(folder);
  }
}
