package lcdc.output.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import lcdc.compiler.LiveProgram;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Page;
import lcdc.live.model.Place;
import lcdc.live.model.Place.Item;
import lcdc.live.model.Place.Link;
import lcdc.live.model.Place.Menu;

/**
 * Lowers the places: what each shows, where its keys and items lead, and its times. The constructor
 * collects their texts and views, and {@link #addTo} fills the columns once those have numbers.
 */
final class PlaceTables {
  private static final List<Place.Key> LINKED_KEYS =
      List.of(Place.Key.UP, Place.Key.DOWN, Place.Key.OK, Place.Key.BACK);

  /** An item of any menu, with its label's text and the ids of its views. */
  private record CodedItem(Item item, TextTable.Group label, int value, int listView) {}

  private final LiveProgram program;
  private final LiveLayout layout;
  private final Numbering numbering;
  private final TextTable texts;
  private final Views views;
  private final PageCoder coder;
  private final Glyphs glyphs;
  private final boolean longLabels;
  private final boolean hasTitles;
  private final boolean hasValues;
  private final List<CodedItem> items = new ArrayList<>();
  private final Map<Integer, TextTable.Group> pages = new HashMap<>();
  private final Map<Integer, TextStep> markers = new HashMap<>();

  PlaceTables(
      LiveProgram program,
      Numbering numbering,
      TextTable texts,
      Views views,
      PageCoder coder,
      Glyphs glyphs) {
    this.program = program;
    this.layout = program.layout();
    this.numbering = numbering;
    this.texts = texts;
    this.views = views;
    this.coder = coder;
    this.glyphs = glyphs;
    this.longLabels =
        anyMenu(menu -> menu.scrollMillis() > 0)
            || anyItem(item -> item.list() != Link.NONE || isTooLong(item));
    this.hasTitles = anyMenu(menu -> menu.title() != null);
    this.hasValues = anyItem(item -> item.value().width() > 0);
    // Menus go first, and their labels before all else, so that an item's number is its label's.
    List<Integer> menus = new ArrayList<>(numbering.places());
    menus.removeIf(place -> !(layout.places().get(place).body() instanceof Menu));
    List<TextTable.Group> labels = new ArrayList<>();
    menus.forEach(place -> collectLabels(place, labels));
    menus.forEach(place -> collectItems(place, labels));
    numbering.places().forEach(this::collectPages);
  }

  int itemCount() {
    return items.size();
  }

  /** Adds the columns and features. Tells whether any label scrolls. */
  boolean addTo(Tables tables) {
    int count = layout.places().size();
    tables.constant("STAY", count);
    tables.constant("BACK", count + 1);
    tables.fitIndexTo(count + 1);
    addKind(tables, "MENU", Menu.class::isInstance);
    addKind(tables, "MESSAGE", Place.Message.class::isInstance);
    addKind(tables, "ANIMATION", Place.Frames.class::isInstance);
    addKind(
        tables, "KEYED_PLACE", body -> body instanceof Place.Still || body instanceof Place.Frames);
    tables.declare("place_text");
    int firstItem = 0;
    int firstHold = 0;
    for (int place : numbering.places()) {
      Place own = layout.places().get(place);
      addPlace(tables, place, own);
      if (own.body() instanceof Menu menu) {
        addMenu(tables, place, menu, firstItem);
        firstItem += menu.items().size();
      } else if (own.body() instanceof Place.Frames frames) {
        firstHold = addHolds(tables, place, frames, firstHold);
      }
    }
    addItems(tables);
    tables.feature("SEVERAL_MENUS", tables.constants().getOrDefault("MENUS", 0) > 1);
    tables.feature("TITLES", hasTitles);
    tables.feature("ITEM_VALUES", hasValues);
    tables.feature("LONG_LABELS", longLabels);
    tables.feature("MOVING_ITEMS", tables.has("LISTS") || tables.has("CONDITIONAL_ITEMS"));
    tables.feature("PAGES", tables.has("LONG_MESSAGES") || tables.has("ANIMATIONS"));
    return tables.has("SCROLLING_LABELS");
  }

  private void collectLabels(int place, List<TextTable.Group> labels) {
    for (int i = 0; i < menuOf(place, 0).items().size(); i++) {
      int index = i;
      labels.add(
          texts.group(
              "item " + (i + 1) + " of " + layout.places().get(place).name(),
              language ->
                  List.of(
                      coder.code(
                          menuOf(place, language).items().get(index).label(),
                          language,
                          longLabels))));
    }
  }

  private void collectItems(int place, List<TextTable.Group> labels) {
    markers.put(place, glyphs.stepOf(menuOf(place, 0).marker()));
    for (int i = 0; i < menuOf(place, 0).items().size(); i++) {
      Item item = menuOf(place, 0).items().get(i);
      int listView = item.list() == Link.NONE ? -1 : views.of(item.list(), 0, false);
      coder.numberOf(item.shown());
      items.add(
          new CodedItem(
              item, labels.get(items.size()), hasValues ? valueView(place, i) : -1, listView));
    }
  }

  /** A value that is just a field is that field's view. Any other is a text. */
  private int valueView(int place, int index) {
    List<Page> values = new ArrayList<>();
    for (int language = 0; language < layout.languages().size(); language++) {
      values.add(menuOf(place, language).items().get(index).value());
    }
    List<Page.Element> first = values.get(0).elements();
    if (first.size() == 1
        && first.get(0) instanceof Page.Variable only
        && layout.fields().get(only.field()).blink().isNever()
        && values.stream()
            .allMatch(
                value ->
                    value.elements().size() == 1
                        && value.elements().get(0) instanceof Page.Variable same
                        && same.field() == only.field())) {
      return views.asValue(only.field());
    }
    int width = values.stream().mapToInt(Page::width).max().orElse(0);
    String remark = "value " + (index + 1) + " of " + layout.places().get(place).name();
    return views.fixed(
        width,
        texts.group(
            remark, language -> List.of(coder.codeValue(values.get(language), language, width))));
  }

  private void collectPages(int place) {
    boolean isMenu = layout.places().get(place).body() instanceof Menu;
    if (program.animations().containsKey(place) || (isMenu && !hasTitles)) {
      return;
    }
    pages.put(
        place,
        texts.group(
            layout.places().get(place).kind() + " " + layout.places().get(place).name(),
            language -> {
              List<Page> shown =
                  isMenu
                      ? List.of(
                          Objects.requireNonNullElse(menuOf(place, language).title(), Page.EMPTY))
                      : placeOf(place, language).pages();
              return shown.stream().map(page -> coder.code(page, language, false)).toList();
            }));
  }

  /** The places of a kind are a range of numbers. */
  private void addKind(Tables tables, String kind, Predicate<Place.Body> isOfKind) {
    List<Integer> numbers = new ArrayList<>();
    for (int place : numbering.places()) {
      if (isOfKind.test(layout.places().get(place).body())) {
        numbers.add(numbering.placeNumber(place));
      }
    }
    tables.feature(kind + "S", !numbers.isEmpty());
    tables.constant("FIRST_" + kind, numbers.isEmpty() ? 0 : numbers.get(0));
    tables.constant(kind + "S", numbers.size());
  }

  private void addPlace(Tables tables, int place, Place own) {
    int number = numbering.placeNumber(place);
    TextTable.Group text = pages.get(place);
    if (text != null) {
      tables.put("place_text", number, text.first());
    }
    tables.feature("TIMEOUTS", own.timeoutMillis() > 0);
    tables.put("place_timeout", number, own.timeoutMillis());
    boolean passes = own.then().back() && own.then().open() != Link.NONE;
    tables.put("place_then", number, targetOf(own.then()));
    tables.put("place_passes", number, passes);
    tables.feature("PASSING_PLACES", passes);
    if (own.body() instanceof Place.Still || own.body() instanceof Place.Frames) {
      int screen = number - tables.constants().getOrDefault("FIRST_KEYED_PLACE", 0);
      for (Place.Key key : LINKED_KEYS) {
        int row = screen * LINKED_KEYS.size() + LINKED_KEYS.indexOf(key) + 1;
        tables.put("key_go", row, targetOf(own.linkOf(key)));
        tables.put("key_event", row, eventOf(own.linkOf(key)));
      }
    }
    for (int language = 0; language < layout.languages().size(); language++) {
      int count = placeOf(place, language).pages().size();
      tables.feature("LONG_MESSAGES", own.body() instanceof Place.Message && count > 1);
      tables.put(
          "last_page", number * layout.languages().size() + language, Math.max(0, count - 1));
    }
  }

  private void addMenu(Tables tables, int place, Menu menu, int firstItem) {
    int number = numbering.placeNumber(place);
    int rows = layout.display().geometry().rows() - menu.firstRow();
    tables.put("menu_first_item", number, firstItem);
    tables.put("menu_last_item", number, firstItem + menu.items().size() - 1L);
    tables.put("menu_first_row", number, menu.firstRow());
    tables.put("menu_marker", number, glyphs.cellOf(Objects.requireNonNull(markers.get(place))));
    tables.put("menu_wraps", number, menu.wraps());
    tables.put("menu_step_ms", number, menu.scrollMillis());
    tables.feature("WRAPPING", menu.wraps());
    tables.feature("SCROLLING_LABELS", menu.scrollMillis() > 0);
    tables.feature("SHORT_MENUS", menu.items().size() < rows);
  }

  /** Holds that differ come from frames or a GIF, of which every language has equally many. */
  private int addHolds(Tables tables, int place, Place.Frames frames, int firstHold) {
    int number = numbering.placeNumber(place);
    boolean vary = Set.copyOf(frames.holds()).size() > 1;
    List<Integer> holds = vary ? frames.holds() : frames.holds().subList(0, 1);
    tables.put("animation_loops", number, frames.loops());
    tables.put("animation_holds_vary", number, vary);
    tables.put("animation_first_hold", number, firstHold);
    for (int i = 0; i < holds.size(); i++) {
      tables.put("hold_ms", firstHold + i, holds.get(i));
    }
    return firstHold + holds.size();
  }

  private void addItems(Tables tables) {
    List<Integer> lists = new ArrayList<>(numbering.members());
    lists.removeIf(field -> layout.fields().get(field).type() != LiveField.Type.LIST);
    for (int number = 0; number < items.size(); number++) {
      CodedItem coded = items.get(number);
      Item item = coded.item();
      int list = 1 + lists.indexOf(item.list());
      tables.put("item_label", number, coded.label().first());
      tables.put("item_value", number, hasValues ? views.numberOf(coded.value()) : 0);
      tables.put("item_go", number, targetOf(item.link()));
      tables.put(
          "item_event",
          number,
          item.edit() == Link.NONE ? eventOf(item.link()) : numbering.editEvent(item.edit()));
      tables.put("item_condition", number, coder.numberOf(item.shown()));
      tables.put("item_list", number, list);
      tables.feature("CONDITIONAL_ITEMS", !item.shown().isAlways());
      tables.feature("LISTS", list > 0);
      if (list > 0) {
        tables.put("list_count_field", list, numbering.offsetOf(item.list()));
        tables.put("list_view", list, views.numberOf(coded.listView()));
      }
    }
    int longest = 1;
    for (Menu menu : allMenus()) {
      for (Item item : menu.items()) {
        longest = Math.max(longest, item.label().width());
      }
    }
    tables.constant("LONGEST_LABEL", longest);
  }

  private int targetOf(Link link) {
    if (link.open() != Link.NONE) {
      return numbering.placeNumber(link.open());
    }
    return layout.places().size() + (link.back() ? 1 : 0);
  }

  private int eventOf(Link link) {
    return link.action() == Link.NONE ? 0 : numbering.actionEvent(link.action());
  }

  private boolean isTooLong(Item item) {
    return item.label().width() + item.value().width() >= layout.display().geometry().columns();
  }

  private boolean anyItem(Predicate<Item> test) {
    return anyMenu(menu -> menu.items().stream().anyMatch(test));
  }

  private boolean anyMenu(Predicate<Menu> test) {
    return allMenus().stream().anyMatch(test);
  }

  /** In every language. */
  private List<Menu> allMenus() {
    List<Menu> menus = new ArrayList<>();
    for (LiveLayout.Language language : layout.languages()) {
      for (Place place : language.places()) {
        if (place.body() instanceof Menu menu) {
          menus.add(menu);
        }
      }
    }
    return menus;
  }

  private Menu menuOf(int place, int language) {
    return (Menu) placeOf(place, language).body();
  }

  private Place placeOf(int place, int language) {
    return layout.languages().get(language).places().get(place);
  }
}
