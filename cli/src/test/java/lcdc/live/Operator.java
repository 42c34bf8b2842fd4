package lcdc.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lcdc.layout.Reading;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;

/** Works a live layout as a user and a program would, by names, and reads its rows as text. */
public final class Operator {
  private final LiveLayout layout;
  private final LiveState state;
  private final List<String> events = new ArrayList<>();

  private Operator(LiveLayout layout) {
    this.layout = layout;
    this.state = new LiveState(layout);
    state.update(0);
  }

  /** A live layout for a display, with the given keys. */
  public static Operator of(String display, String yaml) {
    return of(Reading.of("display: " + display + "\nlive: true\n" + yaml));
  }

  public static Operator of(Reading reading) {
    return new Operator(reading.live());
  }

  public Operator examples() {
    state.setExamples();
    return this;
  }

  public Operator defaults() {
    state.setDefaults();
    return this;
  }

  public Operator set(String field, int number) {
    return set(field, new Value.Whole(number));
  }

  public Operator set(String field, String text) {
    return set(field, Value.Bytes.of(text));
  }

  public Operator set(String field, Value value) {
    state.set(numberOf(field), value);
    return this;
  }

  public Operator list(String name, String... labels) {
    return set(name, new Value.Entries(Arrays.stream(labels).map(Value.Bytes::of).toList()));
  }

  public int get(String field) {
    return ((Value.Whole) state.get(numberOf(field))).number();
  }

  public int chosenEntry(String list) {
    return state.chosenEntry(numberOf(list));
  }

  public Operator open(String place) {
    state.open(layout.placeNames().indexOf(place));
    state.update(0);
    return this;
  }

  /** Presses keys, such as "ok down ok", with an update after each. */
  public Operator press(String keys) {
    for (String key : keys.split(" ", -1)) {
      state
          .key(Place.Key.valueOf(key.toUpperCase(Locale.ROOT)))
          .map(this::describe)
          .ifPresent(events::add);
      state.update(0);
    }
    return this;
  }

  public List<String> events() {
    return events;
  }

  public String showing() {
    return layout.placeNames().get(state.showing());
  }

  /** The rows, without their last blanks and with a bar between them. */
  public String rows() {
    return after(0);
  }

  /** The same, once some time has passed. */
  public String after(long millis) {
    return String.join(
        "|", Reading.rows(layout.display(), layout.glyphNames(), state.update(millis)));
  }

  private String describe(LiveState.Event event) {
    return event.kind() + " " + event.nameIn(layout);
  }

  private int numberOf(String field) {
    return layout.fields().stream().map(LiveField::name).toList().indexOf(field);
  }
}
