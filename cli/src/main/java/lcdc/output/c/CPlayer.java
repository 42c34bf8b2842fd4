package lcdc.output.c;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lcdc.compiler.Program;
import lcdc.display.Backpack;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.Resources;
import lcdc.output.program.Names;
import lcdc.screen.BigNumber;

/** Writes the parts of the C player that a program needs, under its prefix and for its display. */
final class CPlayer {
  private static final int HALF_BYTES = 16;

  private final Program program;
  private final Display display;
  private final Names names;
  private final CSource out;

  CPlayer(Program program, Names names, CSource out) {
    this.program = program;
    this.display = program.layout().display();
    this.names = names;
    this.out = out;
  }

  void writeTypes() {
    out.line("\n" + resource("types.h"));
  }

  void writeFunctions() {
    boolean hasScreens = !program.layout().screens().isEmpty();
    boolean hasFields = !program.fields().isEmpty();
    boolean hasBigDigits =
        program.fields().stream().anyMatch(f -> f.placed().field().content() instanceof BigNumber);
    writeDisplay();
    setting("has_screens", hasScreens ? 1 : 0);
    setting("has_fields", hasFields ? 1 : 0);
    setting("has_big_digits", hasBigDigits ? 1 : 0);
    include("player.h");
    if (hasScreens) {
      include("show.h");
    }
    if (hasFields) {
      writeAddressMap();
      include("cells.h");
      if (hasBigDigits) {
        include("big.h");
      }
      include("text.h");
    }
    if (display.bus() instanceof Bus.I2c i2c) {
      writeWiring(i2c);
      include("i2c.h");
    }
    include("arduino-bus.h");
    include("arduino.h");
  }

  private void writeDisplay() {
    out.comment("What the player needs to know of the display and the layout.");
    setting("columns", display.geometry().columns());
    setting("controllers", display.geometry().controllers());
    setting("command_us", display.timing().commandMicros());
    setting("data_us", display.timing().dataMicros());
    setting("clear_us", display.timing().clearMicros());
  }

  private void writeAddressMap() {
    Geometry geometry = display.geometry();
    int half = geometry.columns() / 2;
    List<Integer> starts = new ArrayList<>();
    for (int row = 0; row < geometry.rows(); row++) {
      starts.add(geometry.addressOf(row, 0));
    }
    out.comment("Where each row starts, and the column (if any) from which it goes on at 0x40.");
    out.bytes(names.internal("row_starts"), List.of(starts));
    setting("split", geometry.addressOf(0, half) == half ? 0 : half);
  }

  private void writeWiring(Bus.I2c i2c) {
    Backpack backpack = i2c.backpack();
    out.comment("The backpack's pins, the time of one port byte, and each half-byte on its pins.");
    setting("port_rs", CSource.hex(backpack.rs()));
    setting("port_enable", CSource.hex(backpack.enable()));
    setting("port_light", CSource.hex(backpack.light()));
    setting("port_dark", CSource.hex(backpack.lightBits(false)));
    setting("port_ns", i2c.nanosPerPortByte());
    List<Integer> halves = IntStream.range(0, HALF_BYTES).mapToObj(backpack::portBitsOf).toList();
    out.bytes(names.internal("port_halves"), List.of(halves));
  }

  private void setting(String name, Object value) {
    out.define(names.internalConstant(name), value);
  }

  /** Capitals go first: a prefix may end in "UI", but none in capitals can end in "ui". */
  private void include(String file) {
    String text = resource(file).replace("UI_", names.constant(""));
    out.line("\n" + text.replace("ui_", names.prefix() + "_"));
  }

  private static String resource(String file) {
    return Resources.text(CPlayer.class, file).stripTrailing();
  }
}
