package lcdc.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.BadInputException;
import lcdc.emulator.Glass;
import lcdc.emulator.LcdModule;
import lcdc.emulator.Transfer;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.stream.Op;

/** Takes the shots of a {@link Film}. */
final class Camera implements Replay.Observer {
  /** A bus that is quiet for this long has finished a picture. */
  private static final long SETTLED_NANOS = 20_000_000;

  /** A bus that is never quiet is shot this often. */
  private static final long SHUTTER_NANOS = 100_000_000;

  private static final int MOST_SHOTS = 100_000;

  private final LcdModule module;
  private final List<Film.Shot> shots = new ArrayList<>();
  private final Map<Glyph, Glyph> sharedGlyphs = new HashMap<>();
  private boolean holdsFrames;
  private boolean loops;
  private boolean changed = true;
  private long firstChange;
  private long lastChange;

  Camera(LcdModule module) {
    this.module = module;
  }

  @Override
  public void step(int index, Op op) {
    if (op == Op.Mark.LOOP_START) {
      loops = true;
      shots.clear();
    }
  }

  @Override
  public void hold(int millis) {
    if (!holdsFrames) {
      holdsFrames = true;
      shots.clear();
    }
    add(new Film.Shot(module.glass(), module.nanos(), millis * 1_000_000L));
  }

  @Override
  public void transfer(Transfer transfer) {
    if (transfer.kind() != Transfer.Kind.STATUS_READ) {
      lastChange = module.nanos();
      firstChange = changed ? firstChange : lastChange;
      changed = true;
    }
  }

  @Override
  public void elapse(long untilNanos) {
    boolean isDue =
        untilNanos - lastChange >= SETTLED_NANOS || untilNanos - firstChange >= SHUTTER_NANOS;
    if (changed && isDue && !holdsFrames) {
      shoot();
    }
  }

  Film film() {
    if (!holdsFrames || shots.isEmpty()) {
      shoot();
      endLastShot(module.nanos());
    }
    return new Film(List.copyOf(shots), loops, holdsFrames);
  }

  private void shoot() {
    changed = false;
    Glass glass = module.glass();
    if (shots.isEmpty() || !shots.get(shots.size() - 1).glass().equals(glass)) {
      endLastShot(lastChange);
      add(new Film.Shot(glass, lastChange, 0));
    }
  }

  private void endLastShot(long nanos) {
    if (!shots.isEmpty()) {
      Film.Shot last = shots.remove(shots.size() - 1);
      shots.add(new Film.Shot(last.glass(), last.startNanos(), nanos - last.startNanos()));
    }
  }

  /** Keeps a shot, with one copy of each glyph, so that a long film fits in memory. */
  private void add(Film.Shot shot) {
    if (shots.size() == MOST_SHOTS) {
      throw new BadInputException(
          null, "the source shows more than the limit of 100,000 pictures; pick one with --at");
    }
    Glass glass = shot.glass();
    Grid<Glyph> glyphs = glass.glyphs().map(glyph -> sharedGlyphs.computeIfAbsent(glyph, g -> g));
    Glass lean = new Glass(glass.font(), glass.codes(), glyphs, glass.cursors(), glass.on());
    shots.add(new Film.Shot(lean, shot.startNanos(), shot.nanos()));
  }
}
