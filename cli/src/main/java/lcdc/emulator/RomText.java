package lcdc.emulator;

import java.util.Arrays;
import java.util.List;
import lcdc.font.Rom;

/** Reads character codes as the text that a ROM shows for them. */
public final class RomText {
  /** Stands for a code that has no character. */
  public static final int NONE = -1;

  private static final int FIRST_EAST_ASIAN = 0x2E80;

  // One code is a voicing mark after a kana, and a degree sign anywhere else.
  private final int[] afterKana = new int[Rom.LAST_CODE + 1];
  private final int[] elsewhere = new int[Rom.LAST_CODE + 1];

  public RomText(Rom rom) {
    Arrays.fill(afterKana, NONE);
    Arrays.fill(elsewhere, NONE);
    for (Rom.Entry entry : rom.entries()) {
      for (int meaning : entry.codePoints()) {
        if (takesRoom(meaning)) {
          offer(entry.code(), meaning);
        }
      }
    }
  }

  /** Whether a character fills a cell of a terminal, as controls and combining marks do not. */
  public static boolean takesRoom(int character) {
    int type = Character.getType(character);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.NON_SPACING_MARK;
  }

  /** The character for a code that follows another character, or {@link #NONE}. */
  public int characterOf(int code, int previous) {
    return previous >= FIRST_EAST_ASIAN ? afterKana[code] : elsewhere[code];
  }

  /** Codes as a layout would spell them: as characters, or else as numbers in braces. */
  public String spell(List<Integer> codes) {
    StringBuilder text = new StringBuilder();
    int character = NONE;
    for (int code : codes) {
      character = characterOf(code, character);
      if (character == NONE) {
        text.append("{0x").append(Numerals.hex(code)).append('}');
      } else if (character == '{' || character == '}') {
        text.appendCodePoint(character).appendCodePoint(character);
      } else {
        text.appendCodePoint(character);
      }
    }
    return text.toString();
  }

  private void offer(int code, int meaning) {
    if (afterKana[code] == NONE) {
      afterKana[code] = meaning;
      elsewhere[code] = meaning;
    } else if (elsewhere[code] >= FIRST_EAST_ASIAN && meaning < FIRST_EAST_ASIAN) {
      elsewhere[code] = meaning;
    }
  }
}
