package lcdc.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.Glyph;
import lcdc.plan.FixedStreams;
import lcdc.screen.Animation;
import lcdc.screen.Screen;
import lcdc.stream.Cost;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** What streams are compared with: for each screen, every row, every new glyph and the cursor. */
final class PlainRewrite {
  private final Display display;
  private final Cost rows;
  private final Cost glyph;
  private final Cost cursor;

  /** The cost of some screens in turn, and the most glyphs that one of them has. */
  record Estimate(Cost cost, int mostGlyphs) {}

  PlainRewrite(Display display, boolean cursorMayShow) {
    this.display = display;
    Geometry geometry = display.geometry();
    int stretches = geometry.starts().size() * geometry.controllers();
    int length = geometry.columns() * geometry.rows() / stretches;
    List<Op> others = new ArrayList<>();
    for (int controller = 0; controller < geometry.controllers(); controller++) {
      if (geometry.controllers() > 1) {
        others.add(new Op.Select(1 << controller));
      }
      if (cursorMayShow) {
        others.add(Instruction.DisplayControl.NO_CURSOR.op());
      }
    }
    Instruction address = new Instruction.SetDdramAddress(0);
    this.rows = costOfRun(address, length).times(stretches).plus(costOf(others));
    this.cursor = costOf(List.of(address.op(), Instruction.DisplayControl.NO_CURSOR.op()));
    this.glyph = costOfRun(new Instruction.SetCgramAddress(0), display.font().rows());
  }

  /** Of an animation. A loop ends with its first frame again, as its stream does. */
  Estimate of(Animation animation, boolean withReset) {
    List<Screen> screens = new ArrayList<>();
    List<Op> holds = new ArrayList<>();
    int frameTime = 0;
    for (Animation.Frame frame : animation.frames()) {
      screens.add(frame.screen());
      if (frame.holdMillis() != frameTime) {
        frameTime = frame.holdMillis();
        holds.add(new Op.FrameTime(frameTime));
      }
      holds.add(Op.Mark.HOLD);
    }
    if (animation.loops()) {
      screens.add(screens.get(0));
    }
    Estimate writes = of(screens, withReset);
    return new Estimate(writes.cost().plus(costOf(holds)), writes.mostGlyphs());
  }

  Estimate of(List<Screen> screens, boolean withReset) {
    int loads = 0;
    int cursors = 0;
    int mostGlyphs = 0;
    List<Set<Glyph>> loaded =
        new ArrayList<>(Collections.nCopies(display.geometry().controllers(), Set.of()));
    for (Screen screen : screens) {
      int glyphs = 0;
      for (int controller = 0; controller < loaded.size(); controller++) {
        Set<Glyph> needed = screen.glyphs(display.geometry(), controller);
        Set<Glyph> before = loaded.set(controller, needed);
        for (Glyph one : needed) {
          loads += before.contains(one) ? 0 : 1;
        }
        glyphs += needed.size();
      }
      mostGlyphs = Math.max(mostGlyphs, glyphs);
      cursors += screen.cursor() == null ? 0 : 1;
    }
    InstructionStream frame = withReset ? FixedStreams.reset(display) : InstructionStream.EMPTY;
    Cost cost =
        Cost.of(frame, display)
            .plus(rows.times(screens.size()))
            .plus(glyph.times(loads))
            .plus(cursor.times(cursors));
    return new Estimate(cost, mostGlyphs);
  }

  private Cost costOfRun(Instruction address, int length) {
    List<Op> ops = new ArrayList<>(List.of(address.op()));
    ops.addAll(Collections.nCopies(length, new Op.Data(0)));
    return costOf(ops);
  }

  /** Without the byte that ends a stream. */
  private Cost costOf(List<Op> ops) {
    Cost cost = Cost.of(new InstructionStream(ops), display);
    return new Cost(cost.instructions(), cost.nanos(), cost.bytes() - 1);
  }
}
