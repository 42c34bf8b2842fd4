package lcdc.stream;

import java.io.ByteArrayOutputStream;
import lcdc.display.Bus;
import lcdc.display.ControllerProfile.Timing;
import lcdc.stream.Cost.BusClock;

/**
 * Turns steps into the bytes that an I2C backpack's port must take. They last exactly as long as
 * {@link BusClock} says. One instance follows one stream, as it remembers the level of RS.
 */
public final class PortBytes {
  private static final int UNKNOWN = -1;

  private final Bus.I2c bus;
  private final Timing timing;
  private final int light;
  private int rs = UNKNOWN;
  private int port;

  public PortBytes(Bus.I2c bus, Timing timing, boolean backlight) {
    this.bus = bus;
    this.timing = timing;
    this.light = bus.backpack().lightBits(backlight);
    this.port = light;
  }

  /** One pass through a stream, for a sender that cannot wait: pauses and holds idle the port. */
  public static byte[] idling(
      InstructionStream stream, Bus.I2c bus, Timing timing, boolean backlight) {
    PortBytes encoder = new PortBytes(bus, timing, backlight);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    long frameMicros = 0;
    for (Op op : stream.ops()) {
      if (op instanceof Op.FrameTime time) {
        frameMicros = time.millis() * 1000L;
      }
      out.writeBytes(encoder.next(op));
      long nanos = 1000 * (op == Op.Mark.HOLD ? frameMicros : encoder.pauseMicrosAfter(op));
      encoder.idle(out, (nanos + bus.nanosPerPortByte() - 1) / bus.nanosPerPortByte());
    }
    return out.toByteArray();
  }

  /** The port bytes of the next step, padding included; none if it does not reach the bus. */
  public byte[] next(Op op) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (op instanceof Op.Command command) {
      pulse(out, 0, command.code() >> 4);
      pulse(out, 0, command.code());
    } else if (op instanceof Op.Data data) {
      pulse(out, bus.backpack().rs(), data.value() >> 4);
      pulse(out, bus.backpack().rs(), data.value());
    } else if (op instanceof Op.ResetWrite write) {
      pulse(out, 0, write.value() >> 4);
    }
    if (pauseMicrosAfter(op) == 0) {
      idle(out, bus.paddingFor(BusClock.busyMicros(op, timing)));
    }
    return out.toByteArray();
  }

  /** How long the sender must pause after a step's bytes: for a wait, Clear and Home. */
  public int pauseMicrosAfter(Op op) {
    if (op instanceof Op.Wait wait) {
      return wait.micros();
    }
    return op instanceof Op.Command command && command.isSlow() ? timing.clearMicros() : 0;
  }

  private void pulse(ByteArrayOutputStream out, int rsBit, int halfByte) {
    port = light | rsBit | bus.backpack().portBitsOf(halfByte & 0xF);
    if (rs != rsBit) {
      rs = rsBit;
      out.write(port);
    }
    out.write(port | bus.backpack().enable());
    out.write(port);
  }

  private void idle(ByteArrayOutputStream out, long count) {
    for (long i = 0; i < count; i++) {
      out.write(port);
    }
  }
}
