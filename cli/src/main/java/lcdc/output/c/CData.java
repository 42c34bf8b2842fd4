package lcdc.output.c;

import static java.util.stream.Collectors.joining;
import static lcdc.output.c.CSource.byteLines;
import static lcdc.output.c.CSource.comment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import lcdc.compiler.CompiledStream.Changes;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.output.program.Captions;
import lcdc.output.program.LoweredField;
import lcdc.output.program.LoweredField.CodeTable;
import lcdc.output.program.LoweredField.TextFormat;
import lcdc.output.program.LoweredProgram;
import lcdc.output.program.LoweredProgram.FrameCursor;
import lcdc.output.program.LoweredProgram.LoweredCursor;
import lcdc.output.program.LoweredProgram.LoweredStream;
import lcdc.output.program.LoweredProgram.Routes;
import lcdc.output.program.SourceNames;
import lcdc.output.text.CNames;
import lcdc.output.text.Comments;
import lcdc.screen.Field.Align;
import org.jspecify.annotations.Nullable;

/** Writes a layout's own part of the C: its constants, streams, fields and routes. */
record CData(LoweredProgram program, SourceNames names, CSource out, Diagnostics diagnostics) {
  private static final int LARGEST_AVR_ARRAY = 32_767;
  private static final TextFormat NO_FORMAT = new TextFormat(Align.LEFT, 0, ' ', 10);

  void write() {
    writeNumbers();
    for (LoweredStream stream : program.streams()) {
      String name = names.stream(stream.role());
      List<Integer> bytes = stream.bytes();
      out.toBoth(comment(program.captions().ofStream(stream.compiled())));
      out.publicArray("uint8_t", name, bytes.size(), byteLines(List.of(bytes)));
      warnIfTooLong(name, bytes.size(), stream.role().location(), "the animation", diagnostics);
    }
    program.fields().forEach(this::writeField);
    writeRoutes();
    writeFrameCursors();
  }

  private void writeNumbers() {
    if (!program.screens().isEmpty()) {
      out.toHeader(comment("The screens, for " + names.prefix() + "_show.") + "\nenum {");
      for (Routes screen : program.screens()) {
        out.toHeader("  " + names.screenNumber(screen.whole().label()) + ",");
      }
      out.toHeader("  " + names.constant("no_screen") + "\n};");
    }
    if (!program.listLengths().isEmpty()) {
      out.toHeader(comment("The lengths of the lists."));
      program.listLengths().forEach((list, length) -> out.define(names.listLength(list), length));
    }
  }

  private void writeField(LoweredField field) {
    out.toBoth(comment(Captions.ofField(field)));
    field.ownTable().ifPresent(this::writeTable);
    TextFormat format = Objects.requireNonNullElse(field.kind().format(), NO_FORMAT);
    CodeTable table = field.kind().table();
    String members =
        braced(
            "LCDC_KIND_" + field.kind().label().toUpperCase(Locale.ROOT).replace(' ', '_'),
            braced(
                field.position().row(), field.position().column(), field.width(), field.height()),
            braced(
                "LCDC_ALIGN_" + format.align(),
                format.decimals(),
                "'" + format.pad() + "'",
                format.base()),
            field.followsFrames()
                ? braced(0, 0, "LCDC_CURSOR_OF_FRAME")
                : membersOf(field.cursor()),
            table == null ? 0 : table.count(),
            table == null ? "0" : names.table(table));
    out.publicArray("lcdc_field_spec", names.field(field), 1, List.of(members));
    field.kind().chars().forEach((name, codes) -> writeCharacter(field, name, codes));
  }

  private void writeTable(CodeTable table) {
    out.publicArray("uint8_t", names.table(table), table.size(), byteLines(table.rows()));
    warnIfTooLong(names.table(table), table.size(), null, "the list", diagnostics);
  }

  /** In octal, where an escape ends after three digits whatever follows it. */
  private void writeCharacter(LoweredField field, String name, List<Integer> codes) {
    StringBuilder string = new StringBuilder();
    for (int given : codes) {
      // A 0 would end the string. If 8 does not show the same glyph, ui_put turns it back.
      int code = given == 0 ? 8 : given;
      string.append('\\').append(code >> 6).append(code >> 3 & 7).append(code & 7);
    }
    String constant = names.character(field, name);
    out.define(constant, "\"" + string + "\" /* " + Comments.safe(name) + " */");
  }

  /** One short array for each screen, since one for them all could be too long for an AVR. */
  private void writeRoutes() {
    if (program.screens().isEmpty()) {
      return;
    }
    out.toImplementation(comment("The ways into each screen, for " + names.prefix() + "_show."));
    List<String> arrays = new ArrayList<>();
    for (Routes screen : program.screens()) {
      List<String> ways = new ArrayList<>();
      for (Changes way : screen.transitions()) {
        ways.add(braced(names.screenNumber(way.from().name()), names.stream(way)));
      }
      ways.add(braced(names.constant("no_screen"), names.stream(screen.whole())));
      String array = names.internal("into_" + CNames.part(screen.whole().label()));
      out.privateArray("lcdc_route", array, ways);
      arrays.add(array);
    }
    out.privateArray("lcdc_routes", names.internal("routes"), arrays);
  }

  /** The runtime searches these at every hold, so a frame that changes nothing is left out. */
  private void writeFrameCursors() {
    List<String> changes = new ArrayList<>();
    for (LoweredStream stream : program.streams()) {
      String before = "";
      for (FrameCursor frame : stream.frameCursors()) {
        String cursor = membersOf(frame.cursor());
        if (!cursor.equals(before)) {
          changes.add(braced(names.stream(stream.role()) + " + " + frame.offset(), cursor));
        }
        before = cursor;
      }
    }
    if (!changes.isEmpty()) {
      out.toImplementation(comment("The frames at which the cursor changes."));
      out.privateArray("lcdc_cursor_change", names.internal("cursor_changes"), changes);
    }
  }

  private static String membersOf(@Nullable LoweredCursor cursor) {
    return cursor == null
        ? braced(0, 0, 0)
        : braced(cursor.position().row(), cursor.position().column(), cursor.style());
  }

  private static String braced(Object... members) {
    return Stream.of(members).map(String::valueOf).collect(joining(", ", "{", "}"));
  }

  static void warnIfTooLong(
      String name, int bytes, @Nullable Location location, String source, Diagnostics diagnostics) {
    if (bytes > LARGEST_AVR_ARRAY) {
      diagnostics.warning(
          location,
          name
              + " takes "
              + bytes
              + " bytes, and avr-gcc refuses an array of over "
              + LARGEST_AVR_ARRAY
              + "; split "
              + source
              + " if the header is for an AVR");
    }
  }
}
