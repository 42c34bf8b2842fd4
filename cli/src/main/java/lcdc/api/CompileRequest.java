package lcdc.api;

import lcdc.output.backend.Backend;
import lcdc.output.backend.PrintOptions;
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
    Planning planning,
    @Nullable String screen,
    @Nullable String from,
    @Nullable String stateLabel) {

  /** For a format that holds every stream, or for a layout's only screen from power-on. */
  public CompileRequest(Backend format, PrintOptions options) {
    this(format, options, Planning.DEFAULT, null, null, null);
  }
}
