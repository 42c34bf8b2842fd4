package lcdc.output.glyph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.image.CellPicture;
import lcdc.output.glyph.GlyphTable.UniqueNames;
import lcdc.output.text.HexText;
import lcdc.output.text.Json;
import lcdc.output.text.Writable;

/** All the drawings of one output. */
public final class GlyphSheet {
  private final List<GlyphTable> tables = new ArrayList<>();
  private final FontSize font;
  private final int glyphCount;

  /** The drawings share CGRAM if they fit into it together. Otherwise each starts at slot 0. */
  public GlyphSheet(List<NamedArt> drawings, FontSize font, Rom rom) {
    this.font = font;
    this.glyphCount = drawings.stream().mapToInt(drawing -> drawing.glyphs().size()).sum();
    UniqueNames names = new UniqueNames();
    int slot = 0;
    for (NamedArt drawing : drawings) {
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
      case HEX -> utf8(HexText.dump(bytes()));
      case IHEX -> utf8(HexText.intel(bytes()));
      case C -> utf8(GlyphSource.c(tables));
      case ASM -> utf8(GlyphSource.asm(tables));
      case PYTHON -> utf8(GlyphSource.python(tables));
      case JSON -> json().bytes();
      case YAML -> utf8(GlyphSource.layout(tables));
      case ESPHOME -> utf8(GlyphSource.esphome(tables));
      case KLIPPER -> utf8(GlyphSource.klipper(tables));
      case PNG -> CellPicture.png(tables.stream().map(GlyphTable::dots).toList(), font);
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

  private Writable json() {
    return Json.document(
        json -> {
          json.writeStartObject();
          json.writeStringField("font", font.toString());
          json.writeArrayFieldStart("pictures");
          for (GlyphTable table : tables) {
            writePicture(table, json);
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  private static void writePicture(GlyphTable table, JsonGenerator json) throws IOException {
    NamedArt drawing = table.drawing();
    json.writeStartObject();
    json.writeStringField("name", table.name());
    json.writeStringField("source", drawing.title());
    json.writeNumberField("columns", drawing.cells().columns());
    json.writeNumberField("rows", drawing.cells().rows());
    json.writeArrayFieldStart("glyphs");
    for (Glyph glyph : table.glyphs()) {
      json.writeArray(table.bytes(glyph), 0, table.font().bytesPerSlot());
    }
    json.writeEndArray();
    if (drawing.needsMap()) {
      writeMap(table, json);
    }
    json.writeEndObject();
  }

  private static void writeMap(GlyphTable table, JsonGenerator json) throws IOException {
    json.writeStringField("rom", table.rom().name());
    json.writeNumberField("first_slot", table.firstSlot());
    json.writeNumberField("wrong_dots", table.drawing().wrongDots().getAsInt());
    json.writeArrayFieldStart("map");
    Grid<Integer> map = table.map();
    for (int row = 0; row < map.rows(); row++) {
      json.writeArray(map.row(row).stream().mapToInt(code -> code).toArray(), 0, map.columns());
    }
    json.writeEndArray();
  }
}
