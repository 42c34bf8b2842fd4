package lcdc.output.glyph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.output.text.HexDump;
import lcdc.output.text.IntelHex;

/** All the drawings of one output. */
public final class GlyphSheet {
  private final List<GlyphTable> tables = new ArrayList<>();
  private final FontSize font;
  private final int glyphCount;

  /** The drawings share CGRAM if they fit into it together. Otherwise each starts at slot 0. */
  public GlyphSheet(List<Drawing> drawings, FontSize font, Rom rom) {
    this.font = font;
    this.glyphCount = drawings.stream().mapToInt(drawing -> drawing.glyphs().size()).sum();
    UniqueNames names = new UniqueNames();
    int slot = 0;
    for (Drawing drawing : drawings) {
      tables.add(new GlyphTable(drawing, names.claim(drawing.name()), slot, font, rom));
      slot += glyphCount <= font.slots() ? drawing.glyphs().size() : 0;
    }
  }

  /** The file's content. A map that the format has no place for becomes a note. */
  public byte[] write(GlyphFormat format, Diagnostics diagnostics) {
    if (format.assignsSlots()) {
      requireSlotForEach(format);
    }
    for (GlyphTable table : tables) {
      if (table.drawing().needsMap() && !format.holdsMaps()) {
        diagnostics.note(null, table.caption() + "\n" + String.join("\n", table.mapInWords()));
      }
    }
    return switch (format) {
      case BIN -> bytes();
      case HEX -> utf8(HexDump.of(bytes()));
      case IHEX -> utf8(IntelHex.of(bytes()));
      case C -> utf8(GlyphSource.c(tables));
      case ASM -> utf8(GlyphSource.asm(tables));
      case PYTHON -> utf8(GlyphSource.python(tables));
      case JSON -> utf8(GlyphJson.of(tables));
      case YAML -> utf8(GlyphConfig.layout(tables));
      case ESPHOME -> utf8(GlyphConfig.esphome(tables));
      case KLIPPER -> utf8(GlyphConfig.klipper(tables));
      case DOTS -> utf8(tables.stream().map(GlyphTable::art).collect(joining("\n")));
    };
  }

  private void requireSlotForEach(GlyphFormat format) {
    if (glyphCount > font.slots()) {
      String cure =
          tables.size() == 1
              ? "add --max-glyphs " + font.slots() + " to approximate the picture"
              : "convert fewer at a time";
      throw new BadInputException(
          null,
          String.format(
              Locale.ROOT,
              "-f %s needs a slot for each of %d glyphs, and the display has %d; %s",
              format,
              glyphCount,
              font.slots(),
              cure));
    }
  }

  private byte[] bytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (GlyphTable table : tables) {
      for (Glyph glyph : table.glyphs()) {
        for (int row : table.bytes(glyph)) {
          bytes.write(row);
        }
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }
}
