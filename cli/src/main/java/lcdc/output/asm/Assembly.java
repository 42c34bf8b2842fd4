package lcdc.output.asm;

import java.util.List;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.ControllerProfile.Timing;
import lcdc.output.backend.Backend.OutputFile;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.output.backend.Backend.Printer;
import lcdc.output.program.Captions;
import lcdc.output.program.LoweredField;
import lcdc.output.program.LoweredField.CodeTable;
import lcdc.output.program.LoweredField.TextFormat;
import lcdc.output.program.LoweredProgram;
import lcdc.output.program.LoweredProgram.AddressMap;
import lcdc.output.program.LoweredProgram.CellPosition;
import lcdc.output.program.LoweredProgram.FrameCursor;
import lcdc.output.program.LoweredProgram.LoweredCursor;
import lcdc.output.program.LoweredProgram.LoweredStream;
import lcdc.output.program.NameCheck;
import lcdc.output.program.SourceNames;
import lcdc.output.text.LongText;

/** Writes a program's data as labels, {@code .byte} lines and equates, for ca65 and GNU as. */
public final class Assembly implements Printer.OfProgram {
  @Override
  public List<OutputFile> print(
      LoweredProgram program, PrintOptions options, Diagnostics diagnostics) {
    SourceNames names = NameCheck.names(program, options.prefix(), diagnostics);
    AsmSource out = new AsmSource();
    out.comment(program.captions().ofFile());
    writeNumbers(program, names, out);
    for (LoweredStream stream : program.streams()) {
      out.comment(program.captions().ofStream(stream.compiled()));
      out.bytes(names.stream(stream.role()), List.of(stream.bytes()));
      if (!stream.frameCursors().isEmpty()) {
        out.comment(List.of("The cursor of each frame: its address, style and controller."));
        out.bytes(
            names.frameCursors(stream.role().label()),
            stream.frameCursors().stream().map(Assembly::bytesOf).toList());
      }
    }
    for (LoweredField field : program.fields()) {
      writeField(field, names, out);
    }
    return List.of(new OutputFile(options.fileName(), out.text));
  }

  private static void writeNumbers(LoweredProgram program, SourceNames names, AsmSource out) {
    AddressMap addresses = program.addresses();
    Timing timing = program.display().timing();
    out.comment(List.of("The display, and the microseconds that a player must wait."));
    out.equate(names.constant("columns"), addresses.columns());
    out.equate(names.constant("rows"), addresses.rows());
    out.equate(names.constant("controllers"), addresses.controllers());
    out.equate(names.constant("command_us"), timing.commandMicros());
    out.equate(names.constant("data_us"), timing.dataMicros());
    out.equate(names.constant("clear_us"), timing.clearMicros());
    out.comment(
        List.of("Where each row starts, and the column (if any) at which its address jumps."));
    for (int row = 0; row < addresses.rows(); row++) {
      out.equate(names.constant("row" + row + "_address"), addresses.rowStarts().get(row));
    }
    out.equate(names.constant("split_column"), addresses.splitColumn());
    out.equate(names.constant("split_address"), addresses.splitAddress());
    out.comment(List.of("The screens, and the lengths of the lists."));
    for (int i = 0; i < program.screens().size(); i++) {
      out.equate(names.screenNumber(program.screens().get(i).whole().label()), i);
    }
    out.equate(names.constant("no_screen"), program.screens().size());
    program.listLengths().forEach((list, length) -> out.equate(names.listLength(list), length));
  }

  private static List<Integer> bytesOf(FrameCursor frame) {
    LoweredCursor cursor = frame.cursor();
    return cursor == null
        ? List.of(0, 0, 0)
        : List.of(cursor.position().address(), cursor.style(), cursor.position().controller());
  }

  /** Its equates add one word to the field's name, so they are as unique as that is. */
  private static void writeField(LoweredField field, SourceNames names, AsmSource out) {
    String name = names.field(field);
    CellPosition position = field.position();
    out.comment(List.of(Captions.ofField(field)));
    out.equate(name + "_row", position.row());
    out.equate(name + "_column", position.column());
    out.equate(name + "_width", field.width());
    out.equate(name + "_height", field.height());
    out.equate(name + "_controller", position.controller());
    out.equate(name + "_address", position.address());
    out.equate(name + "_split", field.split());
    LoweredCursor cursor = field.cursor();
    if (cursor != null) {
      out.equate(name + "_cursor", cursor.position().address());
      out.equate(name + "_style", cursor.style());
      out.equate(name + "_half", cursor.position().controller());
    }
    if (field.followsFrames()) {
      out.equate(name + "_cursors", names.frameCursors(field.owner()));
    }
    TextFormat format = field.kind().format();
    if (format != null) {
      // As in the header: how many halves of the spare cells go before a text.
      out.equate(name + "_align", format.align().cellsBefore(2));
      out.equate(name + "_decimals", format.decimals());
      out.equate(name + "_pad", (int) format.pad());
      out.equate(name + "_base", format.base());
    }
    field.ownTable().ifPresent(own -> out.bytes(names.table(own), own.rows()));
    CodeTable table = field.kind().table();
    if (table != null) {
      out.equate(name + "_count", table.count());
      out.equate(name + "_table", names.table(table));
    }
    field.kind().chars().forEach((key, codes) -> out.string(names.character(field, key), codes));
  }

  /** Assembler text as it is being written. */
  private static final class AsmSource {
    private static final int BYTES_PER_LINE = 16;

    private final LongText text = new LongText();

    /** To ca65 the semicolon starts the comment; to GNU as on most chips only the rest is one. */
    void comment(List<String> lines) {
      if (!text.isEmpty()) {
        text.addLine("");
      }
      lines.forEach(line -> text.addLine("; /* " + line + " */"));
    }

    void equate(String name, Object value) {
      text.addLine(name + " = " + value);
    }

    /**
     * One code is an equate. Several end in a 0 and also have a length, as one of them may be 0.
     */
    void string(String name, List<Integer> codes) {
      if (codes.size() == 1) {
        equate(name, codes.get(0));
      } else {
        bytes(name, List.of(codes, List.of(0)));
        equate(name + "_length", codes.size());
      }
    }

    void bytes(String label, List<List<Integer>> rows) {
      StringBuilder lines = new StringBuilder(label).append(':');
      for (List<Integer> row : rows) {
        for (int i = 0; i < row.size(); i++) {
          lines.append(i % BYTES_PER_LINE == 0 ? "\n  .byte " : ", ").append(row.get(i));
        }
      }
      text.addLine(lines.toString());
    }
  }
}
