package lcdc.preview;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ListIterator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import lcdc.capture.GlassHistory;
import lcdc.display.Display;
import lcdc.display.Look;
import lcdc.emulator.Glass;
import lcdc.emulator.LcdModule;
import lcdc.emulator.StreamPlayer;
import lcdc.font.Glyph;
import lcdc.stream.InstructionStream;

/**
 * The pictures that an emulated display shows in turn, at least one. A screen is a playback of one.
 */
public final class Playback {
  /** Sees each picture, and how long it stays. */
  @FunctionalInterface
  public interface Viewer {
    void see(int number, Glass glass, long nanos);
  }

  private static final long NANOS_PER_MILLI = 1_000_000;

  /** Long enough for one blink of a cursor. */
  private static final long STILL_NANOS = 2 * Glass.BLINK_MILLIS * NANOS_PER_MILLI;

  private final Consumer<Viewer> player;
  private final List<Long> durations;
  private final boolean loops;

  private Playback(Consumer<Viewer> player, List<Long> durations, boolean loops) {
    this.player = player;
    this.durations = durations;
    this.loops = loops;
  }

  /** A glass that stays as it is. */
  public static Playback of(Glass glass) {
    return new Playback(
        viewer -> viewer.see(0, glass, STILL_NANOS), List.of(STILL_NANOS), glass.blinks());
  }

  /** What a recording showed. If it ends on a blinking cursor, that gets to blink once. */
  public static Playback of(GlassHistory history) {
    List<GlassHistory.Snapshot> snapshots = history.snapshots();
    if (snapshots.size() == 1) {
      return of(snapshots.get(0).glass());
    }
    List<Long> durations = new ArrayList<>();
    snapshots.forEach(snapshot -> durations.add(snapshot.nanos()));
    int last = snapshots.size() - 1;
    if (!history.loops() && snapshots.get(last).glass().blinks()) {
      durations.set(last, Math.max(durations.get(last), STILL_NANOS));
    }
    Consumer<Viewer> player =
        viewer -> {
          for (int i = 0; i < snapshots.size(); i++) {
            viewer.see(i, snapshots.get(i).glass(), durations.get(i));
          }
        };
    return new Playback(player, durations, history.loops());
  }

  /** The screen that a stream from power-on leaves. */
  public static Playback ofScreen(Display display, InstructionStream stream) {
    LcdModule module = LcdModule.cold(display);
    StreamPlayer.play(module, stream);
    return of(module.glass());
  }

  /**
   * The frames that a stream from power-on holds. They are played anew when they are needed, rather
   * than kept.
   */
  public static Playback ofAnimation(Display display, InstructionStream stream) {
    List<Long> durations =
        stream.holdMillis().stream().map(hold -> hold * NANOS_PER_MILLI).toList();
    Consumer<Viewer> player =
        viewer -> {
          LcdModule module = LcdModule.cold(display);
          ListIterator<Long> left = durations.listIterator();
          StreamPlayer.Listener listener =
              millis -> viewer.see(left.nextIndex(), module.glass(), left.next());
          StreamPlayer.play(module, stream, 1, listener);
        };
    return new Playback(player, durations, stream.loops());
  }

  public int frames() {
    return durations.size();
  }

  /** One of the pictures, counted from 0. */
  public Glass frame(int number) {
    List<Glass> found = new ArrayList<>();

    play(
        (each, glass, nanos) -> {
          if (each == number) {
            found.add(glass);
          }
        });
    return found.get(0);
  }

  /** The first of the pictures with the most dots lit. */
  public Glass fullestFrame() {
    List<Integer> lit = new ArrayList<>();
    play(
        (number, glass, nanos) ->
            lit.add(glass.glyphs().cells().stream().mapToInt(Glyph::litDots).sum()));
    return frame(lit.indexOf(Collections.max(lit)));
  }

  /** The number of the picture that shows so long after the first came. */
  public int frameAt(long nanos) {
    long left = loops ? nanos % durations.stream().mapToLong(Long::longValue).sum() : nanos;
    int number = 0;
    while (number < frames() - 1 && left >= durations.get(number)) {
      left -= durations.get(number++);
    }
    return number;
  }

  /** A warning, if pictures follow each other more quickly than the dots of a glass can turn. */
  public Optional<String> smearOn(Look.GlassKind glass) {
    // The last picture of a run stays, whatever its time.
    List<Long> steps = loops ? durations : durations.subList(0, frames() - 1);
    long response = glass.responseMillis() * NANOS_PER_MILLI;
    List<Long> tooShort = steps.stream().filter(nanos -> nanos < response).sorted().toList();
    if (frames() < 2 || tooShort.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "frames as short as %d ms will smear, since the dots of %s glass take %3$d ms or more to turn; hold each for at least %3$d ms",
            tooShort.get(0) / NANOS_PER_MILLI,
            glass.title(),
            glass.responseMillis()));
  }

  public boolean loops() {
    return loops;
  }

  public void play(Viewer viewer) {
    player.accept(viewer);
  }
}
