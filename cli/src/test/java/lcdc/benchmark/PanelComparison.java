package lcdc.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdc.benchmark.FrontPanel.Tick;
import lcdc.benchmark.SimulatedAvr.Firmware;
import lcdc.benchmark.SimulatedAvr.Pass;
import lcdc.benchmark.SimulatedAvr.Run;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.emulator.Glass;
import lcdc.font.FontSize;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.live.LiveState;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.screen.Animation;
import lcdc.screen.Screen;
import lcdc.stream.Cost;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** Both versions of a panel, built and put through the same ten minutes of use. */
final class PanelComparison {
  private static final int TICKS = 6000;
  private static final Bus I2C = Bus.Expander.COMMON;

  /** The same figure of both versions. */
  record Figures(long byHand, long lcdc) {
    double ratio() {
      return (double) lcdc / byHand;
    }
  }

  /** The microseconds on one bus for all frames after the first. */
  record BusTime(String bus, long byHand, long klipper, long lcdc) {}

  private final LiveLayout layout;
  private final List<Tick> ticks;
  private final Firmware handFirmware;
  private final Firmware lcdcFirmware;
  private final Run byHand;
  private final Run lcdc;
  private final Run lcdcOnI2c;

  PanelComparison(FrontPanel panel, SimulatedAvr avr) {
    layout = panel.layout();
    ticks = panel.use(1, TICKS, FrontPanel.TICK_MILLIS);
    handFirmware = avr.byHand(panel);
    lcdcFirmware = avr.withLcdc(panel, Race.PARALLEL);
    byHand = avr.run(handFirmware, ticks, layout.display());
    lcdc = avr.run(lcdcFirmware, ticks, layout.display());
    lcdcOnI2c = avr.run(avr.withLcdc(panel, Race.I2C), ticks, layout.display());
  }

  Figures flash() {
    return new Figures(handFirmware.flash(), lcdcFirmware.flash());
  }

  Figures ram() {
    return new Figures(handFirmware.ram(), lcdcFirmware.ram());
  }

  Figures stack() {
    return new Figures(byHand.stack(), lcdc.stack());
  }

  /** The most writes in one update, or in one pass of the baseline, after the first frame. */
  Figures blocking() {
    int longestPass =
        byHand.passes().stream().skip(1).mapToInt(pass -> pass.writes().size()).max().orElseThrow();
    return new Figures(longestPass, Math.max(longestCall(lcdc), longestCall(lcdcOnI2c)));
  }

  /** The writes of all passes after which the display looks as it did before. */
  Figures needlessWrites() {
    return new Figures(needlessWrites(byHand), needlessWrites(lcdc) + needlessWrites(lcdcOnI2c));
  }

  List<BusTime> busTimes() {
    return List.of(
        busTime(lcdc, layout.display()), busTime(lcdcOnI2c, layout.display().withBus(I2C)));
  }

  /**
   * The mean cycles of a pass of the loop, by the kind of place that shows, over the ticks that
   * have no key and in which neither version sends anything.
   */
  Map<String, Figures> idleCycles() {
    Map<String, List<Integer>> idleTicks = new LinkedHashMap<>();
    LiveState state = new LiveState(layout);
    for (int i = 0; i < ticks.size(); i++) {
      int key = ticks.get(i).key();
      if (key != 0) {
        state.key(List.of(Place.Key.values()).get(key - 1));
      }
      state.update(FrontPanel.TICK_MILLIS);
      if (key == 0 && isIdle(byHand, i) && isIdle(lcdc, i)) {
        idleTicks.computeIfAbsent(state.place().kind(), kind -> new ArrayList<>()).add(i);
      }
    }
    Map<String, Figures> cycles = new LinkedHashMap<>();
    idleTicks.forEach(
        (kind, idle) ->
            cycles.put(kind, new Figures(meanCycles(byHand, idle), meanCycles(lcdc, idle))));
    return cycles;
  }

  private static boolean isIdle(Run run, int tick) {
    return run.passes().get(tick).writes().isEmpty();
  }

  private static long meanCycles(Run run, List<Integer> ticks) {
    return ticks.stream().mapToLong(tick -> run.passes().get(tick).cycles()).sum() / ticks.size();
  }

  private static int longestCall(Run run) {
    return run.passes().stream().skip(1).mapToInt(Pass::longestCall).max().orElseThrow();
  }

  private static int needlessWrites(Run run) {
    int writes = 0;
    for (int i = 1; i < run.passes().size(); i++) {
      Pass pass = run.passes().get(i);
      if (pass.glass().glyphs().equals(run.passes().get(i - 1).glass().glyphs())) {
        writes += pass.writes().size();
      }
    }
    return writes;
  }

  /** The Klipper model is given the frames that lcdc's version has shown. */
  private BusTime busTime(Run ours, Display display) {
    List<Animation.Frame> frames =
        ours.passes().stream()
            .map(pass -> new Animation.Frame(screenOf(pass.glass()), FrontPanel.TICK_MILLIS))
            .toList();
    long klipper = klipperMicrosAfterTheFirst(frames, display);
    return new BusTime(
        display.bus().keyword(), micros(byHand, display), klipper, micros(ours, display));
  }

  static long klipperMicrosAfterTheFirst(List<Animation.Frame> frames, Display display) {
    return klipperMicros(frames, display) - klipperMicros(frames.subList(0, 1), display);
  }

  private static long klipperMicros(List<Animation.Frame> frames, Display display) {
    Animation animation = new Animation("run", frames, false, null);
    return Cost.of(Driver.KLIPPER.play(animation, display), display).micros();
  }

  private static long micros(Run run, Display display) {
    List<Op> ops = run.passes().stream().skip(1).flatMap(pass -> pass.writes().stream()).toList();
    return Cost.of(new InstructionStream(ops), display).micros();
  }

  private static Screen screenOf(Glass glass) {
    List<Symbol> cells = new ArrayList<>();
    for (int i = 0; i < glass.codes().cells().size(); i++) {
      int code = glass.codes().cells().get(i);
      boolean isGlyph = code < 2 * FontSize.DOTS_5X8.slots();
      cells.add(isGlyph ? new Symbol.Custom(glass.glyphs().cells().get(i)) : new Symbol.Code(code));
    }
    Grid<Symbol> grid = new Grid<>(glass.codes().columns(), glass.codes().rows(), cells);
    return new Screen("frame", grid, List.of(), null, null);
  }
}
