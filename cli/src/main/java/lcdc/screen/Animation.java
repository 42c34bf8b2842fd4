package lcdc.screen;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdc.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/** Frames, at least one, shown in turn. A field has one place in all the frames that have it. */
public record Animation(
    String name, List<Frame> frames, boolean loops, @Nullable Location location) {
  /** A screen, and how long it is held: from 1 to 65,535 ms. */
  public record Frame(Screen screen, int holdMillis) {}

  /** The screens of the frames in which some field appears for the first time. */
  public List<Screen> screensWithNewFields() {
    List<Screen> screens = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Frame frame : frames) {
      boolean isNew = false;
      for (PlacedField placed : frame.screen().fields()) {
        isNew |= seen.add(placed.field().name());
      }
      if (isNew) {
        screens.add(frame.screen());
      }
    }
    return screens;
  }

  /** This animation with its examples in the fields that have no value. */
  public Animation withExamples() {
    List<Frame> filled = new ArrayList<>();
    for (Frame frame : frames) {
      filled.add(new Frame(frame.screen().withExamples(), frame.holdMillis()));
    }
    return new Animation(name, filled, loops, location);
  }
}
