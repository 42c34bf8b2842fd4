package lcdc.output.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lcdc.display.Geometry;
import lcdc.font.Symbol;
import lcdc.live.model.Condition;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Page;
import lcdc.screen.Screen;
import lcdc.stream.Instruction;

/**
 * Turns pages into texts, and collects the conditions, parts, blinks and cursors that they name.
 */
final class PageCoder {
  /** A wider gap is skipped, which takes two bytes. */
  private static final int MOST_BLANKS = 2;

  /** A text that is drawn while a condition holds. It is in one language, as is the page. */
  private record Part(int condition, TextTable.Group text) {}

  private record Blink(int condition, int width) {}

  /** One row of an element, and the cell of the frame at which it starts. */
  private record Strip(Page.Element element, int y, int start, int width) {
    boolean overlaps(Strip other) {
      return overlaps(other.start, other.start + other.width);
    }

    boolean overlaps(int from, int to) {
      return start < to && from < start + width;
    }
  }

  private final LiveLayout layout;
  private final Geometry geometry;
  private final TextTable texts;
  private final Views views;
  private final Glyphs glyphs;
  private final Map<Condition, Integer> conditions = new LinkedHashMap<>();
  private final Map<Part, Integer> parts = new LinkedHashMap<>();
  private final Map<Blink, Integer> blinks = new LinkedHashMap<>();
  private final Map<Screen.Cursor, Integer> cursors = new LinkedHashMap<>();

  PageCoder(LiveLayout layout, TextTable texts, Views views, Glyphs glyphs) {
    this.layout = layout;
    this.geometry = layout.display().geometry();
    this.texts = texts;
    this.views = views;
    this.glyphs = glyphs;
  }

  /** Where a row starts in a frame, whose cells lie in the order of their addresses. */
  static int rowStart(Geometry geometry, int row) {
    return (geometry.isFolded() ? row % 2 * 2 + row / 2 : row) * geometry.columns();
  }

  /** The number of a condition. 0 is the one that always holds. */
  int numberOf(Condition condition) {
    return condition.isAlways() ? 0 : 1 + numberIn(conditions, condition);
  }

  /** A page as a text. If {@code toEnd}, the text ends at the page's width. */
  List<TextStep> code(Page page, int language, boolean toEnd) {
    Writer writer = new Writer(language, new ArrayList<>(), 0);
    List<Strip> batch = new ArrayList<>();
    for (Page.Element element : page.elements()) {
      List<Strip> strips = writer.stripsOf(element);
      if (!element.shown().isAlways()
          || batch.stream().anyMatch(earlier -> strips.stream().anyMatch(earlier::overlaps))) {
        writer.writeInOrder(batch);
        batch.clear();
      }
      if (element.shown().isAlways()) {
        batch.addAll(strips);
      } else {
        writer.writePart(element, strips);
      }
    }
    writer.writeInOrder(batch);
    if (toEnd) {
      writer.moveTo(page.width());
    }
    if (page.cursor() != null) {
      writer.steps.add(new TextStep(TextStep.Kind.CURSOR, 1 + numberIn(cursors, page.cursor())));
    }
    return writer.steps;
  }

  /**
   * A menu's value, unpadded, as a text that ends at {@code width}. It is written from the right,
   * so that each piece can end where the one after it turned out to begin.
   */
  List<TextStep> codeValue(Page value, int language, int width) {
    Writer writer = new Writer(language, new ArrayList<>(), 0);
    int end = width;
    for (int i = value.elements().size() - 1; i >= 0; i--) {
      Page.Element element = value.elements().get(i);
      int own = element.width(writer.fields);
      Strip strip = new Strip(element, 0, end - own, own);
      writer.write(strip, true);
      if (element instanceof Page.Variable && i > 0) {
        writer.moveTo(end);
        writer.steps.add(new TextStep(TextStep.Kind.UNPAD, own));
        // Only the runtime knows where that ends, so what follows counts from there.
        writer.at = strip.start();
      }
      end = strip.start();
    }
    return writer.steps;
  }

  int mostOperands() {
    return Math.max(parts.size(), Math.max(blinks.size(), cursors.size()));
  }

  void addTo(Tables tables, Numbering numbering) {
    tables.feature("CONDITIONS", !conditions.isEmpty());
    conditions.forEach(
        (condition, index) -> {
          tables.put("condition_field", 1 + index, numbering.offsetOf(condition.field()));
          tables.put("condition_when_set", 1 + index, condition.whenSet());
        });
    parts.forEach(
        (part, number) -> {
          tables.put("part_condition", number, part.condition());
          tables.put("part_text", number, part.text().first());
        });
    blinks.forEach(
        (blink, number) -> {
          tables.put("blink_condition", number, blink.condition());
          tables.put("blink_width", number, blink.width());
        });
    cursors.forEach(
        (cursor, index) -> {
          int address = geometry.addressOf(cursor.row(), cursor.column());
          Instruction control = cursor.control();
          tables.put("cursor_controller", 1 + index, geometry.controllerOf(cursor.row()));
          tables.put("cursor_address", 1 + index, new Instruction.SetDdramAddress(address).code());
          tables.put("cursor_control", 1 + index, control.code());
        });
  }

  private static <T> int numberIn(Map<T, Integer> numbers, T key) {
    numbers.putIfAbsent(key, numbers.size());
    return Objects.requireNonNull(numbers.get(key));
  }

  /** Writes one text, and knows which cells may no longer be blank. */
  private final class Writer {
    private final int language;
    private final List<LiveField> fields;
    private final List<Strip> drawn;
    private final List<TextStep> steps = new ArrayList<>();
    private int at;

    Writer(int language, List<Strip> drawn, int at) {
      this.language = language;
      this.fields = layout.languages().get(language).fields();
      this.drawn = drawn;
      this.at = at;
    }

    List<Strip> stripsOf(Page.Element element) {
      List<Strip> strips = new ArrayList<>();
      for (int y = 0; y < element.height(fields); y++) {
        int start = rowStart(geometry, element.row() + y) + element.column();
        strips.add(new Strip(element, y, start, element.width(fields)));
      }
      return strips;
    }

    /** Strips that do not overlap can go in any order, and that of the frame skips least. */
    void writeInOrder(List<Strip> strips) {
      strips.sort((a, b) -> a.start() - b.start());
      for (Strip strip : strips) {
        write(strip, false);
      }
    }

    void writePart(Page.Element element, List<Strip> strips) {
      moveTo(strips.get(0).start());
      Writer inner = new Writer(language, drawn, at);
      inner.writeInOrder(strips);
      TextTable.Group text = texts.group("a placed item", any -> List.of(inner.steps));
      steps.add(
          new TextStep(
              TextStep.Kind.PART, numberIn(parts, new Part(numberOf(element.shown()), text))));
    }

    void write(Strip strip, boolean atRight) {
      Set<Condition> blinking = new LinkedHashSet<>(List.of(strip.element().blink()));
      if (strip.element() instanceof Page.Variable variable) {
        writeField(strip, variable.field(), atRight);
        blinking.add(fields.get(variable.field()).blink());
      } else {
        writeCells(strip, ((Page.Fixed) strip.element()).cells());
      }
      drawn.add(strip);
      blinking.remove(Condition.NEVER);
      for (Condition condition : blinking) {
        moveTo(strip.start() + strip.width());
        steps.add(
            new TextStep(
                TextStep.Kind.BLINK,
                numberIn(blinks, new Blink(numberOf(condition), strip.width()))));
      }
    }

    void moveTo(int cell) {
      boolean isGap = cell > at && cell - at <= MOST_BLANKS;
      if (isGap && drawn.stream().noneMatch(strip -> strip.overlaps(at, cell))) {
        steps.addAll(Collections.nCopies(cell - at, TextStep.BLANK));
        at = cell;
      }
      while (at != cell) {
        int skip = Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, cell - at));
        steps.add(new TextStep(TextStep.Kind.SKIP, skip));
        at += skip;
      }
    }

    private void writeCells(Strip strip, List<Symbol> cells) {
      boolean covers = covers(strip);
      for (int x = 0; x < cells.size(); x++) {
        if (covers || !cells.get(x).equals(Symbol.Code.BLANK)) {
          moveTo(strip.start() + x);
          steps.add(glyphs.stepOf(cells.get(x)));
          at++;
        }
      }
    }

    private void writeField(Strip strip, int field, boolean atRight) {
      if (covers(strip)) {
        writeCells(strip, Collections.nCopies(strip.width(), Symbol.Code.BLANK));
      }
      moveTo(strip.start());
      int view = views.of(field, strip.y(), atRight);
      boolean isUpright =
          fields.get(field).format() instanceof Format.Gauge gauge && gauge.bar().upright();
      for (int i = 0; i < (isUpright ? strip.width() : 1); i++) {
        steps.add(new TextStep(TextStep.Kind.VIEW, view));
        at += views.widthOf(view);
      }
    }

    /** Whether something may lie under a strip, so that its blanks must be drawn too. */
    private boolean covers(Strip strip) {
      for (Strip earlier : drawn) {
        if (earlier.overlaps(strip)
            && !earlier.element().shown().excludes(strip.element().shown())) {
          return true;
        }
      }
      return false;
    }
  }
}
