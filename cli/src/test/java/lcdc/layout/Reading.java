package lcdc.layout;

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
import lcdc.display.settings.DisplaySettings;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.screen.Layout;
import lcdc.screen.Screen;

/** One reading of a layout, with its options and the files beside it. */
final class Reading {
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
  private String replacement;

  private Reading(String yaml) {
    this.yaml = yaml;
  }

  static Reading of(String yaml) {
    return new Reading(yaml);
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

  Reading set(String name, String value) {
    values.put(name, value);
    return this;
  }

  Reading vars(String text) {
    varsFiles.add(SourceText.of("vars.yaml", text));
    return this;
  }

  Reading file(String name, byte[] bytes) {
    files.put(name, bytes);
    return this;
  }

  Reading wrap() {
    wrap = true;
    return this;
  }

  Reading truncate() {
    truncate = true;
    return this;
  }

  Reading replace(String character) {
    replacement = character;
    return this;
  }

  Layout layout() {
    LayoutOptions options =
        new LayoutOptions(
            display,
            values,
            varsFiles,
            wrap,
            truncate,
            replacement,
            f -> filesRead.add(f.toString()));
    if (plainText) {
      return LayoutReader.ofText(SourceText.of("--text", yaml), options, diagnostics);
    }
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Path folder = Files.createDirectory(disk.getPath("ui"));
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Files.write(folder.resolve(file.getKey()), file.getValue());
      }
      return LayoutReader.read(SourceText.of("ui.yaml", yaml), folder, options, diagnostics);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of the first screen, with the fields' values or examples. */
  List<String> rows() {
    Layout layout = layout();
    return rows(layout, layout.screens().get(0));
  }

  /** The frames of the first animation, each as its rows with a bar between them. */
  List<String> frames() {
    Layout layout = layout();
    return layout.animations().get(0).frames().stream()
        .map(frame -> String.join("|", rows(layout, frame.screen())))
        .toList();
  }

  /** Every error and warning, one below the other. */
  String messages() {
    diagnostics.attempt(this::layout);
    return diagnostics.all().stream().map(Diagnostic::toString).collect(joining("\n"));
  }

  List<String> filesRead() {
    layout();
    return filesRead;
  }

  /** A screen as text, with a custom glyph as its name in angle brackets. */
  static List<String> rows(Layout layout, Screen screen) {
    Grid<String> cells = screen.withExamples().filledCells().map(symbol -> spell(layout, symbol));
    return IntStream.range(0, cells.rows())
        .mapToObj(row -> String.join("", cells.row(row)).stripTrailing())
        .toList();
  }

  private static String spell(Layout layout, Symbol symbol) {
    if (symbol instanceof Symbol.Custom custom) {
      return "<" + layout.glyphNames().get(custom.glyph()) + ">";
    }
    int code = ((Symbol.Code) symbol).value();
    Rom rom = layout.display().rom();
    boolean degree = rom.codeOf('°').equals(OptionalInt.of(code));
    OptionalInt character = degree ? OptionalInt.of('°') : rom.codePointOf(code);
    return character.isPresent() ? Character.toString(character.getAsInt()) : "<" + code + ">";
  }
}
