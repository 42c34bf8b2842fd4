package lcdc.live;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.screen.Screen;

/** What a careless program and a restless user do to a live layout, and what must come of it. */
public final class RandomUse {
  private static final List<String> TEXTS =
      List.of(
          "",
          "a",
          "Gehäuse_für_Lüfter_PETG.gcode",
          "żółć łśé ś",
          "\uE000~\\",
          "e\u0301 \t😀",
          "ガ Жук",
          " x ",
          "Aa",
          "BB",
          "long ".repeat(70));

  /** Bytes that are not UTF-8: Latin-1, a character cut short, stray and surplus continuations. */
  private static final List<String> BROKEN =
      List.of(
          "Gr\u00F6\u00DFe",
          "ab\u00C3",
          "\u00E2\u0082",
          "\u0080\u00BFx",
          "\u00C3\u00A4\u00A4y",
          "\u00C0\u0080",
          "\u00FF");

  /** One call, with what the definition says of it. */
  public sealed interface Call {}

  /** Sets a field. A null text is an empty one. */
  public record Assign(int field, Value value, boolean asNull) implements Call {}

  public record Press(Place.Key key, Optional<LiveState.Event> event) implements Call {}

  public record Turn(int steps, Optional<LiveState.Event> event) implements Call {}

  public record Open(int place) implements Call {}

  public record Redraw() implements Call {}

  public record Defaults() implements Call {}

  /** Reads a number or a choice back, or the chosen entry of a list. */
  public record Read(int field, int value) implements Call {}

  /**
   * An update, at a time in milliseconds from the start.
   *
   * @param toEnd whether it is repeated until nothing is left
   * @param frame what must show if nothing is left
   */
  public record Update(long now, int maxWrites, boolean toEnd, Screen frame, int place)
      implements Call {}

  private final Random random;
  private final LiveLayout layout;
  private final LiveState state;
  private long now;

  private RandomUse(Random random, LiveLayout layout) {
    this.random = random;
    this.layout = layout;
    this.state = new LiveState(layout);
    this.now = random.nextInt(70_000);
  }

  public static List<Call> of(Random random, LiveLayout layout, int count) {
    return Stream.generate(new RandomUse(random, layout)::next).limit(count).toList();
  }

  private Call next() {
    int dice = random.nextInt(100);
    int field = random.nextInt(layout.fields().size());
    if (dice < 20) {
      Value value = valueOf(layout.fields().get(field));
      state.set(field, value);
      return new Assign(field, value, random.nextBoolean() && value.equals(Value.Bytes.EMPTY));
    } else if (dice < 48) {
      Place.Key key =
          random.nextBoolean()
              ? any(List.of(Place.Key.OK, Place.Key.DOWN))
              : any(List.of(Place.Key.values()));
      return new Press(key, state.key(key));
    } else if (dice < 50) {
      return turn(random.nextInt(25) - 12);
    } else if (dice < 54) {
      int place = random.nextInt(layout.places().size());
      state.open(place);
      return new Open(place);
    } else if (dice < 55) {
      return new Redraw();
    } else if (dice < 56) {
      state.setDefaults();
      return new Defaults();
    } else if (dice < 62 && !(state.get(field) instanceof Value.Bytes)) {
      return new Read(
          field,
          state.get(field) instanceof Value.Whole whole
              ? whole.number()
              : state.chosenEntry(field));
    }
    int elapsed = any(List.of(0, 1, 100, 100, 250, 499, 500, 1000, random.nextInt(30_001)));
    now += elapsed;
    Screen frame = state.update(elapsed);
    return new Update(
        now, any(List.of(0, 1, 1, 2, 8, 300)), random.nextInt(3) > 0, frame, state.showing());
  }

  private Call turn(int steps) {
    Optional<LiveState.Event> last = Optional.empty();
    for (int i = 0; i < Math.abs(steps); i++) {
      Optional<LiveState.Event> event = state.key(steps > 0 ? Place.Key.NEXT : Place.Key.PREVIOUS);
      last = event.isPresent() ? event : last;
    }
    return new Turn(steps, last);
  }

  private Value valueOf(LiveField field) {
    LiveField.Range range = field.range();
    int wild =
        any(
            List.of(
                0,
                range.min(),
                range.max(),
                range.max() + 1,
                random.nextInt(4),
                random.nextInt(120) - 20,
                random.nextInt() >> random.nextInt(32),
                field.type() == LiveField.Type.INT32 ? Integer.MIN_VALUE : Short.MIN_VALUE));
    return switch (field.type()) {
      case TEXT -> text();
      case LIST -> new Value.Entries(Stream.generate(this::text).limit(random.nextInt(6)).toList());
      case UINT8 -> new Value.Whole(wild & 0xFF);
      case UINT16 -> new Value.Whole(wild & 0xFFFF);
      case INT16 -> new Value.Whole((short) wild);
      case INT32 -> new Value.Whole(wild);
    };
  }

  private Value.Bytes text() {
    return random.nextInt(4) == 0 ? new Value.Bytes(any(BROKEN)) : Value.Bytes.of(any(TEXTS));
  }

  private <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
