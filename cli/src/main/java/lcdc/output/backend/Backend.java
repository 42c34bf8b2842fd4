package lcdc.output.backend;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import lcdc.compiler.Program;
import lcdc.compiler.ScreenChange;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.output.program.LoweredProgram;
import lcdc.output.program.Lowering;
import lcdc.output.text.Writable;
import lcdc.stream.InstructionStream;
import org.jspecify.annotations.Nullable;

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
    /** For a display behind an I2C backpack. */
    I2C,
    /** Switches the backlight. */
    BACKLIGHT,
    /** Names the I2C bus and the address that it sends to. */
    ADDRESSED,
    /** Can be split into an interface and an implementation. */
    SPLITS,
    /** Has a runtime for live layouts. */
    LIVE,
    /** Has nothing else, and so takes every layout as a live one. */
    ALWAYS_LIVE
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
    if (program.live() != null && !is(Trait.LIVE)) {
      throw new BadInputException(
          null,
          "a live layout needs a runtime, which -f "
              + name
              + " does not have; write C or Python, as with -o ui.h");
    }
    return ((Printer.OfProgram) printer).print(Lowering.of(program), options, diagnostics);
  }

  /** The file of one stream, for the other formats. */
  public List<OutputFile> print(InstructionStream stream, Display display, PrintOptions options) {
    if (is(Trait.I2C) && !(display.bus() instanceof Bus.I2c)) {
      throw new BadInputException(
          null, name + " is for an I2C backpack; add --bus i2c, or \"bus: i2c\" under \"display\"");
    }
    if (printer instanceof Printer.OfChange) {
      throw new BadInputException(
          null,
          name
              + " has no way to wait, so it cannot hold an animation; play that with \"lcdc run\"");
    }
    byte[] bytes = ((Printer.OfStream) printer).print(stream, display, options);
    return List.of(new OutputFile(options.fileName(), Writable.of(bytes)));
  }

  /** The file of a change to one screen, for a format that holds a single stream. */
  public List<OutputFile> print(ScreenChange change, PrintOptions options) {
    return printer instanceof Printer.OfChange cells
        ? List.of(new OutputFile(options.fileName(), Writable.of(cells.print(change, options))))
        : print(change.stream(), change.display(), options);
  }

  @Override
  public String toString() {
    return name;
  }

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

    /** Prints what one screen changes, for a display that takes no instructions. */
    non-sealed interface OfChange extends Printer {
      byte[] print(ScreenChange change, PrintOptions options);
    }
  }

  /**
   * What the user chose that a back end may heed.
   *
   * @param fileName the output's name, after which any further files are named
   * @param prefix what generated names start with, as typed
   * @param split whether the interface and the implementation go into a file each
   * @param stateFile a file that a script removes unless it has sent everything
   */
  public record PrintOptions(
      String fileName, String prefix, boolean split, I2cTarget i2c, @Nullable Path stateFile) {
    /**
     * Where a backpack is, and whether its light is on.
     *
     * @param bus the N of {@code /dev/i2c-N}
     * @param address null for the usual one of the display's backpack or controller
     */
    public record I2cTarget(int bus, @Nullable Integer address, boolean backlight) {
      /** A module with no jumper bridged, on the header of a Raspberry Pi. */
      public static final I2cTarget USUAL = new I2cTarget(1, null, true);

      /** The address to send to; 0 if none was given and the display is not on I2C. */
      public int addressOn(Bus wiring) {
        return address != null ? address : wiring instanceof Bus.I2c i2c ? i2c.usualAddress() : 0;
      }

      /** As {@code i2c-1 0x27}. */
      public String device(Bus wiring) {
        return "i2c-" + bus + " 0x" + Integer.toHexString(addressOn(wiring));
      }
    }
  }

  /** A file that a back end has made, under the output's name or one beside it. */
  public record OutputFile(String name, Writable content) {
    /** Stands in the first line of generated source, and tells it from a file of the user's. */
    public static final String MARK = "Written by lcdc";
  }
}
