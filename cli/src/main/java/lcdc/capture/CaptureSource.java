package lcdc.capture;

import java.io.IOException;
import lcdc.display.Display;

/** A source that holds the levels of pins, and not a stream's steps. */
abstract sealed class CaptureSource implements Source permits PortSource, VcdSource {
  final Capture capture;
  private final Display display;

  CaptureSource(Display display, Trace trace, SourceOptions options) throws IOException {
    this.display = display;
    capture = new Capture(trace, display.bus(), options.start());
  }

  @Override
  public final Display display() {
    return display;
  }

  @Override
  public final StartState start() {
    return capture.start();
  }

  @Override
  public final long positionOf(long place) {
    return place;
  }
}
