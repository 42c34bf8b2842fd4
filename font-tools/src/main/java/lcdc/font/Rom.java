package lcdc.font;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A character ROM: the dots of each code, and the Unicode characters that it stands for. */
public final class Rom {
  /** Codes below this show CGRAM. */
  public static final int FIRST_CODE = 0x10;

  public static final int LAST_CODE = 0xFF;

  /** The row of a cell on which the letters of most ROMs stand. */
  static final int STANDARD_BASELINE = 6;

  /** One code of a ROM. The first of its characters is the usual one. */
  public record Entry(int code, Glyph glyph, List<Integer> codePoints) {}

  private final String name;
  private final @Nullable Entry[] byCode = new Entry[LAST_CODE + 1];
  private final List<Entry> entries;
  private final Map<Integer, Integer> codes = new HashMap<>();
  private final Map<FontSize, Map<Glyph, Symbol>> symbolsByDots = new EnumMap<>(FontSize.class);

  public Rom(String name, Collection<Entry> entries) {
    this.name = name;
    for (Entry entry : entries) {
      byCode[entry.code()] = entry;
      for (int codePoint : entry.codePoints()) {
        codes.put(codePoint, entry.code());
      }
    }
    List<Entry> inOrder = new ArrayList<>();
    for (Entry entry : byCode) {
      if (entry != null) {
        inOrder.add(entry);
      }
    }
    this.entries = List.copyOf(inOrder);
    for (FontSize size : FontSize.values()) {
      Map<Glyph, Symbol> symbols = new LinkedHashMap<>();
      symbols.put(Glyph.BLANK, Symbol.Code.BLANK);
      for (Entry entry : this.entries) {
        symbols.putIfAbsent(entry.glyph().croppedTo(size), new Symbol.Code(entry.code()));
      }
      symbolsByDots.put(size, symbols);
    }
  }

  public String name() {
    return name;
  }

  /** The codes that the ROM describes, in rising order. */
  public List<Entry> entries() {
    return entries;
  }

  /** The dots of a code, which are blank if the ROM does not describe it. */
  public Glyph glyph(int code, FontSize size) {
    Entry entry = byCode[code];
    return entry == null ? Glyph.BLANK : entry.glyph().croppedTo(size);
  }

  public OptionalInt codeOf(int codePoint) {
    Integer code = codes.get(codePoint);
    return code == null ? OptionalInt.empty() : OptionalInt.of(code);
  }

  /** The usual character for a code. */
  public OptionalInt codePointOf(int code) {
    Entry entry = byCode[code];
    return entry == null || entry.codePoints().isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(entry.codePoints().get(0));
  }

  /** The cheapest way to show some dots: a code that has exactly them, or else a custom glyph. */
  public Symbol symbolFor(Glyph glyph, FontSize size) {
    Symbol code = requireNonNull(symbolsByDots.get(size)).get(glyph);
    return code != null ? code : new Symbol.Custom(glyph);
  }

  /** The distinct dots that need no slot: the blank, and then the others in the order of codes. */
  public List<Glyph> shapes(FontSize size) {
    return List.copyOf(requireNonNull(symbolsByDots.get(size)).keySet());
  }

  /** The dots that a symbol shows. */
  public Glyph dotsOf(Symbol symbol, FontSize size) {
    return symbol instanceof Symbol.Code code
        ? glyph(code.value(), size)
        : ((Symbol.Custom) symbol).glyph();
  }

  /** The row on which this ROM's letters stand: the last row of its H. */
  int baseline() {
    Glyph letter = glyph(codeOf('H').orElse(Symbol.Code.BLANK.value()), FontSize.DOTS_5X8);
    return Math.max(
        STANDARD_BASELINE,
        (Long.SIZE - 1 - Long.numberOfLeadingZeros(letter.bits())) / Glyph.WIDTH);
  }

  @Override
  public String toString() {
    return name;
  }
}
