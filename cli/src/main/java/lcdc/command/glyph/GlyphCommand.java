package lcdc.command.glyph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.api.UsageException;
import lcdc.command.io.FileNames;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.option.Subcommand;
import lcdc.command.option.Subcommand.OutputOption;
import lcdc.diagnostic.BadInputException;
import lcdc.display.Display;
import lcdc.font.FontSize;
import lcdc.font.Icons;
import lcdc.image.decode.ImageFile;
import lcdc.image.dots.ImageOptions;
import lcdc.output.glyph.GlyphSheet.GlyphFormat;
import lcdc.output.glyph.GlyphSheet.NamedArt;
import lcdc.output.text.Writable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "glyph",
    header = "Turn pictures, or characters of a BDF font, into CGRAM bytes.",
    description = {
      "A glyph is eight bytes, top row first, with bit 4 as the leftmost dot. Cells come in reading order, and dark pixels are lit.",
      "A drawing of 5x8 cells is read as it is: with no gaps or at the 6x9 pitch of the glass, and also enlarged. Any other picture needs --cells."
    },
    footer = {
      "  lcdc glyph samples/glyphs/bell.png",
      "  lcdc glyph samples/glyphs/bell.png -f esphome",
      "  lcdc glyph icon:heart icon:battery",
      "  lcdc glyph samples/glyphs/landscape.png --cells 8x1 --dither -f dots",
      "  lcdc glyph samples/glyphs/landscape.png --cells 20x4 --max-glyphs 8 -o landscape.h",
      "  lcdc glyph samples/glyphs/polish.bdf --chars \"ąęł\" -f python"
    })
public final class GlyphCommand extends Subcommand {
  private static final int MOST_PIPED_MEGABYTES = 100;

  @Parameters(
      arity = "1..*",
      paramLabel = "IMAGE",
      description =
          "PNG, BMP, GIF, JPEG, PBM or WebP pictures, or icon:NAME; with --chars, BDF fonts.")
  private List<String> inputs;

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
      description = "Take these characters from the fonts.")
  private @Nullable String characters;

  @Mixin private CellOptions cell;

  @Override
  public void run(Invocation call) {
    if (chosenFormat == null && FileNames.isPicture(output.name())) {
      throw new UsageException(
          output.name()
              + " would be a picture, and glyph writes bytes; name a .h file, or give -f");
    }
    GlyphFormat format = output.format(chosenFormat, GlyphFormat.BY_EXTENSION, GlyphFormat.C);
    Display display = cell.display(call);
    if (format.assignsSlots() && display.font() != FontSize.DOTS_5X8) {
      throw new UsageException("-f " + format + " knows only 5x8 glyphs; leave --font out");
    }
    List<NamedArt> drawings =
        characters == null ? pictures(call, display) : characters(call, display, characters);
    Writable content = call.toolchain().glyphs(drawings, display, format);
    output.claim(call, format == GlyphFormat.BIN).write(content);
  }

  private List<NamedArt> pictures(Invocation call, Display display) {
    ImageOptions options = imageOptions.resolve(display.font());
    List<NamedArt> drawings = new ArrayList<>();
    for (String input : inputs) {
      if (FileNames.extension(input).equals("bdf")) {
        throw new UsageException(input + " is a font; say what to take from it, as in --chars abc");
      }
      call.diagnostics()
          .attempt(() -> picture(call, input, options, display))
          .ifPresent(drawings::addAll);
    }
    return drawings;
  }

  private static List<NamedArt> picture(
      Invocation call, String input, ImageOptions options, Display display) {
    if (input.startsWith(Icons.PREFIX) && FileNames.extension(input).isEmpty()) {
      if (!options.equals(ImageOptions.DEFAULT)) {
        call.diagnostics().warning(null, "the options for pictures do not change " + input);
      }
      return call.toolchain().drawIcons(input);
    }
    boolean piped = input.equals(Inputs.STANDARD_STREAM);
    String label = Inputs.label(input);
    ImageFile file =
        piped
            ? ImageFile.of(label, call.inputs().bytes(input, MOST_PIPED_MEGABYTES))
            : ImageFile.of(label, call.inputs().path(input));
    String name = piped ? "picture" : FileNames.stem(input);
    return call.toolchain().drawPicture(file, label, name, options, display);
  }

  private List<NamedArt> characters(Invocation call, Display display, String text) {
    Optional<String> misplaced = imageOptions.given().keySet().stream().findFirst();
    if (misplaced.isPresent()) {
      throw new UsageException("--" + misplaced.get() + " is for pictures, and --chars for fonts");
    }
    for (String input : inputs) {
      if (FileNames.isPicture(input)) {
        throw new UsageException(input + " is a picture, and --chars is for BDF fonts");
      }
    }
    if (text.isEmpty()) {
      throw new UsageException("--chars needs at least one character");
    }
    return call.toolchain().drawCharacters(FontCommand.readFonts(call, inputs), text, display);
  }

  /** The options that say how a picture is read. */
  static final class PictureOptions {
    @Option(
        names = "--cells",
        paramLabel = "CxR",
        description = "Fit a picture of any size onto C columns and R rows of cells.")
    private @Nullable String cells;

    @Option(
        names = "--stretch",
        description = "With --cells, fill the cells instead of keeping the proportions.")
    private boolean stretch;

    @Option(names = "--scale", paramLabel = "N", description = "A dot is N by N pixels.")
    private @Nullable String scale;

    @Option(
        names = "--gap",
        paramLabel = "N",
        description = "N dots lie between two cells: 1 as on the glass, or 0.")
    private @Nullable String gap;

    @Option(names = "--invert", description = "Swap lit and unlit dots.")
    private boolean invert;

    @Option(
        names = "--threshold",
        paramLabel = "LEVEL",
        description = "Light what is darker than LEVEL: 0 to 255, or 0%% to 100%% (default: 128).")
    private @Nullable String threshold;

    @Option(names = "--dither", description = "Show shades of grey as patterns of dots.")
    private boolean dither;

    @Option(
        names = "--max-glyphs",
        paramLabel = "N",
        description =
            "Approximate a picture by N custom glyphs and the ROM's characters, and give the map of its cells.")
    private @Nullable String maxGlyphs;

    /** The options that were given, by their keys in {@link ImageOptions}. */
    Map<String, String> given() {
      Map<String, String> given = new LinkedHashMap<>();
      put(given, "cells", cells);
      put(given, "stretch", stretch ? "true" : null);
      put(given, "scale", scale);
      put(given, "gap", gap);
      put(given, "invert", invert ? "true" : null);
      put(given, "threshold", threshold);
      put(given, "dither", dither ? "true" : null);
      put(given, "max-glyphs", maxGlyphs);
      return given;
    }

    ImageOptions resolve(FontSize font) {
      ImageOptions options = ImageOptions.DEFAULT;
      for (Map.Entry<String, String> option : given().entrySet()) {
        try {
          options = options.with(option.getKey(), option.getValue(), null);
        } catch (BadInputException e) {
          throw new UsageException("--" + e.diagnostics().get(0).message());
        }
      }
      if (options.maxGlyphs().orElse(0) > font.slots()) {
        throw new UsageException(
            "--max-glyphs can be at most " + font.slots() + " with " + font + " cells");
      }
      if (stretch && cells == null) {
        throw new UsageException("--stretch needs --cells, such as --cells 4x2");
      }
      return options;
    }

    private static void put(Map<String, String> given, String key, @Nullable String value) {
      if (value != null) {
        given.put(key, value);
      }
    }
  }
}
