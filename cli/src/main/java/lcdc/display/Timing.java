package lcdc.display;

/** How long the controller is busy after an instruction, a data byte, and Clear or Home. */
public record Timing(int commandMicros, int dataMicros, int clearMicros) {
  /** Enough for the slowest oscillator, 190 kHz, and for the slowest Clear that has been seen. */
  public static final Timing SAFE = new Timing(56, 62, 3000);

  /** Winstar's figures, at 270 kHz. */
  public static final Timing TYPICAL = new Timing(39, 43, 1530);

  /** Hitachi's and Bolymin's figures, at 270 kHz. */
  public static final Timing HITACHI = new Timing(37, 37, 1520);
}
