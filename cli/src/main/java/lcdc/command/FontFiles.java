package lcdc.command;

import java.util.ArrayList;
import java.util.List;
import lcdc.command.io.Inputs;
import lcdc.font.Bdf;
import lcdc.font.BitmapFont;

/** Reads the BDF fonts that a command line names. */
final class FontFiles {
  private FontFiles() {}

  /** Those that can be read. The others are reported. */
  static List<BitmapFont> read(Run run, List<String> names) {
    List<BitmapFont> fonts = new ArrayList<>();
    for (String name : names) {
      run.diagnostics()
          .attempt(
              () -> Bdf.parse(Inputs.label(name), run.inputs().bytes(name, Bdf.MOST_MEGABYTES)))
          .ifPresent(fonts::add);
    }
    return fonts;
  }
}
