package lcdc.image.artwork;

import java.util.List;
import java.util.Optional;
import lcdc.font.Banner;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.image.decode.ImageFile;
import lcdc.image.decode.PixelSize;
import lcdc.image.dots.Binariser;
import lcdc.image.dots.ImageOptions;
import lcdc.image.dots.ImageOptions.CellCount;
import lcdc.image.dots.ImageOptions.Spacing;
import lcdc.image.dots.SizeRules;
import lcdc.image.dots.Tiling;

/**
 * Lays cells over pieces of ink that have one size, such as tiles or frames, and treats them all
 * alike. Unlike a streamed picture, a piece loses nothing to the gaps between cells.
 */
record CellFitter(ImageOptions options, FontSize font, ImageFile file) {
  /** Pixel art is kept dot for dot if it then fills this much of the cells' width or height. */
  private static final double FILLED = 0.7;

  /** The tiling by which pieces are drawings of whole cells, if there is one that loses nothing. */
  Optional<Tiling> exact(List<InkMap> pieces) {
    for (Tiling tiling : rules(pieces.get(0)).tilings()) {
      if (tiling.scale() != Tiling.FITTED && pieces.stream().allMatch(ink -> fits(ink, tiling))) {
        return Optional.of(tiling);
      }
    }
    return Optional.empty();
  }

  /** A scale or a gap that the user gave is taken on trust. */
  private boolean fits(InkMap ink, Tiling tiling) {
    if (options.scale().isEmpty() && !ink.isEnlarged(tiling.scale())) {
      return false;
    }
    return options.cellGap().isPresent()
        || !tiling.hasGaps()
        || tiling.gapsAreBlank(ink.shrunk(tiling.scale()).levels(), binariser());
  }

  Grid<Glyph> cut(InkMap ink, Tiling tiling) {
    return tiling.cut(ink.shrunk(tiling.scale()).levels(), binariser());
  }

  /** The pixels along the side of a dot: as given, or the most that leave a cell's width. */
  int scaleOf(List<InkMap> pieces) {
    InkMap first = pieces.get(0);
    int most =
        Math.min(
            Math.max(first.width, first.height) / Glyph.WIDTH, Math.min(first.width, first.height));
    for (int scale = most; options.scale().isEmpty() && scale > 1; scale--) {
      int side = scale;
      if (pieces.stream().allMatch(ink -> ink.isEnlarged(side))) {
        return scale;
      }
    }
    if (options.scale().orElse(1) > Math.min(first.width, first.height)) {
      throw rules(first).misfit(file);
    }
    return options.scale().orElse(1);
  }

  /**
   * The given cells if they hold so many dots, or else the fewest that do, up to a display's slots.
   */
  Optional<CellCount> cellsFor(int width, int height) {
    CellCount fewest =
        new CellCount(
            Math.max(1, Banner.cellsFor(width, Glyph.WIDTH)),
            Math.max(1, Banner.cellsFor(height, font.rows())));
    if (options.cells().isPresent()) {
      return options
          .cells()
          .filter(c -> c.columns() >= fewest.columns() && c.rows() >= fewest.rows());
    }
    int most = options.scale().isPresent() ? CellCount.MOST : FontSize.DOTS_5X8.slots();
    return fewest.total() <= most ? Optional.of(fewest) : Optional.empty();
  }

  /** Whether pixel art is to be kept as it is in some cells, and not enlarged to fill them. */
  boolean staysDotForDot(InkMap dots, CellCount cells) {
    return options.cells().isEmpty()
        || options.scale().isPresent()
        || (!options.stretch() && fills(dots, cells));
  }

  boolean fills(InkMap dots, CellCount cells) {
    return dots.width >= FILLED * widthOf(cells) || dots.height >= FILLED * heightOf(cells);
  }

  Grid<Glyph> centred(InkMap dots, CellCount cells) {
    return placed(
        dots, cells, (widthOf(cells) - dots.width) / 2, (heightOf(cells) - dots.height) / 2);
  }

  /** Keeps the top left corner of a tile, unless that would cut off some of a region. */
  Grid<Glyph> showing(Region inked, InkMap dots, CellCount cells) {
    int left = Math.min(0, widthOf(cells) - inked.right());
    int top = Math.min(0, heightOf(cells) - inked.bottom());
    return placed(dots, cells, left, top);
  }

  /** As large as the given cells allow, in the proportions that it will have on the glass. */
  InkMap resampled(InkMap ink, CellCount cells) {
    PixelSize dots = rules(ink).fitted(cells).dotsCovered();
    StrokeReducer reducer = new StrokeReducer(ink, dots.width(), dots.height());
    return options.dither() ? reducer.shades() : reducer.strokes();
  }

  private Grid<Glyph> placed(InkMap dots, CellCount cells, int left, int top) {
    Tiling tiling = new Tiling(cells, font, dots.size(), 1, Spacing.NONE, left, top);
    return tiling.cut(dots.levels(), binariser());
  }

  private SizeRules rules(InkMap ink) {
    return new SizeRules(ink.size(), font, options);
  }

  /** The threshold and any inversion are already in the ink. */
  private Binariser binariser() {
    return new Binariser(ImageOptions.MID_GREY, false, options.dither());
  }

  private static int widthOf(CellCount cells) {
    return cells.columns() * Glyph.WIDTH;
  }

  private int heightOf(CellCount cells) {
    return cells.rows() * font.rows();
  }
}
