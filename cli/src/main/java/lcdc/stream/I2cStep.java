package lcdc.stream;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import lcdc.display.Bus;
import lcdc.display.Display;

/** One thing that a sender does to play a stream over I2C. */
public sealed interface I2cStep {
  /** One transfer: START, the address, these bytes, STOP. */
  @SuppressWarnings("ArrayRecordComponent") // It is sent or printed, and never compared.
  record Write(byte[] bytes) implements I2cStep {}

  /** Waits and holds that follow one another, added up. */
  record Pause(long micros) implements I2cStep {}

  /** The steps between these two are repeated for ever. */
  enum Loop implements I2cStep {
    START,
    END
  }

  /** A whole stream for a display on I2C, as {@link I2cEncoder} defines it. */
  static List<I2cStep> of(
      InstructionStream stream, Display display, boolean backlight, int longestTransfer) {
    Collector collector = new Collector();
    I2cEncoder encoder =
        I2cEncoder.of(
            (Bus.I2c) display.bus(), display.timing(), backlight, longestTransfer, collector);
    for (Op op : stream.ops()) {
      encoder.addWithHolds(op);
      if (op == Op.Mark.LOOP_START || op == Op.Mark.LOOP_END) {
        collector.add(op == Op.Mark.LOOP_START ? Loop.START : Loop.END);
        encoder.forgetLevels();
      }
    }
    return collector.take();
  }

  /** Turns what an encoder sends into steps, for a sender that keeps one for many streams. */
  final class Collector implements I2cEncoder.Wire {
    private final List<I2cStep> steps = new ArrayList<>();
    private final ByteArrayOutputStream transfer = new ByteArrayOutputStream();

    /** The steps since the last call. The encoder must then {@link I2cEncoder#endTransfer}. */
    public List<I2cStep> take() {
      endTransfer();
      List<I2cStep> taken = List.copyOf(steps);
      steps.clear();
      return taken;
    }

    @Override
    public void start() {
      endTransfer();
    }

    @Override
    public void write(int value) {
      transfer.write(value);
    }

    @Override
    public void pause(int micros) {
      endTransfer();
      if (!steps.isEmpty() && steps.get(steps.size() - 1) instanceof Pause last) {
        steps.set(steps.size() - 1, new Pause(last.micros() + micros));
      } else if (micros > 0) {
        steps.add(new Pause(micros));
      }
    }

    private void add(I2cStep step) {
      endTransfer();
      steps.add(step);
    }

    private void endTransfer() {
      if (transfer.size() > 0) {
        steps.add(new Write(transfer.toByteArray()));
        transfer.reset();
      }
    }
  }
}
