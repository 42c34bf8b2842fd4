package lcdc.output.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import lcdc.display.Display;
import lcdc.display.Geometry;

/**
 * A model of a serial backpack's firmware, which drives the emulator. Where Matrix Orbital's and
 * Adafruit's differ, it does what is worse for the sender, or fails the test.
 */
public final class SerialBackpack extends Interpreter {
  private static final Map<Integer, Integer> ARGUMENTS = Map.of(0x42, 1, 0x47, 2, 0x4E, 9);

  private final Geometry geometry;
  private ByteArrayOutputStream command;
  private boolean scrolls = true;
  private int row;
  private int column;

  public SerialBackpack(Display display) {
    super(display);
    geometry = display.geometry();
  }

  @Override
  void take(int value) {
    if (command != null) {
      command.write(value);
      byte[] bytes = command.toByteArray();
      if (bytes.length > ARGUMENTS.getOrDefault((int) bytes[0], 0)) {
        command = null;
        obey(bytes);
      }
    } else if (value == 0xFE) {
      command = new ByteArrayOutputStream();
    } else {
      assertThat(value).as("a character").isNotIn(0x08, 0x0A, 0x0C, 0x0D);
      assertThat(scrolls).as("autoscroll").isFalse();
      moveTo(row, column);
      data(value);
      column++;
    }
  }

  private void obey(byte[] bytes) {
    switch (bytes[0]) {
      case 0x42 -> light = bytes[1] == 0;
      case 0x46 -> light = false;
      case 0x47 -> moveTo(bytes[2] - 1, bytes[1] - 1);
      case 0x4A -> setCursor(true, blink);
      case 0x53 -> setCursor(underline, true);
      case 0x4B, 0x54 -> setCursor(false, false);
      case 0x52 -> scrolls = false;
      case 0x4E -> {
        define(bytes[1], Arrays.copyOfRange(bytes, 2, bytes.length));
        row = -1;
      }
      case 0x58 -> {
        instruction(CLEAR);
        moveTo(0, 0);
      }
      default -> throw new AssertionError("unknown command " + bytes[0]);
    }
  }

  private void moveTo(int newRow, int newColumn) {
    assertThat(newRow).isBetween(0, geometry.rows() - 1);
    assertThat(newColumn).isBetween(0, geometry.columns() - 1);
    row = newRow;
    column = newColumn;
    instruction(SET_ADDRESS + geometry.addressOf(row, column));
  }
}
