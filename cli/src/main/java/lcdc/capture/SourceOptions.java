package lcdc.capture;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import lcdc.capture.pins.StartState;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.FontSize;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a source. The rest is worked out from its content.
 *
 * @param sizeKnown whether the display's size was given, and is not merely a default
 * @param busKnown the same for its bus
 * @param backpackKnown the same for its backpack
 * @param address that of the display on an I2C bus
 * @param pins signals for pins, as in {@code rs=D0,e=D1}; empty to find all by name
 * @param otherControllers the display with each controller that it may have instead; null if its
 *     controller is known
 */
public record SourceOptions(
    Display display,
    boolean sizeKnown,
    boolean busKnown,
    boolean backpackKnown,
    @Nullable SourceFormat format,
    @Nullable StartState start,
    @Nullable Integer address,
    String pins,
    @Nullable Supplier<List<Display>> otherControllers) {

  /** For a source of which nothing is said but its display, and perhaps its format. */
  public SourceOptions(
      Display display, boolean sizeKnown, boolean busKnown, @Nullable SourceFormat format) {
    this(display, sizeKnown, busKnown, false, format, null, null, "", null);
  }

  /** The display as given or, if its size is not known, with the size that the source suggests. */
  Display displayOr(String likelySize) {
    boolean keeps = sizeKnown || display.font() == FontSize.DOTS_5X10;
    return keeps ? display : display.withGeometry(Geometry.named(likelySize).orElseThrow());
  }

  /** Whether the user has said what stands between I2C and the display: a backpack, or nothing. */
  boolean wiringKnown() {
    return backpackKnown || display.bus() instanceof Bus.NativeI2c;
  }

  /** The backpack and clock as given, or else the common ones. */
  Bus.Expander backpackOrCommon() {
    return display.bus() instanceof Bus.Expander given ? given : Bus.Expander.COMMON;
  }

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
    VCD,
    /** The same as a sigrok session. */
    SR,
    /** The same as Saleae Logic exports it. */
    CSV;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
