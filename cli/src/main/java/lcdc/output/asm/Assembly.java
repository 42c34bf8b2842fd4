package lcdc.output.asm;

import java.util.List;
import java.util.Optional;
import lcdc.compiler.BoundField;
import lcdc.compiler.CompiledStream;
import lcdc.compiler.Program;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Geometry;
import lcdc.display.Timing;
import lcdc.output.backend.OutputFile;
import lcdc.output.backend.PrintOptions;
import lcdc.output.backend.Printer;
import lcdc.output.program.Captions;
import lcdc.output.program.FieldSpec;
import lcdc.output.program.FieldTables;
import lcdc.output.program.NameCheck;
import lcdc.output.program.Names;
import lcdc.output.program.StreamBytes;
import lcdc.screen.Layout;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen.Cursor;

/** Writes a program's data as labels, {@code .byte} lines and equates, for ca65 and GNU as. */
public final class Assembly implements Printer.OfProgram {
  @Override
  public List<OutputFile> print(Program program, PrintOptions options, Diagnostics diagnostics) {
    return List.of(
        OutputFile.ofText(
            options.fileName(), Source.write(program, options.prefix(), diagnostics)));
  }

  private static final class Source {
    private static final int BYTES_PER_LINE = 16;

    private final Program program;
    private final Geometry geometry;
    private final Names names;
    private final StringBuilder out = new StringBuilder();

    private Source(Program program, Names names) {
      this.program = program;
      this.geometry = program.layout().display().geometry();
      this.names = names;
    }

    /** Returns the source's text. */
    static String write(Program program, String prefix, Diagnostics diagnostics) {
      Names names = new Names(prefix);
      NameCheck.run(program, names, diagnostics);
      return new Source(program, names).text();
    }

    private String text() {
      Captions captions = new Captions(program.layout());
      comment(captions.ofFile());
      writeNumbers();
      for (CompiledStream stream : program.streams()) {
        comment(captions.ofStream(stream));
        bytes(names.stream(stream.role()), List.of(StreamBytes.of(stream)));
      }
      FieldTables tables = new FieldTables(names);
      program.fields().forEach(field -> writeField(FieldSpec.of(field, geometry), tables));
      return out.toString().stripLeading();
    }

    private void writeNumbers() {
      Layout layout = program.layout();
      Timing timing = layout.display().timing();
      comment(List.of("The display, and the microseconds that a player must wait."));
      equate(names.constant("columns"), geometry.columns());
      equate(names.constant("rows"), geometry.rows());
      equate(names.constant("command_us"), timing.commandMicros());
      equate(names.constant("data_us"), timing.dataMicros());
      equate(names.constant("clear_us"), timing.clearMicros());
      comment(List.of("The screens, and the lengths of the lists."));
      for (int i = 0; i < layout.screens().size(); i++) {
        equate(names.screenNumber(layout.screens().get(i)), i);
      }
      equate(names.constant("no_screen"), layout.screens().size());
      layout.listLengths().forEach((list, length) -> equate(names.listLength(list), length));
    }

    /** Its equates add one word to the field's name, so they are as unique as that is. */
    private void writeField(FieldSpec spec, FieldTables tables) {
      PlacedField placed = spec.placed();
      String name = names.field(spec.bound());
      comment(List.of(Captions.ofField(spec)));
      equate(name + "_row", placed.row());
      equate(name + "_column", placed.column());
      equate(name + "_width", spec.field().width());
      equate(name + "_height", spec.field().height());
      equate(name + "_address", geometry.addressOf(placed.row(), placed.column()));
      Cursor cursor = spec.bound().cursor();
      if (cursor != null) {
        equate(name + "_cursor", geometry.addressOf(cursor.row(), cursor.column()));
      }
      if (spec.kind().showsNumbers()) {
        writeFormat(name, spec.format());
      }
      Optional<String> table = tables.nameOf(spec, label -> bytes(label, spec.table()));
      if (table.isPresent()) {
        equate(name + "_count", spec.count());
        equate(name + "_table", table.get());
      }
      spec.characters(geometry).forEach((key, codes) -> writeCharacter(spec.bound(), key, codes));
    }

    private void writeFormat(String field, FieldSpec.Format format) {
      // As in the header: how many halves of the spare cells go before a text.
      equate(field + "_align", format.align().cellsBefore(2));
      equate(field + "_decimals", format.decimals());
      equate(field + "_pad", (int) format.pad());
      equate(field + "_base", format.base());
    }

    private void writeCharacter(BoundField field, String key, List<Integer> codes) {
      String name = names.character(field, key);
      if (codes.size() == 1) {
        equate(name, codes.get(0));
      } else {
        bytes(name, List.of(codes, List.of(0)));
      }
    }

    /** To ca65 the semicolon starts the comment; to GNU as on most chips only the rest is one. */
    private void comment(List<String> lines) {
      out.append('\n');
      lines.forEach(line -> out.append("; /* ").append(line).append(" */\n"));
    }

    private void equate(String name, Object value) {
      out.append(name).append(" = ").append(value).append('\n');
    }

    private void bytes(String label, List<List<Integer>> rows) {
      out.append(label).append(':');
      for (List<Integer> row : rows) {
        for (int i = 0; i < row.size(); i++) {
          out.append(i % BYTES_PER_LINE == 0 ? "\n  .byte " : ", ").append(row.get(i));
        }
      }
      out.append('\n');
    }
  }
}
