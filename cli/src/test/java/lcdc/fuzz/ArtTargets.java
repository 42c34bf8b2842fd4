package lcdc.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Jimfs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Geometry;
import lcdc.font.BdfWriter;
import lcdc.font.BitmapFont;
import lcdc.font.FontFile;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.glyphfile.GlyphFile;
import lcdc.image.ImageConverter;
import lcdc.image.decode.ImageFile;
import lcdc.image.dots.ImageOptions;
import lcdc.layout.value.LayoutFiles;
import lcdc.output.glyph.GlyphFormat;
import lcdc.output.glyph.GlyphSheet;
import lcdc.output.glyph.NamedArt;
import lcdc.testing.Pictures;

/** The seeds and the readers of the targets for fonts, glyph files and artwork. */
final class ArtTargets {
  private static final Display DISPLAY = Displays.of(Geometry.ALL.get(0));
  private static final Path EMPTY_FOLDER = Jimfs.newFileSystem().getPath("");

  private static final String SKETCH =
      """
      #define UP {4, 14, 21, 4, 4, 4, 4, 0}
      const byte Icons::cup[8] PROGMEM = {B01010, (byte) 0, 0b1'1110, 023u}; // rim
      icons = {"bell": bytearray(b"\\x04\\x0e\\16\\n\\x1f\\0\\4\\0"), 2: (1, 2, 3, 4, 5, 6, 7, 8)}
      lcd.create_char(0, [31, 17, 17, 17, 17, 17, 31, 0xFF]) '''text'''
      """;

  private static final List<String> OPTIONS =
      List.of(
          "cells=1x1",
          "cells=3x2",
          "scale=2",
          "tile=8x8",
          "tile=5x3",
          "margin=1",
          "gap=1,0",
          "pick=1",
          "trim=true",
          "invert=true",
          "light=true",
          "threshold=auto",
          "threshold=alpha",
          "threshold=0",
          "dither=true",
          "stretch=true");

  private ArtTargets() {}

  static void readFont(byte[] input) {
    BitmapFont font = new FontFile("input", "--size N").read(input, OptionalInt.empty());
    font.glyph('F', DISPLAY.rom(), DISPLAY.font());
    font.glyph('ż', DISPLAY.rom(), DISPLAY.font());
    if (input.length > 0 && input[0] != 0 && input.length % 4 == 0) {
      assertThat(BdfWriter.write(font, "input", "fuzzed", Map.of())).endsWith("ENDFONT\n");
    }
  }

  static List<byte[]> glyphFiles() {
    Glyph glyph = Glyph.of(4, 14, 31);
    Grid<Symbol> mixed = Grid.ofRow(List.of(new Symbol.Custom(glyph), new Symbol.Code('A')));
    List<NamedArt> drawings =
        List.of(
            NamedArt.ofCharacter("ż", glyph),
            NamedArt.exact("two", "two", Grid.filled(1, 2, glyph)),
            NamedArt.approximate("mixed", "mixed", mixed, 3));
    List<byte[]> files = new ArrayList<>(List.of(SKETCH.getBytes(UTF_8)));
    for (GlyphFormat format : GlyphFormat.values()) {
      files.add(write(drawings, format));
    }
    return files;
  }

  static void readGlyphs(byte[] input) {
    LayoutFiles files = new LayoutFiles(EMPTY_FOLDER, file -> {});
    Diagnostics diagnostics = new Diagnostics();
    GlyphFile file = new GlyphFile("input", "input", files, DISPLAY, diagnostics);
    Optional<List<NamedArt>> drawings = diagnostics.attempt(() -> file.read(input));
    diagnostics.throwIfErrors();
    assertThat(write(drawings.orElseThrow(), GlyphFormat.C)).isNotEmpty();
  }

  private static byte[] write(List<NamedArt> drawings, GlyphFormat format) {
    return new GlyphSheet(drawings, DISPLAY.font(), DISPLAY.rom()).write(format, new Diagnostics());
  }

  static List<byte[]> artworks() {
    return List.of(
        "\2\1\30\1 zz z  zzz   z z".getBytes(UTF_8), "\10\10\1\4 az a zz".getBytes(UTF_8));
  }

  /** Two bytes choose the options, two the width and enlargement, and the rest are pixels. */
  static void convert(byte[] input) {
    if (input.length < 5) {
      return;
    }
    ImageOptions options = ImageOptions.DEFAULT;
    for (int i = 0; i < OPTIONS.size(); i++) {
      String[] option = OPTIONS.get(i).split("=", 2);
      options =
          (input[i / 8] >> (i % 8) & 1) == 0 ? options : options.with(option[0], option[1], null);
    }
    int width = 1 + (input[2] & 31);
    int scale = 1 + (input[3] & 7);
    int height = Math.min(32, 1 + (input.length - 5) / width);
    byte[] png =
        Pictures.png(
            Pictures.draw(
                width * scale,
                height * scale,
                (x, y) -> {
                  int pixel = input[Math.min(input.length - 1, 4 + y / scale * width + x / scale)];
                  return pixel < 0 ? pixel << 25 : Pictures.BLACK | pixel * 0x020202;
                }));
    new ImageConverter(options, DISPLAY.rom(), DISPLAY.font(), new Diagnostics())
        .frames(ImageFile.of("input", png));
  }
}
