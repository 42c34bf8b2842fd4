package lcdc.layout.language;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;

/** Merges the messages of several readings of a layout, each in another language. */
public final class LanguageMessages {
  private final String layoutFile;
  private final Diagnostics merged;
  private final Set<List<Object>> ofFirst = new HashSet<>();

  /** {@code merged} has the messages of the first language already. */
  public LanguageMessages(String layoutFile, Diagnostics merged) {
    this.layoutFile = layoutFile;
    this.merged = merged;
    merged.all().forEach(message -> ofFirst.add(placeOf(message)));
  }

  /** What the first language was told at some place, the others are not told again. */
  public void add(String code, Diagnostics found) {
    for (Diagnostic message : found.all()) {
      if (!ofFirst.contains(placeOf(message))) {
        merged.add(naming(code, message));
      }
    }
  }

  private static List<Object> placeOf(Diagnostic message) {
    return List.of(message.severity(), String.valueOf(message.location()));
  }

  /** A message that points into the layout itself has to say which language it is about. */
  private Diagnostic naming(String code, Diagnostic message) {
    Location at = message.location();
    return at != null && !at.file().equals(layoutFile)
        ? message
        : new Diagnostic(
            message.severity(), at, "in the language " + code + ", " + message.message());
  }
}
