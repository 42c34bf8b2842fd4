package lcdc.command.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;

/**
 * All that a run knows of its process, so that a test can stand in for it.
 *
 * @param folder what relative file names start from; its file system is the only one used
 * @param variables the environment
 */
public record Host(InputStream in, Sink out, Sink err, Path folder, Map<String, String> variables) {

  /** Standard output or standard error. */
  public record Sink(OutputStream stream, boolean isTerminal) {}

  public static Host ofThisProcess() {
    return new Host(
        System.in,
        new Sink(new FileOutputStream(FileDescriptor.out), Terminals.isTerminal(1)),
        new Sink(new FileOutputStream(FileDescriptor.err), Terminals.isTerminal(2)),
        Path.of(""),
        System.getenv());
  }

  /** Whether a variable is set to anything but the empty string. */
  public boolean isSet(String variable) {
    return !variables.getOrDefault(variable, "").isEmpty();
  }

  public boolean showsColour(Sink sink) {
    return sink.isTerminal() && !isSet("NO_COLOR") && !"dumb".equals(variables.get("TERM"));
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
}
