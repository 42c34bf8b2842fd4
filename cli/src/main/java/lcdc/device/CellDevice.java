package lcdc.device;

import java.io.IOException;
import java.io.OutputStream;
import lcdc.compiler.ScreenChange;
import lcdc.output.protocol.CellEncoder;

/** A display that takes text, positions and glyphs as a stream of bytes. */
record CellDevice(CellEncoder encoder, OutputStream out) implements Device {
  @Override
  public void send(ScreenChange change, boolean backlight) throws IOException {
    out.write(encoder.encode(change, backlight));
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
