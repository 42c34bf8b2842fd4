package lcdc.command.compile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;

/**
 * A Make rule that names every file that an output was made from, as {@code gcc -MD -MP} writes.
 */
final class Depfile {
  /** Make gives these a meaning, and Ninja would not undo an escape for them. */
  private static final String MISREAD_BY_MAKE = "=;|%\t\n\r";

  /** Ninja 1.11 ends a name at these, finds no such file, and so is never up to date. */
  private static final String MISREAD_BY_NINJA = "\"&'*<>?^`";

  private Depfile() {}

  static String of(List<String> targets, List<Path> inputs, Diagnostics diagnostics) {
    List<String> names = new ArrayList<>();
    for (Path input : inputs) {
      // A pipe, as from the shell's <(...), is gone by the next build.
      if (Files.isRegularFile(input)) {
        String separator = input.getFileSystem().getSeparator();
        names.add(escaped(input.toString().replace(separator, "/"), diagnostics));
      }
    }
    StringBuilder rules = new StringBuilder();
    for (String target : targets) {
      rules.append(rules.isEmpty() ? "" : " ").append(escaped(target, diagnostics));
    }
    rules.append(':');
    names.forEach(name -> rules.append(' ').append(name));
    rules.append('\n');
    // With a rule of its own, a file that has been deleted does not stop Make.
    names.forEach(name -> rules.append(name).append(":\n"));
    return rules.toString();
  }

  private static String escaped(String name, Diagnostics diagnostics) {
    warnIfMisread(name, diagnostics);
    StringBuilder escaped = new StringBuilder();
    int backslashes = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      switch (c) {
        case ' ', '#', ':' -> escaped.append("\\".repeat(backslashes + 1));
        case '$' -> escaped.append('$');
        default -> {}
      }
      escaped.append(c);
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return escaped.toString();
  }

  private static void warnIfMisread(String name, Diagnostics diagnostics) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean isLast = i == name.length() - 1;
      boolean make =
          MISREAD_BY_MAKE.indexOf(c) >= 0
              || (isLast && "\\& ".indexOf(c) >= 0)
              || (isLast && c == ')' && name.contains("(")); // a member of an archive
      boolean ninja =
          MISREAD_BY_NINJA.indexOf(c) >= 0
              || c < ' '
              || c == 0x7F
              || (isLast && c == ':')
              || (c == '\\' && !isLast && "#:$".indexOf(name.charAt(i + 1)) >= 0);
      if (make || ninja) {
        String misreads = " misreads a name with \"" + c + "\" in the depfile";
        diagnostics.warning(
            new Location.WholeFile(name),
            (make ? "Make" + misreads : "Ninja" + misreads + ", and rebuilds every time")
                + "; rename the file");
      }
    }
  }
}
