package lcdc.output.glyph;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.output.text.Json;

/** Glyphs as data for scripts. */
final class GlyphJson {
  private GlyphJson() {}

  static String of(List<GlyphTable> tables) {
    return Json.document(
        json -> {
          json.writeStartObject();
          json.writeStringField("font", tables.get(0).font().toString());
          json.writeArrayFieldStart("pictures");
          for (GlyphTable table : tables) {
            writePicture(table, json);
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  private static void writePicture(GlyphTable table, JsonGenerator json) throws IOException {
    Drawing drawing = table.drawing();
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
