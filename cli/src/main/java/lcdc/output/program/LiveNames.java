package lcdc.output.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.output.live.LiveLowering.LoweredLive;
import lcdc.output.live.Numbering;
import lcdc.output.text.CNames;

/** What the parts of a live layout are called in generated source. */
public final class LiveNames {
  /** A name for a number. */
  public record Constant(String name, int value) {}

  private final LiveLayout layout;
  private final Numbering numbering;
  private final SourceNames names;

  public LiveNames(LoweredLive live, SourceNames names) {
    this.layout = live.layout();
    this.numbering = live.numbering();
    this.names = names;
  }

  /** The members of the state that a field has: its own or, for a list, three. */
  public static List<String> membersOf(LiveField field) {
    String name = CNames.prefix(field.name());
    return field.type() == LiveField.Type.LIST
        ? List.of(name + "_count", name + "_index", name + "_label")
        : List.of(name);
  }

  /** What a field holds, for a comment. It is not yet escaped. */
  public static String remarkOn(LiveField field, boolean isLanguage) {
    Format format = field.format();
    if (field.type() == LiveField.Type.LIST) {
      return "a list: its length, and the entry that was chosen";
    } else if (format instanceof Format.Letters) {
      return "text of " + Plural.count(format.width(), "cell");
    } else if (format instanceof Format.Choices choices) {
      String kind = isLanguage ? "language" : "choice";
      int count = choices.texts().size();
      return count == 1 ? "the only " + kind : "one of " + Plural.count(count, kind);
    } else if (format instanceof Format.Gauge gauge) {
      return "a bar, from " + gauge.min() + " to " + gauge.max();
    } else if (format instanceof Format.Unseen) {
      return "a flag";
    }
    return "a number, shown as " + Format.Digits.textOf(format.asDigits().orElseThrow().pattern());
  }

  public List<Constant> places() {
    List<Constant> constants = new ArrayList<>();
    for (int place : numbering.places()) {
      constants.add(
          new Constant(names.screenNumber(layout.places().get(place).name()), constants.size()));
    }
    constants.add(new Constant(names.constant("no_screen"), constants.size()));
    return constants;
  }

  public List<Constant> events() {
    List<Constant> constants = new ArrayList<>();
    for (int action = 0; action < layout.actions().size(); action++) {
      constants.add(
          constant("action", layout.actions().get(action), numbering.actionEvent(action)));
    }
    for (int field : numbering.edited()) {
      constants.add(
          constant("changed", layout.fields().get(field).name(), numbering.editEvent(field)));
    }
    return constants;
  }

  public List<Constant> languages() {
    List<Constant> constants = new ArrayList<>();
    for (LiveLayout.Language language : layout.languages()) {
      constants.add(constant("language", language.code(), constants.size()));
    }
    constants.add(constant("language", "count", constants.size()));
    return constants;
  }

  /** The choices of each field, but for those whose text gives no name, or that of another. */
  public Map<LiveField, List<Constant>> choices() {
    IdentityHashMap<LiveField, List<Constant>> byField = new IdentityHashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (LiveField field :
        layout.fields().subList(LiveLayout.LANGUAGE_FIELD + 1, layout.fields().size())) {
      List<String> texts =
          field.format() instanceof Format.Choices choices ? choices.names() : List.of();
      List<Constant> constants = new ArrayList<>();
      for (int i = 0; i < texts.size(); i++) {
        String words = wordsOf(texts.get(i));
        if (!words.isEmpty()) {
          constants.add(constant("choice_" + CNames.part(field.name()), words, i));
        }
      }
      constants.forEach(constant -> uses.merge(constant.name(), 1, Integer::sum));
      byField.put(field, constants);
    }
    byField
        .values()
        .forEach(
            constants -> constants.removeIf(constant -> uses.getOrDefault(constant.name(), 0) > 1));
    return byField;
  }

  /** The code points that stand for the glyphs among a field's {@code chars}. */
  public List<Constant> glyphsOf(LiveField field) {
    List<Constant> constants = new ArrayList<>();
    if (field.format() instanceof Format.Letters letters) {
      new TreeMap<>(letters.glyphNames())
          .forEach(
              (name, codePoint) ->
                  constants.add(constant("char_" + CNames.part(field.name()), name, codePoint)));
    }
    return constants;
  }

  /** Has each name claimed, with what a message calls its holder, and where that is. */
  void claimAll(NameCheck check) {
    Location file = layout.file();
    for (Place place : layout.places()) {
      check.claim(
          names.screenNumber(place.name()),
          NameCheck.describe(place.kind(), place.name()),
          place.location());
    }
    for (int action = 0; action < layout.actions().size(); action++) {
      String name = layout.actions().get(action);
      check.claim(constant("action", name, 0).name(), NameCheck.describe("action", name), file);
    }
    List<Constant> languages = languages();
    check.claim(languages.get(languages.size() - 1).name(), "the count of languages", file);
    for (int i = 0; i < layout.languages().size(); i++) {
      check.claim(
          languages.get(i).name(),
          NameCheck.describe("language", layout.languages().get(i).code()),
          file);
    }
    Set<Integer> edited = Set.copyOf(numbering.edited());
    String language = layout.fields().get(LiveLayout.LANGUAGE_FIELD).name();
    // A layout that is not live may have its own field "language", which Python calls language_.
    boolean isTwice = layout.fields().stream().filter(f -> f.name().equals(language)).count() > 1;
    for (int number = isTwice ? 1 : 0; number < layout.fields().size(); number++) {
      LiveField field = layout.fields().get(number);
      String holder =
          NameCheck.describe(field.type() == LiveField.Type.LIST ? "list" : "field", field.name());
      boolean isFree = true;
      for (String member : membersOf(field)) {
        isFree = isFree && check.claim(names.prefix() + "." + member, holder, field.location());
      }
      if (isFree && edited.contains(number)) {
        check.claim(constant("changed", field.name(), 0).name(), holder, field.location());
      }
      for (Constant glyph : isFree ? glyphsOf(field) : List.<Constant>of()) {
        check.claim(glyph.name(), "a glyph in " + holder, field.location());
      }
    }
  }

  /** A text without its glyphs, or else their names; nothing if it has no letter or digit. */
  private static String wordsOf(String text) {
    for (String words : List.of(text.replaceAll("\\{[^{}]*}", " "), text)) {
      if (words.codePoints().anyMatch(Character::isLetterOrDigit)) {
        return words;
      }
    }
    return "";
  }

  private Constant constant(String kind, String name, int value) {
    return new Constant(names.constant(kind + "_" + CNames.part(name)), value);
  }
}
