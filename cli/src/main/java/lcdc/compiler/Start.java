package lcdc.compiler;

import java.util.List;
import lcdc.plan.Memory;
import lcdc.screen.Screen;

/** What a single stream finds on the display. */
public sealed interface Start {
  /** Anything: a cold controller, or a warm one in any mode. */
  record PowerOn() implements Start {}

  /** A controller at rest, with unknown memory. */
  record Ready() implements Start {}

  /** A screen of the same layout, its fields' cells unknown. */
  record Showing(Screen screen) implements Start {}

  /** What an earlier stream left in each controller. */
  record Known(List<Memory> controllers) implements Start {}
}
