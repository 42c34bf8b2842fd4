package lcdc.font;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The data files that ship inside lcdc. The build compiles those of each package into a class. */
public final class Resources {
  /** The name of that class. It is a function from a file's name to its text. */
  public static final String COMPILED = "Resources$$Texts";

  private static final Map<Class<?>, Function<String, @Nullable String>> BESIDE =
      new ConcurrentHashMap<>();

  private Resources() {}

  /** The text of a file beside a class. */
  public static String text(Class<?> neighbour, String name) {
    return find(neighbour, name).orElseThrow(() -> new IllegalArgumentException("no " + name));
  }

  /** The same for a file that may not be there. */
  public static Optional<String> find(Class<?> neighbour, String name) {
    return Optional.ofNullable(
        BESIDE.computeIfAbsent(neighbour, Resources::filesBeside).apply(name));
  }

  @SuppressWarnings("unchecked") // That is the type of the class that the build writes.
  private static Function<String, @Nullable String> filesBeside(Class<?> neighbour) {
    try {
      String compiled = neighbour.getPackageName() + "." + COMPILED;
      Class<?> texts = Class.forName(compiled, true, neighbour.getClassLoader());
      return (Function<String, @Nullable String>) texts.getConstructor().newInstance();
    } catch (ReflectiveOperationException notCompiled) {
      return name -> read(neighbour, name);
    }
  }

  /** For the files of tests, and for classes that an editor has built. */
  private static @Nullable String read(Class<?> neighbour, String name) {
    try (InputStream in = neighbour.getResourceAsStream(name)) {
      return in == null ? null : new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
