package lcdc.starter;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a new project is for. */
public enum Platform {
  ARDUINO("ui.h", Platform.SKETCH),
  CMAKE(null, "CMakeLists.txt", "main.c", "board.h", "board.c"),
  MICROPYTHON("ui.py", "main.py"),
  SHELL(null, "panel.sh");

  /** Arduino wants this file to have the name of its folder. */
  static final String SKETCH = "sketch.ino";

  private final @Nullable String compiled;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so
  private final List<String> templates;

  Platform(@Nullable String compiled, String... templates) {
    this.compiled = compiled;
    this.templates = List.of(templates);
  }

  /** The file to compile the layout to, where the project has no build step that does so. */
  public Optional<String> compiled() {
    return Optional.ofNullable(compiled);
  }

  List<String> templates() {
    return templates;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
