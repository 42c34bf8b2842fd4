package lcdc.live;

import java.util.ArrayList;
import java.util.List;
import lcdc.diagnostic.BadInputException;
import lcdc.live.model.Place;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/**
 * Presses keys and lets time pass, as someone at the panel would. It gives the screen that this
 * ends on, or a film of all that shows on the way.
 */
public final class Walkthrough {
  /** So many timeouts and frames may pass on the way to one picture. */
  private static final int MOST_MOVES = 200_000;

  private static final long LONGEST_FILM_MILLIS = 600_000;

  private static final long HELD_MILLIS = 250;
  private static final long PAUSE_MILLIS = 1000;

  /** A key is repeated before the value that it changes has time to blink. */
  private static final long REPEAT_MILLIS = LiveState.BLINK_MILLIS;

  /** Long enough to read the last screen, and it ends while what blinks is lit. */
  private static final long ENDING_MILLIS = 5 * LiveState.BLINK_MILLIS;

  /** One thing that the person does. */
  public sealed interface Step {
    record Press(Place.Key key) implements Step {}

    record Wait(long millis) implements Step {}
  }

  /** What shows for a while, and the key that is held down meanwhile. */
  public record Shot(Screen screen, Place.@Nullable Key held, long millis) {}

  private final LiveState state;
  private final List<Shot> shots = new ArrayList<>();
  private Screen screen;
  private Place.@Nullable Key lastKey;
  private long lastKeyMillis;
  private long filmedMillis;

  private Walkthrough(LiveState state) {
    this.state = state;
    this.screen = state.update(0);
  }

  /** Takes the steps, of which keys take no time. */
  public static Screen outcome(LiveState state, List<Step> steps) {
    Screen screen = state.update(0);
    int moves = 0;
    for (Step step : steps) {
      if (step instanceof Step.Press press) {
        state.key(press.key());
        screen = state.update(0);
      }
      // An update follows at most one timeout, so each gets an update of its own.
      for (long left = step instanceof Step.Wait wait ? wait.millis() : 0; left > 0; moves++) {
        if (moves > MOST_MOVES) {
          throw new BadInputException(
              null, "over 200,000 frames and timeouts pass in that time; give a shorter one");
        }
        long millis = Math.min(left, state.millisToNextMove().orElse(left));
        screen = state.update(millis);
        left -= millis;
      }
    }
    return screen;
  }

  /**
   * Takes the steps, with a pause before each key and after the last, wherever they have no wait.
   * Such a pause ends before a timeout would, so the keys meet the places that they do in {@link
   * #outcome}.
   */
  public static List<Shot> film(LiveState state, List<Step> steps) {
    Walkthrough walk = new Walkthrough(state);
    boolean waited = false;
    for (Step step : steps) {
      if (step instanceof Step.Wait wait) {
        walk.record(wait.millis());
      } else if (step instanceof Step.Press press) {
        if (!waited) {
          boolean moves = press.key() != Place.Key.OK && press.key() != Place.Key.BACK;
          walk.pause(moves && press.key() == walk.lastKey ? REPEAT_MILLIS : PAUSE_MILLIS);
        }
        walk.press(press.key());
      }
      waited = step instanceof Step.Wait;
    }
    if (!waited) {
      long lap = state.place().body() instanceof Place.Frames frames ? frames.lapMillis() : 0;
      walk.pause(Math.max(ENDING_MILLIS, Math.min(lap, LONGEST_FILM_MILLIS - walk.filmedMillis)));
    }
    return walk.finish();
  }

  /** A key or a place that comes in the film's very last moment still gets time to be seen. */
  private List<Shot> finish() {
    if (filmedMillis == lastKeyMillis
        || !shots.get(shots.size() - 1).screen().name().equals(screen.name())) {
      add(PAUSE_MILLIS);
    }
    return shots;
  }

  private void press(Place.Key key) {
    state.key(key);
    screen = state.update(0);
    lastKey = key;
    lastKeyMillis = filmedMillis;
  }

  private void pause(long millis) {
    record(Math.min(millis, state.millisToLeave().orElse(Long.MAX_VALUE) - 1));
  }

  private void record(long millis) {
    if (millis > LONGEST_FILM_MILLIS - filmedMillis) {
      throw new BadInputException(
          null,
          "the film would be longer than the limit of 10 minutes; give fewer keys or shorter times");
    }
    for (long left = millis; left > 0; ) {
      long tick = Math.min(left, state.millisToNextChange().orElse(left));
      tick = heldFor() > 0 ? Math.min(tick, heldFor()) : tick;
      add(tick);
      screen = state.advance(tick);
      left -= tick;
    }
  }

  /** How much longer the last key stays down. */
  private long heldFor() {
    return lastKeyMillis + HELD_MILLIS - filmedMillis;
  }

  /** Adds time to the film, in the last shot if nothing has changed. */
  private void add(long millis) {
    Place.Key held = heldFor() > 0 ? lastKey : null;
    Shot last = shots.isEmpty() ? null : shots.get(shots.size() - 1);
    if (last != null && last.held() == held && last.screen().equals(screen)) {
      shots.set(shots.size() - 1, new Shot(screen, held, last.millis() + millis));
    } else {
      shots.add(new Shot(screen, held, millis));
    }
    filmedMillis += millis;
  }
}
