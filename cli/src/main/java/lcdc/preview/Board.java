package lcdc.preview;

import java.util.List;
import lcdc.display.Colour;
import lcdc.display.Dimensions;
import lcdc.display.Dimensions.Size;
import lcdc.preview.scene.Scene.Shape.Fill;

/** Draws the circuit board, with its mounting holes and its pins. */
final class Board {
  private static final List<String> PIN_NAMES =
      List.of(
          "VSS", "VDD", "V0", "RS", "RW", "E", "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "A",
          "K");
  private static final double PIN_PITCH = 2.54;
  private static final double FIRST_PIN = 8;

  /** From the edge to the middle of the holes and pins. */
  private static final double INSET = 2.5;

  private static final Fill GOLD = Fill.gradient(new Colour(0xEED691), new Colour(0xC29E4E));
  private static final Colour PLATING = new Colour(0x6E5726);

  private final BoardCanvas canvas;
  private final Dimensions dimensions;
  private final Size size;
  private final Colour mask;
  private final Colour copper;
  private final Colour print;
  private final boolean transparent;

  /** On a transparent ground, the page shows through the holes and the shadow. */
  Board(BoardCanvas canvas, Dimensions dimensions, Colour colour, boolean transparent) {
    this.transparent = transparent;
    this.canvas = canvas;
    this.dimensions = dimensions;
    this.size = dimensions.board();
    this.mask = colour.towards(Colour.BLACK, 0.22);
    this.copper = colour;
    boolean isPale = colour.isLighterThan(new Colour(0xA0A0A0));
    this.print = colour.towards(isPale ? Colour.BLACK : Colour.WHITE, 0.85);
  }

  void draw(int controllers) {
    Fill shadow = transparent ? Fill.of(Colour.BLACK).faded(0.33) : Fill.of(new Colour(0xA9ABAE));
    canvas.centred(size, 0.5, 1.2, shadow.blurred(2.6));
    canvas.centred(size, 0, 0.8, Fill.of(mask));
    canvas.centred(
        size.plus(-1, -1),
        0,
        0.5,
        Fill.gradient(copper.towards(Colour.WHITE, 0.05), copper.towards(Colour.BLACK, 0.08)));
    for (double x : new double[] {INSET, size.width() - INSET}) {
      drawHole(x, INSET);
      drawHole(x, size.height() - INSET);
    }
    drawTracks();
    // A second controller brings a second enable line, and a spare pin to fill the row.
    int pins = PIN_NAMES.size() + 2 * (controllers - 1);
    boolean fitsBetweenHoles = size.height() > 0.5 * pins * PIN_PITCH + 4 * INSET;
    if (dimensions.pinsAtLeft() && fitsBetweenHoles) {
      drawPinsAtLeft(pins);
    } else {
      drawPinsAtTop(pins);
    }
  }

  private void drawHole(double x, double y) {
    canvas.disc(x, y, 4.7, Fill.of(mask));
    canvas.disc(x, y, 4.0, GOLD);
    drawDrilling(x, y, 2.6);
  }

  /** The paper shows through, under the shadow of the upper rim. */
  private void drawDrilling(double x, double y, double diameter) {
    canvas.disc(x, y, diameter + 0.2, Fill.of(PLATING));
    if (transparent) {
      canvas.hole(x, y, diameter);
      return;
    }
    canvas.disc(x, y, diameter, Fill.gradient(new Colour(0x8F9194), Colour.WHITE));
    canvas.disc(
        x,
        y + diameter * 0.1,
        diameter * 0.7,
        Fill.of(Colour.WHITE).faded(0.7).blurred(diameter * 0.25));
  }

  private void drawPinsAtTop(int pins) {
    double bezelTop = (size.height() - dimensions.bezel().height()) / 2;
    double namesY = INSET + 2.05;
    for (int pin = 0; pin < pins; pin++) {
      double x = FIRST_PIN + pin * PIN_PITCH;
      if (bezelTop > 2 * namesY) {
        drawTrack(x, namesY + 1.6, bezelTop);
      }
      drawPad(x, INSET - 0.2, new Size(1.8, 2.6), pin == 0);
      if (pins == PIN_NAMES.size() && bezelTop > namesY + 0.5) {
        canvas.print(x, namesY, PIN_NAMES.get(pin), print);
      }
    }
    canvas.print(FIRST_PIN - 2, INSET, "1", print);
    canvas.print(FIRST_PIN + pins * PIN_PITCH, INSET, Integer.toString(pins), print);
  }

  private void drawPinsAtLeft(int pins) {
    int rows = pins / 2;
    double top = (size.height() - (rows - 1) * PIN_PITCH) / 2;
    for (int pin = 0; pin < pins; pin++) {
      int row = pin / 2;
      double x = pin % 2 == 0 ? 1.9 + PIN_PITCH : 1.9;
      drawPad(x, top + row * PIN_PITCH, new Size(1.8, 1.8), pin == 0);
    }
  }

  private void drawPad(double x, double y, Size pad, boolean isFirst) {
    double radius = isFirst ? 0.1 : pad.width() / 2;
    canvas.spot(x, y, pad.plus(0.6, 0.6), radius + 0.3, Fill.of(mask));
    canvas.spot(x, y, pad, radius, GOLD);
    drawDrilling(x, y, 0.9);
  }

  /** The tracks that come out below the bezel and end in vias. */
  private void drawTracks() {
    double bezelBottom = (size.height() + dimensions.bezel().height()) / 2;
    double room = size.height() - bezelBottom;
    for (double group = 12; group < size.width() - 18; group += 15.5) {
      for (int track = 0; track < 6; track++) {
        drawTrack(
            group + track * 1.3, bezelBottom + room * (track % 2 == 0 ? 0.38 : 0.6), bezelBottom);
      }
    }
  }

  private void drawTrack(double x, double viaY, double endY) {
    Fill bare = Fill.of(mask).faded(0.7);
    double middle = (viaY + endY) / 2;
    double length = Math.abs(endY - viaY);
    canvas.spot(x, middle, new Size(0.7, length), 0, bare);
    canvas.disc(x, viaY, 1.2, bare);
    canvas.spot(x, middle, new Size(0.3, length), 0, Fill.of(copper));
    canvas.disc(x, viaY, 0.8, Fill.of(copper.towards(Colour.WHITE, 0.08)));
    canvas.disc(x, viaY, 0.35, Fill.of(mask.towards(Colour.BLACK, 0.4)));
  }
}
