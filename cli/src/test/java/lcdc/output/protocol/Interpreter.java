package lcdc.output.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import lcdc.display.Display;
import lcdc.emulator.Glass;
import lcdc.emulator.LcdModule;

/** What stands between a protocol's bytes and an emulated display, which starts with garbage. */
public abstract class Interpreter {
  static final int CLEAR = 0x01;
  static final int SET_ADDRESS = 0x80;

  private final LcdModule module;
  boolean light;
  boolean underline;
  boolean blink;

  Interpreter(Display display) {
    module = LcdModule.atRest(display, 1);
  }

  static Interpreter of(String format, Display display) {
    return format.equals("charlcd") ? new KernelDriver(display) : new SerialBackpack(display);
  }

  /** Takes more bytes, and gives what then shows. */
  public Glass after(byte[] bytes) {
    for (byte value : bytes) {
      take(value & 0xFF);
    }
    return module.glass();
  }

  abstract void take(int value);

  void setCursor(boolean newUnderline, boolean newBlink) {
    underline = newUnderline;
    blink = newBlink;
    instruction(0x0C | (underline ? 2 : 0) | (blink ? 1 : 0));
  }

  void define(int slot, byte[] rows) {
    assertThat(slot).isBetween(0, 7).isNotIn(module.display().reservedSlots());
    instruction(0x40 + 8 * slot);
    for (byte row : rows) {
      data(row & 0xFF);
    }
  }

  void instruction(int code) {
    write(false, code);
  }

  void data(int value) {
    write(true, value);
  }

  private void write(boolean isData, int value) {
    module.write(1, isData, value);
    module.advance(TimeUnit.MILLISECONDS.toNanos(15));
  }
}
