package lcdc.output.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.live.model.Place.Item;
import lcdc.live.model.Place.Link;

/**
 * The numbers that a runtime gives to places, events and members. They are chosen so that a kind is
 * a range of numbers, and so that a state of all zeros is the start.
 */
public final class Numbering {
  private static final List<LiveField.Type> WIDEST_FIRST =
      List.of(
          LiveField.Type.INT32,
          LiveField.Type.INT16,
          LiveField.Type.UINT16,
          LiveField.Type.LIST,
          LiveField.Type.UINT8,
          LiveField.Type.TEXT);

  private final LiveLayout layout;
  private final List<Integer> places = new ArrayList<>();
  private final Map<Integer, Integer> placeNumbers = new HashMap<>();
  private final List<Integer> edited = new ArrayList<>();
  private final Map<Integer, Integer> events = new HashMap<>();
  private final List<Integer> members = new ArrayList<>();
  private final Map<Integer, Integer> offsets = new HashMap<>();
  private final Map<LiveField.Type, Integer> ends = new EnumMap<>(LiveField.Type.class);

  Numbering(LiveLayout layout) {
    this.layout = layout;
    numberPlaces();
    numberEdits();
    layOutMembers();
  }

  /** The layout's places, in the order of their numbers in the runtime. */
  public List<Integer> places() {
    return places;
  }

  /** The fields that menus edit, in the order of their events. */
  public List<Integer> edited() {
    return edited;
  }

  /** The fields, in the order of their members in the state. */
  public List<Integer> members() {
    return members;
  }

  public int actionEvent(int action) {
    return 1 + action;
  }

  public int editEvent(int field) {
    return Objects.requireNonNull(events.get(field));
  }

  int placeNumber(int place) {
    return Objects.requireNonNull(placeNumbers.get(place));
  }

  /**
   * A number's offset in the state, or that of a list's count; for a text, its number among texts.
   */
  public int offsetOf(int field) {
    return Objects.requireNonNull(offsets.get(field));
  }

  /** The offset after the members of a type. */
  int endOf(LiveField.Type type) {
    return Objects.requireNonNull(ends.get(type));
  }

  /**
   * Sorts the places by kind, with the start first. Screens and animations must lie side by side,
   * since one table has the keys of both. So the kinds are two pairs, and the start's pair goes
   * first.
   */
  private void numberPlaces() {
    List<String> kinds = new ArrayList<>(List.of("screen", "animation", "menu", "message"));
    int startKind = kinds.indexOf(layout.places().get(layout.start()).kind());
    if (startKind >= 2) {
      Collections.rotate(kinds, 2);
    }
    Collections.swap(kinds, 0, startKind % 2);
    for (int place = 0; place < layout.places().size(); place++) {
      places.add(place == layout.start() ? 0 : place, place);
    }
    places.sort((a, b) -> kinds.indexOf(kindOf(a)) - kinds.indexOf(kindOf(b)));
    for (int place : places) {
      placeNumbers.put(place, placeNumbers.size());
    }
  }

  private String kindOf(int place) {
    return layout.places().get(place).kind();
  }

  /** In the order of their items, which makes many columns straight lines; switches come last. */
  private void numberEdits() {
    Set<Integer> fields = new LinkedHashSet<>();
    for (int place : places) {
      if (layout.places().get(place).body() instanceof Place.Menu menu) {
        for (Item item : menu.items()) {
          fields.add(item.edit());
        }
      }
    }
    fields.remove(Link.NONE);
    edited.addAll(fields);
    edited.sort((a, b) -> Boolean.compare(field(a).isSwitch(), field(b).isSwitch()));
    for (int field : edited) {
      events.put(field, actionEvent(layout.actions().size()) + events.size());
    }
  }

  /** Wider members come first, so that there are no gaps on any processor. */
  private void layOutMembers() {
    Set<Integer> fields = new LinkedHashSet<>(edited);
    for (int field = 0; field < layout.fields().size(); field++) {
      fields.add(field);
    }
    int offset = 0;
    for (LiveField.Type type : WIDEST_FIRST) {
      offset = type == LiveField.Type.TEXT ? 0 : offset;
      for (int field : fields) {
        if (field(field).type() == type) {
          members.add(field);
          offsets.put(field, offset);
          offset +=
              switch (type) {
                case INT32, LIST -> 4;
                case INT16, UINT16 -> 2;
                case UINT8, TEXT -> 1;
              };
        }
      }
      ends.put(type, offset);
    }
  }

  private LiveField field(int number) {
    return layout.fields().get(number);
  }
}
