package lcdc.display;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.display.When.Line;
import lcdc.font.FontSize;
import org.jspecify.annotations.Nullable;

/**
 * How a controller is brought from any state to rest, as its profile puts it: steps whose bytes are
 * joined from named values, so that one list serves every size, bus and supply.
 *
 * @param supplies the voltages that make a difference, the default first
 */
public record StartUp(
    List<String> supplies,
    List<Line<Contrast>> contrasts,
    List<Line<NamedValue>> values,
    List<Line<Formula>> formulas) {
  static final String CONTRAST = "contrast";

  /** The names that need no {@code let}: the bits of a function set, and the contrast. */
  static final List<String> GIVEN = List.of("DL", "N", "F", CONTRAST);

  /** What a step does with its value. */
  public enum Action {
    INSTRUCTION,
    DATA,
    /** One enable pulse, which on four lines carries the upper half. */
    PULSE,
    /** So many microseconds. */
    WAIT,
    /** The same, or as long as Clear takes if that is longer. */
    WAIT_OR_CLEAR
  }

  /** One step for one display. Its action is never {@code WAIT_OR_CLEAR}. */
  public record StartUpStep(Action action, int value) {}

  /** The default of {@code contrast:}, which runs from 0 to {@code most}. */
  public record Contrast(int usual, int most) {}

  record NamedValue(String name, int value) {}

  /** Bits {@code high} to {@code low} of a named value, moved down to bit 0. */
  record Slice(String name, int high, int low) {}

  /** A step whose value is a constant, with the bits of some slices set as well. */
  record Formula(Action action, int constant, List<Slice> slices) {}

  /** The range of the contrast, unless a potentiometer sets it. */
  public @Nullable Contrast contrastOf(Display display) {
    List<Contrast> found = When.select(contrasts, display.facts());
    return found.isEmpty() ? null : found.get(found.size() - 1);
  }

  public List<StartUpStep> stepsFor(Display display) {
    Map<String, String> facts = display.facts();
    Map<String, Integer> named = new HashMap<>();
    named.put("DL", display.bus().hasFourLines() ? 0 : 0x10);
    named.put("N", display.geometry().ddram().lines() > 1 ? 0x08 : 0);
    named.put("F", display.font() == FontSize.DOTS_5X10 ? 0x04 : 0);
    named.put(CONTRAST, display.contrast());
    for (NamedValue value : When.select(values, facts)) {
      named.put(value.name, value.value);
    }
    List<StartUpStep> steps = new ArrayList<>();
    for (Formula formula : When.select(formulas, facts)) {
      int value = formula.constant;
      for (Slice slice : formula.slices) {
        value |= (named.getOrDefault(slice.name, 0) & ((2 << slice.high) - 1)) >> slice.low;
      }
      steps.add(
          formula.action == Action.WAIT_OR_CLEAR
              ? new StartUpStep(Action.WAIT, Math.max(value, display.timing().clearMicros()))
              : new StartUpStep(formula.action, value));
    }
    return steps;
  }
}
