package lcdc.capture;

import java.util.Arrays;
import java.util.function.Consumer;
import lcdc.display.Bus.Backpack;

/** An I2C bus whose SDA and SCL are recorded as VCD. It starts 50 ms after the power. */
public final class I2cRecorder {
  private final StringBuilder vcd =
      new StringBuilder(
          "$timescale 1 ns $end $var wire 1 d SDA $end $var wire 1 c SCL $end $enddefinitions $end"
              + " #0 1d 1c\n");
  private final int halfClockNanos;
  private long nanos = 50_000_000;

  public I2cRecorder() {
    this(100);
  }

  public I2cRecorder(int kilohertz) {
    halfClockNanos = 500_000 / kilohertz;
  }

  public I2cRecorder write(int address, int... values) {
    begin(address << 1, true);
    Arrays.stream(values).forEach(value -> sendByte(value, true));
    return end();
  }

  public I2cRecorder write(int address, byte[] bytes) {
    int[] values = new int[bytes.length];
    Arrays.setAll(values, i -> bytes[i] & 0xFF);
    return write(address, values);
  }

  public I2cRecorder read(int address, int answer) {
    begin(address << 1 | 1, true);
    sendByte(answer, false);
    return end();
  }

  /** A call to an address where there is no device. */
  public I2cRecorder callInVain(int address) {
    begin(address << 1, false);
    return end();
  }

  public I2cRecorder pause(long micros) {
    nanos += micros * 1000;
    return this;
  }

  /** A driver that sends each port byte in a transfer of its own, after any register's number. */
  public PortDriver driver(int address, Backpack wiring, int... register) {
    return new PortDriver(
        wiring,
        ports -> {
          for (int port : ports) {
            int[] values = Arrays.copyOf(register, register.length + 1);
            values[register.length] = port;
            write(address, values);
          }
        });
  }

  /** A driver that sends all the port bytes of a half-byte in one transfer. */
  public PortDriver burstDriver(int address, Backpack wiring, int register) {
    return new PortDriver(wiring, ports -> write(address, register, ports[0], ports[1], ports[2]));
  }

  public String take() {
    return vcd.toString();
  }

  private void begin(int addressByte, boolean acknowledged) {
    change("0d");
    sendByte(addressByte, acknowledged);
  }

  private I2cRecorder end() {
    change("0c 0d");
    change("1c");
    change("1d");
    return this;
  }

  private void sendByte(int value, boolean acknowledged) {
    int bits = (value << 1) | (acknowledged ? 0 : 1);
    for (int bit = 8; bit >= 0; bit--) {
      change("0c " + (bits >> bit & 1) + "d");
      change("1c");
    }
  }

  private void change(String values) {
    nanos += halfClockNanos;
    vcd.append('#').append(nanos).append(' ').append(values).append('\n');
  }

  /** Drives a display through an expander's port. */
  public final class PortDriver {
    private final Backpack wiring;
    private final Consumer<int[]> sender;

    private PortDriver(Backpack wiring, Consumer<int[]> sender) {
      this.wiring = wiring;
      this.sender = sender;
    }

    public PortDriver pulse(boolean rs, int halfByte) {
      int port = wiring.lightBits(true) | wiring.portBitsOf(halfByte) | (rs ? wiring.rs() : 0);
      sender.accept(new int[] {port, port | wiring.enable(), port});
      return this;
    }

    public PortDriver reset() {
      for (int halfByte : new int[] {3, 3, 3, 2}) {
        pulse(false, halfByte);
        pause(4500);
      }
      return commands(0x28, 0x0C, 0x01, 0x06);
    }

    /** Instructions, each with time enough for Clear. */
    public PortDriver commands(int... codes) {
      for (int code : codes) {
        pulse(false, code >> 4).pulse(false, code & 0xF);
        pause(4500);
      }
      return this;
    }

    public PortDriver text(String text) {
      text.chars().forEach(code -> pulse(true, code >> 4).pulse(true, code & 0xF));
      return this;
    }
  }
}
