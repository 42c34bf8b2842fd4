package lcdc.image;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Plural;
import lcdc.font.BitmapFont;
import lcdc.font.Characters;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.image.decode.Decoder;
import lcdc.image.decode.ImageFile;
import lcdc.image.decode.PixelSize;
import lcdc.image.dots.ImageOptions;

/**
 * Reads a sheet as a font. Its tiles keep their size, unless cells are given. In a picture without
 * tiles, each cell is a character.
 */
public record SheetFont(ImageConverter converter, ImageFile file) {
  /**
   * The font, under a name for messages.
   *
   * @param characters one for each tile, in reading order; line breaks among them are skipped
   */
  public BitmapFont read(String name, String characters) {
    ImageOptions options = converter.options();
    if (options.tile().isPresent() && options.cells().isEmpty()) {
      PixelSize tile = options.tile().get();
      try (Decoder decoder = Decoder.open(file)) {
        List<List<BitSet>> bitmaps = converter.artwork(decoder, false, file).bitmaps(tile);
        return font(
            name, characters, bitmaps, tile.width() * bitmaps.get(0).size() / tile.height());
      }
    }
    List<Grid<Glyph>> grids = new ArrayList<>();
    for (ImageFrame frame : converter.stills(file)) {
      if (options.tile().isPresent()) {
        grids.add(frame.dots());
      } else {
        frame.dots().cells().forEach(cell -> grids.add(Grid.filled(1, 1, cell)));
      }
    }
    List<List<BitSet>> bitmaps = grids.stream().map(this::bitmapOf).toList();
    return font(name, characters, bitmaps, grids.get(0).columns() * Glyph.WIDTH);
  }

  private List<BitSet> bitmapOf(Grid<Glyph> cells) {
    int height = converter.font().rows();
    List<BitSet> rows = new ArrayList<>();
    for (int y = 0; y < cells.rows() * height; y++) {
      BitSet row = new BitSet();
      for (int x = 0; x < cells.columns() * Glyph.WIDTH; x++) {
        row.set(x, cells.at(y / height, x / Glyph.WIDTH).isLit(x % Glyph.WIDTH, y % height));
      }
      rows.add(row);
    }
    return rows;
  }

  private BitmapFont font(String name, String characters, List<List<BitSet>> bitmaps, int width) {
    int[] codePoints =
        Characters.inForm(characters, Normalizer.Form.NFC)
            .codePoints()
            .filter(codePoint -> codePoint != '\n' && codePoint != '\r')
            .toArray();
    String counts =
        Plural.count(codePoints.length, "character")
            + " for "
            + Plural.count(bitmaps.size(), "tile");
    if (codePoints.length == 0 || codePoints.length > bitmaps.size()) {
      throw file.error(counts + "; give one for each, in reading order");
    }
    if (!bitmaps.stream().skip(codePoints.length).flatMap(List::stream).allMatch(BitSet::isEmpty)) {
      String loss = counts + ", so the last tiles are left out";
      converter.diagnostics().add(file.message(Severity.WARNING, loss));
    }
    Map<Integer, Integer> indices = new HashMap<>();
    for (int i = 0; i < codePoints.length; i++) {
      indices.putIfAbsent(codePoints[i], i);
    }
    return BitmapFont.ofTiles(name, bitmaps, indices, width, bitmaps.get(0).size());
  }
}
