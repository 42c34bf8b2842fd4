package lcdc.output.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.screen.BigNumber;
import lcdc.screen.Field.Align;
import org.jspecify.annotations.Nullable;

/**
 * Collects the views: each way in which a field is drawn. A view is one row, so a tall field has
 * several. They are numbered kind by kind only at the end, and until then have ids in the order in
 * which they came.
 */
final class Views {
  /**
   * The shapes of big digits, in the order of their codes. The comma is a point in a wide place.
   */
  private static final String BIG_SHAPES = ",-./0123456789:";

  /** In the order of their numbers, which keeps the columns that only some kinds have short. */
  enum Kind {
    NUMBER,
    BIG,
    LETTERS,
    /** Holds the {@code chars} of a menu's list, and is never drawn. */
    LIST,
    BAR,
    CHOICE,
    /** A text of a fixed width, such as a menu's arrow or a value with its unit. */
    FIXED
  }

  /**
   * A view.
   *
   * @param row which row of a tall field it draws
   * @param pattern where that of a number starts
   * @param texts the choices, the pieces of a bar, the shapes of big digits, or the fixed text
   */
  private record View(
      Kind kind,
      int field,
      int width,
      Align align,
      int row,
      int pattern,
      TextTable.@Nullable Group texts) {}

  private final LiveLayout layout;
  private final TextTable texts;
  private final Glyphs glyphs;
  private final List<View> views = new ArrayList<>();
  private final Map<View, Integer> ids = new HashMap<>();
  private final Map<List<Object>, Integer> idsOfFields = new HashMap<>();
  private final Map<List<Object>, TextTable.Group> choiceTexts = new HashMap<>();

  /** Fields may share a long list, and to compare it would cost as much as to lower it again. */
  private final IdentityHashMap<List<List<Symbol>>, Integer> lists = new IdentityHashMap<>();

  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final Map<Integer, Map<Integer, TextStep>> chars = new HashMap<>();
  private final NumberPatterns patterns;

  Views(LiveLayout layout, TextTable texts, Glyphs glyphs) {
    this.layout = layout;
    this.texts = texts;
    this.glyphs = glyphs;
    this.patterns = new NumberPatterns(layout, glyphs);
  }

  /** A row of a field, in its own alignment or at the right. */
  int of(int field, int row, boolean atRight) {
    return idOf(field, row, atRight, false);
  }

  /** A field as a menu's value: at the right, and in every language as wide as in the widest. */
  int asValue(int field) {
    return idOf(field, 0, true, true);
  }

  int fixed(int width, TextTable.Group text) {
    return idOf(new View(Kind.FIXED, -1, width, Align.LEFT, 0, 0, text));
  }

  /** By how many cells drawing a view moves on. */
  int widthOf(int id) {
    return views.get(id).width();
  }

  /** The final number of a view, once {@link #number} has run. */
  int numberOf(int id) {
    return Objects.requireNonNull(numbers.get(id));
  }

  int count() {
    return views.size();
  }

  void number(Tables tables) {
    for (Kind kind : Kind.values()) {
      int first = numbers.size();
      for (int id = 0; id < views.size(); id++) {
        if (views.get(id).kind() == kind) {
          numbers.put(id, numbers.size());
        }
      }
      tables.constant("FIRST_" + kind + "_VIEW", first);
      tables.constant(kind + "_VIEWS", numbers.size() - first);
      tables.feature(kind + "_VIEWS", numbers.size() > first);
    }
    tables.feature("VIEWS", views.stream().anyMatch(view -> view.kind() != Kind.LIST));
    tables.feature("DIGITS", tables.has("NUMBER_VIEWS") || tables.has("BIG_VIEWS"));
    tables.feature("LETTERS", tables.has("LETTERS_VIEWS") || tables.has("LIST_VIEWS"));
  }

  /** Adds the columns. Scrolls are numbered from {@code firstScroll}; gives the next number. */
  int addTo(Tables tables, Numbering numbering, int firstScroll) {
    int charRows = 0;
    patterns.addTo(tables);
    tables.constant("MOST_BIG_PLACES", 0);
    for (int id = 0; id < views.size(); id++) {
      View view = views.get(id);
      int number = numberOf(id);
      tables.put("view_width", number, view.width());
      if (view.kind() == Kind.NUMBER || view.kind() == Kind.BIG) {
        tables.put("view_text", number, view.pattern());
      } else if (view.texts() != null) {
        tables.put("view_text", number, view.texts().first());
      }
      if (view.kind() == Kind.FIXED) {
        tables.put("view_choices", number, view.width() > 0);
        continue;
      }
      tables.put("view_field", number, numbering.offsetOf(view.field()));
      Format format = formatOf(view.field(), 0);
      if (format instanceof Format.Letters letters) {
        charRows = addLetters(tables, view, number, letters, charRows);
      } else {
        addFormat(tables, view, number, format);
      }
    }
    return addScrolls(tables, firstScroll);
  }

  private int addScrolls(Tables tables, int firstScroll) {
    Map<Integer, Integer> scrolls = new HashMap<>();
    for (int id = 0; id < views.size(); id++) {
      View view = views.get(id);
      if (view.kind() == Kind.LETTERS
          && ((Format.Letters) formatOf(view.field(), 0)).scrollMillis() > 0) {
        scrolls.putIfAbsent(view.field(), firstScroll + scrolls.size());
        tables.put("view_scroll", numberOf(id), Objects.requireNonNull(scrolls.get(view.field())));
      }
    }
    tables.feature("SCROLLING_FIELDS", !scrolls.isEmpty());
    return firstScroll + scrolls.size();
  }

  private int addLetters(
      Tables tables, View view, int number, Format.Letters letters, int firstRow) {
    if (view.kind() == Kind.LETTERS) {
      tables.put("view_align", number, view.align().cellsBefore(2));
      tables.put("view_step_ms", number, letters.scrollMillis());
      tables.feature("ALIGNED_TEXT", view.align() != Align.LEFT);
    }
    int row = firstRow;
    for (Map.Entry<Integer, TextStep> character :
        chars.getOrDefault(view.field(), Map.of()).entrySet()) {
      tables.put("char_code_point", row, character.getKey());
      tables.put("char_glyph", row, glyphs.cellOf(character.getValue()));
      tables.put("char_fallback", row++, layout.repertoire().codesOf(character.getKey()).get(0));
    }
    tables.put("view_first_char", number, firstRow);
    tables.put("view_end_of_chars", number, row);
    tables.feature("CHARS", row > 0);
    return row;
  }

  private void addFormat(Tables tables, View view, int number, Format format) {
    if (format instanceof Format.Choices choices) {
      tables.put("view_choices", number, choices.texts().size());
    } else if (format instanceof Format.Gauge gauge) {
      int inCell = gauge.bar().pieces().size() - 1;
      tables.put("view_min", number, gauge.min());
      tables.put("view_span", number, (long) gauge.max() - gauge.min());
      tables.put("view_steps", number, gauge.steps());
      tables.put("view_steps_in_cell", number, inCell);
      tables.put("view_steps_below", number, (long) inCell * (gauge.height() - 1 - view.row()));
    } else if (format instanceof Format.Big big) {
      tables.put("view_shapes", number, Objects.requireNonNull(view.texts()).first());
      tables.put("view_places", number, big.digits().width());
      tables.constant(
          "MOST_BIG_PLACES",
          Math.max(big.digits().width(), tables.constants().getOrDefault("MOST_BIG_PLACES", 0)));
      addDigits(tables, number, big.digits());
    } else {
      tables.put("view_align", number, view.align().cellsBefore(2));
      tables.feature("ALIGNED_NUMBERS", view.align() != Align.RIGHT);
      addDigits(tables, number, (Format.Digits) format);
    }
  }

  private static void addDigits(Tables tables, int number, Format.Digits digits) {
    tables.put("view_base", number, digits.base());
    tables.feature("OTHER_BASES", digits.base() != 10);
    tables.feature("SIGN_PLACES", digits.signPlace() >= 0);
  }

  private View viewOf(int field, int row, boolean atRight, boolean widest) {
    Format format = formatOf(field, 0);
    String name = layout.fields().get(field).name();
    if (format instanceof Format.Digits digits) {
      boolean isFull = digits.pattern().get(0).equals(Format.Digits.DIGIT);
      Align align = atRight || isFull ? Align.RIGHT : digits.align();
      return new View(Kind.NUMBER, field, format.width(), align, 0, patterns.startOf(format), null);
    } else if (format instanceof Format.Choices choices) {
      Align align = atRight ? Align.RIGHT : choices.align();
      int width = format.width();
      for (int language = 0; widest && language < layout.languages().size(); language++) {
        width = Math.max(width, formatOf(field, language).width());
      }
      return new View(
          Kind.CHOICE, field, width, align, 0, 0, choices(field, align, widest ? width : 0));
    } else if (format instanceof Format.Letters letters) {
      chars.computeIfAbsent(field, unused -> charsOf(letters));
      Kind kind =
          layout.fields().get(field).type() == LiveField.Type.LIST ? Kind.LIST : Kind.LETTERS;
      return new View(
          kind, field, format.width(), atRight ? Align.RIGHT : letters.align(), 0, 0, null);
    } else if (format instanceof Format.Gauge gauge) {
      List<List<TextStep>> pieces =
          gauge.bar().pieces().stream().map(piece -> steps(List.of(piece))).toList();
      int width = gauge.bar().upright() ? 1 : format.width();
      return new View(
          Kind.BAR,
          field,
          width,
          Align.LEFT,
          row,
          0,
          texts.group("pieces of " + name, language -> pieces));
    }
    List<List<TextStep>> shapes = shapesOf(((Format.Big) format).number(), row);
    return new View(
        Kind.BIG,
        field,
        format.width(),
        Align.RIGHT,
        row,
        patterns.startOf(format),
        texts.group("shapes of " + name, language -> shapes));
  }

  /** With no free slot at all, every character is its plain letter. */
  private Map<Integer, TextStep> charsOf(Format.Letters letters) {
    Map<Integer, TextStep> steps = new TreeMap<>();
    if (!layout.display().freeSlots().isEmpty()) {
      new TreeMap<>(letters.glyphs())
          .forEach(
              (codePoint, glyph) -> steps.put(codePoint, glyphs.stepOf(new Symbol.Custom(glyph))));
    }
    return steps;
  }

  /** The choices, aligned in {@code width} cells or, if that is 0, in each language's own. */
  private TextTable.Group choices(int field, Align align, int width) {
    Format.Choices first = (Format.Choices) formatOf(field, 0);
    lists.putIfAbsent(first.texts(), lists.size());
    List<Object> key =
        new ArrayList<>(List.of(align, width, Objects.requireNonNull(lists.get(first.texts()))));
    for (int language = 0; language < layout.languages().size(); language++) {
      key.add(formatOf(field, language).width());
    }
    return choiceTexts.computeIfAbsent(key, unused -> alignedChoices(field, align, width));
  }

  private TextTable.Group alignedChoices(int field, Align align, int width) {
    return texts.group(
        "choices of " + layout.fields().get(field).name(),
        language -> {
          Format.Choices choices = (Format.Choices) formatOf(field, language);
          List<List<TextStep>> aligned = new ArrayList<>();
          for (List<Symbol> text : choices.texts()) {
            aligned.add(steps(align.padded(text, width > 0 ? width : choices.width())));
          }
          return aligned;
        });
  }

  private List<List<TextStep>> shapesOf(BigNumber number, int row) {
    List<List<TextStep>> shapes = new ArrayList<>();
    for (int i = 0; i < BIG_SHAPES.length(); i++) {
      char shape = BIG_SHAPES.charAt(i);
      Grid<Symbol> cells =
          shape == '.' || shape == ':'
              ? number.narrowShapes().get(shape)
              : number.wideShapes().get(shape == ',' ? '.' : shape);
      shapes.add(cells == null ? List.of() : steps(cells.row(row)));
    }
    return shapes;
  }

  /** Blanks at the end are left out, since all is drawn on blanks. */
  private List<TextStep> steps(List<Symbol> cells) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).equals(Symbol.Code.BLANK)) {
      end--;
    }
    return cells.subList(0, end).stream().map(glyphs::stepOf).toList();
  }

  private int idOf(int field, int row, boolean atRight, boolean widest) {
    return idsOfFields.computeIfAbsent(
        List.of(field, row, atRight, widest), unused -> idOf(viewOf(field, row, atRight, widest)));
  }

  private int idOf(View view) {
    if (ids.putIfAbsent(view, views.size()) == null) {
      views.add(view);
    }
    return Objects.requireNonNull(ids.get(view));
  }

  private Format formatOf(int field, int language) {
    return layout.languages().get(language).fields().get(field).format();
  }
}
