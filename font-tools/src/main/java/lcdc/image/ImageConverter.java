package lcdc.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.image.artwork.Artwork;
import lcdc.image.cells.CellChooser;
import lcdc.image.decode.Decoder;
import lcdc.image.decode.ImageFile;
import lcdc.image.decode.PixelSize;
import lcdc.image.dots.Binariser;
import lcdc.image.dots.Downsampler;
import lcdc.image.dots.Downsampler.Ink;
import lcdc.image.dots.ImageOptions;
import lcdc.image.dots.ImageOptions.Threshold;
import lcdc.image.dots.Selection;
import lcdc.image.dots.SizeRules;
import lcdc.image.dots.Tiling;
import lcdc.image.dots.TilingDetector;

/**
 * Turns image files into cells. Notes and warnings go to the diagnostics; a file that cannot be
 * used is a {@link BadInputException}.
 */
public record ImageConverter(
    ImageOptions options, Rom rom, FontSize font, Diagnostics diagnostics) {
  /** A picture up to this size is read even if its size is wrong, to report any damage first. */
  private static final int QUICKLY_READ = PixelSize.MEGAPIXEL;

  /** A picture with no more than this share of its dots lit is specks. */
  private static final double FEW_DOTS = 0.16;

  /** The first frame of a picture, or the tiles of a sheet, or the frames that are picked. */
  public List<ImageFrame> stills(ImageFile file) {
    return convert(file, !options.selection().equals(Selection.ALL));
  }

  /** Every frame of a GIF as a viewer shows it, every tile of a sheet, or a picture's one frame. */
  public List<ImageFrame> frames(ImageFile file) {
    return convert(file, true);
  }

  private List<ImageFrame> convert(ImageFile file, boolean animate) {
    if (options.needWholePicture()) {
      return ofArtwork(file, animate);
    }
    List<ImageFrame> frames = streamed(file, animate);
    String advice = frames.size() > 1 ? "" : ". For a sheet, add its " + file.option("tile", "WxH");
    List<Integer> picked =
        options.selection().of(frames.size(), "frame", message -> file.error(message + advice));
    return picked.stream().map(frames::get).toList();
  }

  private List<ImageFrame> ofArtwork(ImageFile file, boolean animate) {
    List<Artwork.Piece> pieces;
    try (Decoder decoder = Decoder.open(file)) {
      pieces = artwork(decoder, animate, file).pieces();
    }
    CellChooser chooser =
        pieces.size() == 1
            ? CellChooser.forStill(rom, font, options)
            : CellChooser.forAnimation(rom, font, options);
    List<ImageFrame> frames = new ArrayList<>();
    for (Artwork.Piece piece : pieces) {
      if (pieces.size() == 1 || options.tile().isPresent()) {
        String subject = options.tile().isPresent() ? "tile " + piece.number() : "it";
        piece
            .resampledTo()
            .ifPresent(area -> warnIfNearlyPlain(file, subject, piece.dots(), area.area()));
      }
      frames.add(
          new ImageFrame(
              piece.number(), piece.dots(), chooser.choose(piece.dots()), piece.delayMillis()));
    }
    return frames;
  }

  Artwork artwork(Decoder decoder, boolean animate, ImageFile file) {
    Artwork artwork = new Artwork(decoder, animate, file, options, font, diagnostics);
    reportUnreadFrames(decoder, file);
    return artwork;
  }

  private List<ImageFrame> streamed(ImageFile file, boolean animate) {
    int frames = 0;
    int delay;
    TilingDetector.Detection detected;
    try (Decoder decoder = Decoder.open(file)) {
      SizeRules rules = new SizeRules(decoder.size(), font, options);
      TilingDetector detector = new TilingDetector(file, rules);

      if (detector.hasNoCandidate() && decoder.size().area() > QUICKLY_READ) {
        throw rules.misfit(file);
      }
      do {
        delay = detector.observe(decoder);
        frames++;
      } while (animate && !detector.hasNoCandidate() && decoder.hasFrame());
      boolean mayBeSheet = frames == 1 && Artwork.mayBeSheet(options, decoder.size());
      if (!detector.fits()) {
        throw rules.misfit(
            file, mayBeSheet ? firstFrame(file).sheetAdvice(Optional.empty()) : Optional.empty());
      }
      detected = detector.conclude(diagnostics);
      Tiling tiling = detected.tiling();
      if (mayBeSheet
          && tiling.cells().columns() >= Artwork.LEAST_SHEET_COLUMNS
          && !tiling.hasGaps()) {
        firstFrame(file).noteIfSheet(tiling.cells());
      }
      reportUnreadFrames(decoder, file);
    }
    return frames == 1 ? List.of(still(file, detected, delay)) : animation(file, detected, frames);
  }

  private Artwork firstFrame(ImageFile file) {
    try (Decoder decoder = Decoder.open(file)) {
      return new Artwork(decoder, false, file, options, font, diagnostics);
    }
  }

  private void reportUnreadFrames(Decoder decoder, ImageFile file) {
    if (decoder.hasFrame()) {
      diagnostics.add(file.message(Severity.NOTE, "took the first frame of the animation"));
    } else if (decoder.hidesFrames()) {
      String cure = "for an animation, save it as GIF";
      diagnostics.add(file.message(Severity.WARNING, "took only its first picture; " + cure));
    }
  }

  private ImageFrame still(ImageFile file, TilingDetector.Detection detected, int delay) {
    Binariser binariser = Binariser.of(options);
    int[] levels = detected.lastFrame().levels(detected.ink());
    Grid<Glyph> dots = detected.tiling().cut(levels, binariser);
    OptionalInt better = binariser.betterThreshold(levels);
    if (better.isPresent()) {
      String cure =
          "; try "
              + file.option("threshold", better.getAsInt())
              + " or "
              + file.option("threshold", "auto");
      String trouble = "all dots come out alike, though the picture has shades";
      diagnostics.add(file.message(Severity.WARNING, trouble + cure));
    } else if (detected.tiling().scale() == Tiling.FITTED) {
      warnIfNearlyPlain(file, "it", dots, detected.tiling().dotsCovered().area());
    }
    if (options.invert()
        && detected.ink() == Ink.DARKNESS
        && detected.lastFrame().hasClearPoint()) {
      String cure = "to light only its light pixels, use " + file.flag("light") + " instead";
      diagnostics.add(
          file.message(Severity.NOTE, "inverting lights what is transparent too; " + cure));
    }
    return new ImageFrame(dots, CellChooser.forStill(rom, font, options).choose(dots), delay);
  }

  /** Warns if hardly any, or nearly all, of the dots that a resampled picture covers are lit. */
  private void warnIfNearlyPlain(ImageFile file, String subject, Grid<Glyph> dots, long covered) {
    long lit = dots.cells().stream().mapToLong(Glyph::litDots).sum();
    // A large picture can be a fine line drawing with a far smaller share of its dots.
    double few = Math.min(covered * FEW_DOTS, Math.sqrt((double) covered));
    if (lit > few && covered - lit > few / 2) {
      return;
    }
    String cure =
        options.threshold().rule() == Threshold.Rule.AUTO
            ? (options.trim() ? "more cells" : file.flag("trim")) + ", or a threshold of your own"
            : file.option("threshold", "auto")
                + (options.trim() ? "" : " with " + file.flag("trim"));
    String result = lit > few ? "full" : "blank";
    diagnostics.add(
        file.message(
            Severity.WARNING,
            String.format(
                Locale.ROOT,
                "%s comes out nearly %s, with %d of %d dots lit; try %s",
                subject,
                result,
                Math.min(lit, covered),
                covered,
                cure)));
  }

  /** Reads the file a second time, so that no more than one frame of pixels is ever held. */
  private List<ImageFrame> animation(ImageFile file, TilingDetector.Detection detected, int count) {
    Tiling tiling = detected.tiling();
    tiling.cells().checkTotalOf(count, file);
    CellChooser chooser = CellChooser.forAnimation(rom, font, options);
    List<ImageFrame> frames = new ArrayList<>(count);
    try (Decoder decoder = Decoder.open(file)) {
      Binariser binariser = Binariser.of(options);
      Downsampler points = new Downsampler(decoder.size(), tiling.lattice(), binariser);
      while (frames.size() < count) {
        int delay = decoder.readFrame(points);
        Grid<Glyph> dots = tiling.cut(points.levels(detected.ink()), binariser);
        frames.add(new ImageFrame(frames.size(), dots, chooser.choose(dots), delay));
      }
    }
    return frames;
  }
}
