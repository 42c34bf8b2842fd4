package lcdc.screen;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lcdc.diagnostic.Location;
import lcdc.display.Display;
import lcdc.font.Glyph;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a layout file says, checked and resolved to cells. Screens and animations share
 * one name space, and every screen and frame fits the display's free slots.
 *
 * @param listLengths how many texts each list has, by its name
 * @param glyphNames the character or the name that each custom glyph was written as
 */
public record Layout(
    Display display,
    List<Screen> screens,
    List<Transition> transitions,
    List<Animation> animations,
    Map<String, Integer> listLengths,
    Map<Glyph, String> glyphNames) {

  /** A change between two screens that gets a stream of its own. */
  public record Transition(Screen from, Screen to, @Nullable Location location) {}

  /** The names of the screens, then those of the animations. */
  public List<String> names() {
    return Stream.concat(
            screens.stream().map(Screen::name), animations.stream().map(Animation::name))
        .toList();
  }

  public Optional<Screen> screen(String name) {
    return screens.stream().filter(screen -> screen.name().equals(name)).findFirst();
  }

  public Optional<Animation> animation(String name) {
    return animations.stream().filter(animation -> animation.name().equals(name)).findFirst();
  }
}
