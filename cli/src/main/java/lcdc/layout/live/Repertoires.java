package lcdc.layout.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import lcdc.display.Display;
import lcdc.font.Characters;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.font.TextOrder;
import lcdc.font.Typesetter;
import lcdc.layout.field.RunTimeText;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Values;
import lcdc.live.model.Repertoire;

/** Chooses the characters that run-time text knows, and finds what each shows without a slot. */
final class Repertoires {
  /** Letters that a table has all or none of, and the languages that are written with them. */
  private enum Block {
    LATIN("az bs cs cy eo et hr hu lt lv mt pl ro sk sl sr tr", 0x100, 0x17F, 0x218, 0x21B),
    GREEK("el", 0x384, 0x3CE),
    CYRILLIC("be bg kk ky mk mn ru sr tg uk", 0x400, 0x45F, 0x490, 0x491),
    HEBREW("he iw yi", 0x5BE, 0x5BE, 0x5D0, 0x5F4),
    KATAKANA("ja", 0x3001, 0x3002, 0x300C, 0x300D, 0x30A1, 0x30FC, 0xFF61, 0xFF9F);

    private final String languages;

    /** Pairs of a first and a last code point. */
    @SuppressWarnings("ImmutableEnumChecker") // It is never written.
    private final int[] ranges;

    Block(String languages, int... ranges) {
      this.languages = " " + languages + " ";
      this.ranges = ranges;
    }

    boolean has(int codePoint) {
      for (int i = 0; i < ranges.length; i += 2) {
        if (codePoint >= ranges[i] && codePoint <= ranges[i + 1]) {
          return true;
        }
      }
      return false;
    }

    boolean serves(String code) {
      return languages.contains(
          " " + Values.asKeyword(code).replace('@', '-').split("-", -1)[0] + " ");
    }
  }

  private final Typesetter typesetter;
  private final NavigableMap<Integer, List<Integer>> codes = new TreeMap<>();

  private Repertoires(Display display) {
    this.typesetter = new Typesetter(display.rom(), display.font(), List.of(), Map.of());
  }

  /**
   * What a generated runtime knows: Latin-1, "chars", and the letters of the layout's languages.
   */
  static Repertoire of(Scope scope, List<String> languages, RunTimeText texts) {
    Repertoires chosen = new Repertoires(scope.display());
    chosen.addRanges(' ', 0xFF);
    texts.characters().forEach(chosen::add);
    StringBuilder written = new StringBuilder();
    scope.alphabet().seenCharacters().forEach(each -> written.append(Characters.normalize(each)));
    for (Block block : Block.values()) {
      if (languages.stream().anyMatch(block::serves)
          || written.codePoints().anyMatch(each -> block.has(each) && isLetter(each))) {
        chosen.addRanges(block.ranges);
      }
    }
    texts.privateCodes().forEach((codePoint, code) -> chosen.codes.put(codePoint, List.of(code)));
    return new Repertoire(
        Collections.unmodifiableNavigableMap(chosen.codes), TextOrder.VISUAL, null);
  }

  /** In "10 kΩ" or "5 μs" these are signs, and say nothing of the language. */
  private static boolean isLetter(int codePoint) {
    return Character.isLetter(codePoint) && codePoint != 'Ω' && codePoint != 'μ';
  }

  private void addRanges(int... ranges) {
    for (int i = 0; i < ranges.length; i += 2) {
      for (int codePoint = ranges[i]; codePoint <= ranges[i + 1]; codePoint++) {
        add(codePoint);
      }
    }
  }

  private void add(int codePoint) {
    String character = Character.toString(codePoint);
    List<Integer> shown = codesOf(typesetter.symbolsOf(character));
    if (shown.isEmpty()) {
      shown = codesOf(typesetter.withoutAccents(character));
    }
    if (Repertoire.isAscii(codePoint) && shown.isEmpty()) {
      shown = List.of(Repertoire.UNKNOWN);
    }
    if (!shown.isEmpty() && !(Repertoire.isAscii(codePoint) && shown.equals(List.of(codePoint)))) {
      codes.put(codePoint, shown);
    }
  }

  /** One or two codes of the ROM, or none if the cells are anything else. */
  static List<Integer> codesOf(Optional<List<Symbol>> cells) {
    List<Integer> codes = new ArrayList<>();
    for (Symbol cell : cells.orElse(List.of())) {
      if (!(cell instanceof Symbol.Code code)
          || code.value() < Rom.FIRST_CODE
          || codes.size() == 2) {
        return List.of();
      }
      codes.add(code.value());
    }
    return List.copyOf(codes);
  }
}
