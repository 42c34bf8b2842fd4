package lcdc.compiler;

import lcdc.display.Display;
import lcdc.plan.Goal;
import lcdc.plan.Memory.Origin;
import lcdc.plan.Score;
import lcdc.plan.bound.LowerBound;
import lcdc.screen.Animation;
import lcdc.stream.Cost;
import lcdc.stream.InstructionStream;

/** How near an animation's stream is to the least possible. It is worked out when first asked. */
public final class Optimality {
  private static final long NOT_YET = -1;

  private final Display display;
  private final Goal goal;
  private final Origin origin;
  private final Animation animation;
  private final InstructionStream stream;
  private long bound = NOT_YET;

  Optimality(
      Display display, Goal goal, Origin origin, Animation animation, InstructionStream stream) {
    this.display = display;
    this.goal = goal;
    this.origin = origin;
    this.animation = animation;
    this.stream = stream;
  }

  /** Whether {@link #cost} and {@link #bound} are nanoseconds or bytes. */
  public Goal.Measure measure() {
    return goal.measure();
  }

  /** Whether they are those of one lap, which is what counts for the time of a loop. */
  public boolean isOfLap() {
    return animation.loops() && measure() == Goal.Measure.TIME;
  }

  public long cost() {
    if (isOfLap()) {
      return Score.lapNanos(stream, display);
    }
    Cost cost = Cost.of(stream, display);
    return measure() == Goal.Measure.TIME ? cost.nanos() : cost.bytes();
  }

  /** No stream of safe instructions costs less. */
  public long bound() {
    if (bound == NOT_YET) {
      bound = LowerBound.of(display, goal, origin, animation);
    }
    return bound;
  }

  public boolean meetsBound() {
    return cost() == bound();
  }
}
