package lcdc.font;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdc.font.LineReader.Word;

/** Spells a word in the letters that ROMs have, by the table in spellings.txt. */
public final class Transliterator {
  private static final String FILE = "spellings.txt";
  private static final Transliterator TABLE = new Transliterator();
  private static final int HIRAGANA_TO_KATAKANA = 'ァ' - 'ぁ';

  private final Map<String, String> letters = new HashMap<>();
  private final Map<String, String> units = new HashMap<>();

  private Transliterator() {
    LineReader reader = LineReader.ofResource(FILE);
    while (reader.hasLine()) {
      List<Word> words = reader.next();
      for (Word word : words.subList(1, words.size())) {
        String[] pair = word.text().split("=", 2);
        (words.get(0).text().equals("unit") ? units : letters).put(pair[0], pair[1]);
      }
    }
  }

  /**
   * The spelling of each character of a word. It may be empty, as that of the soft sign is, and is
   * the character itself where none is known.
   *
   * @param word characters in the form of {@link Characters#normalize}, of which none is empty
   */
  public static List<String> spell(List<String> word) {
    long greek = word.stream().filter(Transliterator::isGreek).count();
    List<String> spellings = new ArrayList<>();
    for (int i = 0; i < word.size(); i++) {
      String unit = greek == 1 ? TABLE.units.get(word.get(i)) : null;
      spellings.add(unit != null ? unit : inCaseOf(word, i, lowerCaseSpelling(word, i)));
    }
    return spellings;
  }

  private static String lowerCaseSpelling(List<String> word, int index) {
    String letter = word.get(index).toLowerCase(Locale.ROOT);
    int first = letter.codePointAt(0);
    if (Characters.isHiragana(first)) {
      return Character.toString(first + HIRAGANA_TO_KATAKANA);
    }
    String plain = Characters.withoutAccents(letter);
    String before = index == 0 ? "" : word.get(index - 1).toLowerCase(Locale.ROOT);
    for (String key : List.of(before + "+" + letter, letter, plain)) {
      String spelling = TABLE.letters.get(key);
      if (spelling != null) {
        return spelling;
      }
    }
    // Unicode splits letters such as ĳ. Signs are left alone, or 10² would become 102.
    return Character.isLetter(first) && first < 0x3000
        ? Characters.inForm(plain, Normalizer.Form.NFKC)
        : letter;
  }

  /** Ж is Zh before a small letter, and ZH among capitals. */
  private static String inCaseOf(List<String> word, int index, String spelling) {
    if (spelling.equals(word.get(index).toLowerCase(Locale.ROOT))) {
      return word.get(index);
    } else if (!isCapital(word, index) || spelling.isEmpty()) {
      return spelling;
    }
    boolean amongCapitals = isCapital(word, index + 1 < word.size() ? index + 1 : index - 1);
    int capitals = amongCapitals ? spelling.length() : 1;
    return spelling.substring(0, capitals).toUpperCase(Locale.ROOT) + spelling.substring(capitals);
  }

  private static boolean isCapital(List<String> word, int index) {
    return index >= 0 && Character.isUpperCase(word.get(index).codePointAt(0));
  }

  public static boolean isLatin(String character) {
    return Character.UnicodeScript.of(character.codePointAt(0)) == Character.UnicodeScript.LATIN;
  }

  private static boolean isGreek(String character) {
    int first = character.codePointAt(0);
    return first == 'µ' || Character.UnicodeScript.of(first) == Character.UnicodeScript.GREEK;
  }
}
