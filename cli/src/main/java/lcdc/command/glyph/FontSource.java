package lcdc.command.glyph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lcdc.api.UsageException;
import lcdc.command.io.FileNames;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.SourceText;
import lcdc.diagnostic.Spelling;
import lcdc.display.Display;
import lcdc.font.BitmapFont;
import lcdc.font.BuiltInFont;
import lcdc.font.FontFile;
import lcdc.font.Icons;
import lcdc.font.Rom;
import lcdc.font.RomFile;
import lcdc.font.Roms;
import lcdc.glyphfile.GlyphFile;
import lcdc.image.dots.ImageOptions;
import lcdc.output.font.FontExport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code font chart} and {@code font export} work on, and the options for reading it. */
final class FontSource {
  /** What help and completion offer as a source. */
  static final class BuiltInNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Roms.NAMES.stream(), Stream.of(BuiltInFont.NAME, Icons.NAME)).iterator();
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SOURCE",
      completionCandidates = BuiltInNames.class,
      description =
          "${COMPLETION-CANDIDATES}, a ROM file, a font, a layout or source file with glyphs, or a sheet (default: --rom, or a00).")
  private @Nullable String source;

  @Mixin private FontOptions fontOptions;

  @Option(
      names = "--chars",
      paramLabel = "TEXT",
      description = "The characters of a sheet's tiles.")
  private @Nullable String characters;

  @Mixin private PictureOptions sheet;

  /** The source's name without its folders and extensions. */
  String family(Display display) {
    return source == null
        ? display.rom().name()
        : FileNames.stem(source).replaceFirst("\\.(pcf|psfu?|bdf)$", "");
  }

  /** Reads the source, and hands it to the function for its kind. */
  <T> T read(
      Invocation call,
      Display display,
      Function<Rom, T> ofRom,
      Function<FontExport, T> ofFont,
      Function<Icons, T> ofIcons) {
    String name = source;
    ImageOptions options = sheet.resolve(display.font());
    if (name != null && characters != null) {
      ArtInput input = new ArtInput(call, name);
      if (!input.isPicture()) {
        throw new UsageException(
            "--chars names the tiles of a sheet, and " + name + " is no picture");
      }
      return ofFont.apply(
          plain(
              call.toolchain()
                  .readSheet(input.picture(), input.label(), characters, options, display)));
    }
    if (characters != null || !sheet.given().isEmpty()) {
      throw new UsageException(
          "a sheet needs its file and its characters, as in sheet.png --tile 6x8 --chars abc");
    }
    Optional<Rom> rom = name == null ? Optional.of(display.rom()) : Roms.builtIn(name);
    if (name == null || rom.isPresent()) {
      return ofRom.apply(rom.orElseThrow());
    }
    if (name.equalsIgnoreCase(BuiltInFont.NAME)) {
      return ofFont.apply(plain(BuiltInFont.beside(display.rom(), display.font())));
    }
    if (name.equalsIgnoreCase(Icons.NAME) && !Files.isRegularFile(call.host().path(name))) {
      return ofIcons.apply(Icons.library());
    }
    ArtInput input = open(call, name);
    byte[] bytes = input.bytes(FontFile.MOST_MEGABYTES);
    if (input.isFont() || input.isPicture()) {
      return ofFont.apply(plain(fontOptions.read(name, bytes)));
    }
    if (input.holdsGlyphs() && !isRomFile(name, bytes)) {
      return ofFont.apply(
          call.toolchain()
              .asFont(
                  input.glyphFile(display), Inputs.within(GlyphFile.MOST_MEGABYTES, name, bytes)));
    }
    return ofRom.apply(RomFile.parse(SourceText.decode(input.label(), bytes)));
  }

  private static FontExport plain(BitmapFont font) {
    return new FontExport(font, Map.of());
  }

  private static boolean isRomFile(String name, byte[] bytes) {
    return FileNames.extension(name).equals("rom")
        || new String(bytes, ISO_8859_1).contains(RomFile.SIGNATURE);
  }

  private static ArtInput open(Invocation call, String name) {
    if (FileNames.extension(name).isEmpty()
        && !name.equals(Inputs.STANDARD_STREAM)
        && Files.notExists(call.host().path(name))) {
      List<String> names = new ArrayList<>();
      new BuiltInNames().forEach(names::add);
      throw new BadInputException(
          null, "no ROM, font or file is named \"" + name + "\"" + Spelling.hint(name, names));
    }
    return new ArtInput(call, name);
  }
}
