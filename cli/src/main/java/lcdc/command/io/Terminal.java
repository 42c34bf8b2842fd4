package lcdc.command.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdc.layout.value.Values;
import lcdc.preview.TerminalPainter.Palette;

/** What the process's terminal can show. Java cannot ask it, so {@code stty} does. */
public final class Terminal {
  /** The size of a terminal, in characters. */
  public record Size(int columns, int rows) {
    public static final Size USUAL = new Size(80, 24);
  }

  private Terminal() {}

  /** Whether a sink is a terminal that follows escape codes. */
  public static boolean takesCodes(Host host, Host.Sink sink) {
    return sink.isTerminal() && !"dumb".equals(host.variables().get("TERM"));
  }

  public static Palette paletteOf(Host host, Host.Sink sink) {
    if (!host.showsColour(sink)) {
      return Palette.NONE;
    }
    return List.of("truecolor", "24bit").contains(host.variables().getOrDefault("COLORTERM", ""))
        ? Palette.TRUE_COLOUR
        : Palette.INDEXED;
  }

  /** The width that {@code COLUMNS} gives, or else the terminal's own. */
  public static int columns(Host host) {
    int given = Values.parse(host.variables().getOrDefault("COLUMNS", ""), 10).orElse(0);
    Path device = host.path("/dev/tty");
    return given > 0
        ? given
        : (Files.exists(device) ? sizeOf(device.toFile()) : Size.USUAL).columns();
  }

  public static Size sizeOf(File device) {
    String[] numbers = stty(Redirect.from(device), "size").orElse("").split(" ", -1);
    int rows = Values.parse(numbers[0], 10).orElse(0);
    int columns = Values.parse(numbers[numbers.length - 1], 10).orElse(0);
    return rows > 0 && columns > 0 ? new Size(columns, rows) : Size.USUAL;
  }

  /** What stty prints, if it succeeds. */
  public static Optional<String> stty(Redirect input, String... arguments) {
    List<String> command = new ArrayList<>(List.of("stty"));
    command.addAll(List.of(arguments));
    try {
      Process process =
          new ProcessBuilder(command).redirectInput(input).redirectError(Redirect.DISCARD).start();
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return process.waitFor() == 0 ? Optional.of(printed) : Optional.empty();
    } catch (IOException | InterruptedException none) {
      return Optional.empty();
    }
  }
}
