package lcdc.stream;

import lcdc.display.Bus;
import lcdc.display.ControllerProfile.Timing;

/**
 * The one definition of what the steps of a stream put on I2C: transfers, and the pauses between
 * them. Costs, the emulator and every sender follow it; {@link I2cStep} has the result as a list.
 *
 * <p>An instance remembers what it has sent, so it serves one display from one moment on. It counts
 * on nothing from before that: its first bytes set up the expander, if there is one.
 */
public abstract sealed class I2cEncoder permits PortBytes, ControlBytes {
  /** For transfers that need not be cut to fit a sender's buffer. */
  public static final int ANY_LENGTH = Integer.MAX_VALUE;

  /** Linux takes 8,192 bytes in a transfer. A shorter one leaves the bus free for others sooner. */
  public static final int LENGTH_ON_LINUX = 256;

  /** Takes what is sent. A transfer ends at the next start or pause, or when the steps do. */
  public interface Wire {
    /** A transfer begins, with the device's address. */
    void start();

    void write(int value);

    /** The sender must leave the bus alone for at least so long. */
    void pause(int micros);
  }

  final Timing timing;
  private final Wire wire;
  private final int longestTransfer;
  private int room;
  private int frameMicros;

  I2cEncoder(Timing timing, int longestTransfer, Wire wire) {
    this.timing = timing;
    this.longestTransfer = longestTransfer;
    this.wire = wire;
  }

  /**
   * An encoder for any kind of I2C bus.
   *
   * @param backlight has no effect without a backpack
   * @param longestTransfer the most bytes after an address; at least 2
   */
  public static I2cEncoder of(
      Bus.I2c bus, Timing timing, boolean backlight, int longestTransfer, Wire wire) {
    return bus instanceof Bus.Expander expander
        ? new PortBytes(expander, timing, backlight, longestTransfer, wire)
        : new ControlBytes(bus, timing, longestTransfer, wire);
  }

  /** Sends the next step. A mark only ends the transfer: holding a frame is up to the caller. */
  public final void add(Op op) {
    if (op instanceof Op.Command command) {
      send(op, false, command.code());
    } else if (op instanceof Op.Data data) {
      send(op, true, data.value());
    } else if (op instanceof Op.ResetWrite write) {
      send(op, false, write.value());
    } else if (op instanceof Op.Wait wait) {
      pause(wait.micros());
    } else if (op instanceof Op.Mark) {
      endTransfer();
    }
  }

  /** As {@link #add}, but a frame is held by a pause. */
  final void addWithHolds(Op op) {
    add(op);
    if (op instanceof Op.FrameTime time) {
      frameMicros = time.millis() * 1000;
    } else if (op == Op.Mark.HOLD) {
      pause(frameMicros);
    }
  }

  /** What comes next starts a new transfer. Call it after sending what has been gathered. */
  public final void endTransfer() {
    room = 0;
  }

  /** What comes next may follow other steps than it does now, as the start of a loop does. */
  void forgetLevels() {}

  /** Sends a step that reaches the controller, and sees that the next does not come too soon. */
  abstract void send(Op op, boolean isData, int value);

  /** Whether a transfer is open, and can take so many more bytes. */
  final boolean hasRoomFor(int bytes) {
    return room >= bytes;
  }

  final void startTransfer() {
    wire.start();
    room = longestTransfer;
  }

  final void write(int value) {
    wire.write(value);
    room--;
  }

  final void pause(int micros) {
    if (micros > 0) {
      endTransfer();
      wire.pause(micros);
    }
  }
}
