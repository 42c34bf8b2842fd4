package lcdc.screen;

import java.util.ArrayList;
import java.util.List;
import lcdc.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/** Frames, at least one, shown in turn. A field has one place in all the frames that have it. */
public record Animation(
    String name, List<Frame> frames, boolean loops, @Nullable Location location) {
  /** A screen, and how long it is held: from 1 to 65,535 ms. */
  public record Frame(Screen screen, int holdMillis) {}

  /** This animation with its examples in the fields that have no value. */
  public Animation withExamples() {
    List<Frame> filled = new ArrayList<>();
    for (Frame frame : frames) {
      filled.add(new Frame(frame.screen().withExamples(), frame.holdMillis()));
    }
    return new Animation(name, filled, loops, location);
  }
}
