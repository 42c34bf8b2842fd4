package lcdc.command.compile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import lcdc.api.UsageException;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.io.Output;
import lcdc.command.option.DisplayOptions;
import lcdc.command.option.Subcommand;
import lcdc.diagnostic.SourceText;
import lcdc.layout.LayoutOptions;
import lcdc.layout.language.StringsFile;
import lcdc.layout.language.file.TextFormat;
import lcdc.output.text.Writable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a layout's texts for a translator. */
@Command(
    name = "strings",
    header = "Write a layout's texts for a translator, as PO, POT, CSV or YAML.",
    description = {
      "Each text comes with where it is used and the room that it has.",
      "A file that exists is brought up to date: new texts are added, vanished ones are kept as obsolete, and translations and comments stay."
    },
    footer = {
      "  lcdc strings samples/kiln.yaml -o fr.po",
      "  lcdc strings samples/washer.yaml -o texts.csv",
      "  lcdc strings samples/pump.yaml -f pot"
    })
public final class StringsCommand extends Subcommand {
  @Parameters(paramLabel = "LAYOUT", description = "A YAML layout, or - for standard input.")
  private String layoutName = Inputs.STANDARD_STREAM;

  @Mixin private OutputOption output;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description =
          "${COMPLETION-CANDIDATES}. By default it is what the extension of -o says, or else po.")
  private @Nullable TextFormat format;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The file's language, if neither the layout nor the file's name says it.")
  private @Nullable String language;

  @Mixin private DisplayOptions display;

  @Override
  public void run(Invocation call) {
    TextFormat chosen = format();
    SourceText layout = call.inputs().text(layoutName);
    LayoutOptions options = LayoutOptions.NONE.withDisplay(display.settings(call));
    Output target = output.claim(call);
    Path path = target.file().orElse(null);
    byte[] before =
        path != null && Files.exists(path) ? call.inputs().textBytes(output.name()) : new byte[0];
    StringsFile file = new StringsFile(output.name(), path, before, chosen, language);
    byte[] after =
        call.toolchain().strings(layout, call.inputs().folderOf(layoutName), options, file);
    // A file that has not changed keeps its time, so that a build has nothing to do again.
    if (before.length == 0 || !Arrays.equals(before, after)) {
      target.write(Writable.of(after));
    }
  }

  private TextFormat format() {
    String extension = output.extension();
    Optional<TextFormat> named =
        extension.equals("json") ? Optional.empty() : TextFormat.ofName(output.name());
    if (format == null && named.isEmpty() && !extension.isEmpty()) {
      throw new UsageException(
          "texts cannot be written as a ."
              + extension
              + " file; name it .po, .pot, .csv or .yaml, or give -f");
    }
    return format != null ? format : named.orElse(TextFormat.PO);
  }
}
