package lcdc.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.FileErrors;
import lcdc.diagnostic.Location;
import lcdc.live.model.Repertoire;

/** Cuts input into lines as it arrives, in a fixed amount of memory. */
final class InputLines {
  private static final int MOST_KILOBYTES = 64;
  private static final String NAME = "<stdin>";
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char BROKEN = '\uFFFD';

  private final InputStream in;
  private final Consumer<Diagnostic> warnings;
  private final byte[] chunk = new byte[MOST_KILOBYTES * 1024];
  private final byte[] line = new byte[MOST_KILOBYTES * 1024];
  private int arrived;
  private int length;
  private boolean tooLong;
  private long number = 1;

  InputLines(InputStream in, Consumer<Diagnostic> warnings) {
    this.in = in;
    this.warnings = warnings;
  }

  /** Waits for more input. It gives false once the end has been {@linkplain #feed fed}. */
  boolean await() {
    if (arrived < 0) {
      return false;
    }
    try {
      arrived = in.read(chunk);
    } catch (IOException e) {
      throw new BadInputException(
          new Location.WholeFile(NAME), "cannot read: " + FileErrors.reason(e));
    }
    return true;
  }

  /** Whether more has arrived already, or nothing more ever will. */
  boolean hasMoreAtOnce() {
    try {
      return arrived < 0 || in.available() > 0;
    } catch (IOException unknown) {
      return false;
    }
  }

  /** Hands on the lines that are now whole. A {@link BadInputException} becomes a warning. */
  void feed(Consumer<String> reader) {
    for (int i = 0; i < arrived; i++) {
      if (chunk[i] == '\n') {
        endLine(reader);
      } else if (length < line.length) {
        line[length++] = chunk[i];
      } else if (!tooLong) {
        tooLong = true;
        warn("the line is longer than the limit of " + MOST_KILOBYTES + " KB, and is dropped");
      }
    }
    if (arrived < 0 && length > 0) {
      endLine(reader);
    }
  }

  private void endLine(Consumer<String> reader) {
    try {
      if (!tooLong) {
        reader.accept(text());
      }
    } catch (BadInputException e) {
      e.diagnostics().forEach(error -> warn(error.message()));
    }
    number++;
    length = 0;
    tooLong = false;
  }

  private String text() {
    int end = length > 0 && line[length - 1] == '\r' ? length - 1 : length;
    String text = new String(line, 0, end, UTF_8);
    if (text.indexOf(BROKEN) >= 0) {
      text = Repertoire.repaired(new String(line, 0, end, ISO_8859_1));
    }
    return number == 1 && text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text;
  }

  private void warn(String message) {
    warnings.accept(
        new Diagnostic(Diagnostic.Severity.WARNING, new Location.AtLine(NAME, number), message));
  }
}
