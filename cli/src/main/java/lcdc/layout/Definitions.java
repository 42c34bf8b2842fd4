package lcdc.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.font.BitmapFont;
import lcdc.font.BuiltInFont;
import lcdc.font.Characters;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.font.TextOrder;
import lcdc.font.Typesetter;
import lcdc.layout.field.FieldReader;
import lcdc.layout.field.Lists;
import lcdc.layout.glyph.FontReader;
import lcdc.layout.glyph.GlyphReader;
import lcdc.layout.text.Alphabet;
import lcdc.layout.text.FieldNumbers;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.KeptGlyphs;
import lcdc.layout.text.Limits;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Scope;
import lcdc.layout.text.Translator;
import lcdc.layout.text.Transliteration;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.ShownText;

/** Reads what screens are made of: vars, glyphs, fonts, lists and fields. */
final class Definitions {
  private final KeywordMap layout;
  private final GivenValues given;
  private final Diagnostics diagnostics;
  private final Namespace names;
  private final List<Mapping.Entry> glyphEntries;
  private final List<Mapping.Entry> fields;
  private final Map<String, Grid<Symbol>> glyphs = new LinkedHashMap<>();
  private final Map<String, List<Symbol>> overrides = new HashMap<>();
  private final Map<String, BitmapFont> placedFonts = new HashMap<>();

  Definitions(KeywordMap layout, GivenValues given, GlyphReader reader, Diagnostics diagnostics) {
    this.layout = layout;
    this.given = given;
    this.diagnostics = diagnostics;
    this.names = new Namespace(given, diagnostics);
    for (Mapping.Entry entry : names.declare(layout.get("vars"), "var")) {
      define(names, entry, "var", name -> variable(name, entry.value()));
    }
    this.glyphEntries = new ArrayList<>();
    for (Mapping.Entry entry : names.declare(layout.get("glyphs"), "glyph")) {
      glyphEntries.add(entry);
      glyphEntries.addAll(names.declare(GlyphReader.namedTiles(entry), "glyph"));
    }
    for (Mapping.Entry entry : glyphEntries) {
      define(names, entry, "glyph", name -> glyph(name, entry, reader));
    }
    this.fields = names.declare(layout.get("fields"), "field");
  }

  /** The scope in which texts are read, in the layout's own language. It has no fields yet. */
  Scope scope(
      Display display,
      boolean live,
      LayoutOptions options,
      FontReader reader,
      KeptGlyphs kept,
      Transliteration words) {
    List<BitmapFont> fonts = new ArrayList<>();
    for (Node name : Values.items(layout.get("fonts"))) {
      diagnostics.attempt(() -> reader.read(name)).ifPresent(fonts::add);
    }
    Typesetter typesetter = new Typesetter(display.rom(), display.font(), fonts, overrides);
    TextOrder order = layout.choice("text-order", "text order", TextOrder.LOGICAL);
    Alphabet alphabet = new Alphabet(typesetter, order, words, options.replacement(), diagnostics);
    glyphs.forEach((name, cells) -> alphabet.name(cells.cells(), name));
    return new Scope(
        display,
        options.wrap(),
        options.truncate(),
        live,
        Translator.NONE,
        names,
        new FieldNumbers(List.of(), names, diagnostics),
        alphabet,
        name -> font(name, reader, display),
        kept,
        new Limits(),
        diagnostics);
  }

  List<Mapping.Entry> fields() {
    return fields;
  }

  void readFields(Scope scope, Lists lists) {
    for (Mapping.Entry entry : fields) {
      define(
          scope.names(),
          entry,
          "field",
          name ->
              FieldReader.read(scope, name, entry.value(), lists, given.text(name).orElse(null)));
    }
  }

  /** A glyph named "a" replaces every a, which is hardly meant if it is also used as an icon. */
  void warnOfReplacedLetters(Alphabet alphabet) {
    for (Mapping.Entry entry : glyphEntries) {
      String name = entry.name();
      if (overrides.containsKey(name) && names.isUsed(name) && alphabet.hasSeenRomCharacter(name)) {
        diagnostics.warning(
            entry.key().location(),
            "this glyph is used by name, but also replaces every \""
                + name
                + "\" in the layout's text; to keep the ROM's \""
                + name
                + "\", give the glyph a longer name");
      }
    }
  }

  private void define(
      Namespace space, Mapping.Entry entry, String kind, Function<String, Meaning> reader) {
    String name = entry.name();
    space.define(
        name, diagnostics.attempt(() -> reader.apply(name)).orElse(new Meaning.Faulty(kind)));
  }

  /** The font of a placed text. Many texts may name one, in each language, so it is read once. */
  private BitmapFont font(Node name, FontReader reader, Display display) {
    if (name instanceof Scalar word && word.text().equalsIgnoreCase(BuiltInFont.NAME)) {
      return BuiltInFont.beside(display.rom(), display.font());
    }
    return placedFonts.computeIfAbsent(name.typed(), typed -> reader.read(name));
  }

  private Meaning variable(String name, Node value) {
    LocatedText own = LocatedText.of(ShownText.flowing(value, diagnostics));
    return new Meaning.Var(own, given.text(name).orElse(null));
  }

  private Meaning glyph(String name, Mapping.Entry entry, GlyphReader reader) {
    boolean character = Characters.split(name).size() == 1;
    if (character) {
      // A placeholder: if the glyph has an error, its character is not also reported as missing.
      overrides.put(name, List.of(Symbol.Code.BLANK));
    }
    Grid<Symbol> cells = reader.read(entry);
    glyphs.put(name, cells);
    if (character && cells.rows() == 1) {
      overrides.put(name, cells.cells());
    } else {
      overrides.remove(name);
    }
    return new Meaning.Picture(name, cells);
  }
}
