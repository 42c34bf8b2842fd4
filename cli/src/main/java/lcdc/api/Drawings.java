package lcdc.api;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.font.BitmapFont;
import lcdc.font.Characters;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Icons;
import lcdc.font.Icons.Icon;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.font.Typesetter;
import lcdc.image.ImageConverter;
import lcdc.image.ImageFrame;
import lcdc.image.decode.ImageFile;
import lcdc.image.dots.ImageOptions;
import lcdc.image.dots.Selection;
import lcdc.output.glyph.NamedArt;

/** Takes drawings for cells of one size from pictures and from bitmap fonts. */
record Drawings(Rom rom, FontSize font, Diagnostics diagnostics) {
  List<NamedArt> ofPicture(ImageFile file, String label, String name, ImageOptions options) {
    List<ImageFrame> frames = new ImageConverter(options, rom, font, diagnostics).frames(file);
    List<NamedArt> drawings = new ArrayList<>();
    List<String> names = options.selection().names();
    boolean numbered =
        frames.size() > 1 || options.tile().isPresent() || !options.selection().picks().isEmpty();
    for (int i = 0; i < frames.size(); i++) {
      ImageFrame frame = frames.get(i);
      if (names.isEmpty() && numbered) {
        String title =
            name + (options.tile().isPresent() ? ", tile " : ", frame ") + frame.number();
        drawings.add(drawing(title, name + "_" + frame.number(), frame, options));
      } else {
        String own = names.isEmpty() ? name : names.get(i);
        drawings.add(drawing(own, own, frame, options));
      }
    }
    report(frames, new Location.WholeFile(label), options);
    return drawings;
  }

  static List<NamedArt> select(List<NamedArt> all, Location file, Selection selection) {
    List<NamedArt> drawings = new ArrayList<>();
    for (int number :
        selection.of(all.size(), "drawing", text -> new BadInputException(file, text))) {
      NamedArt art = all.get(number);
      drawings.add(
          selection.names().isEmpty() ? art : art.named(selection.names().get(drawings.size())));
    }
    return drawings;
  }

  /** "heart" is an icon, though a series has that name too; "battery" is all its levels. */
  static List<NamedArt> ofIcons(String name) {
    Icon named = Icons.library().icon(name, null);
    String bare = Icons.bare(name);
    Optional<List<Icon>> series = Icons.library().findSeries(name);
    if (series.isEmpty() || bare.equals(named.name())) {
      return List.of(NamedArt.exact(bare, bare, named.dots()));
    }
    return series.get().stream()
        .map(icon -> NamedArt.exact(icon.name(), icon.name(), icon.dots()))
        .toList();
  }

  List<NamedArt> ofCharacters(List<BitmapFont> fonts, String characters) {
    String composed = Characters.inForm(characters, Normalizer.Form.NFC);
    List<NamedArt> drawings = new ArrayList<>();
    for (int typed :
        composed.codePoints().filter(c -> c != '\n' && c != '\r').distinct().toArray()) {
      diagnostics
          .attempt(() -> fonts.isEmpty() ? builtIn(typed) : drawing(typed, fonts))
          .ifPresent(drawings::add);
    }
    return drawings;
  }

  /** The dots that a layout would show for a character. */
  private NamedArt builtIn(int codePoint) {
    String character = Character.toString(codePoint);
    Typesetter typesetter = new Typesetter(rom, font, List.of(), Map.of());
    List<Symbol> cells = typesetter.symbolsOf(character).orElse(List.of());
    if (cells.isEmpty()) {
      throw new BadInputException(
          null,
          "no glyph for "
              + Characters.describe(character)
              + " in ROM "
              + rom
              + " or in the built-in font; name a font file that has it");
    }
    Grid<Glyph> dots = Grid.ofRow(cells).map(cell -> rom.dotsOf(cell, font));
    return cells.size() == 1
        ? NamedArt.ofCharacter(character, dots.at(0, 0))
        : NamedArt.exact(character, character, dots);
  }

  private NamedArt drawing(int codePoint, List<BitmapFont> fonts) {
    StringJoiner reasons = new StringJoiner(", and ");
    for (BitmapFont each : fonts) {
      Optional<Glyph> glyph = each.glyph(codePoint, rom, font);
      if (glyph.isPresent()) {
        return NamedArt.ofCharacter(Character.toString(codePoint), glyph.get());
      }
      reasons.add(each.whyMissing(codePoint, font));
    }
    throw new BadInputException(null, reasons.toString());
  }

  private NamedArt drawing(String title, String name, ImageFrame frame, ImageOptions options) {
    return options.maxGlyphs().isPresent()
        ? NamedArt.approximate(title, name, frame.cells(), frame.wrongDots(rom, font))
        : NamedArt.exact(title, name, frame.dots());
  }

  private void report(List<ImageFrame> frames, Location file, ImageOptions options) {
    long wrong = 0;
    long dots = 0;
    int glyphs = 0;
    for (ImageFrame frame : frames) {
      wrong += frame.wrongDots(rom, font);
      dots += (long) frame.dots().cells().size() * Glyph.WIDTH * font.rows();
      glyphs = Math.max(glyphs, Symbol.glyphsOf(frame.cells().cells()).size());
    }

    if (frames.size() > 1
        && options.tile().isEmpty()
        && options.selection().equals(Selection.ALL)) {
      diagnostics.note(file, "took each of its " + frames.size() + " frames for a picture");
    }
    if (options.maxGlyphs().isPresent()) {
      String used = Plural.count(glyphs, "custom glyph");
      diagnostics.note(file, wrong + " of " + dots + " dots differ from the picture, with " + used);
    } else if (glyphs > font.slots()) {
      String need = "it takes " + glyphs + " custom glyphs, and a display holds " + font.slots();
      diagnostics.note(file, need + "; --max-glyphs " + font.slots() + " approximates it");
    }
  }
}
