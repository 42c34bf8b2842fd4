package lcdc.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import lcdc.diagnostic.Diagnostic.Severity;
import org.jspecify.annotations.Nullable;

/** Collects the messages of one run, so that the user sees them all at once, and each only once. */
public final class Diagnostics {
  private final Set<Diagnostic> reported = new LinkedHashSet<>();
  private final Map<Diagnostic, Supplier<String>> pendingAdvice = new HashMap<>();
  private int errors;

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
    if (reported.add(diagnostic) && diagnostic.severity() == Severity.ERROR) {
      errors++;
    }
  }

  /**
   * An error to throw, whose message ends in advice that is costly to find, such as the nearest of
   * thousands of names. {@link #all} asks for the advice only if the error is among those shown.
   */
  public BadInputException errorWithAdvice(
      @Nullable Location location, String message, Supplier<String> advice) {
    Diagnostic error = new Diagnostic(Severity.ERROR, location, message);
    pendingAdvice.put(error, advice);
    return new BadInputException(List.of(error));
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
    return errors > 0;
  }

  /** Whether there are more errors than the user will be shown. */
  public boolean isFlooded() {
    return errors > DiagnosticFormat.MOST_SHOWN;
  }

  /** Ends the work here if any error has been reported. */
  public void throwIfErrors() {
    if (hasErrors()) {
      throw new BadInputException(all());
    }
  }

  /** Makes an error of each warning so far. */
  public void failOnWarnings() {
    List<Diagnostic> before = new ArrayList<>(reported);
    reported.clear();
    errors = 0;
    for (Diagnostic each : before) {
      boolean isWarning = each.severity() == Severity.WARNING;
      add(isWarning ? new Diagnostic(Severity.ERROR, each.location(), each.message()) : each);
    }
  }

  public void sort(Comparator<Diagnostic> order) {
    List<Diagnostic> sorted = new ArrayList<>(reported);
    sorted.sort(order);
    reported.clear();
    reported.addAll(sorted);
  }

  public List<Diagnostic> all() {
    List<Diagnostic> all = new ArrayList<>(reported);
    int seen = 0;
    for (int i = 0; i < all.size() && seen < DiagnosticFormat.MOST_SHOWN; i++) {
      Diagnostic next = all.get(i);
      seen += next.severity() == Severity.ERROR ? 1 : 0;
      Supplier<String> advice = pendingAdvice.get(next);
      if (advice != null) {
        all.set(i, new Diagnostic(Severity.ERROR, next.location(), next.message() + advice.get()));
      }
    }
    return List.copyOf(all);
  }
}
