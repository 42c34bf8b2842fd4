package lcdc.command.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.DiagnosticFormat;
import lcdc.diagnostic.Location;

/**
 * All that a run knows of its process, so that a test can stand in for it.
 *
 * @param folder what relative file names start from; its file system is the only one used
 * @param variables the environment
 * @param quiet whether only errors are printed
 */
public record Host(
    InputStream in, Sink out, Sink err, Path folder, Map<String, String> variables, boolean quiet) {
  public Host(InputStream in, Sink out, Sink err, Path folder, Map<String, String> variables) {
    this(in, out, err, folder, variables, false);
  }

  /** Standard output or standard error. */
  public record Sink(OutputStream stream, boolean isTerminal) {}

  public static Host ofThisProcess() {
    return new Host(
        System.in,
        new Sink(standard(FileDescriptor.out, "stdout"), isTerminal(1)),
        new Sink(standard(FileDescriptor.err, "stderr"), isTerminal(2)),
        Path.of(""),
        System.getenv());
  }

  /** This process's arguments, given those that Java passed to {@code main}. */
  public static String[] argumentsOfThisProcess(String[] fromJava) {
    return isWindows() ? Windows.arguments(fromJava) : fromJava;
  }

  private static OutputStream standard(FileDescriptor descriptor, String name) {
    OutputStream stream = new FileOutputStream(descriptor);
    return isWindows() ? Windows.showingUtf8(stream, name) : stream;
  }

  private static boolean isWindows() {
    return File.separatorChar == '\\';
  }

  /** Whether a variable is set to anything but the empty string. */
  public boolean isSet(String variable) {
    return !variables.getOrDefault(variable, "").isEmpty();
  }

  public boolean showsColour(Sink sink) {
    return Terminal.takesCodes(this, sink) && !isSet("NO_COLOR");
  }

  /** The file that the user means by a name. */
  public Path path(String name) {
    if (name.isEmpty()) {
      throw new BadInputException(null, "a file name is empty; is a shell variable not set?");
    }
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          new Location.WholeFile(name),
          "this system cannot take that as a file name; if it has accents, use a UTF-8 locale");
    }
  }

  /** Writes to standard error. */
  public void tell(String text) {
    // A PrintStream drops failures, and there is nowhere left to report one.
    PrintStream messages = new PrintStream(err.stream(), true, UTF_8);
    messages.print(text);
    messages.flush();
  }

  Host quieted() {
    return new Host(in, out, err, folder, variables, true);
  }

  /** Those of some messages that the user wants to see. */
  public List<Diagnostic> shownOf(List<Diagnostic> messages) {
    return quiet
        ? messages.stream().filter(next -> next.severity() == Diagnostic.Severity.ERROR).toList()
        : messages;
  }

  /** Writes messages to standard error, in colour if it shows that. */
  public void tell(List<Diagnostic> all) {
    List<Diagnostic> messages = shownOf(all);
    if (!messages.isEmpty()) {
      tell(
          (showsColour(err) ? DiagnosticFormat.COLOURED : DiagnosticFormat.PLAIN).format(messages));
    }
  }

  /**
   * Java only says whether input and output both are terminals, so the launcher asks the shell and
   * passes the answer on.
   */
  private static boolean isTerminal(int descriptor) {
    String fromLauncher = System.getProperty("lcdc.terminals");
    if (fromLauncher != null) {
      return fromLauncher.contains(Integer.toString(descriptor));
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return descriptor == 1 && Stream.ofNullable(System.console()).anyMatch(Host::isReal);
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
