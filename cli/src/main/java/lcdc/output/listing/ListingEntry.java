package lcdc.output.listing;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One line of a listing.
 *
 * @param position the line or the offset in the source
 * @param enables the controllers that it reached; 0 for a step that is not on the bus
 * @param bytes what crossed the bus, as hex digits with a space between bytes
 * @param text the characters of a run of DDRAM data, or the dots of a glyph's row
 */
record ListingEntry(
    long nanos,
    long position,
    int enables,
    Kind kind,
    String bytes,
    String meaning,
    @Nullable String text,
    boolean lost) {

  enum Kind {
    INSTRUCTION,
    TEXT,
    GLYPH_ROW,
    READ,
    /** A step that only a stream's player sees, such as a wait or a hold. */
    STEP;

    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    @Override
    public String toString() {
      return label;
    }
  }
}
