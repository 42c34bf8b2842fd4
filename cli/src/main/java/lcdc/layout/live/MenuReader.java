package lcdc.layout.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.font.Symbol;
import lcdc.layout.field.RunTimeText;
import lcdc.layout.text.Line;
import lcdc.layout.text.LineBuilder;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace;
import lcdc.layout.text.Room;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.Unreadable;
import lcdc.live.model.Condition;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.Page;
import lcdc.live.model.Place;
import lcdc.live.model.Place.Link;
import org.jspecify.annotations.Nullable;

/** Reads a menu: a list of items, or a map that has one. */
public final class MenuReader {
  public static final Keys KEYS =
      Keys.of("a menu", "items title wrap marker overflow scroll-step timeout then");
  public static final Keys ITEM_KEYS =
      Keys.of("a menu item", "label open back action edit value if unless each chars example");

  /** A runtime counts the steps of a label that scrolls, with the pauses at its ends, in a byte. */
  private static final int MOST_LABEL_CELLS = 240;

  /** What stands at the right of an item, and the text or the field that it is made of. */
  private record ItemValue(Page page, List<Line> lines, @Nullable String field) {
    static final ItemValue NONE = new ItemValue(Page.EMPTY, List.of(), null);
  }

  private final Scope scope;
  private final Links links;
  private final Map<Integer, LiveField> fields;

  /** How many cells a row has beside the marker. */
  private final int room;

  MenuReader(Scope scope, Links links, Map<Integer, LiveField> fields) {
    this.scope = scope;
    this.links = links;
    this.fields = fields;
    this.room = scope.columns() - 1;
  }

  /**
   * The items that have an "each", by the name of their list. They are gathered first, since a
   * condition may test a list before its menu is read.
   */
  static Map<String, List<KeywordMap>> listsIn(List<Mapping.Entry> menus, Diagnostics diagnostics) {
    Map<String, List<KeywordMap>> lists = new LinkedHashMap<>();
    for (Mapping.Entry menu : menus) {
      Node items =
          menu.value() instanceof Mapping
              ? KeywordMap.of(menu.value(), KEYS, new Diagnostics()).get("items")
              : menu.value();
      for (Node item : Values.items(items)) {
        if (item instanceof Mapping
            && KeywordMap.of(item, ITEM_KEYS, new Diagnostics()).get("each") instanceof Scalar name
            && !name.text().isBlank()) {
          lists
              .computeIfAbsent(Namespace.canonical(name.text()), unused -> new ArrayList<>())
              .add(KeywordMap.of(item, ITEM_KEYS, diagnostics));
        }
      }
    }
    return lists;
  }

  Place read(Mapping.Entry entry) {
    Symbol marker = sign(">").cells().get(0).symbol();
    if (!(entry.value() instanceof Mapping)) {
      return links.place(
          entry, new Place.Menu(items(entry.value(), false), null, marker, false, 0), null);
    }
    KeywordMap map = scope.keysOf(entry.value(), KEYS);
    int scrollMillis = RunTimeText.scrollMillis(map);
    Page title = map.has("title") ? map.read("title", Page.EMPTY, this::title) : null;
    marker = map.read("marker", marker, node -> scope.oneCell(node, "marker"));
    boolean wraps = map.flag("wrap");
    List<Place.Item> items = items(map.require("items"), scrollMillis > 0);
    return links.place(entry, new Place.Menu(items, title, marker, wraps, scrollMillis), map);
  }

  private Page title(Node node) {
    if (scope.rows() < 2) {
      throw node.error("a title leaves no row for the items on this display; remove it");
    }
    Line title = text(node).withoutTrailingSpaces();
    scope.translator().fit(title, Room.cells(scope.columns()));
    return Pages.ofRow(scope, scope.fitted(title, scope.columns(), "a row"));
  }

  private List<Place.Item> items(Node list, boolean scrolls) {
    if (list instanceof Scalar && !list.isAbsent()) {
      throw list.isNot("a list of items, each as \"- { label: ... }\"");
    } else if (Values.items(list).isEmpty()) {
      throw list.error("a menu needs at least one item");
    }
    List<Place.Item> items = new ArrayList<>();
    for (Node item : Values.items(list)) {
      scope.attempt(() -> items.add(item(item, scrolls)));
    }
    return List.copyOf(items);
  }

  private Place.Item item(Node node, boolean scrolls) {
    if (!(node instanceof Mapping mapping)) {
      return new Place.Item(
          label(node, ItemValue.NONE, scrolls),
          Page.EMPTY,
          Link.STAY,
          Link.NONE,
          Link.NONE,
          Condition.ALWAYS);
    }
    KeywordMap.refuseText(mapping, ITEM_KEYS);
    KeywordMap map = scope.keysOf(node, ITEM_KEYS);
    map.refuseWith("each", "label", "edit");
    map.refuseWith("edit", "open", "back", "action");
    if (!map.has("each")) {
      map.refuse("an item without \"each\"", "chars", "example");
    }
    Link link = links.link(map);
    int edit = map.read("edit", Link.NONE, this::edited);
    int list = map.read("each", Link.NONE, scope.numbers()::named);
    Condition shown = scope.numbers().shown(map);
    ItemValue value =
        map.has("value")
            ? map.read("value", ItemValue.NONE, this::value)
            : defaultValue(map, link, edit);
    Page label = map.has("each") ? Page.EMPTY : label(map.require("label"), value, scrolls);
    Room left = Room.cells(room - (scrolls ? 0 : label.width()));
    value.lines().forEach(line -> scope.translator().fit(line, left));
    if (value.field() != null) {
      scope.translator().fitField(value.field(), left);
    }
    return new Place.Item(label, value.page(), link, edit, list, shown);
  }

  private int edited(Node node) {
    int number = scope.numbers().named(node);
    LiveField field = fields.get(number);
    if (field == null) {
      throw Unreadable.alreadyReported();
    } else if (field.format() instanceof Format.Letters) {
      throw node.error(
          "\""
              + field.name()
              + "\" holds text, which cannot be edited; name a number, a choice or a flag");
    }
    return number;
  }

  private ItemValue value(Node node) {
    Line line = scope.fitted(text(node), room, "a row beside the marker");
    return new ItemValue(Pages.ofRow(scope, line), List.of(line), null);
  }

  private ItemValue defaultValue(KeywordMap map, Link link, int edit) {
    LiveField field = fields.get(edit);
    if (field == null || field.format() instanceof Format.Unseen) {
      return links.opensMenu(link)
          ? new ItemValue(Pages.ofRow(scope, sign("→")), List.of(), null)
          : ItemValue.NONE;
    }
    Format format = field.format();
    if (format.height() > 1 || format.width() > room) {
      throw scope
          .translator()
          .tooLarge(
              map.require("edit").location(),
              "\""
                  + field.name()
                  + "\" is too large for a menu's row, which has "
                  + room
                  + " cells beside the marker; make it smaller, or give the item a \"value\"",
              List.of(),
              field.name());
    }
    Page page = new Page(List.of(Pages.variable(0, 0, edit)), format.width(), null);
    return new ItemValue(page, List.of(), field.name());
  }

  private Page label(Node node, ItemValue value, boolean scrolls) {
    Line label = text(node).withoutTrailingSpaces();
    int valueWidth = value.page().width();
    int width = room - valueWidth;
    scope.translator().fit(label, scrolls ? Room.SCROLLS : Room.cells(width));
    // A runtime scrolls to the left, and would show the end of a Hebrew label first.
    if (scrolls && !label.startsAtTheRight()) {
      return Pages.ofRow(scope, scope.fitted(label, MOST_LABEL_CELLS, "a label that scrolls"));
    }
    if (label.width() > width && !scope.truncate()) {
      List<Line> lines = new ArrayList<>(List.of(label));
      lines.addAll(value.lines());
      throw scope
          .translator()
          .tooLarge(
              label.locate(width),
              "the label is "
                  + Plural.count(label.width() - width, "cell")
                  + " too long: it takes "
                  + label.width()
                  + ", and a row has "
                  + width
                  + " beside the marker"
                  + (valueWidth > 0 ? " and the widest value" : "")
                  + (label.startsAtTheRight()
                      ? "; shorten it, as a label that starts at the right cannot scroll"
                      : "; shorten it, or give the menu \"overflow: scroll\""),
              lines,
              value.field());
    }
    return Pages.ofRow(scope, scope.fitted(label, width, "its row"));
  }

  private Line text(Node node) {
    return scope.screenText(node).unbroken().oneRowHigh("a menu");
  }

  /** A character that lcdc adds of its own accord. */
  private Line sign(String character) {
    return LineBuilder.literal(
        scope, LocatedText.at(new Location.WholeFile("a menu's " + character), character));
  }
}
