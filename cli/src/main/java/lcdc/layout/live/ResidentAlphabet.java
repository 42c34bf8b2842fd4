package lcdc.layout.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.font.Characters;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.font.Typesetter;
import lcdc.layout.text.Alphabet;
import lcdc.layout.text.Transliteration;
import lcdc.live.model.Repertoire;

/**
 * What run-time text shows where lcdc itself runs a layout.
 *
 * @param plain knows only the ROM and the built-in font
 * @param glyphNames gains the character of each glyph when a text first has it
 */
record ResidentAlphabet(Typesetter plain, Alphabet ofLayout, Map<Glyph, String> glyphNames)
    implements Repertoire.Others {
  /** Letters with their accents, or else one sign beyond ASCII. */
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*|\\P{ASCII}");

  /** From the ROM if it can be; else the layout's glyph, over the letter without its accent. */
  @Override
  public List<Repertoire.Letter> lettersOf(int codePoint) {
    String character = Character.toString(codePoint);
    Optional<List<Symbol>> cells =
        (isInRom(character) ? plain : ofLayout.typesetter()).symbolsOf(character);
    if (cells.isEmpty()) {
      return List.of(new Repertoire.Letter(null, fallbackOf(character)));
    }
    List<Repertoire.Letter> letters = new ArrayList<>();
    for (Symbol cell : cells.get()) {
      if (cell instanceof Symbol.Custom custom) {
        glyphNames.putIfAbsent(custom.glyph(), character);
        letters.add(new Repertoire.Letter(custom.glyph(), fallbackOf(character)));
      } else {
        letters.add(new Repertoire.Letter(null, ((Symbol.Code) cell).value()));
      }
    }
    return letters;
  }

  @Override
  public int replacement() {
    return ofLayout.replacementCode().orElse(Repertoire.UNKNOWN);
  }

  /**
   * A word is spelled whether or not slots are free. Those come and go with other values and as a
   * text scrolls, and the word would change its form each time.
   */
  @Override
  public String transliterated(String text, Set<Integer> chars) {
    return ofLayout.transliteration().isAllowed()
        ? WORD.matcher(text)
            .replaceAll(word -> Matcher.quoteReplacement(spelled(word.group(), chars)))
        : text;
  }

  private String spelled(String word, Set<Integer> chars) {
    List<String> letters =
        Characters.split(word).stream()
            .map(Characters::normalize)
            .filter(letter -> !letter.isEmpty())
            .toList();
    if (letters.stream().allMatch(each -> isInRom(each) || chars.contains(each.codePointAt(0)))) {
      return word;
    }
    return String.join("", Transliteration.spelling(letters, plain));
  }

  private boolean isInRom(String character) {
    return Transliteration.needsNoSlot(character, plain);
  }

  private int fallbackOf(String character) {
    List<Integer> codes = Repertoires.codesOf(plain.withoutAccents(character));
    return codes.isEmpty() ? replacement() : codes.get(0);
  }
}
