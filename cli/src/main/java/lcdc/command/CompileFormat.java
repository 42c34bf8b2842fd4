package lcdc.command;

import java.util.Locale;
import java.util.Map;

/** What {@code lcdc compile} can write. */
enum CompileFormat {
  C,
  BIN,
  HEX,
  IHEX,
  LIST,
  ASM,
  JSON,
  I2C_RAW,
  I2C_SH;

  static final Map<String, CompileFormat> BY_EXTENSION =
      Map.ofEntries(
          Map.entry("bin", BIN),
          Map.entry("hex", HEX),
          Map.entry("ihx", IHEX),
          Map.entry("ihex", IHEX),
          Map.entry("lst", LIST),
          Map.entry("list", LIST),
          Map.entry("s", ASM),
          Map.entry("asm", ASM),
          Map.entry("json", JSON),
          Map.entry("sh", I2C_SH));

  /** The other formats hold one stream. */
  boolean holdsAllStreams() {
    return this == C || this == ASM || this == JSON;
  }

  boolean isBinary() {
    return this == BIN || this == I2C_RAW;
  }

  boolean isForI2c() {
    return this == I2C_RAW || this == I2C_SH;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
