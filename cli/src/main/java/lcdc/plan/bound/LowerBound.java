package lcdc.plan.bound;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Display;
import lcdc.plan.FixedStreams;
import lcdc.plan.Goal;
import lcdc.plan.Goal.Measure;
import lcdc.plan.Memory;
import lcdc.plan.Memory.Origin;
import lcdc.screen.Animation;
import lcdc.stream.Op;

/** The least that any stream can cost which shows an animation, in the measure of a goal. */
public final class LowerBound {
  private final Display display;
  private final Origin origin;
  private final Animation animation;
  private final LeastPrices.Meter meter;
  private final LeastPrices fullPrices;
  private final Cells cells;
  private final List<Steps> controllers = new ArrayList<>();

  private LowerBound(Display display, Goal goal, Origin origin, Animation animation) {
    this.display = display;
    this.origin = origin;
    this.animation = animation;
    this.meter = new LeastPrices.Meter(display, goal.measure(), 1);
    this.fullPrices = meter.prices();
    this.cells = new Cells(display);
    for (int controller = 0; controller < display.geometry().controllers(); controller++) {
      controllers.add(new Steps(display, goal, controller, animation));
    }
  }

  /**
   * In nanoseconds or bytes. It is that of the whole stream, with the reset if the origin has one;
   * but for the time of a loop it is that of one lap.
   */
  public static long of(Display display, Goal goal, Origin origin, Animation animation) {
    LowerBound bound = new LowerBound(display, goal, origin, animation);
    if (goal.measure() == Measure.TIME) {
      return animation.loops()
          ? bound.ofWrites(true)
          : bound.ofFixedSteps() + bound.ofWrites(false);
    }
    // A loop's bytes hold a way through every frame and a lap, but these may be the same bytes.
    long writes = Math.max(bound.ofWrites(false), animation.loops() ? bound.ofWrites(true) : 0);
    return (bound.ofFixedSteps() + writes + LeastPrices.PER_BYTE - 1) / LeastPrices.PER_BYTE;
  }

  /** The reset, and the marks and times of the frames. */
  private long ofFixedSteps() {
    List<Op> ops = new ArrayList<>(reset());
    if (animation.loops()) {
      ops.add(Op.Mark.LOOP_START);
    }
    int millis = 0;
    for (Animation.Frame frame : animation.frames()) {
      if (frame.holdMillis() != millis) {
        millis = frame.holdMillis();
        ops.add(new Op.FrameTime(millis));
      }
      ops.add(Op.Mark.HOLD);
    }
    if (animation.loops()) {
      ops.add(Op.Mark.LOOP_END);
    }
    return meter.costOf(ops);
  }

  private List<Op> reset() {
    return origin.justReset() ? FixedStreams.reset(display).ops() : List.of();
  }

  /**
   * What one controller receives is a stream for its share, so each gives a bound. With two, part
   * of the price of data can be charged instead to the bytes that they need together. Or each pays
   * half the price of writing to both, which tells most where a driver does that in turn.
   */
  private long ofWrites(boolean lap) {
    List<Share> shares = new ArrayList<>();
    for (Steps steps : controllers) {
      shares.add(new Share(steps, origin.controllers().get(shares.size()), lap));
    }
    long bound = greatest(shares, fullPrices);
    if (shares.size() > 1) {
      long own = fullPrices.data() / 4;
      long bytes = SharedWrites.count(cells, shares.get(0).path, shares.get(1).path);
      long together = bytes * (fullPrices.data() - own);
      bound = Math.max(bound, together + greatest(shares, fullPrices.withData(own)));
      LeastPrices halves = new LeastPrices.Meter(display, meter.measure(), 2).prices();
      if (2 * halves.data() > fullPrices.data()) {
        bound = Math.max(bound, shares.get(0).bound(halves) + shares.get(1).bound(halves));
      }
    }
    return bound;
  }

  private static long greatest(List<Share> shares, LeastPrices prices) {
    long bound = 0;
    for (Share share : shares) {
      bound = Math.max(bound, share.bound(prices));
    }
    return bound;
  }

  /** One controller's steps, from the start or round a lap. */
  private final class Share {
    private final boolean isLap;
    private final List<Step> path;
    private final GlyphLoads loads;

    Share(Steps steps, Memory start, boolean isLap) {
      this.isLap = isLap;
      path = isLap ? steps.lap() : steps.from(start);
      loads = isLap ? GlyphLoads.ofLap(steps, display) : GlyphLoads.from(start, steps, display);
    }

    long bound(LeastPrices prices) {
      return ControllerBound.of(path, isLap, start(prices), loads);
    }

    /** The steps are priced as if data and a hold came before them. This puts the first right. */
    private Registers start(LeastPrices prices) {
      Registers start = new Registers(cells, prices);
      if (isLap) {
        start.reachEveryState(0);
        return start;
      }
      long command = meter.commandSurcharge(reset()) - prices.opening();
      long data =
          Math.min(meter.dataSurcharge(reset()) - prices.opening(), command + prices.toData());
      long ceiling = startsWithData() ? LeastPrices.NEVER : 0;
      start.reach(Registers.AT_REST, Cells.NONE, Math.min(ceiling, command - prices.toCommand()));
      if (origin.justReset() && display.controller().has(Capability.ADDRESS_KNOWN_AFTER_CLEAR)) {
        start.reach(Registers.AT_REST, 0, Math.min(ceiling, data - prices.resume()));
      }
      return start;
    }

    /** Whether the first frame has a value that neither a shift nor Clear can bring. */
    private boolean startsWithData() {
      Step first = path.get(0);
      for (int wanted : first.wanted()) {
        boolean isNew = Step.mustWrite(Step.BLANK, wanted);
        for (int held : first.before()) {
          isNew &= Step.mustWrite(held, wanted);
        }
        if (isNew) {
          return true;
        }
      }
      return false;
    }
  }
}
