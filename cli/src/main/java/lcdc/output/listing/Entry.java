package lcdc.output.listing;

import org.jspecify.annotations.Nullable;

/**
 * One line of a listing.
 *
 * @param position the line or the offset in the source
 * @param enables the controllers that it reached; 0 for a step that is not on the bus
 * @param bytes what crossed the bus, as hex digits with a space between bytes
 * @param text the characters of a run of DDRAM data, or the dots of a glyph's row
 */
record Entry(
    long nanos,
    long position,
    int enables,
    Kind kind,
    String bytes,
    String meaning,
    @Nullable String text,
    boolean lost) {

  enum Kind {
    INSTRUCTION("instruction"),
    TEXT("text"),
    GLYPH_ROW("glyph-row"),
    READ("read"),
    /** A step that only a stream's player sees, such as a wait or a hold. */
    STEP("step");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }
}
