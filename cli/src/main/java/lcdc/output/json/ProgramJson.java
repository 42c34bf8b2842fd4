package lcdc.output.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdc.compiler.BoundField;
import lcdc.compiler.CompiledStream;
import lcdc.compiler.CompiledStream.Changes;
import lcdc.compiler.CompiledStream.Draws;
import lcdc.compiler.CompiledStream.Plays;
import lcdc.compiler.CompiledStream.Role;
import lcdc.compiler.Program;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.output.backend.OutputFile;
import lcdc.output.backend.PrintOptions;
import lcdc.output.backend.Printer;
import lcdc.output.program.FieldSpec;
import lcdc.output.program.StreamBytes;
import lcdc.output.text.Json;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen.Cursor;
import org.jspecify.annotations.Nullable;

/** Writes a program's data as JSON, under the names that the layout gave. */
public final class ProgramJson implements Printer.OfProgram {
  @Override
  public List<OutputFile> print(Program program, PrintOptions options, Diagnostics diagnostics) {
    return List.of(OutputFile.ofText(options.fileName(), Document.write(program)));
  }

  private static final class Document {
    private static final int VERSION = 1;

    private final JsonGenerator json;
    private final Geometry geometry;

    private Document(JsonGenerator json, Geometry geometry) {
      this.json = json;
      this.geometry = geometry;
    }

    static String write(Program program) {
      Geometry geometry = program.layout().display().geometry();
      return Json.document(json -> new Document(json, geometry).writeProgram(program));
    }

    private void writeProgram(Program program) throws IOException {
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      writeDisplay(program.layout().display());
      json.writeArrayFieldStart("streams");
      for (CompiledStream stream : program.streams()) {
        writeStream(stream);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("fields");
      for (BoundField field : program.fields()) {
        writeField(FieldSpec.of(field, geometry));
      }
      json.writeEndArray();
      json.writeObjectFieldStart("lists");
      for (Map.Entry<String, Integer> list : program.layout().listLengths().entrySet()) {
        json.writeNumberField(list.getKey(), list.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
    }

    private void writeDisplay(Display display) throws IOException {
      json.writeObjectFieldStart("display");
      json.writeStringField("size", geometry.name());
      json.writeNumberField("columns", geometry.columns());
      json.writeNumberField("rows", geometry.rows());
      json.writeStringField("rom", display.rom().name());
      json.writeStringField("font", display.font().toString());
      json.writeStringField("bus", display.bus().keyword());
      json.writeNumberField("command_us", display.timing().commandMicros());
      json.writeNumberField("data_us", display.timing().dataMicros());
      json.writeNumberField("clear_us", display.timing().clearMicros());
      json.writeEndObject();
    }

    private void writeStream(CompiledStream stream) throws IOException {
      Role role = stream.role();
      json.writeStartObject();
      json.writeStringField("name", role.label());
      if (role instanceof Changes changes) {
        json.writeStringField("kind", "transition");
        json.writeStringField("from", changes.from().name());
        json.writeStringField("to", changes.to().name());
      } else if (role instanceof Plays plays) {
        json.writeStringField("kind", "animation");
        json.writeNumberField("frames", plays.animation().frames().size());
        json.writeBooleanField("loop", plays.animation().loops());
      } else {
        json.writeStringField("kind", role instanceof Draws ? "screen" : role.label());
      }
      json.writeNumberField("instructions", stream.cost().instructions());
      json.writeNumberField("time_us", stream.cost().micros());
      json.writeBooleanField("optimal", stream.optimal());
      json.writeFieldName("bytes");
      writeNumbers(StreamBytes.of(stream));
      json.writeEndObject();
    }

    private void writeField(FieldSpec spec) throws IOException {
      PlacedField placed = spec.placed();
      json.writeStartObject();
      json.writeStringField("name", spec.field().name());
      json.writeStringField("screen", spec.bound().owner());
      json.writeStringField("kind", spec.kind().label());
      json.writeNumberField("row", placed.row());
      json.writeNumberField("column", placed.column());
      json.writeNumberField("width", spec.field().width());
      json.writeNumberField("height", spec.field().height());
      json.writeNumberField("controller", geometry.controllerOf(placed.row()));
      json.writeNumberField("address", geometry.addressOf(placed.row(), placed.column()));
      writeCursor(spec.bound().cursor());
      if (spec.kind().showsNumbers()) {
        writeFormat(spec.format());
      }
      writeCodes(spec);
      json.writeEndObject();
    }

    private void writeCursor(@Nullable Cursor cursor) throws IOException {
      if (cursor != null) {
        json.writeObjectFieldStart("cursor");
        json.writeNumberField("row", cursor.row());
        json.writeNumberField("column", cursor.column());
        json.writeNumberField("address", geometry.addressOf(cursor.row(), cursor.column()));
        json.writeEndObject();
      }
    }

    private void writeFormat(FieldSpec.Format format) throws IOException {
      json.writeStringField("align", format.align().name().toLowerCase(Locale.ROOT));
      json.writeNumberField("decimals", format.decimals());
      json.writeStringField("pad", String.valueOf(format.pad()));
      json.writeNumberField("base", format.base());
    }

    private void writeCodes(FieldSpec spec) throws IOException {
      if (spec.kind() == FieldSpec.Kind.TEXT) {
        json.writeObjectFieldStart("chars");
        for (Map.Entry<String, List<Integer>> entry : spec.characters(geometry).entrySet()) {
          json.writeFieldName(entry.getKey());
          writeNumbers(entry.getValue());
        }
        json.writeEndObject();
      } else {
        json.writeArrayFieldStart("table");
        for (List<Integer> row : spec.table()) {
          writeNumbers(row);
        }
        json.writeEndArray();
      }
    }

    private void writeNumbers(List<Integer> numbers) throws IOException {
      json.writeStartArray();
      for (int number : numbers) {
        json.writeNumber(number);
      }
      json.writeEndArray();
    }
  }
}
