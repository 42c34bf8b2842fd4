package lcdc.display.part;

import java.util.List;
import java.util.Locale;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Location;
import lcdc.display.DisplayKey;
import lcdc.display.Geometry;
import lcdc.display.Timing;
import lcdc.display.look.Look;
import org.jspecify.annotations.Nullable;

/**
 * What a Winstar or Bolymin part number says of a module.
 *
 * @param rom the name of a built-in ROM, unless the number leaves it open
 * @param doubts whatever had to be assumed, or could not be
 */
public record PartNumber(
    String number,
    String maker,
    Geometry geometry,
    @Nullable String rom,
    @Nullable Look look,
    @Nullable String polariser,
    Timing typicalTiming,
    List<Doubt> doubts) {

  /** Something that the number does not settle, and the setting that does. */
  public record Doubt(DisplayKey settledBy, Severity severity, String message) {}

  /** Whether a word starts like a part number, rather than a size. */
  public static boolean isMeant(String word) {
    return PartDecoder.Maker.of(normalised(word)).isPresent();
  }

  /** Decodes a word that {@link #isMeant} as a part number. */
  public static PartNumber parse(String word, @Nullable Location location) {
    String number = normalised(word);
    return new PartDecoder(PartDecoder.Maker.of(number).orElseThrow(), number, location).decode();
  }

  /** In capitals, and with a hyphen for whatever a shop's page or a label put in its place. */
  private static String normalised(String word) {
    StringBuilder number = new StringBuilder();
    for (char c : word.strip().toUpperCase(Locale.ROOT).toCharArray()) {
      boolean separates =
          c == ' ' || c == '_' || Character.getType(c) == Character.DASH_PUNCTUATION;
      if (!separates) {
        number.append(c);
      } else if (number.length() > 2 && number.charAt(number.length() - 1) != '-') {
        number.append('-');
      }
    }
    return number.toString();
  }
}
