package lcdc.live.model;

import java.util.List;

/**
 * A test of whether a field is 0, for {@code if}, {@code unless} and {@code blink}.
 *
 * @param field the field's number; negative where nothing is tested
 * @param whenSet whether it holds while the field is not 0, or else while it is 0
 */
public record Condition(int field, boolean whenSet) {
  public static final Condition ALWAYS = new Condition(-1, true);
  public static final Condition NEVER = new Condition(-1, false);

  public boolean isConstant() {
    return field < 0;
  }

  public boolean isAlways() {
    return isConstant() && whenSet;
  }

  public boolean isNever() {
    return isConstant() && !whenSet;
  }

  public Condition negated() {
    return new Condition(field, !whenSet);
  }

  public boolean holds(List<LiveField.Value> values) {
    return isConstant() ? whenSet : values.get(field).isSet() == whenSet;
  }

  /** Whether the two can never hold together. */
  public boolean excludes(Condition other) {
    return !isConstant() && field == other.field && whenSet != other.whenSet;
  }
}
