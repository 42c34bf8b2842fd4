package lcdc.capture;

import java.io.IOException;
import java.util.List;
import lcdc.capture.pins.StartState;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.display.Display;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.LcdModule;

/** An opened file of bus traffic, which can be played once. */
interface Source {
  /** The display, with what the source itself tells of it. */
  Display display();

  StartState start();

  /** Drives a module to the source's end, and gives the faults that only the source can see. */
  List<Fault> play(LcdModule module, Replay.Observer observer) throws IOException;

  /** Whether a fault that the module saw can be trusted, given what this kind of source records. */
  default boolean canShow(FaultKind kind) {
    return true;
  }

  /** What ended the source early. It is known once it has been played. */
  List<Diagnostic> damage();

  /** Whether positions are lines; otherwise they are offsets of bytes. */
  boolean countsLines();

  /** The line or offset of a place that the module was told. */
  long positionOf(long place);

  Location locate(long place);
}
