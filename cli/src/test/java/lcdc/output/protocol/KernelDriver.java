package lcdc.output.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.display.Display;
import lcdc.display.Geometry;

/**
 * A model of the parser behind Linux 6.12's /dev/lcd, which drives the emulator. What the kernel
 * would silently drop or swallow fails the test.
 */
public final class KernelDriver extends Interpreter {
  private static final int LONGEST_ESCAPE = 24;
  private static final Pattern MOVE = Pattern.compile("\\[L(?:x(\\d+))?(?:y(\\d+))?;");
  private static final Pattern GLYPH = Pattern.compile("\\[LG([0-7])((?:\\p{XDigit}{2}){0,8});");

  private final int width;
  private final int height;
  private String escape;
  private int x;
  private int y;

  /** The device tree gives a display's rows as its controller sees them: a 16x1 is an 8x2. */
  public KernelDriver(Display display) {
    super(display);
    Geometry geometry = display.geometry();
    height = geometry.starts().size();
    width = geometry.columns() * geometry.rows() / height;
  }

  @Override
  void take(int value) {
    if (escape != null && value != '\n') {
      escape += (char) value;
      assertThat(escape).hasSizeLessThan(LONGEST_ESCAPE);
      escape = obey(escape) ? null : escape;
      return;
    }
    escape = null;
    switch (value) {
      case 0x1B -> escape = "";
      case '\f' -> clear();
      case '\n' -> {
        while (x < width) {
          print(' ');
        }
        moveTo(0, (y + 1) % height);
      }
      case '\b', '\t', '\r' -> throw new AssertionError("the driver does not show " + value);
      default -> print(value);
    }
  }

  private boolean obey(String sequence) {
    Matcher move = MOVE.matcher(sequence);
    Matcher glyph = GLYPH.matcher(sequence);
    if (move.matches()) {
      moveTo(numberOr(move.group(1), x), numberOr(move.group(2), y));
    } else if (glyph.matches()) {
      define(Integer.parseInt(glyph.group(1)), HexFormat.of().parseHex(glyph.group(2)));
      moveTo(x, y);
    } else {
      switch (sequence) {
        case "[LC", "[Lc" -> setCursor(sequence.equals("[LC"), blink);
        case "[LB", "[Lb" -> setCursor(underline, sequence.equals("[LB"));
        case "[L+", "[L-" -> light = sequence.equals("[L+");
        case "[LI" -> {
          setCursor(true, true);
          light = false;
          clear();
        }
        default -> {
          return false;
        }
      }
    }
    return true;
  }

  private void clear() {
    instruction(CLEAR);
    x = 0;
    y = 0;
  }

  private void print(int code) {
    assertThat(x).as("the column of a character").isLessThan(width);
    data(code);
    x++;
  }

  private void moveTo(int column, int row) {
    x = column;
    y = row;
    instruction(SET_ADDRESS + x + (y & 1) * 0x40 + (y >> 1 & 1) * (height > 2 ? width : 40));
  }

  private static int numberOr(String digits, int otherwise) {
    return digits == null ? otherwise : Integer.parseInt(digits);
  }
}
