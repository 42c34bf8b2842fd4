package lcdc.command.glyph;

import java.util.ArrayList;
import java.util.List;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.option.Subcommand;
import lcdc.font.Bdf;
import lcdc.font.BitmapFont;
import picocli.CommandLine.Command;

@Command(
    name = "font",
    header = "Chart a ROM or a font, or see how each ROM would show a text.",
    footer = {"  lcdc font chart a02", "  lcdc font find \"Włącz 30°C\""},
    subcommands = {FontChartCommand.class, FontFindCommand.class})
public final class FontCommand extends Subcommand {
  /** Those of the named BDF fonts that can be read. The others are reported. */
  static List<BitmapFont> readFonts(Invocation call, List<String> names) {
    List<BitmapFont> fonts = new ArrayList<>();
    for (String name : names) {
      call.diagnostics()
          .attempt(
              () -> Bdf.parse(Inputs.label(name), call.inputs().bytes(name, Bdf.MOST_MEGABYTES)))
          .ifPresent(fonts::add);
    }
    return fonts;
  }
}
