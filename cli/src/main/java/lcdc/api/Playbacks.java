package lcdc.api;

import lcdc.compiler.LayoutCompiler;
import lcdc.diagnostic.Progress;
import lcdc.emulator.Glass;
import lcdc.live.Snapshots;
import lcdc.plan.Goal;
import lcdc.preview.Playback;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import lcdc.stream.InstructionStream;

/** Compiles the screens and animations of a layout one by one, and plays them on the emulator. */
final class Playbacks {
  private final Layout layout;
  private final LayoutCompiler compiler;

  Playbacks(Layout layout) {
    this(layout, Progress.SILENT);
  }

  Playbacks(Layout layout, Progress progress) {
    this.layout = layout;
    this.compiler = new LayoutCompiler(layout, Goal.DEFAULT, progress);
  }

  /** What the display shows of one screen of a live layout. */
  static Glass glassOf(Snapshots snapshots, Screen screen) {
    return new Playbacks(snapshots.layoutOf(screen)).of(screen.name()).frame(0);
  }

  /** Plays the screen or animation of this name, from power-on. */
  Playback of(String name) {
    InstructionStream stream = compiler.preview(name);
    return layout.animation(name).isPresent()
        ? Playback.ofAnimation(layout.display(), stream)
        : Playback.ofScreen(layout.display(), stream);
  }
}
