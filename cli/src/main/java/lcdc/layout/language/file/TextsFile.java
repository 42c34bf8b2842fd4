package lcdc.layout.language.file;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.layout.text.TextKey;
import lcdc.layout.text.Translation.TextEntry;
import org.jspecify.annotations.Nullable;

/** A file of texts and their translations, as it was read. */
public interface TextsFile {
  /** A language, by the two things that a file may call it. */
  record LanguageName(String code, String name) {
    /** Whether a word is a code of ISO 639-1, with or without a region or a script. */
    public static boolean isKnownCode(String word) {
      return word.matches("[a-z]{2}([-_]([A-Za-z]{2}|[A-Za-z]{4}|\\d{3}))?")
          && Arrays.asList(Locale.getISOLanguages()).contains(word.substring(0, 2));
    }
  }

  /** Where a text is used: in which place, on which line of a layout, and with how much room. */
  record Usage(String place, String line, String room) {
    /** What the comments that lcdc writes, and so may replace, start with. */
    static final String OPENING = "Used in ";

    String comment() {
      return (OPENING + place + (room.isEmpty() ? "" : ": " + room)).replace('\n', ' ');
    }
  }

  /**
   * A text that a file is to have.
   *
   * @param known translations for a new entry to start with, by the codes of their languages
   */
  record ListedText(TextKey key, List<Usage> usages, Map<String, String> known) {
    String knownIn(List<LanguageName> languages) {
      return languages.isEmpty() ? "" : known.getOrDefault(languages.get(0).code(), "");
    }

    List<String> comments() {
      return usages.stream().map(Usage::comment).distinct().toList();
    }
  }

  /** The codes of its languages, if it is a table with several. */
  default List<String> languages() {
    return List.of();
  }

  boolean isEmpty();

  /** The keys of all entries, obsolete ones too. */
  Set<TextKey> keys();

  /**
   * The entries for a language or, with none, for the only one that the file has.
   *
   * @throws BadInputException if the file has several, and that is not among them
   */
  List<TextEntry> entries(@Nullable LanguageName language);

  /**
   * The file's new content, in which these texts have entries and all other entries are obsolete.
   *
   * @param languages those that it is for; only a table can be for more than one
   * @param title what a header may call the project
   * @throws BadInputException if something would be lost
   */
  String updated(List<ListedText> texts, List<LanguageName> languages, String title);
}
