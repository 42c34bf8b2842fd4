package lcdc.capture;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lcdc.capture.pins.PortTrace;
import lcdc.capture.pins.StartState;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.Display;
import lcdc.display.ExpanderChip;
import lcdc.display.Geometry;
import lcdc.font.FontSize;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a source. The rest is worked out from its content.
 *
 * @param sizeKnown whether the display's size was given, and is not merely a default
 * @param busKnown the same for its bus
 * @param pins signals for pins, as in {@code rs=D0,e=D1}; empty to find all by name
 */
public record SourceOptions(
    Display display,
    boolean sizeKnown,
    boolean busKnown,
    @Nullable SourceFormat format,
    @Nullable StartState start,
    String pins) {

  /** The display as given or, if its size is not known, with the size that the source suggests. */
  Display displayOr(String likelySize) {
    boolean keeps = sizeKnown || display.font() == FontSize.DOTS_5X10;
    return keeps ? display : display.withGeometry(Geometry.named(likelySize).orElseThrow());
  }

  /** The backpack and clock as given, or else the common ones. */
  private Bus.Expander i2c() {
    return display.bus() instanceof Bus.Expander given
        ? given
        : new Bus.Expander(Backpack.COMMON, 100);
  }

  /** The bus that fits these port bytes, or else the given one. */
  Bus.Expander i2cFor(byte[] bytes) {
    return i2cThatFits(bytes).orElse(i2c());
  }

  /** The bus whose port bytes these look like. If the user chose a backpack, only it is tried. */
  Optional<Bus.Expander> i2cThatFits(byte[] bytes) {
    Bus.Expander given = i2c();
    boolean isChosen = !given.backpack().equals(Backpack.COMMON);
    return (isChosen ? List.of(given.backpack()) : Backpack.ALL)
        .stream()
            .filter(backpack -> backpack.chip() == ExpanderChip.PCF8574)
            .filter(backpack -> PortTrace.fits(bytes, backpack))
            .map(backpack -> new Bus.Expander(backpack, given.kilohertz()))
            .findFirst();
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
    VCD;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
