package lcdc.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.Screen;

/** A live layout as an ordinary one, for the formats that hold a single stream. */
public final class Snapshots {
  private Snapshots() {}

  /** Each place as it looks when it is opened, with the examples in its fields. */
  public static Layout of(LiveLayout layout) {
    List<Screen> screens = new ArrayList<>();
    List<Animation> animations = new ArrayList<>();
    for (int number = 0; number < layout.places().size(); number++) {
      LiveState state = new LiveState(layout);
      state.setExamples();
      state.open(number);
      Screen first = state.update(0);
      Place place = state.place();
      if (place.body() instanceof Place.Frames body) {
        List<Animation.Frame> frames = new ArrayList<>();
        for (int i = 0; i < body.holds().size(); i++) {
          frames.add(new Animation.Frame(state.drawPage(i), body.holds().get(i)));
        }
        animations.add(new Animation(place.name(), frames, body.loops(), place.location()));
      } else {
        screens.add(first);
      }
    }
    return new Layout(
        layout.display(), screens, List.of(), animations, Map.of(), layout.glyphNames());
  }
}
