package lcdc.command;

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
  private static final String BEYOND_ESCAPING = "=;|%\t\n\r";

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
    StringBuilder escaped = new StringBuilder();
    int backslashes = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (BEYOND_ESCAPING.indexOf(c) >= 0) {
        diagnostics.warning(
            new Location.WholeFile(name),
            "Make misreads a name with \"" + c + "\" in the depfile; rename the file");
      }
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
}
