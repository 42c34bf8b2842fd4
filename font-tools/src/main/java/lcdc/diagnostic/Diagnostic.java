package lcdc.diagnostic;

import java.util.Locale;
import java.util.Objects;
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

  // Written out because a record's generated equals and hashCode slow start-up down.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that
        && severity == that.severity
        && message.equals(that.message)
        && Objects.equals(location, that.location);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The message without its source line, as in {@code ui.yaml:3:5: error: ...}. */
  @Override
  public String toString() {
    return (location == null ? "lcdc" : location) + ": " + severity + ": " + message;
  }
}
