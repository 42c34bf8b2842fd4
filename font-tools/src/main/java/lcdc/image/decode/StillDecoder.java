package lcdc.image.decode;

import lcdc.image.decode.Decoder.PixelSink;

/** A decoder of a format that has one frame. */
abstract class StillDecoder implements Decoder {
  private final PixelSize size;
  private boolean done;

  StillDecoder(PixelSize size) {
    this.size = size;
  }

  abstract void read(PixelSink sink);

  @Override
  public final PixelSize size() {
    return size;
  }

  @Override
  public final boolean hasFrame() {
    return !done;
  }

  @Override
  public final int readFrame(PixelSink sink) {
    done = true;
    read(sink);
    return 0;
  }
}
