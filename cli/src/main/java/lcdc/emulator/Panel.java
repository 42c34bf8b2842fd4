package lcdc.emulator;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.display.Geometry.Ddram;
import lcdc.emulator.FaultLog.Moment;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.stream.Instruction;

/** The wiring from the controllers' memory to the cells of the glass. */
final class Panel {
  private static final int NOT_DRIVEN = -1;

  /** Drawn for codes 08 to 0F where only the maker of the glass knows what they show. */
  private static final Glyph NOT_KNOWN = Glyph.of(0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A);

  private final Display display;
  private final Geometry geometry;
  private final List<Controller> controllers;
  private final int cgramCodes;

  Panel(Display display, List<Controller> controllers) {
    this.display = display;
    this.geometry = display.geometry();
    this.controllers = controllers;
    this.cgramCodes = display.cgramCodes();
  }

  Glass glass() {
    int columns = geometry.columns();
    List<Integer> codes = new ArrayList<>(columns * geometry.rows());
    List<Glyph> glyphs = new ArrayList<>(columns * geometry.rows());
    List<Glass.ShownCursor> cursors = new ArrayList<>();
    boolean on = true;
    for (int row = 0; row < geometry.rows(); row++) {
      Controller controller = controllers.get(geometry.controllerOf(row));
      Instruction.DisplayControl control = controller.control();
      on &= control.on();
      for (int column = 0; column < columns; column++) {
        int index = shownIndex(controller, row, column);
        int code = index == NOT_DRIVEN ? Symbol.Code.BLANK.value() : controller.ram().ddram(index);
        codes.add(code);
        glyphs.add(dotsOf(controller, index));
        if (index != NOT_DRIVEN && hasCursor(controller, index)) {
          cursors.add(new Glass.ShownCursor(row, column, control.underline(), control.blink()));
        }
      }
    }
    return new Glass(
        display.font(),
        new Grid<>(columns, geometry.rows(), codes),
        new Grid<>(columns, geometry.rows(), glyphs),
        List.copyOf(cursors),
        on);
  }

  Glyph dotsAt(int row, int column) {
    Controller controller = controllers.get(geometry.controllerOf(row));
    return dotsOf(controller, shownIndex(controller, row, column));
  }

  private Glyph dotsOf(Controller controller, int index) {
    return index == NOT_DRIVEN ? Glyph.BLANK : glyphOf(controller, controller.ram().ddram(index));
  }

  /** Reports the glyphs on the glass whose rows still hold what power-on left there. */
  void checkGlyphs(Moment now, FaultLog log) {
    long reported = 0;
    for (int row = 0; row < geometry.rows(); row++) {
      Controller controller = controllers.get(geometry.controllerOf(row));
      FontSize font = controller.font();
      for (int column = 0; column < geometry.columns(); column++) {
        int index = shownIndex(controller, row, column);
        if (index == NOT_DRIVEN || controller.ram().ddram(index) >= cgramCodes) {
          continue;
        }
        int slot = font.slotOf(controller.ram().ddram(index));
        int missing = controller.ram().unloadedRows(slot, font);
        if (missing > 0 && (reported >> slot & 1) == 0 && !display.reservedSlots().contains(slot)) {
          reported |= 1L << slot;
          String shown = "glyph " + slot + " shows in row " + row + ", column " + column;
          String state = missing == font.rows() ? " before it" : " before the whole of it";
          log.add(
              now.fault(FaultKind.UNLOADED_GLYPH, shown + state + " was loaded, as random dots"),
              Integer.toString(slot));
        }
      }
    }
  }

  /** Reports a controller that has been set up so that some or all of its cells stay blank. */
  void checkModes(Controller controller, Moment now, FaultLog log) {
    for (String cause : controller.setUpFaults()) {
      log.add(now.fault(FaultKind.CHIP_SET_UP, cause), cause);
    }
    if (!controller.wasEverOn()) {
      String cause = "the display has never been switched on, so it shows nothing";
      log.add(now, FaultKind.DISPLAY_OFF, cause);
    } else if (controller.shape().lines() != geometry.ddram().lines()) {
      String mode = Numerals.word(controller.shape().lines()) + "-line mode";
      String need = "size " + geometry + " needs " + Numerals.lines(geometry.ddram().lines());
      log.add(now, FaultKind.LINE_COUNT, "the controller is left in " + mode + ", but " + need);
    }
  }

  private int shownIndex(Controller controller, int row, int column) {
    int address = geometry.addressOf(row, column);
    Ddram shape = controller.shape();
    boolean isDriven =
        controller.control().on()
            && shape.hasAddress(address)
            && (address < geometry.ddram().lineLength()
                || shape.lines() == geometry.ddram().lines());
    return isDriven ? shape.shifted(shape.indexOf(address), controller.shift()) : NOT_DRIVEN;
  }

  private Glyph glyphOf(Controller controller, int code) {
    FontSize font = controller.font();
    Glyph glyph =
        code < cgramCodes
            ? controller.ram().glyph(font.slotOf(code), font)
            : code < Rom.FIRST_CODE ? NOT_KNOWN : display.rom().glyph(code, font);
    return font == display.font() ? glyph : glyph.croppedTo(display.font());
  }

  private static boolean hasCursor(Controller controller, int index) {
    return controller.showsCursor()
        && !controller.isInCgram()
        && controller.shape().indexOf(controller.address()) == index;
  }
}
