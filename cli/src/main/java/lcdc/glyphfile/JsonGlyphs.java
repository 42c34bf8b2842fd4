package lcdc.glyphfile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.glyphfile.NumberArray.Evidence;
import lcdc.output.glyph.NamedArt;

/** Reads the JSON that {@code lcdc glyph} writes. */
record JsonGlyphs(SourceText source, ArrayGlyphs arrays, JsonParser json) {
  static List<NamedArt> read(SourceText source, ArrayGlyphs arrays) {
    try (JsonParser json = new JsonFactory().createParser(source.text())) {
      return new JsonGlyphs(source, arrays, json).document();
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new BadInputException(
          at == null
              ? new Location.WholeFile(source.name())
              : source.locate(at.getLineNr(), at.getColumnNr()),
          "this is not the JSON that lcdc glyph writes; it is damaged or cut off here");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<NamedArt> document() throws IOException {
    List<NamedArt> drawings = new ArrayList<>();
    json.nextToken();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      if (key.equals("font")) {
        GlyphFile.requireFont(json.getText(), arrays.font(), here());
      } else if (key.equals("pictures")) {
        while (json.nextToken() == JsonToken.START_OBJECT) {
          drawings.add(picture());
        }
      } else {
        json.skipChildren();
      }
    }
    return drawings;
  }

  private NamedArt picture() throws IOException {
    Location.InText start = here();
    Map<String, String> words = new HashMap<>();
    Map<String, List<List<Integer>>> tables = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (json.nextToken() == JsonToken.START_ARRAY) {
        tables.put(key, table());
      } else {
        words.put(key, json.getText());
        json.skipChildren();
      }
    }
    String name = words.getOrDefault("name", "picture");
    String title = words.getOrDefault("source", name);
    NumberArray rows =
        new NumberArray(name, start, tables.getOrDefault("glyphs", List.of()), Evidence.CERTAIN);
    List<Glyph> glyphs = arrays.glyphsOf(rows).orElse(List.of());
    List<List<Integer>> map = tables.get("map");
    if (map != null) {
      Grid<Integer> codes = grid(map.stream().flatMap(List::stream).toList(), words, start);
      String rom = words.getOrDefault("rom", arrays.rom().name());
      return NamedArt.approximate(
          title,
          name,
          arrays.symbols(codes, glyphs, number(words, "first_slot", 0), rom, start),
          number(words, "wrong_dots", 0));
    }
    NamedArt art = GlyphFile.named(name, grid(glyphs, words, start));
    return art.isCharacter() ? art : NamedArt.exact(title, name, grid(glyphs, words, start));
  }

  private List<List<Integer>> table() throws IOException {
    List<List<Integer>> table = new ArrayList<>();
    while (json.nextToken() == JsonToken.START_ARRAY) {
      List<Integer> row = new ArrayList<>();
      while (json.nextToken() == JsonToken.VALUE_NUMBER_INT && json.getIntValue() >= 0) {
        row.add(json.getIntValue());
      }
      requireEndOfList("a whole number from 0 to 255");
      table.add(row);
    }
    requireEndOfList("a list of numbers");
    return table;
  }

  private void requireEndOfList(String expected) {
    if (json.currentToken() != JsonToken.END_ARRAY) {
      throw new BadInputException(here(), "this must be " + expected);
    }
  }

  private static <T> Grid<T> grid(List<T> cells, Map<String, String> words, Location start) {
    int columns = number(words, "columns", cells.size());
    int rows = number(words, "rows", 1);
    if (cells.isEmpty() || (long) columns * rows != cells.size()) {
      throw new BadInputException(
          start, "this picture is " + columns + "x" + rows + " cells, and has " + cells.size());
    }
    return new Grid<>(columns, rows, cells);
  }

  private static int number(Map<String, String> words, String key, int otherwise) {
    return NumberArray.number(words.getOrDefault(key, "")).orElse(otherwise);
  }

  private Location.InText here() {
    JsonLocation at = json.currentTokenLocation();
    return source.locate(at.getLineNr(), at.getColumnNr());
  }
}
