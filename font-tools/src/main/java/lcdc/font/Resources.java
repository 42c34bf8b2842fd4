package lcdc.font;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The data files that ship inside lcdc. */
public final class Resources {
  private Resources() {}

  /** A UTF-8 file beside a class. */
  public static String text(Class<?> neighbour, String name) {
    String path = neighbour.getPackageName().replace('.', '/') + "/" + name;
    // Unlike the class, its module does not first search all of the JDK's.
    try (InputStream in = requireNonNull(neighbour.getModule().getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
