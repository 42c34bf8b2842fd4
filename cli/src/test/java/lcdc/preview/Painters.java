package lcdc.preview;

import lcdc.display.Display;

/** Painters on a white ground. */
final class Painters {
  private Painters() {}

  static Painter module(Display display, int scale) {
    return new Painter(display, new Appearance(Appearance.Style.MODULE, scale, false));
  }

  static Painter plain(Display display, int scale) {
    return new Painter(display, new Appearance(Appearance.Style.PLAIN, scale, false));
  }
}
