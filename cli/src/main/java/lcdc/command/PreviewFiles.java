package lcdc.command;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives each screen a file name that is safe, and its own, on any file system. */
final class PreviewFiles {
  private static final int LONGEST_STEM = 60;
  private static final Pattern WINDOWS_DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d");

  private final Set<String> taken = new HashSet<>();

  String nameFor(String screen, String extension) {
    String stem = stemOf(screen);
    String name = stem + "." + extension;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "-" + copy + "." + extension;
    }
    return name;
  }

  private static String stemOf(String screen) {
    StringBuilder stem = new StringBuilder();
    for (int c : screen.codePoints().limit(LONGEST_STEM).toArray()) {
      boolean isSafe = Character.isLetterOrDigit(c) || (c == '-' && !stem.isEmpty());
      stem.appendCodePoint(isSafe ? c : '_');
    }
    boolean isDevice = WINDOWS_DEVICE.matcher(stem.toString().toLowerCase(Locale.ROOT)).matches();
    return isDevice || stem.isEmpty() ? stem + "_" : stem.toString();
  }
}
