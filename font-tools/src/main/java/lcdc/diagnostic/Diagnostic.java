package lcdc.diagnostic;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One message to the user: what is wrong, and what to do. Further lines of it are detail. */
public record Diagnostic(Severity severity, @Nullable Location location, String message) {
  /** How much a message matters. Only an error fails a run. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The message without its source line, as in {@code ui.yaml:3:5: error: ...}. */
  @Override
  public String toString() {
    return (location == null ? "lcdc" : location) + ": " + severity + ": " + message;
  }
}
