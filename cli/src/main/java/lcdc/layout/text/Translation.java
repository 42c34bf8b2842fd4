package lcdc.layout.text;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/** A layout's texts in another language, by their keys. */
public final class Translation {
  /** How far an entry has got. Only a finished one is shown. */
  public enum EntryState {
    FINISHED,
    EMPTY,
    /** Marked as needing work. */
    FUZZY,
    /** Kept from a time when the layout had its text. */
    OBSOLETE;

    public static EntryState of(String target, boolean fuzzy, boolean obsolete) {
      if (obsolete) {
        return OBSOLETE;
      } else if (target.isEmpty()) {
        return EMPTY;
      }
      return fuzzy ? FUZZY : FINISHED;
    }
  }

  /**
   * A text and its translation, from a file of any format.
   *
   * @param name what a table's column of names has for it; or empty
   * @param source the text of the key, where the file has it
   */
  public record TextEntry(
      TextKey key, String name, LocatedText source, LocatedText target, EntryState state) {}

  private final Map<TextKey, TextEntry> entries = new LinkedHashMap<>();

  /**
   * Adds the entries of one file, which override the finished ones of earlier files only if they
   * are finished too. A text that the file translates in two ways is an error.
   */
  public void add(List<TextEntry> file, Diagnostics diagnostics) {
    Map<TextKey, TextEntry> own = new LinkedHashMap<>();
    for (TextEntry entry : file) {
      checkAgree(own.get(entry.key()), entry, diagnostics);
      own.merge(entry.key(), entry, Translation::better);
    }
    own.forEach((key, entry) -> entries.merge(key, entry, (old, added) -> better(added, old)));
  }

  public Collection<TextEntry> entries() {
    return Collections.unmodifiableCollection(entries.values());
  }

  public @Nullable TextEntry entry(TextKey key) {
    return entries.get(key);
  }

  /** Whether it has an entry for a key that is not obsolete. */
  public boolean has(TextKey key) {
    TextEntry entry = entries.get(key);
    return entry != null && entry.state() != EntryState.OBSOLETE;
  }

  /** Reports two finished entries of one file that say different things for the same. */
  public static void checkAgree(
      @Nullable TextEntry earlier, TextEntry entry, Diagnostics diagnostics) {
    if (earlier != null
        && earlier.state() == EntryState.FINISHED
        && entry.state() == EntryState.FINISHED
        && !earlier.target().value().equals(entry.target().value())) {
      diagnostics.error(
          entry.source().locate(0),
          "this text is also translated at "
              + earlier.target().locate(0)
              + "; remove one of the two, or give it a context");
    }
  }

  /**
   * A text's translation, or null if it has none.
   *
   * @param owner the name of what the text belongs to
   * @param hasNames whether braces in it hold names, which must then be the same in both
   * @throws BadInputException if they are not
   */
  @Nullable LocatedText of(LocatedText own, String context, String owner, boolean hasNames) {
    if (entries.isEmpty()) {
      return null;
    }
    TextKey whole = new TextKey(context, own.value());
    List<TextKey> keys = whole.filedIn(owner, this::has);
    if (keys.isEmpty()) {
      return null;
    }
    boolean exact = keys.get(0).text().equals(whole.text());
    if (!exact && !keys.get(0).text().equals(whole.text().strip())) {
      return rowByRow(own, context, owner, hasNames);
    }
    TextEntry entry = entries.get(keys.get(0));
    if (entry == null || entry.state() != EntryState.FINISHED) {
      return null;
    }
    LocatedText target = entry.target();
    if (hasNames) {
      checkNames(entry);
    }
    int indent = own.value().length() - own.value().stripLeading().length();
    return exact
        ? target
        : new LocatedText(
            TextKey.withBlanksOf(own.value(), target.value()),
            index -> target.locate(Math.max(0, index - indent)));
  }

  private @Nullable LocatedText rowByRow(
      LocatedText own, String context, String owner, boolean hasNames) {
    StringBuilder joined = new StringBuilder();
    NavigableMap<Integer, IntFunction<Location>> locators = new TreeMap<>();
    boolean any = false;
    int next = 0;
    for (String typed : own.value().split("\n", -1)) {
      int start = next;
      LocatedText row = new LocatedText(typed, index -> own.locate(start + index));
      LocatedText found = of(row, context, owner, hasNames);
      any |= found != null;
      joined.append(start == 0 ? "" : "\n");
      locators.put(joined.length(), (found == null ? row : found).locator());
      joined.append((found == null ? row : found).value());
      next += typed.length() + 1;
    }
    IntFunction<Location> locator =
        index -> {
          Map.Entry<Integer, IntFunction<Location>> row =
              requireNonNull(locators.floorEntry(index));
          return row.getValue().apply(index - row.getKey());
        };
    return any ? new LocatedText(joined.toString(), locator) : null;
  }

  private static void checkNames(TextEntry entry) {
    LocatedText target = entry.target();
    Set<String> own = TextKey.namesIn(entry.key().text());
    Set<String> translated = TextKey.namesIn(target.value());
    if (own.equals(translated)) {
      return;
    }
    List<String> lost = inBraces(own, translated);
    List<String> invented = inBraces(translated, own);
    throw new BadInputException(
        target.locate(
            invented.isEmpty() ? 0 : Math.max(0, target.value().indexOf(invented.get(0)))),
        "the translation of "
            + entry.key()
            + (lost.isEmpty() ? "" : " lacks " + String.join(" and ", lost))
            + (lost.isEmpty() || invented.isEmpty() ? "" : ", and")
            + (invented.isEmpty() ? "" : " adds " + String.join(" and ", invented))
            + "; keep just the names in braces that the text has, untranslated");
  }

  private static List<String> inBraces(Set<String> names, Set<String> except) {
    return names.stream().filter(name -> !except.contains(name)).map(n -> "{" + n + "}").toList();
  }

  /** The entry that is nearer to being finished; of two equal ones, the first. */
  private static TextEntry better(TextEntry first, TextEntry second) {
    return second.state().compareTo(first.state()) < 0 ? second : first;
  }
}
