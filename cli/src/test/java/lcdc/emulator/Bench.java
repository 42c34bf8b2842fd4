package lcdc.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Geometry;
import lcdc.stream.BinaryReader;
import lcdc.stream.InstructionStream;

/** Displays and streams for tests, in few words. */
public final class Bench {
  /** The reset of a two-line display on four lines, in the binary format. */
  public static final String RESET =
      "7650C3 7530 760410 7530 766400 7530 7520 7428 740C 7401 7406 ";

  private Bench() {}

  public static Display display(String size) {
    return Displays.of(Geometry.named(size).orElseThrow());
  }

  public static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  /** The steps of some hex digits in the binary format, which need no closing 00. */
  public static InstructionStream stream(String hex) {
    BinaryReader read = BinaryReader.read(bytes(hex.endsWith("7A") ? hex : hex + "00"));
    assertThat(read.damage()).isEmpty();
    return read.stream();
  }

  /** A run of data, in the binary format. */
  public static String text(String ascii) {
    HexFormat hex = HexFormat.of();
    return " "
        + hex.toHexDigits((byte) ascii.length())
        + hex.formatHex(ascii.getBytes(UTF_8))
        + " ";
  }

  public static LcdModule play(LcdModule module, String hex) {
    StreamPlayer.play(module, stream(hex));
    return module;
  }

  /** A byte for the backpack of a display on I2C. The port changes once its time has passed. */
  public static void portByte(LcdModule module, int port) {
    module.advance(((Bus.Expander) module.display().bus()).nanosPerPortByte());
    module.port(port);
  }

  /** A ready display of this size, after a stream. */
  public static LcdModule played(String size, String hex) {
    return play(LcdModule.ready(display(size)), hex);
  }

  /** Each row's codes as characters, without the blanks at its end. */
  public static List<String> rows(Glass glass) {
    return IntStream.range(0, glass.codes().rows())
        .mapToObj(
            row -> glass.codes().row(row).stream().map(Character::toString).collect(joining()))
        .map(String::stripTrailing)
        .toList();
  }

  public static List<FaultKind> kinds(LcdModule module) {
    return module.faults().stream().map(Fault::kind).toList();
  }
}
