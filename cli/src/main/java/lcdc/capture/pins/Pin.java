package lcdc.capture.pins;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lcdc.display.Bus.Backpack;

/** The lines that a capture may have, each with its bit in a word of levels. */
public enum Pin {
  D0(0, "d0", "db0", "data0"),
  D1(1, "d1", "db1", "data1"),
  D2(2, "d2", "db2", "data2"),
  D3(3, "d3", "db3", "data3"),
  D4(4, "d4", "db4", "data4"),
  D5(5, "d5", "db5", "data5"),
  D6(6, "d6", "db6", "data6"),
  D7(7, "d7", "db7", "data7"),
  RS(8, "rs"),
  RW(9, "rw", "rnw"),
  E(10, "e", "en", "enable", "e1", "en1", "enable1"),
  E2(11, "e2", "en2", "enable2"),
  SDA(12, "sda"),
  SCL(13, "scl");

  public static final List<Pin> DATA = List.of(D0, D1, D2, D3, D4, D5, D6, D7);
  public static final int DATA_MASK = 0xFF;
  static final int CONTROL_MASK = RS.mask() | RW.mask();
  public static final int ENABLE_MASK = E.mask() | E2.mask();

  /** Set among the levels while a trace cannot see what the controller answers to a read. */
  public static final int ANSWER_UNSEEN = 1 << 14;

  /** The first of the bits that are free for signals whose pin is not yet known. */
  public static final int FIRST_SPARE_BIT = 15;

  private final int mask;
  private final String names;

  Pin(int bit, String... names) {
    mask = 1 << bit;
    this.names = String.join(" ", names);
  }

  /** The pin that goes by a name, given in lower case and without punctuation. */
  public static Optional<Pin> called(String name) {
    return Arrays.stream(values())
        .filter(pin -> (" " + pin.names + " ").contains(" " + name + " "))
        .findFirst();
  }

  /** The enable lines among some levels, as the emulator numbers them. */
  static int enablesOf(int levels) {
    return (levels & ENABLE_MASK) / E.mask();
  }

  /** The levels that a port byte puts on the display's pins. */
  public static int levelsOf(int port, Backpack backpack) {
    return (backpack.halfByteOf(port) << 4)
        | ((port & backpack.rs()) == 0 ? 0 : RS.mask())
        | ((port & backpack.rw()) == 0 ? 0 : RW.mask())
        | ((port & backpack.enable()) == 0 ? 0 : E.mask());
  }

  public int mask() {
    return mask;
  }

  public boolean isHigh(int levels) {
    return (levels & mask()) != 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
