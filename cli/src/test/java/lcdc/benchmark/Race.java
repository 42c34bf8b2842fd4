package lcdc.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lcdc.compiler.CompiledStream;
import lcdc.compiler.LayoutCompiler;
import lcdc.compiler.Optimality;
import lcdc.compiler.Start;
import lcdc.diagnostic.Progress;
import lcdc.diagnostic.SourceText;
import lcdc.layout.LayoutOptions;
import lcdc.layout.Reading;
import lcdc.plan.Goal;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.stream.Cost;

/**
 * What a layout's animation {@code run} costs from {@code ready}, with lcdc and with each driver.
 * Of a loop, it is one lap.
 */
record Race(Cost lcdc, Optimality optimality, Map<Driver, Cost> drivers) {
  static final String PARALLEL = "4bit";
  static final String I2C = "i2c";

  static Race of(String yaml, String bus) {
    Layout layout = read(yaml, bus);
    boolean loops = layout.animations().get(0).loops();
    Map<Driver, Cost> drivers = new EnumMap<>(Driver.class);
    for (Driver driver : Driver.values()) {
      Cost cost = costOf(driver, layout, loops ? 3 : 1);
      drivers.put(driver, loops ? cost.plus(costOf(driver, layout, 2).times(-1)) : cost);
    }
    LayoutCompiler compiler = new LayoutCompiler(layout, Goal.DEFAULT, Progress.SILENT);
    CompiledStream compiled = compiler.single("run", new Start.Ready()).compiled();
    Cost cost = loops ? Cost.of(compiled.stream().lap(), layout.display()) : compiled.cost();
    return new Race(cost, compiled.optimality(), drivers);
  }

  private static Cost costOf(Driver driver, Layout layout, int laps) {
    List<Animation.Frame> frames = new ArrayList<>();
    for (int lap = 0; lap < laps; lap++) {
      frames.addAll(layout.animations().get(0).frames());
    }
    Animation played = new Animation("run", frames, false, null);
    return Cost.of(driver.play(played, layout.display()), layout.display());
  }

  static Layout read(String yaml, String bus) {
    String withBus = yaml.replaceFirst("display: (.*)", "display: { size: $1, bus: " + bus + " }");
    return Reading.layoutOf(SourceText.of("run.yaml", withBus), Path.of(""), LayoutOptions.NONE);
  }

  static double geometricMean(List<Race> races, ToDoubleFunction<Race> ratio) {
    return Math.exp(races.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
  }

  /** How many times less bus time lcdc takes than the better of LCDproc and Klipper. */
  double gain() {
    return Math.min(gainOver(Driver.LCDPROC), gainOver(Driver.KLIPPER));
  }

  /** How many times the lower bound lcdc's time is. */
  double overBound() {
    return (double) optimality.cost() / optimality.bound();
  }

  /** No stream could gain more. */
  double mostGain() {
    return gain() * overBound();
  }

  double gainOver(Driver driver) {
    return (double) drivers.get(driver).nanos() / lcdc.nanos();
  }
}
