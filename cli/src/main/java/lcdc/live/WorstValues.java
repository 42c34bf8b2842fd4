package lcdc.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import org.jspecify.annotations.Nullable;

/**
 * Finds values for the fields of one frame with which it needs more glyphs than there are slots.
 */
final class WorstValues {
  /** Values, each such as {@code mode = Eco}, and the glyphs that the frame then has. */
  record Found(List<String> values, Set<Glyph> glyphs) {}

  /** One value of a field, and the glyphs of each of its rows. */
  private record Option(int value, String shown, List<Set<Glyph>> rows) {}

  /** The distinct sets of glyphs that a field can bring to a frame, each with a value for it. */
  private record Candidate(LiveField field, Map<Set<Glyph>, String> sets, int most) {}

  private final List<LiveField> fields;
  private final int slots;
  private final Map<Integer, List<Option>> options = new HashMap<>();
  private final Map<Integer, Set<Glyph>> unions = new HashMap<>();
  private final Map<List<Integer>, Candidate> candidates = new HashMap<>();
  private int stepsLeft;

  WorstValues(List<LiveField> fields, int slots) {
    this.fields = fields;
    this.slots = slots;
  }

  void allowSteps(int steps) {
    stepsLeft = steps;
  }

  boolean fit(Set<Glyph> glyphs) {
    return glyphs.size() <= slots;
  }

  /** The glyphs that a field's values are made of. */
  Set<Glyph> glyphsOf(int field) {
    return unions.computeIfAbsent(field, unused -> findGlyphs(field));
  }

  /** This spares most layouts the drawing of every value of their bars and big digits. */
  private Set<Glyph> findGlyphs(int field) {
    Format format = fields.get(field).format();
    if (format instanceof Format.Gauge gauge) {
      return Symbol.glyphsOf(gauge.bar().symbols());
    } else if (format instanceof Format.Big big) {
      return Symbol.glyphsOf(big.number().symbols());
    }
    Set<Glyph> union = new HashSet<>();
    optionsOf(field).forEach(option -> option.rows().forEach(union::addAll));
    return union;
  }

  /**
   * Nothing if all values fit. If the steps run out first, what is found has no glyphs.
   *
   * @param fixed the frame's other glyphs
   * @param rowsOfFields for each field, a bit for each of its rows that counts
   * @param assumed the fields that must not be 0, and those that must
   */
  Optional<Found> find(
      Set<Glyph> fixed, Map<Integer, Integer> rowsOfFields, Map<Integer, Boolean> assumed) {
    List<Candidate> open = new ArrayList<>();
    List<String> values = new ArrayList<>();
    rowsOfFields.forEach(
        (field, rows) -> {
          if (!glyphsOf(field).isEmpty()) {
            open.add(candidateOf(field, rows, assumed.get(field)));
          }
        });
    assumed.forEach(
        (field, isSet) -> {
          if (!rowsOfFields.containsKey(field) || glyphsOf(field).isEmpty()) {
            values.add(fields.get(field).name() + (isSet ? " is not 0" : " = 0"));
          }
        });
    return search(open, fixed, values, new HashSet<>());
  }

  /** Depth first. It gives up on a branch that would fit even if no two fields shared a glyph. */
  private Optional<Found> search(
      List<Candidate> open, Set<Glyph> glyphs, List<String> values, Set<List<Object>> tried) {
    if (--stepsLeft < 0) {
      return Optional.of(new Found(List.of(), Set.of()));
    }
    int bound = glyphs.size();
    for (Candidate candidate : open) {
      bound += candidate.most();
    }
    if (bound <= slots || !tried.add(List.of(open.size(), glyphs))) {
      return Optional.empty();
    } else if (open.isEmpty()) {
      return Optional.of(new Found(values, glyphs));
    }
    Candidate next = open.get(0);
    for (Map.Entry<Set<Glyph>, String> option : next.sets().entrySet()) {
      Set<Glyph> more = new LinkedHashSet<>(glyphs);
      more.addAll(option.getKey());
      List<String> named = new ArrayList<>(values);
      named.add(next.field().name() + " = " + option.getValue());
      Optional<Found> found = search(open.subList(1, open.size()), more, named, tried);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Candidate candidateOf(int field, int rows, @Nullable Boolean isSet) {
    return candidates.computeIfAbsent(
        List.of(field, rows, isSet == null ? -1 : isSet ? 1 : 0),
        unused -> {
          List<Map.Entry<Set<Glyph>, String>> all = new ArrayList<>();
          for (Option option : optionsOf(field)) {
            if (isSet == null || isSet == (option.value() != 0)) {
              Set<Glyph> glyphs = new LinkedHashSet<>();
              for (int y = 0; y < option.rows().size(); y++) {
                glyphs.addAll((rows >> y & 1) != 0 ? option.rows().get(y) : Set.of());
              }
              all.add(Map.entry(glyphs, option.shown()));
            }
          }
          // The largest first, so that the frame that is reported is among the worst.
          all.sort((a, b) -> b.getKey().size() - a.getKey().size());
          Map<Set<Glyph>, String> sets = new LinkedHashMap<>();
          all.forEach(entry -> sets.putIfAbsent(entry.getKey(), entry.getValue()));
          return new Candidate(fields.get(field), sets, all.get(0).getKey().size());
        });
  }

  private List<Option> optionsOf(int field) {
    return options.computeIfAbsent(field, unused -> optionsOf(fields.get(field).format()));
  }

  /** Enough values to show every set of glyphs that the format can: 0, and at least one other. */
  private static List<Option> optionsOf(Format format) {
    List<Option> options = new ArrayList<>();
    if (format instanceof Format.Choices choices) {
      for (int i = 0; i < choices.texts().size(); i++) {
        options.add(optionOf(i, choices.names().get(i), Grid.ofRow(choices.texts().get(i))));
      }
      options.add(new Option(choices.texts().size(), "none of its choices", List.of()));
    } else if (format instanceof Format.Digits digits) {
      for (int value : List.of(0, 1)) {
        options.add(optionOf(value, String.valueOf(value), Grid.ofRow(digits.pattern())));
      }
    } else if (format instanceof Format.Gauge gauge) {
      long span = (long) gauge.max() - gauge.min();
      options.add(optionOf(0, "0", gauge.draw(0)));
      for (int step = 0; step <= 2 * gauge.steps(); step++) {
        int value = (int) (gauge.min() + span * step / (2L * gauge.steps()));
        options.add(optionOf(value, String.valueOf(value), gauge.draw(value)));
      }
    } else if (format instanceof Format.Big big) {
      for (int value : setsOfDigits()) {
        options.add(optionOf(value, String.valueOf(value), big.draw(value)));
      }
    }
    return options;
  }

  /** A number for each set of digits, and its negative. */
  private static List<Integer> setsOfDigits() {
    List<Integer> numbers = new ArrayList<>();
    for (int set = 1; set < 1 << 10; set++) {
      long number = 0;
      for (int digit = 9; digit >= 0; digit--) {
        number = (set >> digit & 1) == 0 ? number : number * 10 + digit;
      }
      // All ten digits fit a value only in another order.
      int value = number > Integer.MAX_VALUE ? 1_023_456_789 : (int) number;
      numbers.addAll(List.of(value, -value));
    }
    return numbers;
  }

  private static Option optionOf(int value, String shown, Grid<Symbol> cells) {
    List<Set<Glyph>> rows = new ArrayList<>();
    for (int y = 0; y < cells.rows(); y++) {
      rows.add(Symbol.glyphsOf(cells.row(y)));
    }
    return new Option(value, shown, rows);
  }
}
