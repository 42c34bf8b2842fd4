package lcdc.preview;

import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.display.settings.DisplaySettings;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.emulator.Glass;
import lcdc.emulator.LcdModule;
import lcdc.font.Glyph;
import lcdc.stream.Instruction;

/** Puts things on an emulated display for the tests, and makes painters for it. */
final class Shown {
  private final LcdModule module;

  private Shown(Display display) {
    module = LcdModule.ready(display);
  }

  static Display display(String size, String look) {
    return DisplaySettings.NONE
        .with(DisplayKey.SIZE, size, null)
        .with(DisplayKey.LOOK, look, null)
        .resolve(new Diagnostics());
  }

  static Painter modulePainter(Display display, int scale) {
    return new Painter(display, new Appearance(Appearance.Style.MODULE, scale, false));
  }

  static Painter plainPainter(Display display, int scale) {
    return new Painter(display, new Appearance(Appearance.Style.PLAIN, scale, false));
  }

  static Shown on(Display display) {
    return new Shown(display);
  }

  /** Each character of the text is a character code. */
  Shown text(int row, int column, String codes) {
    Geometry geometry = module.display().geometry();
    for (int i = 0; i < codes.length(); i++) {
      int enable = 1 << geometry.controllerOf(row);
      send(
          enable,
          false,
          new Instruction.SetDdramAddress(geometry.addressOf(row, column + i)).code());
      send(enable, true, codes.charAt(i));
    }
    return this;
  }

  Shown glyph(int slot, Glyph glyph) {
    send(1, false, new Instruction.SetCgramAddress(8 * slot).code());
    for (int y = 0; y < 8; y++) {
      send(1, true, glyph.row(y));
    }
    return this;
  }

  /** The cursor stands after the last text. */
  Shown control(boolean on, boolean underline, boolean blink) {
    send(1, false, new Instruction.DisplayControl(on, underline, blink).code());
    return this;
  }

  Glass glass() {
    return module.glass();
  }

  private void send(int enable, boolean isData, int value) {
    module.write(enable, isData, value);
    module.advance(100_000);
  }
}
