package lcdc.output.backend;

import java.util.List;
import java.util.Set;
import lcdc.compiler.Program;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.output.program.Lowering;
import lcdc.stream.InstructionStream;

/**
 * One format of {@code lcdc compile}.
 *
 * @param name as {@code -f} takes it
 * @param extensions those of the files that get this format unasked, in lower case
 */
public record Backend(String name, List<String> extensions, Set<Trait> traits, Printer printer) {
  /** What a caller must know of a format, and which of the {@link PrintOptions} it heeds. */
  public enum Trait {
    /** Not text, and so not for a terminal. */
    BINARY,
    /** For a display behind an I2C backpack, whose backlight it sets. */
    I2C,
    /** Names the I2C bus and the address that it sends to. */
    ADDRESSED,
    /** Can be split into an interface and an implementation. */
    SPLITS
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether it holds a whole program. The other formats hold one stream. */
  public boolean holdsProgram() {
    return printer instanceof Printer.OfProgram;
  }

  /** The files of a whole program, for a format that {@link #holdsProgram}. */
  public List<OutputFile> print(Program program, PrintOptions options, Diagnostics diagnostics) {
    return ((Printer.OfProgram) printer).print(Lowering.of(program), options, diagnostics);
  }

  /** The file of one stream, for the other formats. */
  public List<OutputFile> print(InstructionStream stream, Display display, PrintOptions options) {
    if (is(Trait.I2C) && !(display.bus() instanceof Bus.I2c)) {
      throw new BadInputException(
          null, name + " is for an I2C backpack; add --bus i2c, or \"bus: i2c\" under \"display\"");
    }
    byte[] bytes = ((Printer.OfStream) printer).print(stream, display, options);
    return List.of(new OutputFile(options.fileName(), bytes));
  }

  @Override
  public String toString() {
    return name;
  }
}
