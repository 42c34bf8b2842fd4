package lcdc.output.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Lets fields with the same table share it, as the rows of a menu do. */
public final class FieldTables {
  private final Names names;
  private final Map<List<List<Integer>>, String> namesByContent = new HashMap<>();

  public FieldTables(Names names) {
    this.names = names;
  }

  /** The name of a field's table. The first time, {@code definition} is given that name. */
  public Optional<String> nameOf(FieldSpec spec, Consumer<String> definition) {
    if (spec.table().isEmpty()) {
      return Optional.empty();
    }
    String name = namesByContent.get(spec.table());
    if (name == null) {
      name = names.table(spec.bound());
      namesByContent.put(spec.table(), name);
      definition.accept(name);
    }
    return Optional.of(name);
  }
}
