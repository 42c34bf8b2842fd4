package lcdc.compiler;

import java.util.Locale;
import java.util.Optional;
import lcdc.diagnostic.Location;
import lcdc.screen.Animation;
import lcdc.screen.Layout.Transition;
import lcdc.screen.Screen;
import lcdc.stream.Cost;
import lcdc.stream.InstructionStream;
import org.jspecify.annotations.Nullable;

/**
 * A stream that has been replayed in the emulator and found right.
 *
 * @param plainRewrite the cost of sending every glyph and every row instead
 * @param slots the most CGRAM slots in use at one time
 * @param exact whether its search proves that no stream costs less
 * @param optimality for an animation, how near it is to the least possible
 */
public record CompiledStream(
    StreamRole role,
    InstructionStream stream,
    Cost cost,
    Cost plainRewrite,
    int slots,
    boolean exact,
    @Nullable Optimality optimality) {

  /** Whether no stream costs less in all. This may take a search. */
  public boolean optimal() {
    return exact || (optimality != null && !optimality.isOfLap() && optimality.meetsBound());
  }

  /** What a stream is for. */
  public sealed interface StreamRole {
    /** How messages and statistics name it. */
    String label();

    /** Where the layout defines what the stream shows. */
    @Nullable Location location();
  }

  /** The streams that every header has. */
  public enum Fixed implements StreamRole {
    /** From power-on to rest. */
    RESET,
    /** Loads the glyphs that never give up their slots. */
    SETUP,
    /** Back to rest after an animation was cut short. */
    REST;

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public @Nullable Location location() {
      return null;
    }
  }

  /** Draws a whole screen. */
  public record Draws(Screen screen) implements StreamRole {
    @Override
    public String label() {
      return screen.name();
    }

    @Override
    public @Nullable Location location() {
      return screen.location();
    }
  }

  /** Changes one screen into another. */
  public record Changes(Transition transition) implements StreamRole {
    public Screen from() {
      return transition.from();
    }

    public Screen to() {
      return transition.to();
    }

    @Override
    public String label() {
      return from().name() + " -> " + to().name();
    }

    @Override
    public @Nullable Location location() {
      return transition.location();
    }
  }

  /** Plays an animation. */
  public record Plays(Animation animation) implements StreamRole {
    @Override
    public String label() {
      return animation.name();
    }

    @Override
    public @Nullable Location location() {
      return animation.location();
    }
  }

  /**
   * A stream that counts on nothing but its start.
   *
   * @param end what each controller holds afterwards; nothing, for a loop, which has no end
   */
  public record SingleStream(CompiledStream compiled, Optional<Start.Known> end) {}
}
