package lcdc.emulator;

/**
 * A byte that has crossed the bus.
 *
 * @param enables the controllers that it reached
 * @param address what the address counter held before it
 * @param lost whether the controller was busy, and ignored it
 */
public record Transfer(
    long nanos,
    long place,
    int enables,
    Access kind,
    int value,
    boolean inCgram,
    int address,
    boolean lost) {

  /** What RS and RW made of it. */
  public enum Access {
    INSTRUCTION,
    /** An instruction in one pulse on four lines, which has only its upper half. */
    HALF_INSTRUCTION,
    DATA,
    STATUS_READ,
    DATA_READ
  }
}
