package lcdc.output.c;

import java.util.List;
import lcdc.compiler.Program;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.output.backend.OutputFile;
import lcdc.output.backend.PrintOptions;
import lcdc.output.backend.Printer;

/** Writes a program and its runtime for C99 and C++11. */
public final class CBackend implements Printer.OfProgram {
  @Override
  public List<OutputFile> print(Program program, PrintOptions options, Diagnostics diagnostics) {
    if (options.split()) {
      throw new BadInputException(null, "this version cannot split a header");
    }
    return List.of(
        OutputFile.ofText(
            options.fileName(), CHeader.write(program, options.prefix(), diagnostics)));
  }
}
