package lcdc.layout.field;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import lcdc.diagnostic.BadInputException;
import lcdc.layout.text.LocatedText;
import lcdc.live.model.LiveField.Value;

/**
 * Reads the values that fields are given while lcdc runs a layout. They are typed as for {@code
 * --set}, but come from a program, so a number is rounded rather than refused. One instance serves
 * a whole layout, in all its languages.
 */
public final class RunTimeValues {
  private final Map<String, List<Function<LocatedText, Value>>> readers = new HashMap<>();
  private final Set<String> given = new HashSet<>();

  /** Adds how a field reads its values in one more language. */
  public void add(String field, boolean isGiven, Function<LocatedText, Value> reader) {
    readers.computeIfAbsent(field, unused -> new ArrayList<>()).add(reader);
    if (isGiven) {
      given.add(field);
    }
  }

  /** Whether {@code --set} or {@code --vars} gave a field a value, which is then its example. */
  public boolean isGiven(String field) {
    return given.contains(field);
  }

  /**
   * The value that a text stands for, in the first language that knows it.
   *
   * @throws BadInputException if none does
   */
  public Value read(String field, LocatedText text) {
    BadInputException first = null;
    for (Function<LocatedText, Value> reader : requireNonNull(readers.get(field))) {
      try {
        return reader.apply(text);
      } catch (BadInputException e) {
        first = first == null ? e : first;
      }
    }
    throw requireNonNull(first);
  }
}
