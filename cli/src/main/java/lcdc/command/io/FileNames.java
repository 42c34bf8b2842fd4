package lcdc.command.io;

import java.util.Locale;
import java.util.Set;

/** Takes apart the file names of the command line. */
public final class FileNames {
  private static final Set<String> PICTURE_EXTENSIONS =
      Set.of("png", "gif", "svg", "bmp", "jpg", "jpeg", "pbm", "webp");

  private FileNames() {}

  public static boolean isPicture(String name) {
    return PICTURE_EXTENSIONS.contains(extension(name));
  }

  /** In lower case and without its dot; empty if there is none. */
  public static String extension(String name) {
    String last = lastPart(name);
    int dot = last.lastIndexOf('.');
    return dot < 0 ? "" : last.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The name without its folders and its extension. */
  public static String stem(String name) {
    String last = lastPart(name);
    int dot = last.lastIndexOf('.');
    return dot <= 0 ? last : last.substring(0, dot);
  }

  private static String lastPart(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }
}
