package lcdc.command.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gets Unicode in and out on Windows, where Java goes through code pages of 256 characters. */
final class Windows {
  /** How Java names the code page of a console. That of a pipe or a file starts with a capital. */
  private static final Pattern CONSOLE_ENCODING = Pattern.compile("(?:cp|ms)(\\d+)");

  private static final String UTF_8_PAGE = "65001";

  private static final AtomicBoolean IS_SWITCHED = new AtomicBoolean();

  private Windows() {}

  /** The arguments as they were typed, which the launcher also passes in a variable. */
  static String[] arguments(String[] fromJava) {
    String line = System.getenv("LCDC_COMMAND_LINE");
    // Java's own are better where they are whole, as it has expanded their wildcards.
    return line == null
            || Charset.forName(System.getProperty("native.encoding")).newEncoder().canEncode(line)
        ? fromJava
        : split(line).toArray(String[]::new);
  }

  /** Splits a command line by the rules of Microsoft's C library. */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean isInWord = false;
    boolean isQuoted = false;
    int backslashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char character = line.charAt(i);
      boolean separates = !isQuoted && (character == ' ' || character == '\t');
      if (character == '"') {
        // Before a quote, backslashes go in pairs, and one that is left over makes it plain text.
        word.setLength(word.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          word.append('"');
        } else if (isQuoted && line.startsWith("\"", i + 1)) {
          word.append(line.charAt(++i));
        } else {
          isQuoted = !isQuoted;
        }
      } else if (!separates) {
        word.append(character);
      } else if (isInWord) {
        words.add(word.toString());
        word.setLength(0);
      }
      isInWord = !separates;
      backslashes = character == '\\' ? backslashes + 1 : 0;
    }
    if (isInWord) {
      words.add(word.toString());
    }
    return words;
  }

  /**
   * Makes a standard stream, if it is a console, switch that to UTF-8 before its first character
   * outside ASCII. The launcher cannot: in a pipeline of two runs, the first would switch it back
   * while the second still writes.
   *
   * @param name {@code stdout} or {@code stderr}
   */
  static OutputStream showingUtf8(OutputStream stream, String name) {
    String untilJava18 = System.getProperty("sun." + name + ".encoding", "");
    Matcher page = CONSOLE_ENCODING.matcher(System.getProperty(name + ".encoding", untilJava18));
    if (!page.matches()) {
      return stream;
    }
    return new FilterOutputStream(stream) {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        if (IntStream.range(from, from + length).anyMatch(i -> bytes[i] < 0)
            && !IS_SWITCHED.getAndSet(true)) {
          switchUntilExit(page.group(1));
        }
        out.write(bytes, from, length);
      }
    };
  }

  private static void switchUntilExit(String usualPage) {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> setCodePage(usualPage)));
      setCodePage(UTF_8_PAGE);
    } catch (IllegalStateException alreadyExiting) {
      // Nothing could switch it back.
    }
  }

  private static void setCodePage(String page) {
    Path chcp =
        Path.of(System.getenv().getOrDefault("SystemRoot", "C:\\Windows"), "System32", "chcp.com");
    try {
      // A child shares the console only if it inherits one of the standard streams.
      new ProcessBuilder(chcp.toString(), page)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.INHERIT)
          .start()
          .waitFor();
    } catch (IOException missing) {
      // Some characters will look wrong, which is no reason to stop.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
