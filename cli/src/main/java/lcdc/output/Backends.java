package lcdc.output;

import static lcdc.output.backend.Backend.Trait.ADDRESSED;
import static lcdc.output.backend.Backend.Trait.ALWAYS_LIVE;
import static lcdc.output.backend.Backend.Trait.BACKLIGHT;
import static lcdc.output.backend.Backend.Trait.BINARY;
import static lcdc.output.backend.Backend.Trait.I2C;
import static lcdc.output.backend.Backend.Trait.LIVE;
import static lcdc.output.backend.Backend.Trait.SPLITS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.output.asm.Assembly;
import lcdc.output.backend.Backend;
import lcdc.output.binary.ByteFormat;
import lcdc.output.c.CBackend;
import lcdc.output.i2c.I2cRaw;
import lcdc.output.i2c.I2cScript;
import lcdc.output.json.ProgramJson;
import lcdc.output.protocol.CharLcd;
import lcdc.output.protocol.MatrixOrbital;
import lcdc.output.python.PythonBackend;

/** The formats that a layout compiles to. A new one is a folder beside this file and a row here. */
public final class Backends {
  /** In the order that help lists them. The first is written where nothing names another. */
  public static final List<Backend> ALL =
      List.of(
          new Backend("c", List.of("h"), Set.of(SPLITS, LIVE), new CBackend()),
          new Backend("bin", List.of("bin"), Set.of(BINARY), ByteFormat.BIN),
          new Backend("hex", List.of("hex"), Set.of(), ByteFormat.HEX),
          new Backend("ihex", List.of("ihx", "ihex"), Set.of(), ByteFormat.IHEX),
          new Backend("list", List.of("lst", "list"), Set.of(), ByteFormat.LIST),
          new Backend("asm", List.of("s", "asm"), Set.of(), new Assembly()),
          new Backend("json", List.of("json"), Set.of(), new ProgramJson()),
          new Backend("python", List.of("py"), Set.of(LIVE, ALWAYS_LIVE), new PythonBackend()),
          new Backend("i2c-raw", List.of(), Set.of(BINARY, I2C, BACKLIGHT), new I2cRaw()),
          new Backend("i2c-sh", List.of("sh"), Set.of(I2C, BACKLIGHT, ADDRESSED), new I2cScript()),
          new Backend("charlcd", List.of(), Set.of(BINARY, BACKLIGHT), new CharLcd()),
          new Backend("matrix-orbital", List.of(), Set.of(BINARY, BACKLIGHT), new MatrixOrbital()));

  /** Extensions of other languages and formats. One that a back end claims goes to that. */
  private static final String FOREIGN =
      " ada adb bas bat cs csv dart elf fs go htm html java js jsx kt lua md mjs mpy nim pas pdf"
          + " php pl ps1 rb rs s19 srec sv swift toml ts tsx uf2 v vhd vhdl xml yaml yml zig ";

  private Backends() {}

  public static List<String> names() {
    return names(backend -> true);
  }

  public static List<String> names(Predicate<Backend> wanted) {
    return ALL.stream().filter(wanted).map(Backend::name).toList();
  }

  /** The back end of a name, in any case, and with {@code _} for {@code -}. */
  public static Optional<Backend> named(String name) {
    for (Backend backend : ALL) {
      if (backend.name().equalsIgnoreCase(name.replace('_', '-'))) {
        return Optional.of(backend);
      }
    }
    return Optional.empty();
  }

  /** The back end that an extension (in lower case, without its dot) asks for, or else C. */
  public static Backend forExtension(String extension) {
    for (Backend backend : ALL) {
      if (backend.extensions().contains(extension)) {
        return backend;
      }
    }
    return ALL.get(0);
  }

  /** Says so if a file has been given C although its extension promises something else. */
  public static void warnIfForeign(String name, String extension, Diagnostics diagnostics) {
    if (FOREIGN.contains(" " + extension + " ") && forExtension(extension).equals(ALL.get(0))) {
      diagnostics.warning(
          new Location.WholeFile(name),
          "lcdc has no format for ."
              + extension
              + " files, so this is a C header; give -f c if you mean that, or -f json for data"
              + " that any language can read");
    }
  }
}
