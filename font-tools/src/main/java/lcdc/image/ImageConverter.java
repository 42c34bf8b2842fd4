package lcdc.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.image.cells.CellChooser;
import lcdc.image.decode.Decoder;
import lcdc.image.decode.ImageFile;
import lcdc.image.decode.PixelSize;
import lcdc.image.dots.Binariser;
import lcdc.image.dots.Downsampler;
import lcdc.image.dots.ImageOptions;
import lcdc.image.dots.SizeRules;
import lcdc.image.dots.Tiling;
import lcdc.image.dots.TilingDetector;

/**
 * Turns image files into cells. Notes and warnings go to the diagnostics; a file that cannot be
 * used is a {@link BadInputException}.
 */
public record ImageConverter(
    ImageOptions options, Rom rom, FontSize font, Diagnostics diagnostics) {
  private static final int MOST_CELLS_IN_ALL_FRAMES = 2_000_000;

  /** A picture up to this size is read even if its size is wrong, to report any damage first. */
  private static final int QUICKLY_READ = PixelSize.MEGAPIXEL;

  /** The picture or, of an animation, its first frame. */
  public Grid<Symbol> still(ImageFile file) {
    return convert(file, false).get(0).cells();
  }

  /** Every frame of a GIF as a viewer shows it, or the one frame of another picture. */
  public List<ImageFrame> frames(ImageFile file) {
    return convert(file, true);
  }

  private List<ImageFrame> convert(ImageFile file, boolean animate) {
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
      detected = detector.conclude(diagnostics);
      if (decoder.hasFrame()) {
        diagnostics.add(file.message(Severity.NOTE, "took the first frame of the animation"));
      } else if (decoder.hidesFrames()) {
        String cure = "for an animation, save it as GIF";
        diagnostics.add(file.message(Severity.WARNING, "took only its first picture; " + cure));
      }
    }
    return frames == 1 ? List.of(only(file, detected, delay)) : animation(file, detected, frames);
  }

  private ImageFrame only(ImageFile file, TilingDetector.Detection detected, int delay) {
    Binariser binariser = Binariser.of(options);
    int[] levels = detected.lastFrame().levels(detected.ink());
    OptionalInt better = binariser.betterThreshold(levels);
    if (better.isPresent()) {
      String cure = "; try " + file.option("threshold", better.getAsInt());
      String trouble = "all dots come out alike, though the picture has shades";
      diagnostics.add(file.message(Severity.WARNING, trouble + cure));
    }
    Grid<Glyph> dots = detected.tiling().cut(levels, binariser);
    return new ImageFrame(dots, CellChooser.forStill(rom, font, options).choose(dots), delay);
  }

  /** Reads the file a second time, so that no more than one frame of pixels is ever held. */
  private List<ImageFrame> animation(ImageFile file, TilingDetector.Detection detected, int count) {
    Tiling tiling = detected.tiling();
    if (tiling.cells().total() * count > MOST_CELLS_IN_ALL_FRAMES) {
      throw file.error(
          String.format(
              Locale.ROOT,
              "%d frames of %s cells is over the limit of %d cells in all; shorten the animation",
              count,
              tiling.cells(),
              MOST_CELLS_IN_ALL_FRAMES));
    }
    CellChooser chooser = CellChooser.forAnimation(rom, font, options);
    List<ImageFrame> frames = new ArrayList<>(count);
    try (Decoder decoder = Decoder.open(file)) {
      Binariser binariser = Binariser.of(options);
      Downsampler points = new Downsampler(decoder.size(), tiling.lattice(), binariser);
      while (frames.size() < count) {
        int delay = decoder.readFrame(points);
        Grid<Glyph> dots = tiling.cut(points.levels(detected.ink()), binariser);
        frames.add(new ImageFrame(dots, chooser.choose(dots), delay));
      }
    }
    return frames;
  }
}
