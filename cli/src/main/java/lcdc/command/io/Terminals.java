package lcdc.command.io;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Finds out whether a standard stream is a terminal. Java only says whether input and output both
 * are, so the launcher asks the shell and passes the answer on.
 */
final class Terminals {
  private Terminals() {}

  static boolean isTerminal(int descriptor) {
    String fromLauncher = System.getProperty("lcdc.terminals");
    if (fromLauncher != null) {
      return fromLauncher.contains(Integer.toString(descriptor));
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return descriptor == 1 && Stream.ofNullable(System.console()).anyMatch(Terminals::isReal);
    }
  }

  // From Java 22 to 24 there is always a console, and it has a new method to ask.
  private static boolean isReal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
