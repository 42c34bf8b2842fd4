package lcdc.command.run;

import static lcdc.command.io.Terminal.stty;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import lcdc.command.io.Host;
import lcdc.command.io.Terminal;
import lcdc.device.Device;
import lcdc.live.model.Place;

/**
 * The keys of the process's terminal, as they are typed. Java cannot switch a terminal's modes, so
 * {@code stty} does.
 */
final class Keyboard {
  private static final int ESCAPE = 0x1B;
  private static final int END_OF_INPUT = 0x04;
  private static final int RUB_OUT = 0x7F;

  /** The rest of an arrow key's sequence follows its escape within this time. */
  private static final long SEQUENCE_NANOS = 40_000_000;

  private final File terminal;
  private final String modes;

  private Keyboard(File terminal, String modes) {
    this.terminal = terminal;
    this.modes = modes;
  }

  /** The keyboard, if there is a terminal and an {@code stty}. It is left as it is. */
  static Optional<Keyboard> find(Host host) {
    Path terminal = host.path("/dev/tty");
    if (!Files.exists(terminal)) {
      return Optional.empty();
    }
    return stty(Redirect.from(terminal.toFile()), "-g")
        .map(modes -> new Keyboard(terminal.toFile(), modes));
  }

  /** Whether standard input is the keyboard too, and so has no lines to give. */
  boolean isStandardInput() {
    return stty(Redirect.INHERIT, "-g").isPresent();
  }

  /**
   * Has keys arrive at once, without an echo. Ctrl-C still ends the process. Ctrl-Z and Ctrl-\ are
   * turned off, since they would leave no chance to restore the terminal.
   */
  void take() {
    stty(
        Redirect.from(terminal),
        "-icanon",
        "-echo",
        "min",
        "1",
        "time",
        "0",
        "susp",
        "undef",
        "quit",
        "undef");
  }

  void restore() {
    stty(Redirect.from(terminal), modes);
  }

  Terminal.Size size() {
    return Terminal.sizeOf(terminal);
  }

  /** Passes keys on until the user asks to end, or the terminal has gone. */
  void read(Consumer<Place.Key> keys) {
    try (InputStream in = new FileInputStream(terminal)) {
      read(new PushbackInputStream(in), keys);
    } catch (IOException hungUp) {
      // That ends the run too.
    }
  }

  private static void read(PushbackInputStream in, Consumer<Place.Key> keys) throws IOException {
    for (int typed = in.read();
        typed >= 0 && typed != 'q' && typed != END_OF_INPUT;
        typed = in.read()) {
      switch (typed) {
        case '\n', '\r' -> keys.accept(Place.Key.OK);
        case '\b', RUB_OUT -> keys.accept(Place.Key.BACK);
        case ESCAPE -> afterEscape(in).ifPresent(keys);
        default -> {}
      }
    }
  }

  /** Escape by itself, an arrow key, or nothing for any other sequence. */
  private static Optional<Place.Key> afterEscape(PushbackInputStream in) throws IOException {
    if (in.available() == 0) {
      Device.pause(SEQUENCE_NANOS);
    }
    int next = in.available() == 0 ? -1 : in.read();
    if (next != '[' && next != 'O') {
      if (next >= 0) {
        in.unread(next);
      }
      return Optional.of(Place.Key.BACK);
    }
    int last = in.read();
    while (last >= ' ' && last < '@') {
      last = in.read();
    }
    return switch (last) {
      case 'A' -> Optional.of(Place.Key.UP);
      case 'B' -> Optional.of(Place.Key.DOWN);
      case 'C' -> Optional.of(Place.Key.NEXT);
      case 'D' -> Optional.of(Place.Key.PREVIOUS);
      default -> Optional.empty();
    };
  }
}
