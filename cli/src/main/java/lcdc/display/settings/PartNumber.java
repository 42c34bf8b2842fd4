package lcdc.display.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Location;
import lcdc.display.ControllerProfile;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Geometry;
import lcdc.display.Look;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import org.jspecify.annotations.Nullable;

/**
 * What a part number says of a module. {@link PartLetters} reads Winstar's WH and Bolymin's BC
 * numbers letter by letter, and {@link PartFamilies} knows the rest.
 *
 * @param rom the name of a built-in ROM, unless the number leaves it open
 * @param ownTiming the typical times of its own data sheet, if they are not the usual ones
 * @param implied defaults for other settings, as a layout would write them; for the bus, a list of
 *     those that it has
 * @param doubts whatever had to be assumed, or could not be
 */
public record PartNumber(
    String number,
    String maker,
    Geometry geometry,
    @Nullable String rom,
    @Nullable Look look,
    @Nullable String polariser,
    @Nullable Timing ownTiming,
    Map<DisplayKey, String> implied,
    List<Doubt> doubts) {

  /** Something that the number does not settle, and the setting that does. */
  public record Doubt(DisplayKey settledBy, Severity severity, String message) {}

  /** Whether a word starts like a part number, rather than a size. */
  public static boolean isMeant(String word) {
    String number = normalised(word);
    boolean isSize = number.isEmpty() || Character.isDigit(number.charAt(0));
    return !isSize && (PartLetters.Maker.of(number).isPresent() || PartFamilies.isMeant(number));
  }

  /** Decodes a word that {@link #isMeant} as a part number. */
  public static PartNumber parse(String word, @Nullable Location location) {
    String number = normalised(word);
    Optional<PartLetters.Maker> maker = PartLetters.Maker.of(number);
    return maker.isPresent()
        ? new PartLetters(maker.get(), number, location).decode()
        : PartFamilies.decode(number, location);
  }

  /** The module's own figures replace those that a controller takes over from the HD44780. */
  public Timing typicalTimingOf(ControllerProfile controller) {
    Timing typical = controller.timings().typical();
    Timing usual = ControllerProfile.standard().timings().typical();
    if (ownTiming == null || typical.commandMicros() != usual.commandMicros()) {
      return typical;
    }
    boolean clearsAsUsual = typical.clearMicros() == usual.clearMicros();
    return new Timing(
        ownTiming.commandMicros(),
        ownTiming.dataMicros(),
        (clearsAsUsual ? ownTiming : typical).clearMicros());
  }

  /** The size in a number's digits. A doubt is added where they leave its wiring open. */
  static Geometry sizeOf(
      String number, String columns, String rows, @Nullable Location location, List<Doubt> doubts) {
    String size = Integer.parseInt(columns) + "x" + Integer.parseInt(rows);
    if (size.equals("16x1")) {
      String doubt =
          " does not say how its row is wired; taking the usual two halves"
              + " (for the other kind, set size: 16x1-linear beside part:)";
      doubts.add(new Doubt(DisplayKey.SIZE, Severity.NOTE, number + doubt));
    }
    return Geometry.named(size)
        .filter(geometry -> geometry.rows() != 3) // only a DOGM163 has three
        .orElseThrow(
            () ->
                new BadInputException(
                    location,
                    number + " would be " + size + ", which is no known size; check its digits"));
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
