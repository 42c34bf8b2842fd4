package lcdc.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.SourceText;
import lcdc.display.Display;
import lcdc.display.settings.DisplaySettings;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.live.model.LiveLayout;
import lcdc.screen.Layout;
import lcdc.screen.Screen;

/** One reading of a layout, with its options and the files beside it. */
public final class Reading {
  private final String yaml;
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final List<SourceText> varsFiles = new ArrayList<>();
  private final List<String> filesRead = new ArrayList<>();
  private final Diagnostics diagnostics = new Diagnostics();
  private DisplaySettings display = DisplaySettings.NONE;
  private boolean plainText;
  private boolean wrap;
  private boolean truncate;
  private boolean transliterate;
  private String replacement;
  private String language;

  private Reading(String yaml) {
    this.yaml = yaml;
  }

  public static Reading of(String yaml) {
    return new Reading(yaml);
  }

  /** A layout that is not live, with the files of a real folder. */
  public static Layout layoutOf(SourceText yaml, Path folder, LayoutOptions options) {
    return ((LayoutReader.Result.Streams)
            LayoutReader.read(yaml, folder, options, new Diagnostics()))
        .layout();
  }

  static Reading ofText(String size, String rows) {
    Reading reading = new Reading(rows).with(DisplayKey.SIZE, size);
    reading.plainText = true;
    return reading;
  }

  Reading with(DisplayKey key, String value) {
    display = display.with(key, value, null);
    return this;
  }

  public Reading set(String name, String value) {
    values.put(name, value);
    return this;
  }

  public Reading vars(String text) {
    varsFiles.add(SourceText.of("vars.yaml", text));
    return this;
  }

  public Reading file(String name, byte[] bytes) {
    files.put(name, bytes);
    return this;
  }

  public Reading file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  Reading wrap() {
    wrap = true;
    return this;
  }

  public Reading truncate() {
    truncate = true;
    return this;
  }

  public Reading transliterate() {
    transliterate = true;
    return this;
  }

  public Reading replace(String character) {
    replacement = character;
    return this;
  }

  public Reading language(String code) {
    language = code;
    return this;
  }

  public Layout layout() {
    return plainText
        ? LayoutReader.ofText(SourceText.of("--text", yaml), options(), diagnostics)
        : ((LayoutReader.Result.Streams) either()).layout();
  }

  public LiveLayout live() {
    return read(LayoutReader::readLive);
  }

  public LayoutReader.Result either() {
    return read(LayoutReader::read);
  }

  private interface Entrance<T> {
    T read(SourceText source, Path folder, LayoutOptions options, Diagnostics diagnostics);
  }

  private LayoutOptions options() {
    return new LayoutOptions(
        display,
        values,
        varsFiles,
        wrap,
        truncate,
        transliterate,
        replacement,
        language,
        f -> filesRead.add(f.toString()));
  }

  private <T> T read(Entrance<T> reader) {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Path folder = Files.createDirectory(disk.getPath("ui"));
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Files.write(folder.resolve(file.getKey()), file.getValue());
      }
      return reader.read(SourceText.of("ui.yaml", yaml), folder, options(), diagnostics);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of the first screen, with the fields' values or examples. */
  public List<String> rows() {
    Layout layout = layout();
    return rows(layout, layout.screens().get(0));
  }

  /** The frames of the first animation, each as its rows with a bar between them. */
  public List<String> frames() {
    Layout layout = layout();
    return layout.animations().get(0).frames().stream()
        .map(frame -> String.join("|", rows(layout, frame.screen())))
        .toList();
  }

  /** Every error and warning, one below the other. */
  public String messages() {
    diagnostics.attempt(() -> plainText ? layout() : either());
    return diagnostics.all().stream().map(Diagnostic::toString).collect(joining("\n"));
  }

  public List<String> filesRead() {
    either();
    return filesRead;
  }

  /** A screen as text, with a custom glyph as its name in angle brackets. */
  public static List<String> rows(Layout layout, Screen screen) {
    return rows(layout.display(), layout.glyphNames(), screen);
  }

  public static List<String> rows(Display display, Map<Glyph, String> glyphNames, Screen screen) {
    Grid<String> cells =
        screen.withExamples().filledCells().map(symbol -> spell(display.rom(), glyphNames, symbol));
    return IntStream.range(0, cells.rows())
        .mapToObj(row -> String.join("", cells.row(row)).stripTrailing())
        .toList();
  }

  private static String spell(Rom rom, Map<Glyph, String> glyphNames, Symbol symbol) {
    if (symbol instanceof Symbol.Custom custom) {
      return "<" + glyphNames.get(custom.glyph()) + ">";
    }
    int code = ((Symbol.Code) symbol).value();

    boolean degree = rom.codeOf('°').equals(OptionalInt.of(code));
    OptionalInt character = degree ? OptionalInt.of('°') : rom.codePointOf(code);
    return character.isPresent() ? Character.toString(character.getAsInt()) : "<" + code + ">";
  }
}
