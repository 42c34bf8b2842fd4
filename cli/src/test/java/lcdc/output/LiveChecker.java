package lcdc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import lcdc.emulator.Glass;
import lcdc.live.RandomUse;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.run.Seen;

/**
 * Holds what a runtime did with some random calls to what they must do. The runtime marks 1 after a
 * key that gave the right event, a value that is read, the result of each update, and after the
 * last of those 1 if the right place shows.
 */
final class LiveChecker {
  private final LiveLayout layout;
  private final Iterator<Trace.Look> looks;

  /** The glass after the last update, if that ended and left no animation on it. */
  private Glass settled;

  private RandomUse.Update last;

  LiveChecker(LiveLayout layout, Iterator<Trace.Look> looks) {
    this.layout = layout;
    this.looks = looks;
  }

  void check(List<RandomUse.Call> calls) {
    for (int i = 0; i < calls.size(); i++) {
      RandomUse.Call call = calls.get(i);
      String where =
          "call "
              + i
              + (call instanceof RandomUse.Update update
                  ? " in " + update.frame().name()
                  : ", " + call);
      if (call instanceof RandomUse.Update update) {
        check(update, where);
      } else if (call instanceof RandomUse.Read read) {
        assertThat(looks.next().value()).as(where).isEqualTo(read.value());
      } else if (call instanceof RandomUse.Press || call instanceof RandomUse.Turn) {
        assertThat(looks.next().value()).as("the event of " + where).isOne();
      } else if (call instanceof RandomUse.Redraw) {
        settled = null;
      }
    }
  }

  private void check(RandomUse.Update update, String where) {
    List<Trace.Look> parts = new ArrayList<>(List.of(looks.next()));
    while (update.toEnd() && parts.get(parts.size() - 1).value() != 0) {
      parts.add(looks.next());
    }
    assertThat(looks.next().value()).as("the place of " + where).isOne();
    for (Trace.Look part : parts) {
      if (part.value() != 0) {
        assertThat(part.writes())
            .as("the writes of " + where)
            .isPositive()
            .isEqualTo(update.maxWrites());
      } else if (update.maxWrites() > 0) {
        assertThat(part.writes())
            .as("the writes of " + where)
            .isLessThanOrEqualTo(update.maxWrites());
      }
    }
    Trace.Look end = parts.get(parts.size() - 1);
    boolean isAnimation = layout.places().get(update.place()).body() instanceof Place.Frames;
    if (end.value() == 0) {
      Seen.assertShows(end.glass(), update.frame(), layout.display(), where);
      if (settled != null && !isAnimation) {
        checkTheWay(parts, update, where);
      }
    }
    settled = end.value() == 0 && !isAnimation ? end.glass() : null;
    last = update;
  }

  /** Nothing is sent for nothing, and on the way no cell loses its dots before it has its code. */
  private void checkTheWay(List<Trace.Look> parts, RandomUse.Update update, String where) {
    if (update.frame().cells().equals(last.frame().cells())
        && Objects.equals(update.frame().cursor(), last.frame().cursor())) {
      assertThat(parts.get(0).writes()).as("the writes of " + where).isZero();
    }
    List<Integer> codes = parts.get(parts.size() - 1).glass().codes().cells();
    for (Trace.Look part : parts) {
      for (int cell = 0; cell < codes.size(); cell++) {
        if (!part.glass().codes().cells().get(cell).equals(codes.get(cell))
            && !part.glass()
                .glyphs()
                .cells()
                .get(cell)
                .equals(settled.glyphs().cells().get(cell))) {
          throw new AssertionError("cell " + cell + " misleads during " + where);
        }
      }
    }
  }
}
