package lcdc.font;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.font.LineReader.Word;
import org.jspecify.annotations.Nullable;

/**
 * The icon library, which is read from icons.txt when this class is first used. Code that only asks
 * whether a name starts with {@link #PREFIX} does not load it, since the compiler copies constants.
 */
public final class Icons {
  /** What users write before the name of an icon or a series. */
  public static final String PREFIX = "icon:";

  /** What the command line calls the whole library. */
  public static final String NAME = "icons";

  private static final String FILE = "icons.txt";
  private static final String FURTHER_CELL = "+";
  private static final Icons LIBRARY = new Icons();

  /** A drawing one row high. Its name has no prefix. */
  public record Icon(String name, Grid<Glyph> dots) {}

  private final Map<String, List<Icon>> groups = new LinkedHashMap<>();
  private final Map<String, List<Icon>> series = new LinkedHashMap<>();
  private final Map<String, Icon> icons = new LinkedHashMap<>();

  private Icons() {
    LineReader reader = LineReader.ofResource(FILE);
    List<Icon> group = new ArrayList<>();
    while (reader.hasLine()) {
      List<Word> line = reader.next();
      List<String> words = new ArrayList<>();
      for (Word word : line.subList(1, line.size())) {
        words.add(word.text());
      }
      switch (line.get(0).text()) {
        case "group" -> {
          group = new ArrayList<>();
          groups.put(words.get(0), Collections.unmodifiableList(group));
        }
        case "icon" -> group.addAll(addIcons(words, reader.readDots(line.get(0), words.size())));
        case "series" -> addSeries(words.get(0), words.subList(1, words.size()));
        default -> addOtherNames(words);
      }
    }
    reader.throwIfErrors();
  }

  public static Icons library() {
    return LIBRARY;
  }

  /** Every icon once, under the name of its subject. */
  public Map<String, List<Icon>> groups() {
    return Collections.unmodifiableMap(groups);
  }

  /** The icons of each series, from the lowest level or the first frame. */
  public Map<String, List<Icon>> allSeries() {
    return Collections.unmodifiableMap(series);
  }

  /** The icon that each name stands for. Some have several names. */
  public Map<String, Icon> byName() {
    return Collections.unmodifiableMap(icons);
  }

  /**
   * The icon of a name such as {@code icon:heart}.
   *
   * @throws BadInputException if there is none, with the nearest name
   */
  public Icon icon(String typed, @Nullable Location at) {
    return find(typed).orElseThrow(() -> unknown("icon", typed, icons.keySet(), at));
  }

  public Optional<Icon> find(String typed) {
    return Optional.ofNullable(icons.get(bare(typed)));
  }

  /**
   * The icons of a series such as {@code icon:battery}.
   *
   * @throws BadInputException if there is none, with the nearest name
   */
  public List<Icon> series(String typed, @Nullable Location at) {
    return findSeries(typed)
        .orElseThrow(() -> unknown("series of icons", typed, series.keySet(), at));
  }

  public Optional<List<Icon>> findSeries(String typed) {
    return Optional.ofNullable(series.get(bare(typed)));
  }

  /** A name as the library has it: without the prefix, and in lower case. */
  public static String bare(String typed) {
    return typed.substring(PREFIX.length()).strip().toLowerCase(Locale.ROOT);
  }

  private static BadInputException unknown(
      String what, String typed, Set<String> names, @Nullable Location at) {
    String advice =
        nearest(bare(typed), names)
            .map(name -> "did you mean \"" + PREFIX + name + "\"?")
            .orElse("\"lcdc font chart icons -f text\" lists them");
    return new BadInputException(at, "there is no " + what + " \"" + typed + "\"; " + advice);
  }

  /** The nearest level, as for battery-60; else the nearest spelling; else a word of the name. */
  private static Optional<String> nearest(String typed, Set<String> names) {
    Map<Integer, String> byDistance = new HashMap<>();
    String stem = typed.substring(0, typed.lastIndexOf('-') + 1);
    for (String name : names) {
      if (levelOf(typed, stem) >= 0 && levelOf(name, stem) >= 0) {
        byDistance.putIfAbsent(Math.abs(levelOf(name, stem) - levelOf(typed, stem)), name);
      }
    }
    if (!byDistance.isEmpty()) {
      return Optional.ofNullable(byDistance.get(Collections.min(byDistance.keySet())));
    }
    return Spelling.nearest(typed, names)
        .or(() -> List.of(typed.split("[-_ ]", -1)).stream().filter(names::contains).findFirst());
  }

  /** The number that follows a stem to make a name, or else -1. */
  private static int levelOf(String name, String stem) {
    String level = name.startsWith(stem) ? name.substring(stem.length()) : "";
    return level.matches("[0-9]{1,6}") ? Integer.parseInt(level) : -1;
  }

  private List<Icon> addIcons(List<String> labels, List<Glyph> cells) {
    List<Icon> added = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= labels.size(); end++) {
      if (end == labels.size() || !labels.get(end).equals(FURTHER_CELL)) {
        Icon icon = new Icon(labels.get(start), Grid.ofRow(cells.subList(start, end)));
        addName(icon.name(), icon);
        added.add(icon);
        start = end;
      }
    }
    return added;
  }

  private void addSeries(String name, List<String> members) {
    List<Icon> steps = new ArrayList<>();
    for (String member : members) {
      steps.add(requireNonNull(icons.get(member), member));
    }
    series.put(name, List.copyOf(steps));
  }

  /** From words such as {@code check=tick}. */
  private void addOtherNames(List<String> pairs) {
    for (String pair : pairs) {
      int sign = pair.indexOf('=');
      addName(pair.substring(0, sign), requireNonNull(icons.get(pair.substring(sign + 1)), pair));
    }
  }

  private void addName(String name, Icon icon) {
    if (icons.put(name, icon) != null) {
      throw new IllegalStateException(FILE + " has \"" + name + "\" twice");
    }
  }
}
