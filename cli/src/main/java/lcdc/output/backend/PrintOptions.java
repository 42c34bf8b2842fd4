package lcdc.output.backend;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose that a back end may heed.
 *
 * @param fileName the output's name, after which any further files are named
 * @param prefix what generated names start with, as typed
 * @param split whether the interface and the implementation go into a file each
 * @param stateFile a file that a script removes unless it has sent everything
 */
public record PrintOptions(
    String fileName, String prefix, boolean split, I2c i2c, @Nullable Path stateFile) {
  /**
   * Where a backpack is, and whether its light is on.
   *
   * @param bus the N of {@code /dev/i2c-N}
   */
  public record I2c(int bus, int address, boolean backlight) {
    /** A PCF8574 with no jumper bridged, on the header of a Raspberry Pi. */
    public static final I2c USUAL = new I2c(1, 0x27, true);

    /** As {@code i2c-1 0x27}. */
    public String device() {
      return "i2c-" + bus + " 0x" + Integer.toHexString(address);
    }
  }
}
