package lcdc.output.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdc.font.Symbol;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;

/**
 * The patterns of all numbers, such as {@code ##0.0}, in one column. Each is stored backwards, as a
 * runtime writes the last digit first. Patterns share the cells in which they agree.
 */
final class NumberPatterns {
  private static final Symbol POINT = new Symbol.Code('.');

  /** Among big digits, this stands for a point that takes the place of a digit. */
  private static final Symbol WIDE_POINT = new Symbol.Code(',');

  private final Glyphs glyphs;
  private final List<TextStep> cells = new ArrayList<>();

  /** Marks a {@link Format.Digits#signPlace}. It is a code that no pattern has. */
  private final Symbol.Code signPlace;

  NumberPatterns(LiveLayout layout, Glyphs glyphs) {
    this.glyphs = glyphs;
    Set<Symbol> used = new HashSet<>();
    for (LiveLayout.Language language : layout.languages()) {
      for (LiveField field : language.fields()) {
        field.format().asDigits().ifPresent(digits -> used.addAll(digits.pattern()));
      }
    }
    int code = 'S';
    while (used.contains(new Symbol.Code(code))) {
      code++;
    }
    this.signPlace = new Symbol.Code(code);
  }

  /** Adds the pattern of a format of digits, and gives the row at which it starts. */
  int startOf(Format format) {
    Format.Digits digits = format.asDigits().orElseThrow();
    List<TextStep> backwards = new ArrayList<>();
    for (int i = digits.width() - 1; i >= 0; i--) {
      Symbol cell = i == digits.signPlace() ? signPlace : digits.pattern().get(i);
      boolean isWide = format instanceof Format.Big big && big.number().places().get(i).wide();
      backwards.add(glyphs.stepOf(isWide && cell.equals(POINT) ? WIDE_POINT : cell));
    }
    int start = 0;
    while (!agree(backwards, cells.subList(start, cells.size()))) {
      start++;
    }
    int shared = Math.min(backwards.size(), cells.size() - start);
    cells.addAll(backwards.subList(shared, backwards.size()));
    return start;
  }

  void addTo(Tables tables) {
    tables.constant("SIGN_PLACE", signPlace.value());
    for (int i = 0; i < cells.size(); i++) {
      tables.put("pattern_cell", i, glyphs.cellOf(cells.get(i)));
    }
  }

  private static boolean agree(List<TextStep> one, List<TextStep> other) {
    int common = Math.min(one.size(), other.size());
    return one.subList(0, common).equals(other.subList(0, common));
  }
}
