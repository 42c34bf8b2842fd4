package lcdc.compiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.plan.FixedStreams;
import lcdc.screen.Layout;
import lcdc.screen.Layout.Transition;
import lcdc.screen.Screen;
import lcdc.stream.Cost;
import lcdc.stream.Cost.BusClock;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** Bounds on streams: the time that the firmware allows each, and the size of all together. */
public final class Budget {
  /** This many make a header of some 55 MB, which can still be printed in a 512 MB heap. */
  private static final int MOST_CHANGES = 5_000_000;

  private Budget() {}

  /** Refuses, before they are planned, transitions whose number has outgrown any use. */
  static void requireTransitionsWithinLimit(Layout layout) {
    Map<String, Set<Glyph>> glyphs = new HashMap<>();
    for (Screen screen : layout.screens()) {
      glyphs.put(screen.name(), Symbol.glyphsOf(screen.cells().cells()));
    }
    int changes = 0;
    for (Transition transition : layout.transitions()) {
      List<Symbol> before = transition.from().cells().cells();
      List<Symbol> after = transition.to().cells().cells();
      for (int i = 0; i < after.size(); i++) {
        changes += before.get(i).equals(after.get(i)) ? 0 : 1;
      }
      Set<Glyph> loaded = requireNonNull(glyphs.get(transition.from().name()));
      for (Glyph glyph : requireNonNull(glyphs.get(transition.to().name()))) {
        changes += loaded.contains(glyph) ? 0 : layout.display().font().rows();
      }
      if (changes > MOST_CHANGES) {
        throw new BadInputException(
            transition.location(),
            String.format(
                Locale.ROOT,
                "the transitions pass the limit of %,d changed cells and glyph rows here; list only those that the firmware makes",
                MOST_CHANGES));
      }
    }
  }

  /** Reports each stream that is over the budget. The reset does not count. */
  public static void check(
      List<CompiledStream> streams, Display display, long micros, Diagnostics diagnostics) {
    for (CompiledStream compiled : streams) {
      if (compiled.role() instanceof CompiledStream.Fixed) {
        continue;
      }
      List<Long> frames = microsByFrame(compiled.stream(), display);
      long longest = Collections.max(frames);
      if (longest > micros) {
        String what = "\"" + compiled.role().label() + "\"";
        if (compiled.role() instanceof CompiledStream.Plays plays) {
          int frame = frames.indexOf(longest) % plays.animation().frames().size();
          what = "frame " + frame + " of " + what;
        }
        diagnostics.error(
            compiled.role().location(),
            what
                + " takes "
                + longest
                + " µs, which is "
                + (longest - micros)
                + " µs over the budget of "
                + micros
                + " µs; change less at a time, use a faster bus, or raise --budget");
      }
    }
  }

  /** The time before each hold, and after the last. */
  private static List<Long> microsByFrame(InstructionStream stream, Display display) {
    List<Op> ops = stream.ops();
    List<Op> reset = FixedStreams.reset(display).ops();
    boolean resets = ops.size() >= reset.size() && ops.subList(0, reset.size()).equals(reset);
    BusClock clock = new BusClock(display.bus(), display.timing());
    List<Long> frames = new ArrayList<>();
    long nanos = 0;
    for (Op op : ops.subList(resets ? reset.size() : 0, ops.size())) {
      nanos += clock.tick(op);
      if (op == Op.Mark.HOLD) {
        frames.add(Cost.micros(nanos));
        nanos = 0;
      }
    }
    frames.add(Cost.micros(nanos));
    return frames;
  }
}
