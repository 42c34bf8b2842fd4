package lcdc.layout.text;

import java.util.function.IntFunction;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.layout.yaml.Scalar;

/** Text of the user's, from a file or the command line, that can say where each char came from. */
public record LocatedText(String value, IntFunction<Location> locator) {
  /** A scalar, less the line ends that close a block. */
  public static LocatedText of(Scalar scalar) {
    String text = scalar.text();
    int end = text.length();
    while (scalar.isBlock() && end > 0 && text.charAt(end - 1) == '\n') {
      end--;
    }
    return new LocatedText(text.substring(0, end), scalar::locate);
  }

  public static LocatedText at(Location location, String value) {
    return new LocatedText(value, index -> location);
  }

  /** A whole file. */
  public static LocatedText of(SourceText source) {
    return new LocatedText(source.text(), source::locate);
  }

  public Location locate(int index) {
    return locator.apply(index);
  }

  public BadInputException error(String message) {
    return new BadInputException(locate(0), message);
  }
}
