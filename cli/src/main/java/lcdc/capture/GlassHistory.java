package lcdc.capture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.BadInputException;
import lcdc.emulator.Glass;
import lcdc.emulator.LcdModule;
import lcdc.emulator.LcdModule.Transfer;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.stream.Op;

/**
 * What the glass shows during a replay.
 *
 * @param loops whether the snapshots are one lap of a loop
 * @param held whether they are the frames of an animation, which the source itself holds
 */
public record GlassHistory(List<Snapshot> snapshots, boolean loops, boolean held) {
  /** A picture, when it came, and how long it stayed. */
  public record Snapshot(Glass glass, long startNanos, long nanos) {}

  /** Plays a source, and gives what it leaves on the glass. */
  public static Glass lastGlass(Replay replay) throws IOException {
    replay.play(new Replay.Observer() {});
    return replay.module().glass();
  }

  /** Plays a source, and gives the glass at a moment. After the end it stays as it was. */
  public static Glass glassAt(Replay replay, long nanos) throws IOException {
    List<Glass> seen = new ArrayList<>();
    replay.play(
        new Replay.Observer() {
          @Override
          public void elapse(long untilNanos) {
            if (untilNanos > nanos && seen.isEmpty()) {
              seen.add(replay.module().glass());
            }
          }

          @Override
          public long untilNanos() {
            return nanos;
          }
        });
    return seen.isEmpty() ? replay.module().glass() : seen.get(0);
  }

  /**
   * Plays a source, and gives the frames that it holds or, if it holds none, each picture that
   * stands for long enough to be seen. There is at least one snapshot; the last may last no time.
   */
  public static GlassHistory of(Replay replay) throws IOException {
    Sampler sampler = new Sampler(replay.module());
    replay.play(sampler);
    return sampler.history();
  }

  /** Takes a snapshot at each hold or, if the source has none, whenever the bus goes quiet. */
  private static final class Sampler implements Replay.Observer {
    /** A bus that is quiet for this long has finished a picture. */
    private static final long SETTLED_NANOS = 20_000_000;

    /** A bus that is never quiet is sampled this often. */
    private static final long SAMPLING_NANOS = 100_000_000;

    private static final int MOST_SNAPSHOTS = 100_000;

    private final LcdModule module;
    private final List<Snapshot> snapshots = new ArrayList<>();
    private final Map<Glyph, Glyph> sharedGlyphs = new HashMap<>();
    private boolean holdsFrames;
    private boolean loops;
    private boolean changed = true;
    private long firstChange;
    private long lastChange;

    Sampler(LcdModule module) {
      this.module = module;
    }

    @Override
    public void step(int index, Op op) {
      if (op == Op.Mark.LOOP_START) {
        loops = true;
        snapshots.clear();
      }
    }

    @Override
    public void hold(int millis) {
      if (!holdsFrames) {
        holdsFrames = true;
        snapshots.clear();
      }
      add(new Snapshot(module.glass(), module.nanos(), millis * 1_000_000L));
    }

    @Override
    public void transfer(Transfer transfer) {
      if (transfer.kind() != Transfer.Access.STATUS_READ) {
        lastChange = module.nanos();
        firstChange = changed ? firstChange : lastChange;
        changed = true;
      }
    }

    @Override
    public void elapse(long untilNanos) {
      boolean isDue =
          untilNanos - lastChange >= SETTLED_NANOS || untilNanos - firstChange >= SAMPLING_NANOS;
      if (changed && isDue && !holdsFrames) {
        takeSnapshot();
      }
    }

    GlassHistory history() {
      if (!holdsFrames || snapshots.isEmpty()) {
        takeSnapshot();
        endLastSnapshot(module.nanos());
      }
      return new GlassHistory(List.copyOf(snapshots), loops, holdsFrames);
    }

    private void takeSnapshot() {
      changed = false;
      Glass glass = module.glass();
      if (snapshots.isEmpty() || !snapshots.get(snapshots.size() - 1).glass().equals(glass)) {
        endLastSnapshot(lastChange);
        add(new Snapshot(glass, lastChange, 0));
      }
    }

    private void endLastSnapshot(long nanos) {
      if (!snapshots.isEmpty()) {
        Snapshot last = snapshots.remove(snapshots.size() - 1);
        snapshots.add(new Snapshot(last.glass(), last.startNanos(), nanos - last.startNanos()));
      }
    }

    /** Keeps a snapshot, with one copy of each glyph, so that a long history fits in memory. */
    private void add(Snapshot snapshot) {
      if (snapshots.size() == MOST_SNAPSHOTS) {
        throw new BadInputException(
            null, "the source shows more than the limit of 100,000 pictures; pick one with --at");
      }
      Glass glass = snapshot.glass();
      Grid<Glyph> glyphs = glass.glyphs().map(glyph -> sharedGlyphs.computeIfAbsent(glyph, g -> g));
      Glass lean = new Glass(glass.font(), glass.codes(), glyphs, glass.cursors(), glass.on());
      snapshots.add(new Snapshot(lean, snapshot.startNanos(), snapshot.nanos()));
    }
  }
}
