package lcdc.api;

import java.util.function.Consumer;
import lcdc.plan.Goal;
import org.jspecify.annotations.Nullable;

/**
 * What streams are planned for, and held to.
 *
 * @param budgetNanos the longest that a screen, a transition or a frame may take
 * @param statistics hears a table of what each stream costs, also where one is over the budget
 */
public record Planning(
    Goal goal, @Nullable Long budgetNanos, @Nullable Consumer<String> statistics) {
  public static final Planning DEFAULT = new Planning(Goal.DEFAULT, null, null);
}
