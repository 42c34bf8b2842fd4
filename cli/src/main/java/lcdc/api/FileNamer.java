package lcdc.api;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * Names the files of one folder after places. Each name is safe and distinct on any file system.
 */
final class FileNamer {
  private static final int LONGEST_STEM = 60;

  private final Set<String> taken = new HashSet<>();

  String next(String title, String extension) {
    String stem = stemOf(title);
    String name = stem + "." + extension;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "-" + copy + "." + extension;
    }
    return name;
  }

  private static String stemOf(String title) {
    StringBuilder stem = new StringBuilder();
    for (int c : title.codePoints().limit(LONGEST_STEM).toArray()) {
      boolean isSafe = Character.isLetterOrDigit(c) || (c == '-' && !stem.isEmpty());
      stem.appendCodePoint(isSafe ? c : '_');
    }
    boolean isWindowsDevice = stem.toString().matches("(?i)con|prn|aux|nul|(com|lpt)\\d");
    return isWindowsDevice || stem.isEmpty() ? stem + "_" : stem.toString();
  }
}
