package lcdc.preview;

import lcdc.display.Colour;
import lcdc.display.Dimensions;
import lcdc.display.Dimensions.Size;
import lcdc.display.Look;
import lcdc.preview.scene.Scene.Shape.Fill;

/**
 * Draws what stands on a module's board, lit from above: the backlight, the bezel and its window.
 */
record Bezel(BoardCanvas canvas, Dimensions dimensions, Look look) {
  void draw() {
    drawBacklightTab();
    drawFrame();
    drawWindow();
  }

  /** The end of the light guide, which holds the LEDs, shows where the bezel leaves it room. */
  private void drawBacklightTab() {
    double room = (dimensions.board().width() - dimensions.bezel().width()) / 2;
    if (!look.backlight().isFitted() || room < 4) {
      return;
    }
    double x = dimensions.board().width() - room;
    double y = dimensions.board().height() / 2;
    Size tab = new Size(6, dimensions.window().height() * 0.8);
    Colour plastic = Colour.WHITE.towards(look.backlight().colour(), 0.25);
    canvas.spot(x + 0.1, y + 0.4, tab, 1.2, Fill.of(Colour.BLACK).faded(0.4).blurred(1.2));
    canvas.spot(x, y, tab, 1, Fill.gradient(plastic, plastic.towards(Colour.BLACK, 0.16)));
  }

  private void drawFrame() {
    Size bezel = dimensions.bezel();
    Colour steel = look.bezel();
    Colour shine = steel.towards(Colour.WHITE, 0.3);
    Colour shade = steel.towards(Colour.BLACK, 0.6);
    canvas.centred(bezel.plus(0.2, 0), 0.55, 1.2, Fill.of(Colour.BLACK).faded(0.55).blurred(1.5));
    canvas.centred(bezel, 0, 0.9, Fill.gradient(shine, shade));
    canvas.centred(
        bezel.plus(-0.4, -0.4),
        0,
        0.7,
        Fill.gradient(steel.towards(Colour.WHITE, 0.09), steel.towards(Colour.BLACK, 0.15)));
    Size window = dimensions.window();
    Size groove = new Size(window.width() - 4, 0.9);
    for (int side = -1; side <= 1; side += 2) {
      double lower = side * (bezel.height() + window.height()) / 4;
      canvas.centred(groove.plus(0.2, 0), lower + 0.2, 0.45, Fill.of(shine).faded(0.6));
      canvas.centred(groove, lower, 0.45, Fill.gradient(shade, steel));
    }
    canvas.centred(window.plus(0.6, 0.6), 0, 0.9, Fill.gradient(shade, shine));
  }

  private void drawWindow() {
    Size window = dimensions.window();
    Colour glass = look.background();
    canvas.centred(
        window,
        0,
        0.6,
        Fill.gradient(glass.towards(Colour.BLACK, 0.5), glass.towards(Colour.BLACK, 0.22)));
    canvas.centred(
        window.plus(-0.8, -1), 0.15, 0.7, Fill.of(glass.towards(Colour.BLACK, 0.07)).blurred(0.7));
    canvas.centred(window.plus(-3.4, -3), 0.1, 1.6, Fill.of(glass).blurred(2));
  }
}
