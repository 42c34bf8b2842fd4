package lcdc.run;

import java.util.OptionalLong;
import java.util.function.Consumer;
import lcdc.display.Display;
import lcdc.live.LiveState;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.screen.Screen;

/** What is on a display, and how lines of input and time change it. It is not thread-safe. */
public interface Show {
  /** What a line can ask for beyond the cells. */
  abstract class Controls {
    private final Consumer<String> events;
    private boolean backlight = true;

    Controls(Consumer<String> events) {
      this.events = events;
    }

    /** Tells the program of an event, such as {@code action reset}. */
    void report(String event) {
      events.accept(event);
    }

    boolean backlight() {
      return backlight;
    }

    void setBacklight(boolean on) {
      backlight = on;
    }

    /** Starts the display up again, and draws everything. */
    abstract void redraw();

    /** Draws, and returns when so much time has passed. */
    abstract void pause(long millis);
  }

  LiveLayout layout();

  default Display display() {
    return layout().display();
  }

  /** Lets some time pass, and gives what is then to be shown. */
  Screen advance(long millis);

  /** How long that is sure to stay; nothing if it stays until the next line. */
  default OptionalLong millisToNextChange() {
    return OptionalLong.empty();
  }

  /**
   * Takes a line of input.
   *
   * @throws BadInputException if the line is bad, and has changed nothing
   */
  default void accept(String line, Controls controls) {}

  default void press(Place.Key key, Controls controls) {}

  /** Carries on from where another show has come to, as far as this one can. */
  default void takeOver(Show earlier) {}

  /** The first screen of a layout, for good. */
  record Fixed(LiveLayout layout) implements Show {
    @Override
    public Screen advance(long millis) {
      return new LiveState(layout).update(0);
    }
  }
}
