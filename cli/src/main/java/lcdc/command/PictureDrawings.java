package lcdc.command;

import java.util.ArrayList;
import java.util.List;
import lcdc.command.io.Inputs;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.image.ImageConverter;
import lcdc.image.ImageFrame;
import lcdc.image.decode.ImageFile;
import lcdc.image.dots.ImageOptions;
import lcdc.output.glyph.Drawing;

/** Reads the pictures that {@code lcdc glyph} names. */
record PictureDrawings(Run run, ImageOptions options, Rom rom, FontSize font) {
  private static final int MOST_PIPED_MEGABYTES = 100;

  /** One drawing, or one for each frame of an animation. */
  List<Drawing> read(String input) {
    boolean piped = input.equals(Inputs.STANDARD_STREAM);
    String label = Inputs.label(input);
    ImageFile file =
        piped
            ? ImageFile.of(label, run.inputs().bytes(input, MOST_PIPED_MEGABYTES))
            : ImageFile.of(label, run.inputs().path(input));
    List<ImageFrame> frames =
        new ImageConverter(options, rom, font, run.diagnostics())
            .frames(file.reportingTo(run.progress()));
    String name = piped ? "picture" : FileNames.stem(input);
    List<Drawing> drawings = new ArrayList<>();
    for (int i = 0; i < frames.size(); i++) {
      drawings.add(
          frames.size() == 1
              ? drawing(name, name, frames.get(i))
              : drawing(name + ", frame " + i, name + "_" + i, frames.get(i)));
    }
    report(frames, new Location.WholeFile(label));
    return drawings;
  }

  private Drawing drawing(String title, String name, ImageFrame frame) {
    return options.maxGlyphs().isPresent()
        ? Drawing.approximate(title, name, frame.cells(), frame.wrongDots(rom, font))
        : Drawing.exact(title, name, frame.dots());
  }

  private void report(List<ImageFrame> frames, Location file) {
    long wrong = 0;
    long dots = 0;
    int glyphs = 0;
    for (ImageFrame frame : frames) {
      wrong += frame.wrongDots(rom, font);
      dots += (long) frame.dots().cells().size() * Glyph.WIDTH * font.rows();
      glyphs = Math.max(glyphs, Symbol.glyphsOf(frame.cells().cells()).size());
    }
    Diagnostics diagnostics = run.diagnostics();
    if (frames.size() > 1) {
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
