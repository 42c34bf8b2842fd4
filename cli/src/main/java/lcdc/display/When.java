package lcdc.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The condition on a line of a controller's profile. It tests <i>facts</i>: those of the display,
 * from {@link Display#facts}, and in the emulator also the controller's registers, in decimal.
 */
public record When(List<Clause> clauses) {
  static final When ALWAYS = new When(List.of());

  /** A fact has one of some values or, if {@code negated}, none of them. */
  public record Clause(String fact, boolean negated, List<String> values) {}

  /** What a line says, and when it holds. */
  public record Line<T>(When when, T value) {}

  /** A register that nothing has set is 0. */
  public boolean holds(Map<String, String> facts) {
    for (Clause clause : clauses) {
      if (clause.values.contains(facts.getOrDefault(clause.fact, "0")) == clause.negated) {
        return false;
      }
    }
    return true;
  }

  /** The values of the lines that hold, in their order. */
  public static <T> List<T> select(List<Line<T>> lines, Map<String, String> facts) {
    List<T> values = new ArrayList<>();
    for (Line<T> line : lines) {
      if (line.when.holds(facts)) {
        values.add(line.value);
      }
    }
    return values;
  }
}
