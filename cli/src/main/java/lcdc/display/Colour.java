package lcdc.display;

import java.util.HexFormat;
import java.util.Optional;

/** A colour in sRGB, as {@code 0xRRGGBB}. */
public record Colour(int rgb) {
  public static final Colour BLACK = new Colour(0x000000);
  public static final Colour WHITE = new Colour(0xFFFFFF);

  /** Reads {@code #rrggbb} or {@code #rgb}, with or without the sign. */
  public static Optional<Colour> parse(String text) {
    String digits = text.startsWith("#") ? text.substring(1) : text;
    if (digits.length() != 3 && digits.length() != 6) {
      return Optional.empty();
    }
    int rgb = 0;
    for (int i = 0; i < 6; i++) {
      char digit = digits.charAt(i * digits.length() / 6);
      if (!HexFormat.isHexDigit(digit)) {
        return Optional.empty();
      }
      rgb = rgb << 4 | HexFormat.fromHexDigit(digit);
    }
    return Optional.of(new Colour(rgb));
  }

  /** This colour, taken a share of the way (0 to 1) to another. */
  public Colour towards(Colour other, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = channel(shift);
      mixed |= (int) Math.round(from + (other.channel(shift) - from) * share) << shift;
    }
    return new Colour(mixed);
  }

  /** What is left of this light behind a coloured filter. */
  Colour through(Colour filter) {
    int passed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      passed |= (channel(shift) * filter.channel(shift) / 0xFF) << shift;
    }
    return new Colour(passed);
  }

  public boolean isLighterThan(Colour other) {
    return brightness() > other.brightness();
  }

  private int brightness() {
    return 3 * channel(16) + 6 * channel(8) + channel(0);
  }

  private int channel(int shift) {
    return rgb >> shift & 0xFF;
  }

  @Override
  public String toString() {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}
