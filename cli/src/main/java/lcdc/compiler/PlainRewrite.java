package lcdc.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.Glyph;
import lcdc.plan.Housekeeping;
import lcdc.screen.Screen;
import lcdc.stream.Cost;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** What streams are compared with: for each screen, every row and every glyph that is new. */
final class PlainRewrite {
  private final Display display;
  private final Cost rows;
  private final Cost glyph;

  /** The cost of some screens in turn, and the most glyphs that one of them has. */
  record Estimate(Cost cost, int mostGlyphs) {}

  PlainRewrite(Display display) {
    this.display = display;
    Geometry geometry = display.geometry();
    int stretches = geometry.starts().size() * geometry.controllers();
    int length = geometry.columns() * geometry.rows() / stretches;
    this.rows = costOfRun(new Instruction.SetDdramAddress(0), length).times(stretches);
    this.glyph = costOfRun(new Instruction.SetCgramAddress(0), display.font().rows());
  }

  Estimate of(List<Screen> screens, boolean withReset) {
    int loads = 0;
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
    }
    InstructionStream frame = withReset ? Housekeeping.reset(display) : InstructionStream.EMPTY;
    Cost cost = Cost.of(frame, display).plus(rows.times(screens.size())).plus(glyph.times(loads));
    return new Estimate(cost, mostGlyphs);
  }

  /** Without the byte that ends a stream. */
  private Cost costOfRun(Instruction address, int length) {
    List<Op> ops = new ArrayList<>(List.of(address.op()));
    ops.addAll(Collections.nCopies(length, new Op.Data(0)));
    Cost cost = Cost.of(new InstructionStream(ops), display);
    return new Cost(cost.instructions(), cost.nanos(), cost.bytes() - 1);
  }
}
