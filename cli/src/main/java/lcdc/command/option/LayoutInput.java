package lcdc.command.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import lcdc.api.UsageException;
import lcdc.command.io.FileNames;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.display.settings.DisplaySettings;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.layout.Editions;
import lcdc.layout.LayoutOptions;
import lcdc.layout.LayoutReader;
import lcdc.layout.language.LayoutTexts;
import lcdc.layout.language.file.EncodedText;
import lcdc.live.model.LiveLayout;
import lcdc.run.Show;
import lcdc.screen.Layout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that say what a command's layout is: a file's with overrides, or plain text. */
public final class LayoutInput {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a var or a field its value. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--vars",
      paramLabel = "FILE",
      description =
          "Take such values or translations from YAML, PO or CSV. May be repeated; --set overrides it.")
  private List<String> varsNames = new ArrayList<>();

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description =
          "Use only this language of the layout, such as de. For preview, all shows them side by side.")
  private @Nullable String language;

  @Option(
      names = {"-t", "--text"},
      paramLabel = "ROW",
      parameterConsumer = AnyText.class,
      description = "One row of a screen that has no layout file. Repeat it for each row.")
  private List<String> rows = new ArrayList<>();

  @Option(
      names = "--text-file",
      paramLabel = "FILE",
      description = "Take the rows of such a screen from the lines of FILE.")
  private @Nullable String textName;

  @Option(names = "--wrap", description = "Let a long row go on in the next, breaking at words.")
  private boolean wrap;

  @Option(names = "--truncate", description = "Cut off text that does not fit.")
  private boolean truncate;

  @Option(
      names = "--transliterate",
      description = "Spell a word that has no glyphs or no slots in letters that the ROM has.")
  private boolean transliterate;

  @Option(
      names = "--replace",
      paramLabel = "CHAR",
      description = "Show CHAR, with a warning, for a character that has no glyph or no slot.")
  private @Nullable String replacement;

  @Mixin private DisplayOptions display;

  public DisplayOptions display() {
    return display;
  }

  /** Whether the screen comes from {@code --text} or {@code --text-file}. */
  public boolean hasText() {
    return textName != null || !rows.isEmpty();
  }

  public boolean hasTextFile() {
    return textName != null;
  }

  /** Whether an option was given that only a layout or a text can follow. */
  public boolean shapesLayout() {
    return !assignments.isEmpty()
        || !varsNames.isEmpty()
        || language != null
        || wrap
        || truncate
        || transliterate
        || replacement != null;
  }

  /** The layout in the named file or, with no name, that of the text options. */
  public LayoutReader.Result read(Invocation call, @Nullable String name) {
    return read(call, name, DisplaySettings.NONE);
  }

  /** The same, with settings that override the layout's and give way to the user's options. */
  public LayoutReader.Result read(Invocation call, @Nullable String name, DisplaySettings implied) {
    requireOneSource(name);
    LayoutOptions options = options(call, implied);
    if (name != null) {
      SourceText source = call.inputs().text(name);
      return call.toolchain().read(source, call.inputs().folderOf(name), options);
    }
    return call.toolchain().readText(text(call), options);
  }

  /** The layout in the named file, to be read in each of its languages. */
  public Editions editions(Invocation call, String name) {
    requireOneSource(name);
    LayoutOptions options = options(call, DisplaySettings.NONE);
    return new Editions(
        call.inputs().text(name), call.inputs().folderOf(name), options, call.diagnostics());
  }

  /** Whether {@code --language} leaves the other languages out. */
  public boolean picksLanguage() {
    return language != null && !wantsEveryLanguage();
  }

  /** Whether {@code --language all} was given. */
  public boolean wantsEveryLanguage() {
    return LayoutTexts.ALL.equals(language);
  }

  /** As {@link #read}, for {@code lcdc run}. With neither a layout nor text, it is a log. */
  public Show readShow(Invocation call, @Nullable String name, DisplaySettings implied) {
    if (name == null && !hasText()) {
      if (!assignments.isEmpty() || !varsNames.isEmpty() || language != null) {
        throw new UsageException("--set, --vars and --language need a layout");
      }
      display.requireModule("without a layout, \"run\"");
      return call.toolchain().showLog(options(call, implied), call.host().folder());
    }
    requireOneSource(name);
    LayoutOptions options = options(call, implied);
    return name == null
        ? call.toolchain().showText(text(call), options)
        : call.toolchain().show(call.inputs().text(name), call.inputs().folderOf(name), options);
  }

  /** The setting that an option implies, if its format or its device is for I2C. */
  public static DisplaySettings onI2c(String option) {
    return DisplaySettings.BYPASSING_DRIVER.with(
        DisplayKey.BUS, "i2c", new Location.WholeFile(option));
  }

  private SourceText text(Invocation call) {
    return textName != null
        ? call.inputs().text(textName)
        : SourceText.of("--text", String.join("\n", rows) + "\n");
  }

  /** As {@link #read}, but for a runtime, whether or not the layout says that it is live. */
  public LayoutReader.Result readAsLive(Invocation call, @Nullable String name) {
    if (name == null || hasText()) {
      Layout rows =
          ((LayoutReader.Result.Streams) read(call, name, DisplaySettings.BYPASSING_DRIVER))
              .layout();
      return new LayoutReader.Result.Live(LiveLayout.ofText(rows));
    }
    requireOneSource(name);
    LayoutOptions options = options(call, DisplaySettings.BYPASSING_DRIVER);
    SourceText source = call.inputs().text(name);
    return new LayoutReader.Result.Live(
        call.toolchain().readLive(source, call.inputs().folderOf(name), options));
  }

  private void requireOneSource(@Nullable String name) {
    if (name == null && !hasText()) {
      throw new UsageException("name a layout, or give the rows with --text or --text-file");
    } else if (textName != null && !rows.isEmpty()) {
      throw new UsageException("give --text or --text-file, not both");
    } else if (name != null && hasText()) {
      throw new UsageException(
          "\""
              + name
              + "\" would be a layout, which cannot go with text; quote each row, and give each its own -t");
    } else if (name != null && FileNames.isPicture(name)) {
      throw new BadInputException(
          new Location.WholeFile(name),
          "this is a picture, not a layout; convert it with \"lcdc glyph\", or name it under \"glyphs\" in a layout");
    } else if (hasText() && language != null) {
      throw new UsageException("--language is for a layout with translations, not for plain text");
    } else if (hasText()) {
      display.requireModule(textName == null ? "--text" : "--text-file");
    }
  }

  private LayoutOptions options(Invocation call, DisplaySettings implied) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new UsageException("--set cannot be \"" + assignment + "\"; write it as NAME=VALUE");
      }
      values.put(assignment.substring(0, equals), assignment.substring(equals + 1));
    }
    List<SourceText> varsFiles = new ArrayList<>();
    for (String name : varsNames) {
      byte[] bytes = call.inputs().textBytes(name);
      varsFiles.add(
          EncodedText.decode(Inputs.label(name), bytes, language, call.diagnostics()).text());
    }
    if (implied.bypassesDriver() && display.namesDriver()) {
      call.diagnostics()
          .warning(
              new Location.WholeFile("--driver"),
              "this output keeps its own pace, and is not planned for a driver");
    }
    DisplaySettings settings = implied.overriddenBy(display.settings(call));
    return new LayoutOptions(
        settings,
        values,
        varsFiles,
        wrap,
        truncate,
        transliterate,
        replacement,
        language,
        call.inputs()::add);
  }

  /** Takes the next argument whatever it looks like: a row may well be "-5 C", "--" or "-h". */
  static final class AnyText implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
      if (arguments.isEmpty()) {
        throw new ParameterException(command.commandLine(), "--text needs the text of a row");
      }
      option.<List<String>>getValue().add(arguments.pop());
    }
  }
}
