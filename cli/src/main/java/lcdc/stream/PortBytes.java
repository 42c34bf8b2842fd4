package lcdc.stream;

import java.io.ByteArrayOutputStream;
import java.util.List;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.ExpanderChip;
import lcdc.stream.Cost.BusClock;

/**
 * Encodes for a backpack. Each half of a byte takes two port bytes, with enable high and then low.
 * The port idles while the controller is busy, except after Clear and Home, where the sender
 * pauses.
 */
public final class PortBytes extends I2cEncoder {
  private static final int UNKNOWN = -1;

  private final Bus.Expander bus;
  private final Backpack backpack;
  private final boolean backlight;
  private boolean isSetUp;
  private int rs = UNKNOWN;
  private int port;

  PortBytes(Bus.Expander bus, Timing timing, boolean backlight, int longestTransfer, Wire wire) {
    super(timing, longestTransfer, wire);
    this.bus = bus;
    this.backpack = bus.backpack();
    this.backlight = backlight;
  }

  /**
   * One pass through a stream as the bytes of a PCF8574's port, for a sender that cannot wait:
   * pauses and holds idle the port.
   */
  public static byte[] idling(
      InstructionStream stream, Bus.Expander bus, Timing timing, boolean backlight) {
    IdlingWire wire = new IdlingWire(bus, backlight);
    PortBytes encoder = new PortBytes(bus, timing, backlight, ANY_LENGTH, wire);
    stream.ops().forEach(encoder::addWithHolds);
    return wire.out.toByteArray();
  }

  @Override
  void forgetLevels() {
    rs = UNKNOWN;
  }

  @Override
  void send(Op op, boolean isData, int value) {
    if (!isSetUp) {
      setUp();
    }
    int rsBit = isData ? backpack.rs() : 0;
    pulse(rsBit, value >> 4);
    if (!(op instanceof Op.ResetWrite)) {
      pulse(rsBit, value & 0xF);
    }
    int busy = BusClock.busyMicros(op, timing);
    if (op.isSlow()) {
      pause(busy);
    } else {
      for (int i = bus.paddingFor(busy); i > 0; i--) {
        setPort(port);
      }
    }
  }

  private void setUp() {
    for (List<Integer> transfer : backpack.startUp(backlight)) {
      startTransfer();
      transfer.forEach(this::write);
      endTransfer();
    }
    isSetUp = true;
  }

  private void pulse(int rsBit, int halfByte) {
    port = backpack.lightBits(backlight) | rsBit | backpack.portBitsOf(halfByte);
    // RS must be steady before enable rises, so a change of it takes a port byte of its own.
    if (rs != rsBit) {
      rs = rsBit;
      setPort(port);
    }
    setPort(port | backpack.enable());
    setPort(port);
  }

  private void setPort(int levels) {
    ExpanderChip chip = backpack.chip();
    if (!hasRoomFor(1) || !chip.takesBursts()) {
      startTransfer();
      if (chip.hasRegisters()) {
        write(chip.register(ExpanderChip.GPIO));
      }
    }
    write(levels);
  }

  /** Gathers port bytes, and fills a pause with the last of them. */
  private static final class IdlingWire implements Wire {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final int nanosPerByte;
    private int last;

    IdlingWire(Bus.Expander bus, boolean backlight) {
      nanosPerByte = bus.nanosPerByte();
      last = bus.backpack().lightBits(backlight);
    }

    @Override
    public void start() {}

    @Override
    public void write(int value) {
      last = value;
      out.write(value);
    }

    @Override
    public void pause(int micros) {
      for (long nanos = micros * 1000L; nanos > 0; nanos -= nanosPerByte) {
        out.write(last);
      }
    }
  }
}
