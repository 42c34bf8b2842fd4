package lcdc.api;

import java.util.function.Consumer;
import lcdc.output.backend.Backend;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.plan.Goal;
import org.jspecify.annotations.Nullable;

/**
 * What to compile a layout to. The last three count only for a format that holds a single stream.
 *
 * @param format one of {@link lcdc.output.Backends}
 * @param screen the screen or animation to show; needless where the layout has only one
 * @param from {@code power-on}, {@code ready} or a screen; without it, what the state file of
 *     {@code options} says, or else power-on
 * @param stateLabel what messages call that state file, if not by its path
 */
public record CompileRequest(
    Backend format,
    PrintOptions options,
    CompileRequest.Planning planning,
    @Nullable String screen,
    @Nullable String from,
    @Nullable String stateLabel) {

  /** For a format that holds every stream, or for a layout's only screen from power-on. */
  public CompileRequest(Backend format, PrintOptions options) {
    this(format, options, Planning.DEFAULT, null, null, null);
  }

  /**
   * What streams are planned for, and held to.
   *
   * @param budgetNanos the longest that a screen, a transition or a frame may take
   * @param statistics hears a table of what each stream costs, also where one is over the budget
   */
  public record Planning(
      Goal goal, @Nullable Long budgetNanos, @Nullable Consumer<String> statistics) {
    public static final Planning DEFAULT = new Planning(Goal.DEFAULT, null, null);

    /** The planner is told of the budget too, since an animation can often be made to keep it. */
    public Planning {
      goal = budgetNanos == null ? goal : goal.withBudget(budgetNanos / 1000);
    }
  }
}
