package lcdc.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import lcdc.font.FontSize;
import lcdc.plan.Memory;
import lcdc.stream.Instruction;

/** The text of a state file, which docs/scripts.md defines. */
final class StateFormat {
  private static final String NAME = "lcdc-state ";
  private static final String FIRST_LINE = NAME + "1\n";
  private static final String NO_DEVICE = "-";
  private static final String UNKNOWN_BYTE = "??";
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final int CHECK_LINE_LENGTH = checkLine("").length();

  /** Whatever follows this counts for nothing, so it can be written over a longer text. */
  static final String UNKNOWN = FIRST_LINE + "unknown\n";

  /** Says why a text is no state, in words that follow "the state file". */
  static final class UnreadableException extends Exception {
    UnreadableException(String why) {
      super(why);
    }
  }

  private StateFormat() {}

  static String format(DisplayState state) {
    StringBuilder text = new StringBuilder(FIRST_LINE);
    text.append("display ").append(state.display()).append('\n');
    text.append("device ").append(state.device().isEmpty() ? NO_DEVICE : state.device());
    text.append('\n');
    if (!state.backlight().isEmpty()) {
      text.append("backlight ").append(state.backlight()).append('\n');
    }
    for (Memory memory : state.controllers()) {
      appendBytes(text, "control", List.of(memory.control()));
      appendBytes(text, "ddram", memory.ddram());
      appendBytes(text, "cgram", memory.cgram());
    }
    return text + checkLine(text.toString());
  }

  /** Whether a text is, or once was, a state file. A crash can leave one cut off, or all zeros. */
  static boolean recognizes(String text) {
    String content = text.replace("\uFEFF", "").trim();
    return NAME.startsWith(content)
        || content.startsWith(NAME)
        || (content.contains("\nddram ") && content.contains("\ncrc32 "));
  }

  /** The state, or nothing if the text says that it is unknown. */
  static Optional<DisplayState> parse(String text) throws UnreadableException {
    if (text.startsWith(UNKNOWN)) {
      return Optional.empty();
    }
    if (!text.startsWith(FIRST_LINE) && text.matches("(?s)" + NAME + "\\d+\n.*")) {
      throw new UnreadableException("is in the format of another version of lcdc");
    }
    String body = text.substring(0, Math.max(0, text.length() - CHECK_LINE_LENGTH));
    if (!body.startsWith(FIRST_LINE) || !text.endsWith(checkLine(body))) {
      throw damaged();
    }
    Iterator<String> lines = List.of(body.substring(FIRST_LINE.length()).split("\n")).iterator();
    String display = value(lines, "display");
    String device = value(lines, "device");
    String backlight = body.contains("\nbacklight ") ? value(lines, "backlight") : "";
    List<Memory> controllers = new ArrayList<>();
    while (lines.hasNext()) {
      controllers.add(memory(lines));
    }
    return Optional.of(
        new DisplayState(display, device.equals(NO_DEVICE) ? "" : device, backlight, controllers));
  }

  private static Memory memory(Iterator<String> lines) throws UnreadableException {
    int control = bytes(value(lines, "control"), 1).get(0);
    if (control != Memory.UNKNOWN
        && (control & ~3) != Instruction.DisplayControl.NO_CURSOR.code()) {
      throw damaged();
    }
    String cells = value(lines, "ddram");
    // Each takes two characters and a space. DisplayState compares the count with the display's.
    List<Integer> ddram = bytes(cells, (cells.length() + 1) / 3);
    return new Memory(ddram, bytes(value(lines, "cgram"), FontSize.CGRAM_BYTES), control);
  }

  private static String value(Iterator<String> lines, String key) throws UnreadableException {
    String line = lines.hasNext() ? lines.next() : "";
    if (!line.startsWith(key + " ")) {
      throw damaged();
    }
    return line.substring(key.length() + 1);
  }

  private static List<Integer> bytes(String words, int count) throws UnreadableException {
    List<Integer> bytes = new ArrayList<>();
    for (String word : words.split(" ", -1)) {
      if (word.equals(UNKNOWN_BYTE)) {
        bytes.add(Memory.UNKNOWN);
      } else if (word.length() == 2 && word.chars().allMatch(HexFormat::isHexDigit)) {
        bytes.add(HexFormat.fromHexDigits(word));
      } else {
        throw damaged();
      }
    }
    if (bytes.size() != count) {
      throw damaged();
    }
    return bytes;
  }

  private static void appendBytes(StringBuilder text, String key, List<Integer> bytes) {
    text.append(key);
    for (int value : bytes) {
      text.append(' ')
          .append(value == Memory.UNKNOWN ? UNKNOWN_BYTE : HEX.toHexDigits((byte) value));
    }
    text.append('\n');
  }

  private static String checkLine(String body) {
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(UTF_8));
    return "crc32 " + HEX.toHexDigits((int) crc.getValue()) + "\n";
  }

  private static UnreadableException damaged() {
    return new UnreadableException("is damaged");
  }
}
