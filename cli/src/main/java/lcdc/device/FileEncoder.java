package lcdc.device;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcdc.compiler.ScreenChange;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.output.backend.Backend;
import lcdc.output.i2c.I2cRaw;
import lcdc.output.protocol.CellEncoder;
import lcdc.output.protocol.CellProtocol;
import lcdc.stream.BinaryFormat;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;
import lcdc.stream.PortBytes;

/** Encodes what a display would be sent for a file, in a format of {@code lcdc compile}. */
public interface FileEncoder {
  /** The names of the formats that can be written change by change. */
  List<String> FORMATS = List.of("bin", "i2c-raw", "charlcd", "matrix-orbital");

  /**
   * An encoder for one of {@link #FORMATS}.
   *
   * @throws BadInputException if that format cannot drive such a display
   */
  static FileEncoder of(Backend format, Display display) {
    if (format.printer() instanceof CellProtocol protocol) {
      return new CellEncoder(protocol, display)::encode;
    } else if (format.is(Backend.Trait.I2C)) {
      Bus.Expander bus = I2cRaw.busOf(display);
      return (change, light) -> PortBytes.idling(change.stream(), bus, display.timing(), light);
    }
    return new Binary();
  }

  byte[] bytesOf(ScreenChange change, boolean backlight);

  /** Writes that some time passes, if the format can say so. */
  default void hold(long millis, OutputStream out) throws IOException {}

  /** What follows the last change. */
  default byte[] end() {
    return new byte[0];
  }

  /** One stream, with holds for the time that passes. */
  final class Binary implements FileEncoder {
    private static final int LONGEST_HOLD = 0xFFFF;
    private static final Op.Select FIRST_CONTROLLER = new Op.Select(1);

    private Op.Select selected = FIRST_CONTROLLER;
    private int frameMillis;

    @Override
    public byte[] bytesOf(ScreenChange change, boolean backlight) {
      List<Op> ops = new ArrayList<>(change.stream().ops());
      // Each change was planned as a stream of its own, which starts with the first selected.
      if (!ops.isEmpty() && !(ops.get(0) instanceof Op.Select) && selected.mask() != 1) {
        ops.add(0, FIRST_CONTROLLER);
      }
      for (Op op : ops) {
        selected = op instanceof Op.Select select ? select : selected;
      }
      byte[] bytes = BinaryFormat.encode(new InstructionStream(ops));
      return Arrays.copyOf(bytes, bytes.length - end().length);
    }

    @Override
    public void hold(long millis, OutputStream out) throws IOException {
      for (long left = millis; left > 0; left -= frameMillis) {
        if (frameMillis != Math.min(left, LONGEST_HOLD)) {
          frameMillis = (int) Math.min(left, LONGEST_HOLD);
          out.write(BinaryFormat.bytesOf(new Op.FrameTime(frameMillis)));
        }
        out.write(BinaryFormat.bytesOf(Op.Mark.HOLD));
      }
    }

    @Override
    public byte[] end() {
      return BinaryFormat.encode(InstructionStream.EMPTY);
    }
  }
}
