package lcdc.layout;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lcdc.diagnostic.SourceText;
import lcdc.display.settings.DisplaySettings;
import org.jspecify.annotations.Nullable;

/**
 * What the command line adds to a layout.
 *
 * @param display settings that override the layout's
 * @param values of vars and fields, by name; they override the files
 * @param varsFiles YAML, PO or CSV files of more such values, or of translations; a later file
 *     overrides an earlier one
 * @param wrap whether a long row goes on in the next
 * @param truncate whether text that does not fit is cut off
 * @param transliterate whether a word that cannot be shown is spelled in other letters
 * @param replacement the character to show for one that has no glyph or no slot
 * @param language the code of the one language to read; or null for all of a live layout, and for
 *     the own language of another
 * @param onFileRead hears of each file that the layout names
 */
public record LayoutOptions(
    DisplaySettings display,
    Map<String, String> values,
    List<SourceText> varsFiles,
    boolean wrap,
    boolean truncate,
    boolean transliterate,
    @Nullable String replacement,
    @Nullable String language,
    Consumer<Path> onFileRead) {
  public static final LayoutOptions NONE =
      new LayoutOptions(
          DisplaySettings.NONE, Map.of(), List.of(), false, false, false, null, null, file -> {});

  public LayoutOptions withDisplay(DisplaySettings settings) {
    return new LayoutOptions(
        settings,
        values,
        varsFiles,
        wrap,
        truncate,
        transliterate,
        replacement,
        language,
        onFileRead);
  }

  /** These options, such that no text is an error: it is cut, and its characters are replaced. */
  public LayoutOptions forAnyText() {
    return new LayoutOptions(
        display,
        values,
        varsFiles,
        wrap,
        true,
        transliterate,
        replacement == null ? "?" : replacement,
        language,
        onFileRead);
  }
}
