package lcdc.layout.animation;

import java.util.ArrayList;
import java.util.List;
import lcdc.diagnostic.Location;
import lcdc.layout.screen.Drawing;
import lcdc.screen.Animation;

/** An animation as it was drawn, from which both streams and a live layout take their frames. */
public record Clip(List<Shot> shots, boolean loops) {
  /** A frame's drawing, and how long it is held. */
  public record Shot(Drawing drawing, int holdMillis) {}

  public Animation toAnimation(String name, Location location) {
    List<Animation.Frame> frames = new ArrayList<>(shots.size());
    for (Shot shot : shots) {
      frames.add(new Animation.Frame(shot.drawing().screen(), shot.holdMillis()));
    }
    return new Animation(name, frames, loops, location);
  }
}
