package lcdc.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.plan.Memory;
import lcdc.plan.Memory.Origin;
import lcdc.plan.screen.ScreenPlanner;
import lcdc.plan.slots.SlotPlan;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;
import lcdc.stream.Instruction;

/** What a stream of a layout may count on, for each way of starting. */
final class Origins {
  private static final int NO_CURSOR = Instruction.DisplayControl.NO_CURSOR.code();

  private final Display display;
  private final SlotPlan slotPlan;
  private final ScreenPlanner screens;
  private final boolean cursorMayShow;

  Origins(Layout layout, SlotPlan slotPlan, ScreenPlanner screens) {
    this.display = layout.display();
    this.slotPlan = slotPlan;
    this.screens = screens;
    boolean showsCursor = false;
    for (Screen screen : layout.screens()) {
      showsCursor |= screen.cursor() != null;
    }
    for (Animation animation : layout.animations()) {
      for (Animation.Frame frame : animation.frames()) {
        showsCursor |= frame.screen().cursor() != null;
      }
    }
    this.cursorMayShow = showsCursor;
  }

  boolean cursorMayShow() {
    return cursorMayShow;
  }

  Origin of(Start start) {
    if (start instanceof Start.Known known) {
      return new Origin(known.controllers(), false);
    } else if (start instanceof Start.Showing showing) {
      return new Origin(showing(showing.screen()), false);
    } else if (start instanceof Start.PowerOn) {
      return powerOn(display);
    }
    return new Origin(
        everywhere(Memory.UNKNOWN, cursorMayShow ? Memory.UNKNOWN : NO_CURSOR), false);
  }

  /** What the reset stream leaves. */
  static Origin powerOn(Display display) {
    Geometry geometry = display.geometry();
    Memory blank = Memory.filled(geometry.ddram(), Symbol.Code.BLANK.value(), NO_CURSOR);
    return new Origin(Collections.nCopies(geometry.controllers(), blank), true);
  }

  /** The display has been initialised, by the reset stream or by a library. */
  Origin beforeSetup() {
    return new Origin(everywhere(Memory.UNKNOWN, NO_CURSOR), false);
  }

  Origin afterSetup(Start start) {
    List<Memory> memories = new ArrayList<>();
    for (Memory memory : of(start).controllers()) {
      Map<Glyph, Integer> lasting = slotPlan.lasting().byController().get(memories.size());
      memories.add(memory.with(lasting, display.font()));
    }
    return new Origin(memories, false);
  }

  private List<Memory> showing(Screen screen) {
    List<Memory> memories = screens.showing(screen, slotPlan.slotsOf(screen.name()));
    if (!cursorMayChangeController(screen)) {
      return memories;
    }
    return memories.stream()
        .map(memory -> new Memory(memory.ddram(), memory.cgram(), Memory.UNKNOWN))
        .toList();
  }

  /** On a 40x4, firmware may move the cursor into a field in the other half. */
  private boolean cursorMayChangeController(Screen screen) {
    Geometry geometry = display.geometry();
    Cursor cursor = screen.cursor();
    return cursor != null
        && geometry.controllers() > 1
        && !screen.fieldsOn(geometry, 1 - geometry.controllerOf(cursor.row())).isEmpty();
  }

  private List<Memory> everywhere(int code, int control) {
    Geometry geometry = display.geometry();
    return Collections.nCopies(
        geometry.controllers(), Memory.filled(geometry.ddram(), code, control));
  }
}
