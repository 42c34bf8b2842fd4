package lcdc.image.artwork;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.image.artwork.EditorGrid.Reading;
import lcdc.image.artwork.Pixmap.Shown;
import lcdc.image.decode.Argb;
import lcdc.image.decode.Decoder;
import lcdc.image.decode.ImageFile;
import lcdc.image.decode.PixelSize;
import lcdc.image.dots.ImageOptions;
import lcdc.image.dots.ImageOptions.CellCount;
import lcdc.image.dots.ImageOptions.Spacing;
import lcdc.image.dots.ImageOptions.Threshold.Rule;
import lcdc.image.dots.SizeRules;
import lcdc.image.dots.Tiling;

/** A picture that is held whole, and the pieces that it gives: its tiles, or else its frames. */
public final class Artwork {
  /** A picture of fewer cells across is not suspected of being a sheet. */
  public static final int LEAST_SHEET_COLUMNS = 3;

  /** The limit for all frames together. */
  private static final int MOST_MEGAPIXELS = 16;

  private final ImageFile file;
  private final ImageOptions options;
  private final FontSize font;
  private final Diagnostics diagnostics;
  private final CellFitter fitter;
  private final IntUnaryOperator inkRule;
  private final List<Pixmap> frames = new ArrayList<>();
  private final List<Integer> delays = new ArrayList<>();

  /**
   * A tile or a frame as dots.
   *
   * @param resampledTo the dots that it covers, if its pixels had to be reduced or enlarged
   */
  public record Piece(
      int number, Grid<Glyph> dots, int delayMillis, Optional<PixelSize> resampledTo) {
    Piece(int number, Grid<Glyph> dots, int delayMillis) {
      this(number, dots, delayMillis, Optional.empty());
    }
  }

  /** Reads the decoder's first frame or, if {@code animate} and this is no sheet, all of them. */
  public Artwork(
      Decoder decoder,
      boolean animate,
      ImageFile file,
      ImageOptions options,
      FontSize font,
      Diagnostics diagnostics) {
    this.file = file;
    this.options = options;
    this.font = font;
    this.diagnostics = diagnostics;
    this.fitter = new CellFitter(options, font, file);
    Region inside = insideMargin(decoder.size());
    Shown shown = null;
    do {
      if (decoder.size().area() * (frames.size() + 1)
          > (long) MOST_MEGAPIXELS * PixelSize.MEGAPIXEL) {
        throw file.error(
            "with these options the limit is "
                + MOST_MEGAPIXELS
                + " megapixels in all frames together; scale the picture down");
      }
      shown = shown == null ? Pixmap.firstFrame(decoder) : shown.pixels().nextFrame(decoder);
      frames.add(shown.pixels().part(inside));
      delays.add(shown.delayMillis());
    } while (animate && options.tile().isEmpty() && decoder.hasFrame());
    this.inkRule = InkRule.of(frames, options);
  }

  /** A sheet may end with its last tile, so only its top and left margins are certain. */
  private Region insideMargin(PixelSize size) {
    Spacing margin = options.margin();
    int sides = options.tile().isPresent() ? 1 : 2;
    Region inside =
        new Region(
            margin.x(),
            margin.y(),
            size.width() - sides * margin.x(),
            size.height() - sides * margin.y());
    if (inside.isEmpty()) {
      throw file.error(file.option("margin", margin) + " leaves nothing of " + size + " pixels");
    }
    return inside;
  }

  /** The pieces that the options pick. */
  public List<Piece> pieces() {
    return options.tile().isPresent() ? ofSheet(tiles(options.tile().get())) : ofFrames();
  }

  /** Every tile as rows of dots, whatever its size. */
  public List<List<BitSet>> bitmaps(PixelSize tile) {
    List<InkMap> tiles = tiles(tile);
    int scale = fitter.scaleOf(tiles);
    return options.selection().of(tiles.size(), "tile", file::error).stream()
        .map(number -> tiles.get(number).shrunk(scale).rows())
        .toList();
  }

  /**
   * How to cut what looks like a sheet, unless some cells cut it as well as its tiles would. Its
   * ink is whichever of dark and light there is less of.
   */
  public Optional<String> sheetAdvice(Optional<CellCount> cells) {
    if (frames.size() > 1 || !mayBeSheet(options, frames.get(0).size())) {
      return Optional.empty();
    }
    InkMap ink = inks().get(0);
    boolean isNegative = ink.isMostlyInked();
    SpriteSheet sheet = new SpriteSheet(isNegative ? ink.inverted() : ink);
    if (cells.isPresent() && !sheet.isSlicedBy(cells.get())) {
      return Optional.empty();
    }
    String light = isNegative && !choosesInk() ? " with " + file.flag("light") : "";
    return sheet
        .likelyTile(font)
        .map(
            tile ->
                "it looks like a sheet, which "
                    + file.option("tile", tile)
                    + light
                    + " cuts into its pictures");
  }

  /**
   * Whether a picture is small enough to be searched for tiles, and no option says how to cut it.
   */
  public static boolean mayBeSheet(ImageOptions options, PixelSize size) {
    return size.area() <= PixelSize.MEGAPIXEL
        && options.cells().isEmpty()
        && options.tile().isEmpty()
        && options.gap().isEmpty();
  }

  /** Notes that a picture which has been cut into some touching cells is more likely a sheet. */
  public void noteIfSheet(CellCount cells) {
    if (cells.columns() >= LEAST_SHEET_COLUMNS) {
      sheetAdvice(Optional.of(cells))
          .ifPresent(advice -> diagnostics.add(file.message(Severity.NOTE, advice)));
    }
  }

  private boolean choosesInk() {
    return options.invert() || options.light();
  }

  private void noteGuess(boolean lightIsLit) {
    if (!choosesInk()) {
      String guess =
          "took the " + (lightIsLit ? "lighter" : "darker") + " squares for the lit dots";
      diagnostics.add(
          file.message(Severity.NOTE, guess + "; " + file.flag("invert") + " lights the others"));
    }
  }

  private List<InkMap> inks() {

    List<InkMap> inks = new ArrayList<>();
    for (Pixmap frame : frames) {
      InkMap ink =
          new InkMap(frame.width, frame.height, (x, y) -> inkRule.applyAsInt(frame.at(x, y)));
      inks.add(options.invert() ? ink.inverted() : ink);
    }
    return inks;
  }

  private List<InkMap> tiles(PixelSize tile) {
    Spacing gap = options.gap().orElse(Spacing.NONE);
    return new SpriteSheet(inks().get(0)).tiles(tile, gap, file, diagnostics);
  }

  /** Each tile's dots depend on the whole sheet, and never on which others are picked. */
  private List<Piece> ofSheet(List<InkMap> tiles) {
    Optional<Tiling> exact = fitter.exact(tiles);
    int scale = exact.isPresent() ? 1 : fitter.scaleOf(tiles);
    Region common = inkedRegion(tiles.stream().map(tile -> tile.shrunk(scale)).toList());
    List<Piece> pieces = new ArrayList<>();
    for (int number : picked(countOf(tiles), "tile")) {
      InkMap tile = tiles.get(number);
      InkMap dots = tile.shrunk(scale);
      Region own = dots.inkedRegion();
      Optional<CellCount> cells = fitter.cellsFor(own.width(), own.height());
      if (options.trim()) {
        pieces.add(trimmedTile(number, tile));
      } else if (exact.isPresent()) {
        pieces.add(new Piece(number, fitter.cut(tile, exact.get()), 0));
      } else if (cells.isPresent() && fitter.staysDotForDot(dots, cells.get())) {
        boolean shared = fitter.cellsFor(common.width(), common.height()).equals(cells);
        pieces.add(new Piece(number, fitter.showing(shared ? common : own, dots, cells.get()), 0));
      } else {
        pieces.add(resampled(number, tile, 0));
      }
    }
    return pieces;
  }

  private List<Integer> picked(int count, String noun) {
    List<Integer> numbers = options.selection().of(count, noun, file::error);
    options.cells().ifPresent(cells -> cells.checkTotalOf(numbers.size(), file));
    return numbers;
  }

  /** Blank tiles at the end only fill up the last row, unless they are picked or named. */
  private int countOf(List<InkMap> tiles) {
    int count = tiles.size();
    int least = Math.max(1, options.selection().names().size());
    while (options.selection().picks().isEmpty()
        && count > least
        && tiles.get(count - 1).inkedRegion().isEmpty()) {
      count--;
    }
    return count;
  }

  private List<Piece> ofFrames() {
    List<InkMap> inks = inks();
    List<Integer> numbers = picked(inks.size(), "frame");
    Optional<Tiling> exact = fitter.exact(inks);

    // Many sizes happen to be a whole number of cells, so that alone does not outweigh a grid.
    boolean certain =
        exact.isPresent() && (options.cells().isPresent() || exact.get().cells().total() == 1);
    Optional<Grid<Glyph>> grid = certain ? Optional.empty() : editorGrid();
    if (grid.isPresent()) {
      return numbers.stream().map(number -> new Piece(number, grid.get(), 0)).toList();
    }
    boolean trims = options.trim() && !certain;
    List<InkMap> trimmed = trims ? trimmed(inks) : inks;
    Optional<Tiling> tiling = trims ? fitter.exact(trimmed) : exact;
    if (tiling.isPresent() && !trims && tookDarkForGround()) {
      noteGuess(/* lightIsLit= */ true);
    }
    int scale = tiling.isPresent() ? 1 : fitter.scaleOf(trimmed);
    List<Piece> pieces = new ArrayList<>();
    for (int number : numbers) {
      pieces.add(fitted(number, trimmed.get(number), tiling, scale, delays.get(number)));
    }
    if (!options.trim() && !tiling.map(Tiling::hasGaps).orElse(false)) {
      Grid<Glyph> dots = pieces.get(0).dots();
      noteIfSheet(new CellCount(dots.columns(), dots.rows()));
    }
    return pieces;
  }

  /** In a drawing that ends with its cells, a dark border may be ink as well as ground. */
  private boolean tookDarkForGround() {
    return options.threshold().rule() == Rule.AUTO
        && inkRule.applyAsInt(Argb.grey(Argb.MAX, Argb.MAX))
            > inkRule.applyAsInt(Argb.grey(Argb.MAX, 0));
  }

  private Piece trimmedTile(int number, InkMap tile) {
    List<InkMap> alone = trimmed(List.of(tile));
    return fitted(number, alone.get(0), Optional.empty(), fitter.scaleOf(alone), 0);
  }

  private Piece fitted(int number, InkMap ink, Optional<Tiling> exact, int scale, int delay) {
    if (exact.isPresent()) {
      return new Piece(number, fitter.cut(ink, exact.get()), delay);
    }
    InkMap dots = ink.shrunk(scale);
    Optional<CellCount> cells = fitter.cellsFor(dots.width, dots.height);
    return cells.isPresent() && fitter.staysDotForDot(dots, cells.get())
        ? new Piece(number, fitter.centred(dots, cells.get()), delay)
        : resampled(number, ink, delay);
  }

  private Piece resampled(int number, InkMap ink, int delay) {
    if (options.cells().isEmpty() || options.scale().isPresent()) {
      throw new SizeRules(ink.size(), font, options).misfit(file, sheetAdvice(Optional.empty()));
    }
    CellCount cells = options.cells().get();
    InkMap dots = fitter.resampled(ink, cells);
    return new Piece(number, fitter.centred(dots, cells), delay, Optional.of(dots.size()));
  }

  /** The dots of a screenshot. A reading that is whole cells wins over one that only fits them. */
  private Optional<Grid<Glyph>> editorGrid() {
    boolean asked = options.trim() || options.threshold().rule() == Rule.AUTO;
    if (!asked || frames.size() > 1 || options.dither() || options.scale().isPresent()) {
      return Optional.empty();
    }
    List<Reading> readings = EditorGrid.readings(frames.get(0));
    for (Reading reading : readings) {
      Optional<Tiling> exact = fitter.exact(List.of(litDots(reading)));
      if (exact.isPresent()) {
        return Optional.of(fitter.cut(accept(reading), exact.get()));
      }
    }
    for (Reading reading : options.trim() ? readings : List.<Reading>of()) {
      Optional<CellCount> cells = fitter.cellsFor(reading.dots().width, reading.dots().height);
      if (cells.isPresent() && fitter.fills(reading.dots(), cells.get())) {
        return Optional.of(fitter.centred(accept(reading), cells.get()));
      }
    }
    return Optional.empty();
  }

  private InkMap accept(Reading reading) {
    if (reading.isDoubtful()) {
      noteGuess(reading.lightIsLit());
    }
    return litDots(reading);
  }

  private InkMap litDots(Reading reading) {
    boolean overruled = options.light() && !reading.lightIsLit();
    return overruled != options.invert() ? reading.dots().inverted() : reading.dots();
  }

  /** All frames lose the same margins, so that what moves keeps moving. */
  private static List<InkMap> trimmed(List<InkMap> inks) {
    Region inked = inkedRegion(inks);
    return inked.isEmpty() ? inks : inks.stream().map(ink -> ink.part(inked)).toList();
  }

  private static Region inkedRegion(List<InkMap> inks) {
    return inks.stream().map(InkMap::inkedRegion).reduce(Region.EMPTY, Region::with);
  }
}
