package lcdc.layout;

import java.util.Collection;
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
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.ShownText;
import lcdc.layout.yaml.YamlReader;

/** The values of {@code --set} and {@code --vars}. It notes which of them the layout takes. */
final class GivenValues {
  private final Map<String, Location> untaken = new LinkedHashMap<>();
  private final Map<String, Text> texts = new HashMap<>();
  private final Map<String, Sequence> lists = new HashMap<>();
  private final Diagnostics diagnostics;
  private boolean complete = true;

  GivenValues(LayoutOptions options, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    for (SourceText file : options.varsFiles()) {
      Optional<List<Mapping.Entry>> entries = diagnostics.attempt(() -> entriesOf(file));
      complete &= entries.isPresent();
      entries.orElse(List.of()).forEach(this::add);
    }
    for (Map.Entry<String, String> value : options.values().entrySet()) {
      String name = Names.canonical(value.getKey());
      Location option = new Location.WholeFile("--set " + name);
      texts.put(name, Text.at(option, value.getValue()));
      untaken.put(name, option);
    }
  }

  /** Whether every file could be read. */
  boolean isComplete() {
    return complete;
  }

  Optional<Text> text(String name) {
    return take(name, texts);
  }

  Optional<Sequence> list(String name) {
    return take(name, lists);
  }

  /** Reports the values that nothing took, offering the nearest name that would have. */
  void reportUntaken(Collection<String> varsAndFields, Collection<String> listNames) {
    for (Map.Entry<String, Location> value : untaken.entrySet()) {
      String name = value.getKey();
      boolean list = !texts.containsKey(name);
      if (list || !varsAndFields.contains(name)) {
        diagnostics.error(
            value.getValue(),
            "the layout has no "
                + (list ? "list" : "var or field")
                + " \""
                + name
                + "\""
                + Spelling.hint(name, list ? listNames : varsAndFields));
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
    String name = Names.canonical(entry.key().text());
    untaken.put(name, entry.key().location());
    if (entry.value() instanceof Sequence list) {
      lists.put(name, list);
    } else {
      Optional<Text> text =
          diagnostics.attempt(() -> Text.of(ShownText.flowing(entry.value(), diagnostics)));
      texts.put(name, text.orElse(Text.at(entry.key().location(), "")));
    }
  }
}
