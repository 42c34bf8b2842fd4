package lcdc.layout.language;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.Diagnostics;
import lcdc.layout.text.TextKey;
import lcdc.layout.text.TextUse;
import lcdc.layout.text.Translation;
import lcdc.layout.text.Translation.EntryState;
import lcdc.layout.text.Translation.TextEntry;

/** How many of a layout's texts one language has, and which entries of its files serve none. */
public final class Coverage {
  /** What has become of a text or, if unused, of an entry. */
  public enum Outcome {
    TRANSLATED,
    MISSING,
    EMPTY,
    FUZZY,
    UNUSED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final String language;
  private final String files;
  private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);

  private Coverage(String language, String files) {
    this.language = language;
    this.files = files;
  }

  /**
   * Counts, and warns of all that is not translated.
   *
   * @param files what messages call the files of the language
   * @param named the vars and lists that have been given a value by their names
   */
  static Coverage ofTexts(
      String language,
      String files,
      Survey survey,
      Translation translation,
      Set<String> named,
      Diagnostics diagnostics) {
    Coverage coverage = new Coverage(language, files);
    Map<TextKey, List<TextUse>> keys = survey.keysIn(translation::has);
    for (Map.Entry<TextKey, List<TextUse>> text : keys.entrySet()) {
      Optional<TextUse> shown =
          text.getValue().stream().filter(use -> !use.owner().isAmong(named)).findFirst();
      coverage.count(
          shown.isEmpty()
              ? Outcome.TRANSLATED
              : coverage.review(text.getKey(), shown.get(), translation, diagnostics));
    }
    for (TextEntry entry : translation.entries()) {
      if (entry.state() != EntryState.OBSOLETE && !keys.containsKey(entry.key())) {
        coverage.count(Outcome.UNUSED);
        warnOfUnused(entry, diagnostics);
      }
    }
    return coverage;
  }

  /** The same for files that only give values by name, and so cannot have the other texts. */
  static Coverage ofNames(
      String language, String files, Survey survey, Set<String> named, Diagnostics diagnostics) {
    Coverage coverage = new Coverage(language, files);
    Set<TextUse.Owner> reported = new HashSet<>();
    for (List<TextUse> uses : survey.keysIn(key -> false).values()) {
      boolean isGiven = uses.stream().allMatch(use -> use.owner().isAmong(named));
      coverage.count(isGiven ? Outcome.TRANSLATED : Outcome.MISSING);
      for (TextUse use : uses) {
        TextUse.Owner owner = use.owner();
        if (owner.takesValue() && !owner.isAmong(named) && reported.add(owner)) {
          diagnostics.warning(
              use.location(),
              owner + " gets no value from " + files + ", so it stays as it is here");
        }
      }
    }
    return coverage;
  }

  static void warnOfUnused(TextEntry entry, Diagnostics diagnostics) {
    diagnostics.warning(
        entry.source().locate(0),
        (entry.key().text().isBlank()
                ? "the original text is missing here"
                : "the layout has no text " + entry.key())
            + ", so this entry is unused; correct it, or bring the file up to date with \"lcdc"
            + " strings\"");
  }

  public String language() {
    return language;
  }

  public String files() {
    return files;
  }

  public int of(Outcome outcome) {
    return counts.getOrDefault(outcome, 0);
  }

  /** How many texts there are to translate. */
  public int texts() {
    return of(Outcome.TRANSLATED) + of(Outcome.MISSING) + of(Outcome.EMPTY) + of(Outcome.FUZZY);
  }

  private void count(Outcome outcome) {
    counts.merge(outcome, 1, Integer::sum);
  }

  private Outcome review(
      TextKey key, TextUse use, Translation translation, Diagnostics diagnostics) {
    TextEntry entry = translation.entry(key);
    if (entry == null || entry.state() == EntryState.OBSOLETE) {
      diagnostics.warning(
          use.location(),
          key
              + " is missing from "
              + files
              + ", so it is not translated; \"lcdc strings\" adds it");
      return Outcome.MISSING;
    } else if (entry.state() == EntryState.EMPTY) {
      diagnostics.warning(
          entry.target().locate(0),
          "the translation of " + key + " is empty, so the original is shown");
      return Outcome.EMPTY;
    } else if (entry.state() == EntryState.FUZZY) {
      diagnostics.warning(
          entry.target().locate(0),
          "the translation of "
              + key
              + " is marked fuzzy, so the original is shown; check it, and remove the mark");
      return Outcome.FUZZY;
    }
    return Outcome.TRANSLATED;
  }
}
