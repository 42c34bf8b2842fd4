package lcdc.run;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.display.Durations;
import lcdc.layout.field.Notation;
import lcdc.layout.field.RunTimeValues;
import lcdc.layout.live.ResidentLayout;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace;
import lcdc.layout.value.Values;
import lcdc.live.LiveState;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.screen.Screen;

/** A layout at work. It reads lines such as {@code title=Jóga} and {@code key ok}. */
public final class LayoutShow implements Show {
  private static final List<String> COMMANDS =
      List.of("open", "key", "wait", "backlight", "redraw", "defaults");
  private static final List<String> KEYS =
      Stream.of(Place.Key.values()).map(Place.Key::toString).toList();
  private static final long NANOS_PER_MILLI = 1_000_000;

  /** A recording holds every change during a wait, so a slip of the unit could fill a disk. */
  private static final long LONGEST_WAIT_MILLIS = 3_600_000;

  /** Whoever reads the lines knows their numbers, and puts those in place of this. */
  private static final Location LINE = new Location.WholeFile("<stdin>");

  private final LiveLayout layout;
  private final RunTimeValues values;
  private final LiveState state;
  private final Map<String, Integer> fields = new LinkedHashMap<>();

  /** The last value that each field was given or edited to, as text. */
  private final Map<String, String> typed = new LinkedHashMap<>();

  /** At the first place, with the defaults and the values of {@code --set}. */
  public LayoutShow(ResidentLayout resident) {
    this.layout = resident.layout();
    this.values = resident.values();
    this.state = new LiveState(layout);
    for (int number = 0; number < layout.fields().size(); number++) {
      LiveField field = layout.fields().get(number);
      fields.put(field.name(), number);
      if (values.isGiven(field.name())) {
        state.set(number, field.example());
      }
    }
  }

  /** Gives their examples to the fields that have no default, for when no program feeds them. */
  public void showExamples() {
    for (int number = 0; number < layout.fields().size(); number++) {
      if (!layout.fields().get(number).hasDefault()) {
        state.set(number, layout.fields().get(number).example());
      }
    }
  }

  @Override
  public LiveLayout layout() {
    return layout;
  }

  @Override
  public Screen advance(long millis) {
    return state.advance(millis);
  }

  @Override
  public OptionalLong millisToNextChange() {
    return state.millisToNextChange();
  }

  @Override
  public void accept(String line, Controls controls) {
    String bare = line.strip();
    if (bare.isEmpty() || bare.startsWith("#")) {
      return;
    }
    int equals = line.indexOf('=');
    String name = equals < 0 ? "" : Namespace.canonical(line.substring(0, equals).strip());
    if (fields.containsKey(name)) {
      set(name, line.substring(equals + 1));
      return;
    }
    String[] words = bare.split("\\s+", 2);
    if (equals >= 0 && !COMMANDS.contains(words[0])) {
      throw bad("the layout has no field \"" + name + "\"" + Spelling.hint(name, fields.keySet()));
    }
    obey(words[0], words.length > 1 ? words[1] : "", controls);
  }

  private void obey(String command, String argument, Controls controls) {
    switch (command) {
      case "open" -> open(argument);
      case "key" -> press(keyNamed(Values.asKeyword(argument)), controls);
      case "wait" -> controls.pause(millisOf(argument));
      case "backlight" -> controls.setBacklight(truthOf(argument));
      case "redraw", "defaults" -> {
        if (!argument.isEmpty()) {
          throw bad("\"" + command + "\" stands alone on its line");
        } else if (command.equals("redraw")) {
          controls.redraw();
        } else {
          state.setDefaults();
          typed.keySet().removeIf(name -> layout.fields().get(numberOf(name)).hasDefault());
        }
      }
      default ->
          throw bad(
              "\""
                  + command
                  + "\" is neither NAME=VALUE nor a command"
                  + Spelling.hint(command, COMMANDS));
    }
  }

  /**
   * Goes to a screen, a menu, a message or an animation.
   *
   * @throws BadInputException if none has that name
   */
  public void open(String place) {
    state.open(oneOf(layout.placeNames(), "place", Namespace.canonical(place)));
  }

  private static long millisOf(String wait) {
    long millis = (Durations.nanos(wait, LINE) + NANOS_PER_MILLI - 1) / NANOS_PER_MILLI;
    if (millis > LONGEST_WAIT_MILLIS) {
      throw bad("one wait may last an hour at most");
    }
    return millis;
  }

  private void set(String name, String text) {
    state.set(numberOf(name), values.read(name, LocatedText.at(LINE, text)));
    typed.put(name, text);
  }

  @Override
  public void press(Place.Key key, Controls controls) {
    OptionalInt list = key == Place.Key.OK ? state.markedList() : OptionalInt.empty();
    LiveState.Event event = state.key(key).orElse(null);
    if (list.isPresent()) {
      List<Value.Bytes> labels = ((Value.Entries) state.get(list.getAsInt())).labels();
      String label = labels.get(state.chosenEntry(list.getAsInt())).text();
      controls.report("chosen " + layout.fields().get(list.getAsInt()).name() + "=" + label);
    }
    if (event instanceof LiveState.Event.Changed changed) {
      String value = textOf(changed.field());
      typed.put(event.nameIn(layout), value);
      controls.report(event.kind() + " " + event.nameIn(layout) + "=" + value);
    } else if (event != null) {
      controls.report(event.kind() + " " + event.nameIn(layout));
    }
  }

  /** The value of a field that can be edited, as a line would set it. */
  private String textOf(int number) {
    int value = ((Value.Whole) state.get(number)).number();
    LiveField field = layout.fields().get(number);
    if (number == LiveLayout.LANGUAGE_FIELD) {
      return layout.languages().get(value).code();
    } else if (field.format() instanceof Format.Choices choices && value < choices.names().size()) {
      return choices.names().get(value);
    }
    return field
        .format()
        .asDigits()
        .map(digits -> Notation.of(field).shown(value, digits))
        .orElse(Integer.toString(value));
  }

  @Override
  public void takeOver(Show earlier) {
    if (!(earlier instanceof LayoutShow old)) {
      return;
    }
    old.typed.forEach(
        (name, text) -> {
          if (fields.containsKey(name)) {
            try {
              set(name, text);
            } catch (BadInputException unsuited) {
              // A value that no longer suits its field is dropped.
            }
          }
        });
    int place = layout.placeNames().indexOf(old.state.place().name());
    if (place >= 0 && old.state.showing() != old.layout.start()) {
      state.open(place);
    }
  }

  private int numberOf(String field) {
    return requireNonNull(fields.get(field));
  }

  private static int oneOf(List<String> names, String kind, String name) {
    if (!names.contains(name)) {
      throw bad("no " + kind + " is named \"" + name + "\"" + Spelling.hint(name, names));
    }
    return names.indexOf(name);
  }

  private static Place.Key keyNamed(String name) {
    return List.of(Place.Key.values()).get(oneOf(KEYS, "key", name));
  }

  private static boolean truthOf(String word) {
    return Values.truthOf(word)
        .orElseThrow(() -> bad("the backlight is on or off, not \"" + word + "\""));
  }

  private static BadInputException bad(String message) {
    return new BadInputException(null, message);
  }
}
