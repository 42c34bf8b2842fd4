package lcdc.run;

import java.util.Objects;
import java.util.Optional;
import lcdc.compiler.ChangePlanner;
import lcdc.compiler.ScreenChange;
import lcdc.display.Display;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/** What a display has been sent, and so what it still needs. */
final class Changes {
  private @Nullable ChangePlanner planner;
  private @Nullable Screen shown;
  private boolean light;

  /** Makes the next change one from power-on. */
  void forget() {
    planner = null;
  }

  /** The change to a screen, unless the display shows that already, in that light. */
  Optional<ScreenChange> to(Screen screen, Display display, boolean backlight) {
    if (planner == null) {
      planner = new ChangePlanner(display);
    } else if (backlight != light) {
      // A backpack's light changes only when something is sent.
      planner.forgetControl();
    } else if (shown != null
        && shown.cells().equals(screen.cells())
        && Objects.equals(shown.cursor(), screen.cursor())) {
      return Optional.empty();
    }
    shown = screen;
    light = backlight;
    return Optional.of(planner.changeTo(screen));
  }
}
