package lcdc.capture;

import java.util.Locale;

/** The kinds of file that can be replayed. */
public enum SourceFormat {
  /** A stream in the binary format. */
  BIN,
  /** A stream as a hex dump. */
  HEX,
  /** The bytes that an I2C backpack's port takes. */
  I2C_RAW,
  /** Port bytes as a hex dump. */
  I2C_HEX,
  /** A value change dump of the display's pins, or of SDA and SCL. */
  VCD;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
