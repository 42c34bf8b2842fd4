package lcdc.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stops work that cannot go on with the input it was given. The user sees its diagnostics. */
public final class BadInputException extends RuntimeException {
  private final List<Diagnostic> diagnostics;

  public BadInputException(@Nullable Location location, String message) {
    this(List.of(new Diagnostic(Diagnostic.Severity.ERROR, location, message)));
  }

  public BadInputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
