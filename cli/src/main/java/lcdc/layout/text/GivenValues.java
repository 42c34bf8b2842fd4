package lcdc.layout.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.diagnostic.Spelling;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.ShownText;
import lcdc.layout.yaml.YamlReader;

/** The values of {@code --set} and {@code --vars}. It notes which of them the layout uses. */
public final class GivenValues {
  private final Map<String, Location> untaken = new LinkedHashMap<>();
  private final Map<String, LocatedText> texts = new HashMap<>();
  private final Map<String, Sequence> lists = new HashMap<>();
  private final Diagnostics diagnostics;
  private boolean complete = true;

  public GivenValues(List<SourceText> files, Map<String, String> values, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    for (SourceText file : files) {
      Optional<List<Mapping.Entry>> entries = diagnostics.attempt(() -> entriesOf(file));
      complete &= entries.isPresent();
      entries.orElse(List.of()).forEach(this::add);
    }
    for (Map.Entry<String, String> value : values.entrySet()) {
      String name = Namespace.canonical(value.getKey());
      Location option = new Location.WholeFile("--set " + name);
      texts.put(name, LocatedText.at(option, value.getValue()));
      untaken.put(name, option);
    }
  }

  /** Whether every file could be read. */
  public boolean isComplete() {
    return complete;
  }

  public Optional<LocatedText> text(String name) {
    return take(name, texts);
  }

  public Optional<Sequence> list(String name) {
    return take(name, lists);
  }

  /** Reports each value that the layout has no use for, and suggests the nearest name it has. */
  public void reportUntaken(Set<String> varsAndFields, Set<String> listNames) {
    for (Map.Entry<String, Location> value : untaken.entrySet()) {
      String name = value.getKey();
      boolean list = !texts.containsKey(name);
      if (list || !varsAndFields.contains(name)) {
        String message =
            "the layout has no " + (list ? "list" : "var or field") + " \"" + name + "\"";
        diagnostics
            .errorWithAdvice(
                value.getValue(),
                message,
                () -> Spelling.hint(name, list ? listNames : varsAndFields))
            .diagnostics()
            .forEach(diagnostics::add);
      }
    }
  }

  private <T> Optional<T> take(String name, Map<String, T> values) {
    T value = values.get(name);
    if (value != null) {
      untaken.remove(name);
    }
    return Optional.ofNullable(value);
  }

  /** The values stand at the top of the file, or under {@code vars:} as in a layout. */
  private List<Mapping.Entry> entriesOf(SourceText file) {
    List<Mapping.Entry> top = Values.named(YamlReader.read(file, Set.of(), diagnostics), "values");
    boolean nested =
        top.size() == 1
            && Values.asKeyword(top.get(0).key().text()).equals("vars")
            && top.get(0).value() instanceof Mapping inner
            && !inner.isBareBraces();
    return nested ? Values.named(top.get(0).value(), "values") : top;
  }

  private void add(Mapping.Entry entry) {
    String name = Namespace.canonical(entry.key().text());
    untaken.put(name, entry.key().location());
    if (entry.value() instanceof Sequence list) {
      lists.put(name, list);
    } else {
      Optional<LocatedText> text =
          diagnostics.attempt(() -> LocatedText.of(ShownText.flowing(entry.value(), diagnostics)));
      texts.put(name, text.orElse(LocatedText.at(entry.key().location(), "")));
    }
  }
}
