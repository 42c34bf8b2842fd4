package lcdc.capture;

import java.util.Arrays;
import java.util.List;

/** A driver whose pins are recorded as VCD, one time stamp a line, in nanoseconds. */
public final class Recorder {
  private static final String CODES = "abcdefghRWEF";
  private static final List<String> NAMES =
      List.of("D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "RS", "RW", "E", "E2");
  private static final int RS = 1 << 8;
  private static final int RW = 1 << 9;
  private static final int E = 1 << 10;

  private final StringBuilder vcd = new StringBuilder("$timescale 1 ns $end\n");
  private final int wired;
  private long nanos;
  private int levels;
  private int enables = E;
  private int setUpNanos = 1000;
  private int highNanos = 1000;
  private int holdNanos = 1000;

  private Recorder(int wired) {
    this.wired = wired;
    StringBuilder start = new StringBuilder("#0");
    for (int pin = 0; pin < NAMES.size(); pin++) {
      if ((wired >> pin & 1) != 0) {
        vcd.append("$var wire 1 " + CODES.charAt(pin) + " " + NAMES.get(pin) + " $end\n");
        start.append(" 0").append(CODES.charAt(pin));
      }
    }
    vcd.append("$enddefinitions $end\n").append(start).append('\n');
    pause(1);
  }

  public static Recorder fourLines() {
    return new Recorder(0x7F0);
  }

  public static Recorder eightLines() {
    return new Recorder(0x7FF);
  }

  public static Recorder twoEnables() {
    return new Recorder(0xFF0);
  }

  /** The times before, during and after each enable pulse from here on. */
  public Recorder edges(int setUp, int high, int hold) {
    setUpNanos = setUp;
    highNanos = high;
    holdNanos = hold;
    return this;
  }

  public Recorder select(int mask) {
    enables = mask * E;
    return this;
  }

  public Recorder pause(long micros) {
    nanos += micros * 1000;
    return this;
  }

  /** The three pulses that put a controller in 8-bit mode, and the one for four lines. */
  public Recorder wake() {
    pause(50_000).pulse(false, 0x30).pause(4200).pulse(false, 0x30).pause(150);
    pulse(false, 0x30).pause(100);
    return hasFourLines() ? pulse(false, 0x20).pause(100) : this;
  }

  public Recorder reset() {
    return wake().commands(hasFourLines() ? 0x28 : 0x38, 0x0C, 0x01).pause(3000).commands(0x06);
  }

  /** Instructions, 100 µs apart. */
  public Recorder commands(int... codes) {
    Arrays.stream(codes).forEach(code -> transfer(0, code).pause(100));
    return this;
  }

  /** Data, 100 µs apart. */
  public Recorder text(String text) {
    text.chars().forEach(code -> transfer(RS, code).pause(100));
    return this;
  }

  /** One byte, with no pause after it. */
  public Recorder write(boolean rs, int value) {
    return transfer(rs ? RS : 0, value);
  }

  public Recorder read(boolean rs, int answer) {
    return transfer(RW | (rs ? RS : 0), answer);
  }

  public Recorder pulse(boolean rs, int lines) {
    return pulse((rs ? RS : 0) | lines);
  }

  /** Raises E first, and sets the lines only so long before it falls. */
  public Recorder latePulse(boolean rs, int lines, int beforeFall) {
    set(levels | enables, highNanos - beforeFall);
    set((rs ? RS : 0) | lines | enables, beforeFall);
    set(levels & ~enables, holdNanos);
    return this;
  }

  /** What has been recorded since the last call, closed by a time stamp. */
  public String take() {
    String taken = vcd + "#" + nanos + "\n";
    vcd.setLength(0);
    return taken;
  }

  private boolean hasFourLines() {
    return (wired & 1) == 0;
  }

  private Recorder transfer(int control, int value) {
    pulse(control | value);
    return hasFourLines() ? pulse(control | ((value << 4) & 0xF0)) : this;
  }

  private Recorder pulse(int pins) {
    set(pins, setUpNanos);
    set(pins | enables, highNanos);
    set(pins, holdNanos);
    return this;
  }

  private void set(int next, int lasting) {
    int changed = (next ^ levels) & wired;
    if (changed != 0) {
      vcd.append('#').append(nanos);
      for (int pin = 0; pin < CODES.length(); pin++) {
        if ((changed >> pin & 1) != 0) {
          vcd.append(' ').append(next >> pin & 1).append(CODES.charAt(pin));
        }
      }
      vcd.append('\n');
    }
    levels = next;
    nanos += lasting;
  }
}
