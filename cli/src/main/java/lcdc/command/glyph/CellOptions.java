package lcdc.command.glyph;

import lcdc.command.io.Invocation;
import lcdc.command.option.Candidates;
import lcdc.command.option.DisplayOptions;
import lcdc.display.Display;
import lcdc.display.settings.DisplaySettings;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The ROM and the size of a cell, for a command that needs no more of a display. */
final class CellOptions {
  /** A display of one line can have either font. */
  private static final DisplaySettings ANY_DISPLAY =
      DisplaySettings.NONE.with(DisplayKey.SIZE, "8x1", null);

  @Option(
      names = "--rom",
      paramLabel = "ROM",
      completionCandidates = Candidates.RomNames.class,
      description = "The character ROM: ${COMPLETION-CANDIDATES}, or a ROM file.")
  private @Nullable String rom;

  @Option(
      names = {"-d", "--display"},
      paramLabel = "SIZE",
      completionCandidates = Candidates.Sizes.class,
      description = "Take the ROM from a part number such as WH1602B-TMI-ET.")
  private @Nullable String module;

  @Option(
      names = "--font",
      paramLabel = "DOTS",
      completionCandidates = Candidates.Fonts.class,
      description = "The size of a cell: ${COMPLETION-CANDIDATES}.")
  private @Nullable String font;

  boolean choosesRom() {
    return rom != null || module != null;
  }

  Display display(Invocation call) {
    DisplaySettings settings = DisplayOptions.with(ANY_DISPLAY, DisplayKey.SIZE, module);
    settings = DisplayOptions.with(settings, DisplayKey.FONT, font);
    if (rom != null) {
      settings = settings.withRom(DisplayOptions.romNamed(rom, call));
    }
    return settings.resolve(call.diagnostics());
  }
}
