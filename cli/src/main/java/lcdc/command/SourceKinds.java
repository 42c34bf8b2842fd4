package lcdc.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;
import lcdc.command.io.Inputs;

/** Tells a layout from a stream or a capture: by its name if that will do, or else by its start. */
final class SourceKinds {
  private static final int HEAD_BYTES = 1024;

  private SourceKinds() {}

  /**
   * The content counts for less than options that only a stream or a capture can use. A picture
   * passes for a layout, whose reader says what to do with one.
   */
  static boolean isLayout(String name, boolean hasSourceOptions, Inputs inputs) {
    if (FileNames.isPicture(name)) {
      return true;
    }
    return switch (FileNames.extension(name)) {
      case "yaml", "yml", "json" -> true;
      case "bin", "hex", "ihx", "vcd", "raw", "i2c" -> false;
      default ->
          !hasSourceOptions
              && looksLikeLayout(new String(inputs.peek(name, HEAD_BYTES), ISO_8859_1));
    };
  }

  private static boolean looksLikeLayout(String head) {
    if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
      return true; // UTF-16
    }
    boolean isBinary = head.chars().anyMatch(c -> c < ' ' && "\t\r\n".indexOf(c) < 0);
    boolean isVcd = head.contains("$end");
    boolean isHex = Pattern.compile("\\s*(0x)?\\p{XDigit}{2,}\\b").matcher(head).lookingAt();
    return !isBinary && !isVcd && !isHex;
  }
}
