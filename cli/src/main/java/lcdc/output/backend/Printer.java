package lcdc.output.backend;

import java.util.List;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.output.program.LoweredProgram;
import lcdc.stream.InstructionStream;

/** The part of a back end that writes. It keeps no state, since one serves every run. */
public sealed interface Printer {
  /** Prints every stream and field of a layout, as one file or several. */
  non-sealed interface OfProgram extends Printer {
    List<OutputFile> print(LoweredProgram program, PrintOptions options, Diagnostics diagnostics);
  }

  /** Prints one stream. */
  non-sealed interface OfStream extends Printer {
    byte[] print(InstructionStream stream, Display display, PrintOptions options);
  }
}
