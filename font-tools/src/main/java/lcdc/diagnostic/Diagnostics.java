package lcdc.diagnostic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import lcdc.diagnostic.Diagnostic.Severity;
import org.jspecify.annotations.Nullable;

/** Collects the messages of one run, so that the user sees them all at once, and each only once. */
public final class Diagnostics {
  private final Set<Diagnostic> reported = new LinkedHashSet<>();
  private boolean failed;

  public void error(@Nullable Location location, String message) {
    add(new Diagnostic(Severity.ERROR, location, message));
  }

  public void warning(@Nullable Location location, String message) {
    add(new Diagnostic(Severity.WARNING, location, message));
  }

  public void note(@Nullable Location location, String message) {
    add(new Diagnostic(Severity.NOTE, location, message));
  }

  public void add(Diagnostic diagnostic) {
    reported.add(diagnostic);
    failed |= diagnostic.severity() == Severity.ERROR;
  }

  /** Runs one step of the work, and keeps its errors so that the next step can still run. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException e) {
      e.diagnostics().forEach(this::add);
      return Optional.empty();
    }
  }

  public boolean hasErrors() {
    return failed;
  }

  /** Ends the work here if any error has been reported. */
  public void throwIfErrors() {
    if (failed) {
      throw new BadInputException(all());
    }
  }

  public List<Diagnostic> all() {
    return List.copyOf(reported);
  }
}
