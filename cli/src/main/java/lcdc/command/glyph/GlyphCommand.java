package lcdc.command.glyph;

import java.util.ArrayList;
import java.util.List;
import lcdc.api.UsageException;
import lcdc.command.io.FileNames;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.option.Subcommand;
import lcdc.command.option.Subcommand.OutputOption;
import lcdc.display.Display;
import lcdc.font.BitmapFont;
import lcdc.font.FontFile;
import lcdc.font.FontSize;
import lcdc.font.Icons;
import lcdc.glyphfile.GlyphFile;
import lcdc.image.dots.ImageOptions;
import lcdc.output.glyph.GlyphFormat;
import lcdc.output.glyph.NamedArt;
import lcdc.output.text.Writable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "glyph",
    header = "Turn pictures, sheets, sketches, icons or characters into the bytes of glyphs.",
    description = {
      "A glyph is a custom character: eight bytes, top row first, with bit 4 as the leftmost dot. Cells come in reading order, and dark pixels are lit.",
      "A drawing of 5x8 cells is read as it is: with no gaps or at the 6x9 pitch of the glass, and also enlarged. Any other picture needs --cells, or --tile if it is a sheet. For an icon or a screenshot, add --trim --threshold auto."
    },
    footer = {
      "  lcdc glyph samples/glyphs/bell.png",
      "  lcdc glyph samples/glyphs/bell.png -f esphome",
      "  lcdc glyph samples/glyphs/sheet.png --tile 8x8 --pick 0,2 --names sun,rain",
      "  lcdc glyph samples/glyphs/sketch.ino -o sketch.png",
      "  lcdc glyph --chars \"€ż\"",
      "  lcdc glyph icon:heart icon:battery",
      "  lcdc glyph samples/glyphs/landscape.png --cells 8x1 --dither -f dots",
      "  lcdc glyph samples/glyphs/landscape.png --cells 20x4 --max-glyphs 8 -o landscape.h",
      "  lcdc glyph samples/glyphs/polish.bdf --chars \"ąęł\" -f python"
    })
public final class GlyphCommand extends Subcommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description =
          "PNG, BMP, GIF, JPEG, PBM or WebP pictures; C, Arduino or Python sources; what glyph wrote; or icon:NAME. With --chars, BDF, PCF, PSF, TrueType or OpenType fonts, or a sheet.")
  private List<String> inputs = new ArrayList<>();

  @Mixin private OutputOption output;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES} (default: as the output's extension says, or c).")
  private @Nullable GlyphFormat chosenFormat;

  @Mixin private PictureOptions imageOptions;

  @Option(
      names = "--chars",
      paramLabel = "TEXT",
      description =
          "Take these characters from the fonts, or else from the built-in font. Of a sheet, the characters of its tiles.")
  private @Nullable String characters;

  @Mixin private FontOptions fontOptions;

  @Mixin private CellOptions cell;

  @Override
  public void run(Invocation call) {
    if (inputs.isEmpty() && characters == null) {
      throw new UsageException("name a picture, a source file or an icon, or give --chars");
    }
    if (chosenFormat == null
        && FileNames.isPicture(output.name())
        && !output.extension().equals("png")) {
      throw new UsageException(
          output.name()
              + " would be a picture, and glyph writes those as PNG; name a .png or .h file, or give -f");
    }
    GlyphFormat format = output.format(chosenFormat, GlyphFormat.BY_EXTENSION, GlyphFormat.C);
    Display display = cell.display(call);
    if (format.assignsSlots() && display.font() != FontSize.DOTS_5X8) {
      throw new UsageException("-f " + format + " knows only 5x8 glyphs; leave --font out");
    }
    List<NamedArt> drawings =
        characters == null ? drawings(call, display) : characters(call, display, characters);
    Writable content = call.toolchain().glyphs(drawings, display, format);
    output.claim(call, format.isBinary()).write(content);
  }

  private List<NamedArt> drawings(Invocation call, Display display) {
    ImageOptions options = imageOptions.resolve(display.font());
    List<NamedArt> drawings = new ArrayList<>();
    for (String input : inputs) {
      call.diagnostics()
          .attempt(() -> drawingsOf(call, input, options, display))
          .ifPresent(drawings::addAll);
    }
    if (fontOptions.isGiven()) {
      throw new UsageException("--size is for fonts; say what to take from one, as in --chars abc");
    }
    return drawings;
  }

  private List<NamedArt> drawingsOf(
      Invocation call, String name, ImageOptions options, Display display) {
    if (name.startsWith(Icons.PREFIX) && FileNames.extension(name).isEmpty()) {
      if (!List.of("pick", "names").containsAll(imageOptions.given().keySet())) {
        call.diagnostics().warning(null, "the options for pictures do not change " + name);
      }
      return call.toolchain().select(call.toolchain().drawIcons(name), name, options.selection());
    }
    ArtInput input = FileNames.extension(name).equals("bdf") ? null : new ArtInput(call, name);
    if (input == null || input.isFont()) {
      throw new UsageException(name + " is a font; say what to take from it, as in --chars abc");
    }
    if (!input.holdsGlyphs()) {
      return call.toolchain()
          .drawPicture(input.picture(), input.label(), input.stem(), options, display);
    }
    List<NamedArt> found = input.glyphFile(display).read(input.bytes(GlyphFile.MOST_MEGABYTES));
    imageOptions.refuse(input.label() + " holds glyphs", "pick", "names");
    return call.toolchain().select(found, input.label(), options.selection());
  }

  private List<NamedArt> characters(Invocation call, Display display, String text) {
    if (text.isEmpty()) {
      throw new UsageException("--chars needs at least one character");
    }
    if (inputs.stream().noneMatch(FileNames::isPicture)
        && !inputs.contains(Inputs.STANDARD_STREAM)) {
      imageOptions.refuse("--chars for fonts");
    }
    List<BitmapFont> fonts = new ArrayList<>();
    for (String name : inputs) {
      call.diagnostics().attempt(() -> font(call, name, text, display)).ifPresent(fonts::add);
    }
    return call.toolchain().drawCharacters(fonts, text, display);
  }

  private BitmapFont font(Invocation call, String name, String text, Display display) {
    ArtInput input = new ArtInput(call, name);
    return input.isPicture()
        ? call.toolchain()
            .readSheet(
                input.picture(), input.label(), text, imageOptions.resolve(display.font()), display)
        : fontOptions.read(name, input.bytes(FontFile.MOST_MEGABYTES));
  }
}
