package lcdc.benchmark;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lcdc.compiler.ChangePlanner;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.live.RandomUse;
import lcdc.live.model.LiveLayout;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import lcdc.stream.Cost;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/**
 * The µs on an I2C backpack for all screens after the first, from lcdc run and the Klipper model.
 */
record ResidentBusTime(long lcdc, long klipper) {
  private static final Bus I2C = Bus.Expander.COMMON;
  private static final int CALLS = 3000;

  /** For the frames of each kind of animation, and for each panel as it is used at random. */
  static Map<String, ResidentBusTime> ofAll() {
    Map<String, ResidentBusTime> times = new LinkedHashMap<>();
    for (Workload workload : Workload.values()) {
      Layout layout = Race.read(workload.yaml(1, workload.usualFrames()), Race.I2C);
      List<Screen> screens =
          layout.animations().get(0).frames().stream().map(Animation.Frame::screen).toList();
      times.put(workload.label(), of(screens, layout.display()));
    }
    for (FrontPanel panel : FrontPanel.values()) {
      if (Files.exists(panel.folder())) {
        LiveLayout layout = panel.layout();
        List<Screen> screens = new ArrayList<>();
        for (RandomUse.Call call : RandomUse.of(new Random(1), layout, CALLS)) {
          if (call instanceof RandomUse.Update update) {
            screens.add(update.frame());
          }
        }
        times.put(panel.label() + " panel", of(screens, layout.display().withBus(I2C)));
      }
    }
    return times;
  }

  private static ResidentBusTime of(List<Screen> screens, Display display) {
    ChangePlanner planner = new ChangePlanner(display);
    planner.changeTo(screens.get(0));
    List<Op> ops = new ArrayList<>();
    for (Screen screen : screens.subList(1, screens.size())) {
      ops.addAll(planner.changeTo(screen).stream().ops());
      ops.add(Op.Mark.HOLD);
    }
    List<Animation.Frame> frames =
        screens.stream().map(screen -> new Animation.Frame(screen, 1)).toList();
    return new ResidentBusTime(
        Cost.of(new InstructionStream(ops), display).micros(),
        PanelComparison.klipperMicrosAfterTheFirst(frames, display));
  }

  double ratio() {
    return (double) lcdc / klipper;
  }
}
