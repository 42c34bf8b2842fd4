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

/**
 * Turns image files into cells. Notes and warnings go to the diagnostics; a file that cannot be
 * used is a {@link BadInputException}.
 */
public final class ImageConverter {
  private static final int MOST_FRAMES = 100_000;
  private static final int MOST_CELLS_IN_ALL_FRAMES = 2_000_000;

  /** Up to this size a picture is read even if it cannot be used, as damage is the better news. */
  private static final int QUICKLY_READ = PixelSize.MEGAPIXEL;

  private final ImageOptions options;
  private final Rom rom;
  private final FontSize font;
  private final Diagnostics diagnostics;

  public ImageConverter(ImageOptions options, Rom rom, FontSize font, Diagnostics diagnostics) {
    this.options = options;
    this.rom = rom;
    this.font = font;
    this.diagnostics = diagnostics;
  }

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
    Survey.Verdict verdict;
    try (Decoder decoder = Decoder.open(file)) {
      SizeRules rules = new SizeRules(decoder.size(), font, options);
      Survey survey = new Survey(file, rules);
      if (survey.isHopeless() && decoder.size().area() > QUICKLY_READ) {
        throw rules.misfit(file);
      }
      do {
        delay = survey.observe(decoder);
        if (++frames > MOST_FRAMES) {
          throw file.error("has over " + MOST_FRAMES + " frames, which is the limit; shorten it");
        }
      } while (animate && !survey.isHopeless() && decoder.hasFrame());
      verdict = survey.conclude(diagnostics);
      if (decoder.hasFrame()) {
        diagnostics.add(file.message(Severity.NOTE, "took the first frame of the animation"));
      } else if (decoder.hidesFrames()) {
        String cure = "for an animation, save it as GIF";
        diagnostics.add(file.message(Severity.WARNING, "took only its first picture; " + cure));
      }
    }
    return frames == 1 ? List.of(only(file, verdict, delay)) : animation(file, verdict, frames);
  }

  private ImageFrame only(ImageFile file, Survey.Verdict verdict, int delay) {
    Exposure exposure = Exposure.of(options);
    int[] levels = verdict.lastFrame().levels(verdict.ink());
    OptionalInt better = exposure.betterThreshold(levels);
    if (better.isPresent()) {
      String cure = "; try " + file.option("threshold", better.getAsInt());
      String trouble = "all dots come out alike, though the picture has shades";
      diagnostics.add(file.message(Severity.WARNING, trouble + cure));
    }
    Grid<Glyph> dots = verdict.tiling().cut(levels, exposure);
    return new ImageFrame(dots, CellChooser.forStill(rom, font, options).choose(dots), delay);
  }

  /** Reads the file a second time, so that no more than one frame of pixels is ever held. */
  private List<ImageFrame> animation(ImageFile file, Survey.Verdict verdict, int count) {
    Tiling tiling = verdict.tiling();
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
      while (frames.size() < count) {
        Reduction points = new Reduction(decoder.size(), tiling.lattice());
        int delay = decoder.readFrame(points);
        Grid<Glyph> dots = tiling.cut(points.levels(verdict.ink()), Exposure.of(options));
        frames.add(new ImageFrame(dots, chooser.choose(dots), delay));
      }
    }
    return frames;
  }
}
