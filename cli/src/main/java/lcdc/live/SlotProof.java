package lcdc.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lcdc.display.Geometry;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.live.model.Condition;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Page;
import lcdc.live.model.Place;
import lcdc.live.model.Place.Item;
import lcdc.live.model.Place.Link;
import lcdc.live.model.Place.Menu;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a frame that needs more glyphs than the display has free slots. It tries every page,
 * every window of a menu, and every outcome of the conditions that matter; {@link WorstValues} then
 * picks the values. Run-time text does not count, as it takes only the slots that are left.
 */
public final class SlotProof {
  /** How many frames and values are tried for one place, in one language. */
  public static final int MOST_STEPS = 2_000_000;

  /**
   * A frame that does not fit.
   *
   * @param frame what tells it from the place's other frames, such as {@code page 2}; or empty
   * @param values the values that it has, each such as {@code mode = Eco}
   * @param glyphs what it needs; empty if the search ran out of steps, and so proved nothing
   */
  public record Misfit(
      int language,
      int place,
      int controller,
      String frame,
      List<String> values,
      Set<Glyph> glyphs) {}

  /** A row of a menu, and the item that it shows with its index. */
  private record Row(int number, int index, Item item) {}

  private final Geometry geometry;
  private final List<LiveField> fields;
  private final WorstValues worst;
  private final int language;
  private final int controller;

  /** Whether each field is not 0, as far as that has been decided. */
  private final Map<Integer, Boolean> assumed = new LinkedHashMap<>();

  private int place;
  private @Nullable Misfit misfit;

  private SlotProof(LiveLayout layout, int language, int controller) {
    this.geometry = layout.display().geometry();
    this.fields = layout.languages().get(language).fields();
    this.worst = new WorstValues(fields, layout.display().freeSlots().size());
    this.language = language;
    this.controller = controller;
  }

  /** One frame for each place, language and controller in which there is any that does not fit. */
  public static List<Misfit> misfits(LiveLayout layout) {
    List<Misfit> misfits = new ArrayList<>();
    for (int language = 0; language < layout.languages().size(); language++) {
      List<Place> places = layout.languages().get(language).places();
      for (int controller = 0;
          controller < layout.display().geometry().controllers();
          controller++) {
        SlotProof proof = new SlotProof(layout, language, controller);
        for (int place = 0; place < places.size(); place++) {
          proof.search(place, places.get(place)).ifPresent(misfits::add);
        }
      }
    }
    return misfits;
  }

  private Optional<Misfit> search(int number, Place searched) {
    place = number;
    misfit = null;
    worst.allowSteps(MOST_STEPS);
    if (searched.body() instanceof Menu menu) {
      searchMenu(menu);
    }
    List<Page> pages = searched.pages();
    for (int i = 0; i < pages.size() && misfit == null; i++) {
      String frame = searched.body() instanceof Place.Message ? "page " + (i + 1) : "frame " + i;
      List<Page.Element> elements = pages.get(i).elements();
      if (!worst.fit(possibleGlyphs(elements))) {
        worst.allowSteps(MOST_STEPS);
        searchOutcomes(elements, outcomesThatMatter(elements), 0, pages.size() > 1 ? frame : "");
      }
    }
    return Optional.ofNullable(misfit);
  }

  private void searchOutcomes(
      List<Page.Element> elements, List<List<Condition>> outcomes, int next, String frame) {
    if (next == outcomes.size()) {
      count(elements, frame);
      return;
    }
    for (Condition outcome : outcomes.get(next)) {
      assuming(outcome, () -> searchOutcomes(elements, outcomes, next + 1, frame));
    }
  }

  /**
   * For each field that is tested, the outcomes that show a glyph or keep one from being hidden.
   */
  private List<List<Condition>> outcomesThatMatter(List<Page.Element> elements) {
    Map<Integer, Set<Condition>> outcomes = new LinkedHashMap<>();
    for (int i = 0; i < elements.size(); i++) {
      Condition shown = elements.get(i).shown();
      if (shown.isConstant()) {
        continue;
      }
      Set<Condition> own = outcomes.computeIfAbsent(shown.field(), field -> new LinkedHashSet<>());
      boolean isGlyphField = !worst.glyphsOf(shown.field()).isEmpty();
      if (isGlyphField || !possibleGlyphs(elements.subList(i, i + 1)).isEmpty()) {
        own.add(shown);
      }
      if (isGlyphField || coversGlyph(elements.get(i), elements.subList(0, i))) {
        own.add(shown.negated());
      }
    }
    return outcomes.values().stream().filter(own -> !own.isEmpty()).map(List::copyOf).toList();
  }

  private boolean coversGlyph(Page.Element element, List<Page.Element> beneath) {
    for (Page.Element other : beneath) {
      if (other instanceof Page.Fixed fixed) {
        for (int x = 0; x < fixed.cells().size(); x++) {
          if (fixed.cells().get(x) instanceof Symbol.Custom
              && covers(element, fixed.row(), fixed.column() + x)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean covers(Page.Element element, int row, int column) {
    return row >= element.row()
        && row < element.row() + element.height(fields)
        && column >= element.column()
        && column < element.column() + element.width(fields);
  }

  private void searchMenu(Menu menu) {
    List<Item> items = menu.items();
    List<Page.Element> all = new ArrayList<>(Page.of(List.of(menu.marker())).elements());
    all.addAll(menu.title() == null ? List.of() : menu.title().elements());

    for (Item item : items) {
      all.addAll(item.label().elements());
      all.addAll(item.value().elements());
    }
    int lastTop = lastTop(menu);
    boolean fits = worst.fit(possibleGlyphs(all));
    for (int top = 0; top <= lastTop && !fits && misfit == null; top++) {
      searchWindows(menu, top, new ArrayList<>());
    }
  }

  /** The last item that can stand at the top: by scrolling, and then as those above it go away. */
  private int lastTop(Menu menu) {
    List<Item> items = menu.items();
    int top = Math.max(0, items.size() - (geometry.rows() - menu.firstRow()));
    for (int i = top; i < items.size(); i++) {
      if (items.get(i).list() != Link.NONE || (i == top && !items.get(i).shown().isAlways())) {
        top = i + 1;
      }
    }
    return Math.min(top, items.size() - 1);
  }

  /** Fills the rest of a window with the items from {@code next} on, in every way there is. */
  private void searchWindows(Menu menu, int next, List<Row> rows) {
    int room = geometry.rows() - menu.firstRow() - rows.size();
    if (room == 0 || next == menu.items().size()) {
      searchMarkers(menu, rows);
      return;
    }
    Item item = menu.items().get(next);
    Condition hasEntries =
        item.list() == Link.NONE ? Condition.ALWAYS : new Condition(item.list(), true);
    for (int count = 1; count <= (item.list() == Link.NONE ? 1 : room); count++) {
      List<Row> longer = new ArrayList<>(rows);
      for (int i = 0; i < count; i++) {
        longer.add(new Row(menu.firstRow() + longer.size(), next, item));
      }
      assuming(
          item.shown(), () -> assuming(hasEntries, () -> searchWindows(menu, next + 1, longer)));
    }
    if (!rows.isEmpty()) {
      for (Condition needed : List.of(item.shown(), hasEntries)) {
        assuming(needed.negated(), () -> searchWindows(menu, next + 1, rows));
      }
    }
  }

  /** The marker may be on any row, and a label that is too long scrolls only there. */
  private void searchMarkers(Menu menu, List<Row> rows) {
    for (Row chosen : rows) {
      int hidden = Math.max(0, chosen.item().label().width() - roomOf(chosen.item()));
      for (int offset = 0; offset <= (menu.scrollMillis() > 0 ? hidden : 0); offset++) {
        List<Page.Element> elements = new ArrayList<>();
        elements.addAll(menu.title() == null ? List.of() : menu.title().elements());
        addInRow(Page.of(List.of(menu.marker())), chosen.number(), 0, 1, 0, elements);
        for (Row row : rows) {
          Item item = row.item();
          int valueWidth = item.value().width();
          addInRow(item.value(), row.number(), 0, valueWidth, geometry.columns(), elements);
          int first = row.number() == chosen.number() ? offset : 0;
          addInRow(item.label(), row.number(), first, roomOf(item), 1, elements);
        }
        int top = rows.get(0).index() + 1;
        int bottom = rows.get(rows.size() - 1).index() + 1;
        count(elements, top == bottom ? "item " + top : "items " + top + " to " + bottom);
      }
    }
  }

  /** The most cells of a label that can show. A value with a field in it may be short or blank. */
  private int roomOf(Item item) {
    int valueWidth = item.value().isConstant() ? item.value().width() : 0;
    int room = geometry.columns() - 1 - valueWidth;
    return item.label().width() > room && valueWidth > 0 ? Math.max(0, room - 1) : room;
  }

  /**
   * Adds {@code count} columns of a page of one row, from its column {@code first} on, at {@code
   * column} of a frame. That may lie beyond the display: it only has to keep them from covering
   * others.
   */
  private void addInRow(
      Page page, int row, int first, int count, int column, List<Page.Element> elements) {
    for (Page.Element element : page.elements()) {
      int from = Math.max(first, element.column());
      int to = Math.min(first + count, element.column() + element.width(fields));
      int at = column + from - first;
      if (from < to && element instanceof Page.Fixed fixed) {
        List<Symbol> cells = fixed.cells().subList(from - fixed.column(), to - fixed.column());
        elements.add(new Page.Fixed(row, at, cells, Condition.ALWAYS, Condition.NEVER));
      } else if (from < to && element instanceof Page.Variable variable) {
        elements.add(
            new Page.Variable(row, at, variable.field(), Condition.ALWAYS, Condition.NEVER));
      }
    }
  }

  /** Goes on with a condition taken as true, unless that contradicts what is taken already. */
  private void assuming(Condition condition, Runnable rest) {
    Boolean known = condition.isConstant() ? Boolean.TRUE : assumed.get(condition.field());
    if (misfit != null || (known != null && known != condition.whenSet())) {
      return;
    }
    if (known == null) {
      assumed.put(condition.field(), condition.whenSet());
    }
    rest.run();
    if (known == null) {
      assumed.remove(condition.field());
    }
  }

  /** Counts the glyphs of one frame. An element whose condition is not decided is left out. */
  private void count(List<Page.Element> elements, String frame) {
    List<Page.Element> shown = new ArrayList<>();
    for (Page.Element element : elements) {
      Condition condition = element.shown();
      if (condition.isAlways()
          || Objects.equals(assumed.get(condition.field()), condition.whenSet())) {
        shown.add(element);
      }
    }
    Set<Glyph> glyphs = new LinkedHashSet<>();
    Map<Integer, Integer> rowsOfFields = new LinkedHashMap<>();
    for (int i = 0; i < shown.size(); i++) {
      Page.Element element = shown.get(i);
      for (int y = 0; y < element.height(fields); y++) {
        if (geometry.controllerOf(element.row() + y) != controller) {
          continue;
        }
        if (element instanceof Page.Variable variable) {
          rowsOfFields.merge(variable.field(), 1 << y, (a, b) -> a | b);
        } else {
          addUncovered((Page.Fixed) element, shown.subList(i + 1, shown.size()), glyphs);
        }
      }
    }
    if (misfit == null) {
      worst
          .find(glyphs, rowsOfFields, assumed)
          .ifPresent(
              found ->
                  misfit =
                      new Misfit(
                          language, place, controller, frame, found.values(), found.glyphs()));
    }
  }

  private void addUncovered(Page.Fixed fixed, List<Page.Element> above, Set<Glyph> glyphs) {
    for (int x = 0; x < fixed.cells().size(); x++) {
      int column = fixed.column() + x;
      if (fixed.cells().get(x) instanceof Symbol.Custom custom
          && above.stream().noneMatch(other -> covers(other, fixed.row(), column))) {
        glyphs.add(custom.glyph());
      }
    }
  }

  private Set<Glyph> possibleGlyphs(List<Page.Element> elements) {
    Set<Glyph> glyphs = new HashSet<>();
    for (Page.Element element : elements) {
      glyphs.addAll(
          element instanceof Page.Variable variable
              ? worst.glyphsOf(variable.field())
              : Symbol.glyphsOf(((Page.Fixed) element).cells()));
    }
    return glyphs;
  }
}
