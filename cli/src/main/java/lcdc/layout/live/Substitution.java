package lcdc.layout.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.font.Symbol;
import lcdc.layout.field.Notation;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Page;
import lcdc.live.model.Place;

/** A copy of one language of a layout, in which symbols are replaced, a place at a time. */
final class Substitution {
  private final String code;
  private final List<LiveField> fields;
  private final List<Place> places;
  private final Set<Integer> shownFields = new HashSet<>();
  private Map<Symbol, Symbol> substitutes = Map.of();

  Substitution(LiveLayout.Language language) {
    this.code = language.code();
    this.fields = new ArrayList<>(language.fields());
    this.places = new ArrayList<>(language.places());
  }

  /** Replaces symbols in a place. A field that stands there changes wherever it stands. */
  void apply(int number, Map<Symbol, Symbol> replacements) {
    substitutes = replacements;
    shownFields.clear();
    Place place = places.get(number);
    places.set(
        number,
        new Place(
            place.name(),
            body(place),
            place.keys(),
            place.timeoutMillis(),
            place.then(),
            place.location()));
    for (int shown : shownFields) {
      LiveField field = fields.get(shown);
      fields.set(
          shown,
          new LiveField(
              field.name(),
              field.type(),
              field.range(),
              field.initial(),
              field.hasDefault(),
              format(field.format()),
              field.blink(),
              field.example(),
              field.location()));
    }
  }

  LiveLayout.Language result() {
    return new LiveLayout.Language(code, List.copyOf(fields), List.copyOf(places));
  }

  private Place.Body body(Place place) {
    List<Page> pages = place.pages().stream().map(this::page).toList();
    if (place.body() instanceof Place.Menu menu) {
      List<Place.Item> items = menu.items().stream().map(this::item).toList();
      Page title = menu.title() == null ? null : page(menu.title());
      return new Place.Menu(items, title, symbol(menu.marker()), menu.wraps(), menu.scrollMillis());
    } else if (place.body() instanceof Place.Frames frames) {
      return new Place.Frames(pages, frames.holds(), frames.loops());
    }
    return place.body() instanceof Place.Message
        ? new Place.Message(pages)
        : new Place.Still(pages.get(0));
  }

  private Place.Item item(Place.Item item) {
    return new Place.Item(
        page(item.label()),
        page(item.value()),
        item.link(),
        item.edit(),
        item.list(),
        item.shown());
  }

  private Page page(Page page) {
    List<Page.Element> elements = new ArrayList<>();
    for (Page.Element element : page.elements()) {
      if (element instanceof Page.Variable variable) {
        shownFields.add(variable.field());
      }
      elements.add(
          element instanceof Page.Fixed fixed
                  && !Collections.disjoint(substitutes.keySet(), fixed.cells())
              ? new Page.Fixed(
                  fixed.row(), fixed.column(), cells(fixed.cells()), fixed.shown(), fixed.blink())
              : element);
    }
    return new Page(List.copyOf(elements), page.width(), page.cursor());
  }

  private Format format(Format format) {
    if (format instanceof Format.Choices choices) {
      List<List<Symbol>> texts = choices.texts().stream().map(this::cells).toList();
      return new Format.Choices(texts, choices.names(), choices.width(), choices.align());
    } else if (format instanceof Format.Digits digits) {
      // In a pattern, a substitute that is 0 or # would become a digit's place.
      List<Symbol> pattern =
          digits.pattern().stream()
              .map(
                  cell ->
                      substitutes.containsKey(cell) && Notation.isPlace(symbol(cell))
                          ? Symbol.Code.BLANK
                          : symbol(cell))
              .toList();
      return new Format.Digits(pattern, digits.base(), digits.unsignedBits(), digits.align());
    }
    return format;
  }

  private List<Symbol> cells(List<Symbol> cells) {
    return cells.stream().map(this::symbol).toList();
  }

  private Symbol symbol(Symbol symbol) {
    return substitutes.getOrDefault(symbol, symbol);
  }
}
