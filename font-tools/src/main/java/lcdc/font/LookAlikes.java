package lcdc.font;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.font.LineReader.Word;

/** Which characters may stand in for which, from look-alikes.txt. */
final class LookAlikes {
  private static final String FILE = "look-alikes.txt";
  private static final LookAlikes TABLE = new LookAlikes();

  private final Map<Integer, List<Integer>> standIns = new HashMap<>();
  private final Map<Integer, Integer> plainLetters = new HashMap<>();

  private LookAlikes() {
    LineReader reader = LineReader.ofResource(FILE);
    while (reader.hasLine()) {
      List<Word> words = reader.next();
      List<Integer> characters = new ArrayList<>();
      for (Word word : words.subList(1, words.size())) {
        characters.add(reader.readCharacter(word).orElse(0));
      }
      add(words.get(0).text(), characters);
    }
    reader.throwIfErrors();
  }

  /** The characters whose dots would do for this one, the best first. */
  static List<Integer> of(int codePoint) {
    return TABLE.standIns.getOrDefault(codePoint, List.of());
  }

  /** The characters that have stand-ins. */
  static Set<Integer> codePoints() {
    return Collections.unmodifiableSet(TABLE.standIns.keySet());
  }

  /** A letter without a stroke or the like, which Unicode does not count as an accent. */
  static int plainLetterOf(int codePoint) {
    return TABLE.plainLetters.getOrDefault(codePoint, codePoint);
  }

  private void add(String kind, List<Integer> characters) {
    for (int character : characters) {
      switch (kind) {
        case "same" -> standIns.put(character, characters);
        case "shows" -> standIns.putIfAbsent(character, characters.subList(0, 1));
        case "plain" -> plainLetters.put(character, characters.get(0));
        default -> throw new IllegalStateException(FILE + " has a line of the kind " + kind);
      }
    }
  }
}
