package lcdc.display.settings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Durations;
import org.jspecify.annotations.Nullable;

/**
 * The value of one display setting as the user wrote it, not yet checked. Its static methods take
 * it apart, and refuse what has the wrong shape with its place.
 */
public sealed interface Setting {
  @Nullable Location location();

  /** A name or a number. */
  record Token(String text, @Nullable Location location) implements Setting {
    /** The text without the differences that keywords ignore. */
    String keyword() {
      return text.strip().toLowerCase(Locale.ROOT);
    }

    String quoted() {
      return '"' + text.strip() + '"';
    }

    int micros() {
      return Durations.micros(text, Timing.MOST_MICROS, location);
    }
  }

  /** A list, such as the reserved slots. */
  record Tokens(List<Token> words, @Nullable Location location) implements Setting {}

  /** A map, such as a backpack's pins, a timing or a look's colours. */
  record Table(List<Pair> pairs, @Nullable Location location) implements Setting {}

  /** One key of a {@link Table}. */
  record Pair(Token key, Setting value) {}

  /** What a setting means, or the default if it is missing or wrong, which is then reported. */
  static <T> T read(
      @Nullable Setting setting,
      T otherwise,
      Function<Setting, T> reader,
      Diagnostics diagnostics) {
    return setting == null
        ? otherwise
        : diagnostics.attempt(() -> reader.apply(setting)).orElse(otherwise);
  }

  static Token word(Setting setting, String what) {
    if (setting instanceof Token word) {
      return word;
    }
    throw new BadInputException(setting.location(), what + " takes one value, not several");
  }

  /** A list, or words between commas or spaces. */
  static List<Token> words(Setting setting, String what) {
    if (setting instanceof Tokens words) {
      return words.words();
    } else if (setting instanceof Token word) {
      List<Token> words = new ArrayList<>();
      for (String text : word.text().split("[,\\s\\[\\]]", -1)) {
        if (!text.isEmpty()) {
          words.add(new Token(text, word.location()));
        }
      }
      return words;
    }
    throw new BadInputException(setting.location(), what + " takes a list, not a map");
  }

  /** Whether this is a map, or {@code key=value,key=value} as a command line writes one. */
  static boolean isTable(Setting setting) {
    return setting instanceof Table || (setting instanceof Token word && word.text().contains("="));
  }

  /** The values of a table by their keys. Unknown and repeated keys are reported and left out. */
  static Map<String, Setting> table(
      Setting setting,
      String what,
      List<String> keys,
      Map<String, String> synonyms,
      Diagnostics diagnostics) {
    Map<String, Setting> values = new LinkedHashMap<>();
    for (Pair pair : pairs(setting)) {
      Token typed = pair.key();
      String key = synonyms.getOrDefault(typed.keyword(), typed.keyword());
      if (!keys.contains(key)) {
        diagnostics.error(
            typed.location(), what + " has no key " + typed.quoted() + Spelling.hint(key, keys));
      } else if (values.putIfAbsent(key, pair.value()) != null) {
        diagnostics.error(typed.location(), what + " has \"" + key + "\" twice; remove one");
      }
    }
    return values;
  }

  /** One of some names, in any case, with or without its hyphens and spaces. */
  static String choice(Setting setting, String what, Collection<String> names) {
    Token word = word(setting, what);
    String typed = squeezed(word.keyword());
    for (String name : names) {
      if (squeezed(name.toLowerCase(Locale.ROOT)).equals(typed)) {
        return name;
      }
    }
    throw new BadInputException(
        word.location(),
        "unknown " + what + " " + word.quoted() + Spelling.hint(word.keyword(), names));
  }

  /** The text without separators, and with one spelling of grey and of the times sign. */
  static String squeezed(String text) {
    return text.replace(" ", "")
        .replace("-", "")
        .replace("_", "")
        .replace('×', 'x')
        .replace('х', 'x') // the Cyrillic letter
        .replace('*', 'x')
        .replace("gray", "grey");
  }

  /** A digit below a bound, or -1. */
  static int digitBelow(int bound, String text) {
    int digit = text.length() == 1 ? text.charAt(0) - '0' : -1;
    return digit >= 0 && digit < bound ? digit : -1;
  }

  private static List<Pair> pairs(Setting setting) {
    if (setting instanceof Table table) {
      return table.pairs();
    }
    Token word = (Token) setting;
    List<Pair> pairs = new ArrayList<>();
    // A comma before a lone pin goes on with a list, as in data=4,5,6,7.
    for (String pair : word.text().split(",(?! *[pP]?\\d *(,|]|$))", -1)) {
      String[] sides = pair.split("=", 2);
      if (!pair.isBlank()) {
        pairs.add(
            new Pair(
                new Token(sides[0], word.location()),
                new Token(sides.length == 2 ? sides[1] : "", word.location())));
      }
    }
    return pairs;
  }
}
