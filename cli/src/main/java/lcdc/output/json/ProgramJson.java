package lcdc.output.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdc.compiler.CompiledStream.Changes;
import lcdc.compiler.CompiledStream.Draws;
import lcdc.compiler.CompiledStream.Plays;
import lcdc.compiler.CompiledStream.StreamRole;
import lcdc.compiler.Optimality;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.display.Driver;
import lcdc.output.backend.Backend.OutputFile;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.output.backend.Backend.Printer;
import lcdc.output.program.LoweredField;
import lcdc.output.program.LoweredField.CodeTable;
import lcdc.output.program.LoweredField.TextFormat;
import lcdc.output.program.LoweredProgram;
import lcdc.output.program.LoweredProgram.AddressMap;
import lcdc.output.program.LoweredProgram.FrameCursor;
import lcdc.output.program.LoweredProgram.LoweredCursor;
import lcdc.output.program.LoweredProgram.LoweredStream;
import lcdc.output.text.Json;
import lcdc.plan.Goal;
import lcdc.stream.Cost;
import org.jspecify.annotations.Nullable;

/** Writes a program's data as JSON, under the names that the layout gave. */
public final class ProgramJson implements Printer.OfProgram {
  private static final int VERSION = 1;

  private static final List<String> CURSOR_STYLES = List.of("none", "blink", "underline", "both");

  @Override
  public List<OutputFile> print(
      LoweredProgram program, PrintOptions options, Diagnostics diagnostics) {
    return List.of(
        new OutputFile(options.fileName(), Json.document(json -> writeProgram(program, json))));
  }

  private static void writeProgram(LoweredProgram program, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("version", VERSION);
    writeDisplay(program.display(), program.addresses(), json);
    json.writeArrayFieldStart("streams");
    for (LoweredStream stream : program.streams()) {
      writeStream(stream, json);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("fields");
    for (LoweredField field : program.fields()) {
      writeField(field, json);
    }
    json.writeEndArray();
    json.writeObjectFieldStart("lists");
    for (Map.Entry<String, Integer> list : program.listLengths().entrySet()) {
      json.writeNumberField(list.getKey(), list.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeDisplay(Display display, AddressMap addresses, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart("display");
    json.writeStringField("size", display.geometry().name());
    json.writeNumberField("columns", addresses.columns());
    json.writeNumberField("rows", addresses.rows());
    json.writeStringField("rom", display.rom().name());
    json.writeStringField("font", display.font().toString());
    json.writeStringField("bus", display.bus().keyword());
    json.writeNumberField("command_us", display.timing().commandMicros());
    json.writeNumberField("data_us", display.timing().dataMicros());
    json.writeNumberField("clear_us", display.timing().clearMicros());
    json.writeNumberField("controllers", addresses.controllers());
    json.writeFieldName("row_addresses");
    writeNumbers(addresses.rowStarts(), json);
    if (addresses.splitColumn() != 0) {
      json.writeObjectFieldStart("split");
      json.writeNumberField("column", addresses.splitColumn());
      json.writeNumberField("address", addresses.splitAddress());
      json.writeEndObject();
    }
    Driver driver = display.driver();
    if (driver != null) {
      json.writeObjectFieldStart("driver");
      json.writeStringField("name", driver.name());
      json.writeNumberField("write_us", driver.writeMicros());
      json.writeNumberField("covered_us", driver.coveredMicros());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void writeStream(LoweredStream stream, JsonGenerator json) throws IOException {
    StreamRole role = stream.role();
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
    json.writeNumberField("instructions", stream.compiled().cost().instructions());
    json.writeNumberField("time_us", stream.compiled().cost().micros());
    json.writeBooleanField("optimal", stream.compiled().optimal());
    json.writeFieldName("bytes");
    writeNumbers(stream.bytes(), json);
    if (!stream.frameCursors().isEmpty()) {
      json.writeArrayFieldStart("cursors");
      for (FrameCursor frame : stream.frameCursors()) {
        writeCursor(frame.cursor(), json);
      }
      json.writeEndArray();
    }
    Optimality optimality = stream.compiled().optimality();
    if (optimality != null) {
      writeBound(optimality, json);
    }
    json.writeEndObject();
  }

  private static void writeBound(Optimality optimality, JsonGenerator json) throws IOException {
    if (optimality.measure() == Goal.Measure.SIZE) {
      json.writeNumberField("bound_bytes", optimality.bound());
      return;
    }
    if (optimality.isOfLap()) {
      json.writeNumberField("lap_us", Cost.micros(optimality.cost()));
      json.writeBooleanField("lap_optimal", optimality.meetsBound());
    }
    json.writeNumberField("bound_us", Cost.micros(optimality.bound()));
  }

  private static void writeField(LoweredField field, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", field.name());
    json.writeStringField("screen", field.owner());
    json.writeStringField("kind", field.kind().label());
    json.writeNumberField("row", field.position().row());
    json.writeNumberField("column", field.position().column());
    json.writeNumberField("width", field.width());
    json.writeNumberField("height", field.height());
    json.writeNumberField("controller", field.position().controller());
    json.writeNumberField("address", field.position().address());
    if (field.split() != 0) {
      json.writeNumberField("split", field.split());
    }
    if (field.cursor() != null) {
      json.writeFieldName("cursor");
      writeCursor(field.cursor(), json);
    }
    if (field.followsFrames()) {
      json.writeBooleanField("cursor_follows_frames", true);
    }
    writeKind(field.kind(), json);
    json.writeEndObject();
  }

  private static void writeCursor(@Nullable LoweredCursor cursor, JsonGenerator json)
      throws IOException {
    if (cursor == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeNumberField("row", cursor.position().row());
    json.writeNumberField("column", cursor.position().column());
    json.writeNumberField("address", cursor.position().address());
    json.writeNumberField("controller", cursor.position().controller());
    json.writeStringField("style", CURSOR_STYLES.get(cursor.style()));
    json.writeEndObject();
  }

  private static void writeKind(LoweredField.FieldKind kind, JsonGenerator json)
      throws IOException {
    TextFormat format = kind.format();
    if (format != null) {
      json.writeStringField("align", format.align().name().toLowerCase(Locale.ROOT));
      json.writeNumberField("decimals", format.decimals());
      json.writeStringField("pad", String.valueOf(format.pad()));
      json.writeNumberField("base", format.base());
    }
    CodeTable table = kind.table();
    if (table == null || !kind.chars().isEmpty()) {
      json.writeObjectFieldStart("chars");
      for (Map.Entry<String, List<Integer>> entry : kind.chars().entrySet()) {
        json.writeFieldName(entry.getKey());
        writeNumbers(entry.getValue(), json);
      }
      json.writeEndObject();
    }
    if (table != null) {
      json.writeArrayFieldStart("table");
      for (List<Integer> row : table.rows()) {
        writeNumbers(row, json);
      }
      json.writeEndArray();
    }
  }

  private static void writeNumbers(List<Integer> numbers, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (int number : numbers) {
      json.writeNumber(number);
    }
    json.writeEndArray();
  }
}
