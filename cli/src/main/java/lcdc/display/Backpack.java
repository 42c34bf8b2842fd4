package lcdc.display;

import java.util.List;

/**
 * The wiring of an I2C backpack, as masks of its port. A line that is not wired has the mask 0.
 *
 * @param data the masks of D4 to D7
 */
public record Backpack(
    String name, int rs, int rw, int enable, List<Integer> data, int light, boolean lightWhenLow) {
  public static final Backpack COMMON =
      new Backpack("common", 0x01, 0x02, 0x04, List.of(0x10, 0x20, 0x40, 0x80), 0x08, false);

  public static final List<Backpack> ALL =
      List.of(
          COMMON,
          new Backpack("mjkdz", 0x40, 0x20, 0x10, List.of(0x01, 0x02, 0x04, 0x08), 0x80, true),
          new Backpack("lcdxio", 0x10, 0x20, 0x40, List.of(0x01, 0x02, 0x04, 0x08), 0, false));

  /** The port bits that put a half-byte on D4 to D7. */
  public int portBitsOf(int halfByte) {
    int port = 0;
    for (int bit = 0; bit < data.size(); bit++) {
      port |= (halfByte >> bit & 1) * data.get(bit);
    }
    return port;
  }

  /** The half-byte that a port byte puts on D4 to D7. */
  public int halfByteOf(int port) {
    int halfByte = 0;
    for (int bit = 0; bit < data.size(); bit++) {
      halfByte |= (port & data.get(bit)) == 0 ? 0 : 1 << bit;
    }
    return halfByte;
  }

  public int lightBits(boolean on) {
    return on == lightWhenLow ? 0 : light;
  }
}
