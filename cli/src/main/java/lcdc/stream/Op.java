package lcdc.stream;

/** One step of a stream. */
public sealed interface Op {
  /** Whether it is Clear or Home, which take some fifty times as long as the other instructions. */
  default boolean isSlow() {
    return false;
  }

  /** A byte for the instruction register; {@link Instruction} gives its meaning. */
  record Command(int code) implements Op {
    @Override
    public boolean isSlow() {
      return code >= 0x01 && code <= 0x03;
    }
  }

  /** A byte for DDRAM or CGRAM. */
  record Data(int value) implements Op {}

  /** One enable pulse with RS low. A bus of four lines carries only the upper half. */
  record ResetWrite(int value) implements Op {}

  /** A pause of up to 65,535 µs. */
  record Wait(int micros) implements Op {}

  /** Sets how long frames are held from here on, up to 65,535 ms. */
  record FrameTime(int millis) implements Op {}

  /** Chooses the controllers of a 40x4: bit 0 is the upper one. */
  record Select(int mask) implements Op {}

  /** The steps that shape an animation. */
  enum Mark implements Op {
    /** A frame is complete, and is held for the frame time. */
    HOLD,
    LOOP_START,
    /** Goes back to the loop's start. It can only be a stream's last step. */
    LOOP_END
  }
}
