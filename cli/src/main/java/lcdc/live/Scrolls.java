package lcdc.live;

import java.util.HashMap;
import java.util.Map;
import lcdc.live.model.LiveField.Value;

/**
 * How far each scrolling text has moved. A text begins again when it changes or comes into view.
 */
final class Scrolls {
  /** The number under which a menu's chosen label scrolls. Fields go by their own. */
  static final int LABEL = -1;

  /** A text rests for so many steps more at its start and at its end. */
  private static final int REST = 3;

  private record Scroll(Value.Bytes text, int steps, long millis) {}

  private Map<Integer, Scroll> last = new HashMap<>();
  private Map<Integer, Scroll> current = new HashMap<>();
  private long elapsed;
  private long untilStep = Long.MAX_VALUE;

  /** Begins a frame, so many milliseconds after the last. */
  void advance(long millis) {
    last = current;
    current = new HashMap<>();
    elapsed = millis;
    untilStep = Long.MAX_VALUE;
  }

  /**
   * How long it is from this frame to the next step of any text; the largest long if none moves.
   */
  long millisToNextStep() {
    return untilStep;
  }

  void restartLabel() {
    last.remove(LABEL);
  }

  /**
   * How many cells of a text have left on the left.
   *
   * @param hidden by how many cells it is too long
   */
  int offset(int number, Value.Bytes text, int hidden, int stepMillis) {
    Scroll scroll = current.get(number);
    if (scroll == null) {
      Scroll before = last.get(number);
      scroll =
          before == null || !before.text().equals(text)
              ? new Scroll(text, 0, 0)
              : advanced(before, hidden, stepMillis);
      current.put(number, scroll);
    }
    if (hidden > 0) {
      untilStep = Math.min(untilStep, stepMillis - scroll.millis());
    }
    return Math.max(0, Math.min(hidden, scroll.steps() - REST));
  }

  private Scroll advanced(Scroll before, int hidden, int stepMillis) {
    long millis = before.millis() + elapsed;
    long steps = millis / stepMillis;
    int lap = hidden + 2 * REST + 1;
    int reached =
        steps == 0 ? before.steps() : (int) ((Math.min(before.steps(), lap - 1) + steps) % lap);
    return new Scroll(before.text(), reached, millis % stepMillis);
  }
}
