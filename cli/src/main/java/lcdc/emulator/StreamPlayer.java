package lcdc.emulator;

import java.util.List;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.emulator.LcdModule.Pulse;
import lcdc.stream.Cost.BusClock;
import lcdc.stream.I2cEncoder;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;
import org.jspecify.annotations.Nullable;

/**
 * Plays streams on a module as firmware would: over the display's bus or through its driver, with
 * its waits. The place of a fault is the index of a step.
 */
public final class StreamPlayer {
  /** Follows a stream as it plays. */
  @FunctionalInterface
  public interface Listener {
    /** A frame is on the glass, and is about to be held for so long. */
    void hold(int millis);

    /** A step is about to be played. */
    default void step(int index, Op op) {}
  }

  private static final Listener NOBODY =
      new Listener() {
        @Override
        public void hold(int millis) {}
      };

  private final LcdModule module;
  private final Listener listener;
  private final @Nullable I2cEncoder i2c;
  private final BusClock clock;
  private int enables = 1;
  private int frameMillis;

  private StreamPlayer(LcdModule module, Listener listener) {
    this.module = module;
    this.listener = listener;
    Display display = module.display();
    clock = new BusClock(display);
    i2c =
        display.driver() == null && display.bus() instanceof Bus.I2c bus
            ? I2cEncoder.of(bus, display.timing(), true, I2cEncoder.ANY_LENGTH, wireTo(module))
            : null;
  }

  /** Plays a stream to its end, or a loop for one lap. */
  public static void play(LcdModule module, InstructionStream stream) {
    play(module, stream, 1, NOBODY);
  }

  /** Plays a stream, its loop for so many laps, and then calls {@link LcdModule#finish}. */
  public static void play(LcdModule module, InstructionStream stream, int laps, Listener listener) {
    StreamPlayer player = new StreamPlayer(module, listener);
    List<Op> ops = stream.ops();
    int loopStart = 0;
    int lap = 1;
    int index = 0;
    while (index < ops.size()) {
      Op op = ops.get(index);
      player.step(index, op);
      loopStart = op == Op.Mark.LOOP_START ? index : loopStart;
      index = 1 + (op == Op.Mark.LOOP_END && lap++ < laps ? loopStart : index);
    }
    module.finish();
  }

  /** The I2C wires of a module, on which each byte takes its time. An expander starts cold. */
  public static I2cEncoder.Wire wireTo(LcdModule module) {
    Bus.I2c bus = (Bus.I2c) module.display().bus();
    I2cReceiver receiver =
        new I2cReceiver(bus, true, module::port, (rs, value) -> module.write(1, rs, value));
    return new I2cEncoder.Wire() {
      @Override
      public void start() {
        module.advance(bus.nanosPerAddress());
        receiver.start();
      }

      @Override
      public void write(int value) {
        module.advance(bus.nanosPerByte());
        receiver.write(value);
      }

      @Override
      public void pause(int micros) {
        module.advance(micros * 1000L);
      }
    };
  }

  private void step(int index, Op op) {
    module.at(index);
    listener.step(index, op);
    if (i2c != null) {
      i2c.add(op);
    } else {
      sendOnPins(op);
    }
    if (op instanceof Op.Select select) {
      enables = select.mask();
    } else if (op instanceof Op.FrameTime time) {
      frameMillis = time.millis();
    } else if (op == Op.Mark.HOLD) {
      module.look();
      listener.hold(frameMillis);
      module.advance(frameMillis * 1_000_000L);
    }
  }

  private void sendOnPins(Op op) {
    if (op instanceof Op.Command command) {
      module.write(enables, false, command.code());
    } else if (op instanceof Op.Data data) {
      module.write(enables, true, data.value());
    } else if (op instanceof Op.ResetWrite write) {
      module.pulse(new Pulse(enables, false, false, write.value()));
    }
    module.advance(clock.tick(op));
  }
}
