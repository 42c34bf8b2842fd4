package lcdc.output.glyph;

import java.util.Locale;
import java.util.Map;

/** The forms in which glyphs are written. */
public enum GlyphFormat {
  C,
  BIN,
  HEX,
  IHEX,
  ASM,
  JSON,
  DOTS,
  YAML,
  PYTHON,
  ESPHOME,
  KLIPPER,
  PNG;

  public static final Map<String, GlyphFormat> BY_EXTENSION =
      Map.ofEntries(
          Map.entry("bin", BIN),
          Map.entry("hex", HEX),
          Map.entry("ihx", IHEX),
          Map.entry("ihex", IHEX),
          Map.entry("s", ASM),
          Map.entry("asm", ASM),
          Map.entry("json", JSON),
          Map.entry("txt", DOTS),
          Map.entry("yaml", YAML),
          Map.entry("yml", YAML),
          Map.entry("py", PYTHON),
          Map.entry("cfg", KLIPPER),
          Map.entry("png", PNG));

  /** Whether the target loads each glyph into a slot of its own, once, and knows only 5x8. */
  public boolean assignsSlots() {
    return this == ESPHOME || this == KLIPPER;
  }

  public boolean isBinary() {
    return this == BIN || this == PNG;
  }

  boolean holdsMaps() {
    return !isBinary() && this != HEX && this != IHEX && this != DOTS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
