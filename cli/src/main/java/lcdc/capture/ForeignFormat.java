package lcdc.capture;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** Files that people hand over by mistake, whose bytes would otherwise be played as a stream. */
enum ForeignFormat {
  ANALYSER(
      "PK\\x03\\x04|<SALEAE>",
      "this is an analyser's own format; export it as VCD, as with \"sigrok-cli -i FILE -O vcd\""),
  GZIP("\\x1F\\x8B\\x08", "this is packed; unpack it, or pipe it in with \"gzip -dc FILE\""),
  PICTURE(
      "\\x89PNG\\r\\n|GIF8[79]a",
      "this is a picture, and no stream or capture; \"lcdc glyph\" reads pictures"),
  INTEL_HEX(
      "\\s*:\\p{XDigit}{10}",
      "this is Intel HEX; convert it with \"objcopy -I ihex -O binary\" first"),
  OD_DUMP(
      "0{6,7} \\p{XDigit}",
      "this is a dump from od or plain hexdump, whose bytes may be swapped or octal; make it with"
          + " xxd or \"hexdump -C\"");

  private final String opening;
  private final String advice;

  ForeignFormat(String opening, String advice) {
    this.opening = opening;
    this.advice = advice;
  }

  /** What to do with a file that starts so, given with one character for each byte. */
  static Optional<String> adviceFor(String head) {
    return Arrays.stream(values())
        .filter(format -> Pattern.compile(format.opening).matcher(head).lookingAt())
        .map(format -> format.advice)
        .findFirst();
  }
}
