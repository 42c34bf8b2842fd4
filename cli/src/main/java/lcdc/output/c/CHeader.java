package lcdc.output.c;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdc.compiler.BoundField;
import lcdc.compiler.CompiledStream;
import lcdc.compiler.CompiledStream.Changes;
import lcdc.compiler.CompiledStream.Draws;
import lcdc.compiler.Program;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.display.Geometry;
import lcdc.output.program.Captions;
import lcdc.output.program.FieldSpec;
import lcdc.output.program.FieldTables;
import lcdc.output.program.NameCheck;
import lcdc.output.program.Names;
import lcdc.output.program.StreamBytes;
import lcdc.output.text.CNames;
import lcdc.output.text.Comments;
import lcdc.screen.Layout;
import lcdc.screen.Layout.Transition;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;
import org.jspecify.annotations.Nullable;

/** Writes a program and its player as one header for C99 and C++11. */
public final class CHeader {
  private static final int LARGEST_AVR_ARRAY = 32_767;

  private final Program program;
  private final Names names;
  private final Diagnostics diagnostics;
  private final CSource out = new CSource();

  private CHeader(Program program, Names names, Diagnostics diagnostics) {
    this.program = program;
    this.names = names;
    this.diagnostics = diagnostics;
  }

  /**
   * Returns the header's text.
   *
   * @param prefix what its names start with, once that has been made fit for C
   * @throws BadInputException if two names collide
   */
  public static String write(Program program, String prefix, Diagnostics diagnostics) {
    Names names = new Names(prefix);
    NameCheck.run(program, names, diagnostics);
    return new CHeader(program, names, diagnostics).text();
  }

  private String text() {
    Captions captions = new Captions(program.layout());
    CPlayer player = new CPlayer(program, names, out);
    String guard = names.internalConstant("h");
    out.comment(captions.ofFile());
    out.line("\n#ifndef " + guard + "\n#define " + guard);
    player.writeTypes();
    writeNumbers();
    program.streams().forEach(stream -> writeStream(stream, captions));
    writeFields();
    writeRoutes();
    player.writeFunctions();
    out.line("\n#endif");
    return out.toString().stripLeading();
  }

  private void writeNumbers() {
    Layout layout = program.layout();
    if (!layout.screens().isEmpty()) {
      out.comment("The screens, for " + names.prefix() + "_show.");
      out.line("enum {");
      layout.screens().forEach(screen -> out.line("  " + names.screenNumber(screen) + ","));
      out.line("  " + names.constant("no_screen") + "\n};");
    }
    if (!layout.listLengths().isEmpty()) {
      out.comment("The lengths of the lists.");
      layout.listLengths().forEach((list, length) -> out.define(names.listLength(list), length));
    }
  }

  private void writeStream(CompiledStream stream, Captions captions) {
    String name = names.stream(stream.role());
    List<Integer> bytes = StreamBytes.of(stream);
    out.comment(captions.ofStream(stream));
    out.bytes(name, List.of(bytes));
    warnIfTooLong(name, bytes.size(), stream.role().location(), "the animation");
  }

  private void writeFields() {
    Geometry geometry = program.layout().display().geometry();
    FieldTables tables = new FieldTables(names);
    for (BoundField field : program.fields()) {
      FieldSpec spec = FieldSpec.of(field, geometry);
      out.comment(Captions.ofField(spec));
      String table = tables.nameOf(spec, name -> writeTable(name, spec)).orElse("0");
      out.line(CSource.flashArray("lcdc_field_spec", names.field(field)) + "{");
      out.line("  " + membersOf(spec) + ", " + table + "\n}};");
      spec.characters(geometry).forEach((name, codes) -> writeCharacter(field, name, codes));
    }
  }

  private void writeTable(String name, FieldSpec spec) {
    out.bytes(name, spec.table());
    warnIfTooLong(name, spec.tableSize(), null, "the list");
  }

  private static String membersOf(FieldSpec spec) {
    PlacedField placed = spec.placed();
    FieldSpec.Format format = spec.format();
    Cursor cursor = spec.bound().cursor();
    return String.join(
        ", ",
        "LCDC_KIND_" + spec.kind(),
        braced(placed.row(), placed.column(), spec.field().width(), spec.field().height()),
        braced(
            "LCDC_ALIGN_" + format.align(),
            format.decimals(),
            "'" + format.pad() + "'",
            format.base()),
        cursor == null
            ? braced(0, 0, 0)
            : braced(cursor.row(), cursor.column(), spec.cursorStyle()),
        String.valueOf(spec.count()));
  }

  private static String braced(Object... members) {
    return Stream.of(members).map(String::valueOf).collect(joining(", ", "{", "}"));
  }

  /** In octal, where an escape ends after three digits whatever follows it. */
  private void writeCharacter(BoundField field, String name, List<Integer> codes) {
    StringBuilder string = new StringBuilder();
    for (int code : codes) {
      string.append('\\').append(code >> 6).append(code >> 3 & 7).append(code & 7);
    }
    String comment = "/* " + Comments.safe(name) + " */";
    out.define(names.character(field, name), "\"" + string + "\" " + comment);
  }

  /** One short array for each screen, since one for them all could be too long for an AVR. */
  private void writeRoutes() {
    List<Screen> screens = program.layout().screens();
    if (screens.isEmpty()) {
      return;
    }
    Map<String, List<String>> routesInto = new HashMap<>();
    for (Transition transition : program.layout().transitions()) {
      String stream = names.stream(new Changes(transition));
      routesInto
          .computeIfAbsent(transition.to().name(), to -> new ArrayList<>())
          .add(braced(names.screenNumber(transition.from()), stream));
    }
    out.comment("The ways into each screen, for " + names.prefix() + "_show.");
    for (Screen screen : screens) {
      out.line(CSource.flashArray("lcdc_route", routesName(screen)));
      routesInto.getOrDefault(screen.name(), List.of()).forEach(way -> out.line("  " + way + ","));
      out.line(
          "  " + braced(names.constant("no_screen"), names.stream(new Draws(screen))) + "\n};");
    }
    out.line(CSource.flashArray("lcdc_routes", names.internal("routes")));
    screens.forEach(screen -> out.line("  " + routesName(screen) + ","));
    out.line("};");
  }

  private String routesName(Screen screen) {
    return names.internal("into_" + CNames.part(screen.name()));
  }

  private void warnIfTooLong(String name, int bytes, @Nullable Location location, String source) {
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
