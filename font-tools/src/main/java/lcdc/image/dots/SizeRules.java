package lcdc.image.dots;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lcdc.diagnostic.BadInputException;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.image.decode.ImageFile;
import lcdc.image.decode.PixelSize;
import lcdc.image.dots.ImageOptions.CellCount;
import lcdc.image.dots.ImageOptions.Spacing;

/** Lists the tilings that a picture's size allows, and explains when there is none. */
public record SizeRules(PixelSize size, FontSize font, ImageOptions options) {
  /** Twice or three times a cell is far more often several cells than an enlargement. */
  private static final int LEAST_UNASKED_SCALE = 4;

  /** Keeps a photograph whose size happens to fit from being taken for thousands of cells. */
  private static final int MOST_UNASKED_CELLS = 1024;

  /** The heights of drawings that leave out the rows at the bottom of the cell. */
  private static final List<Integer> SHORT_HEIGHTS = List.of(7, 8, 10);

  /** Dots are up to a sixth taller than wide, so a smaller distortion is not worth a margin. */
  private static final double UNNOTICED_DISTORTION = 7.0 / 6;

  private static final int MOST_CELLS_OF_A_DISPLAY = 160;
  private static final Spacing GLASS_GAP = new Spacing(1, 1);

  /** The largest scale comes first, and at each scale the gaps of the glass before none. */
  public List<Tiling> tilings() {
    List<Tiling> tilings = new ArrayList<>();
    for (int scale = Math.min(size.width(), size.height()); scale >= 1; scale--) {
      if (allowsScale(scale)) {
        tilings.addAll(tilingsAt(scale));
      }
    }
    if (options.scale().isEmpty()) {
      options.cells().ifPresent(cells -> tilings.add(fitted(cells)));
    }
    return tilings;
  }

  private boolean allowsScale(int scale) {
    return options.scale().isPresent()
        ? scale == options.scale().getAsInt()
        : scale == 1 || scale >= LEAST_UNASKED_SCALE || options.cells().isPresent();
  }

  private List<Tiling> tilingsAt(int scale) {
    if (size.width() % scale != 0 || size.height() % scale != 0) {
      return List.of();
    }
    PixelSize lattice = new PixelSize(size.width() / scale, size.height() / scale);
    List<Tiling> tilings = new ArrayList<>();
    boolean gapGiven = options.cellGap().isPresent();
    for (Spacing gap :
        gapGiven ? List.of(options.cellGap().get()) : List.of(GLASS_GAP, Spacing.NONE)) {
      boolean isShort = lattice.height() < font.rows() && SHORT_HEIGHTS.contains(lattice.height());
      CellCount cells =
          new CellCount(
              cellsAlong(lattice.width(), Glyph.WIDTH, gap.x()),
              isShort ? 1 : cellsAlong(lattice.height(), font.rows(), gap.y()));
      Tiling tiling = new Tiling(cells, font, lattice, scale, gap, 0, 0);
      if (allowsCells(cells) && (gapGiven || gap.x() == 0 || tiling.hasGaps())) {
        tilings.add(tiling);
      }
    }
    return tilings;
  }

  /** The cells that fill a length exactly, with or without a gap after the last, or else 0. */
  private static int cellsAlong(int length, int cell, int gap) {
    int pitch = cell + gap;
    return length % pitch == 0 || (length + gap) % pitch == 0 ? (length + gap) / pitch : 0;
  }

  private boolean allowsCells(CellCount cells) {
    if (options.cells().isPresent()) {
      return cells.equals(options.cells().get());
    }
    int most = options.scale().isPresent() ? CellCount.MOST : MOST_UNASKED_CELLS;
    return cells.total() >= 1 && cells.total() <= most;
  }

  /** As large as the cells allow, in its own proportions and centred. */
  public Tiling fitted(CellCount cells) {
    Spacing gap = options.cellGap().orElse(GLASS_GAP);
    int width = cells.columns() * (Glyph.WIDTH + gap.x()) - gap.x();
    int height = cells.rows() * (font.rows() + gap.y()) - gap.y();
    double widening = (double) width * size.height() / ((double) height * size.width());
    PixelSize lattice = new PixelSize(width, height);
    if (!options.stretch() && widening > UNNOTICED_DISTORTION) {
      lattice = new PixelSize(atLeastOne(width / widening), height);
    } else if (!options.stretch() && 1 / widening > UNNOTICED_DISTORTION) {
      lattice = new PixelSize(width, atLeastOne(height * widening));
    }
    int left = (width - lattice.width()) / 2;
    int top = (height - lattice.height()) / 2;
    return new Tiling(cells, font, lattice, Tiling.FITTED, gap, left, top);
  }

  public BadInputException misfit(ImageFile file) {
    return misfit(file, Optional.empty());
  }

  /** The error for a picture that no tiling fits, ending in any further advice. */
  public BadInputException misfit(ImageFile file, Optional<String> advice) {
    if (options.scale().isPresent() && options.cells().isPresent()) {
      return file.error(
          String.format(
              Locale.ROOT,
              "%s pixels is not %s cells at %s; leave the scale out to fit the picture onto them",
              size,
              options.cells().get(),
              file.option("scale", options.scale().getAsInt())));
    }
    String message =
        String.format(
            Locale.ROOT,
            "%s pixels is not a drawing of %dx%d cells%s; use %s to fit the picture onto that many",
            size,
            Glyph.WIDTH,
            font.rows(),
            options.scale().isPresent() ? " at that scale" : "",
            file.option("cells", suggestedCells()));
    return file.error(message + scaleAdvice(file) + advice.map("; but "::concat).orElse(""));
  }

  /** The most cells, in about the picture's proportions, that the slots can hold. */
  private CellCount suggestedCells() {
    double columnsPerRow =
        (double) size.width() * (font.rows() + 1) / (size.height() * (Glyph.WIDTH + 1.0));
    int columns = atLeastOne(size.width() / (Glyph.WIDTH + 1.0));
    int rows = atLeastOne(size.height() / (font.rows() + 1.0));
    if ((long) columns * rows > font.slots()) {
      rows = 2 * Math.round(2 * columnsPerRow) <= font.slots() + 2 ? 2 : 1;
      columns = Math.min(font.slots() / rows, atLeastOne(rows * columnsPerRow));
    }
    return new CellCount(columns, rows);
  }

  private String scaleAdvice(ImageFile file) {
    for (int scale = Math.min(size.width(), size.height()); scale > 1; scale--) {
      for (Tiling tiling : tilingsAt(scale)) {
        if (!tiling.endsInGap() && tiling.cells().total() <= MOST_CELLS_OF_A_DISPLAY) {
          return ", or " + file.option("scale", scale) + " if it is " + tiling;
        }
      }
    }
    return "";
  }

  static int atLeastOne(double length) {
    return (int) Math.max(1, Math.round(length));
  }
}
