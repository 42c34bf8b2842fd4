package lcdc.layout.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Spelling;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Unreadable;
import lcdc.live.model.Condition;

/** The numbers of a live layout's fields and lists, and the conditions that test them. */
public final class FieldNumbers {
  /** Where a condition names a field. */
  private record Test(Node node, String name) {}

  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final List<Test> tests = new ArrayList<>();
  private final Namespace names;
  private final Diagnostics diagnostics;

  /** The fields are numbered in their order. Of two with one name, the later is meant. */
  public FieldNumbers(List<String> fields, Namespace names, Diagnostics diagnostics) {
    for (int i = 0; i < fields.size(); i++) {
      numbers.put(fields.get(i), i);
    }
    this.names = names;
    this.diagnostics = diagnostics;
  }

  /** The number of a field that is known to exist. */
  public int of(String name) {
    return requireNonNull(numbers.get(name));
  }

  /** The number of the field or list that a value names. */
  public int named(Node node) {
    String name = nameIn(node);
    if (numbers.containsKey(name)) {
      return of(name);
    }
    Optional<Meaning> other = names.find(name);
    if (!names.isComplete() || other.orElse(null) instanceof Meaning.Faulty) {
      throw Unreadable.alreadyReported();
    } else if (other.isPresent()) {
      throw node.error("\"" + name + "\" is a " + other.get().kind() + ", not a field");
    }
    throw diagnostics.errorWithAdvice(
        node.location(),
        "there is no field \"" + name + "\"",
        () -> Spelling.hint(name, numbers.keySet()));
  }

  /** Reads "if" and "unless". */
  public Condition shown(KeywordMap map) {
    map.refuseWith("if", "unless");
    if (map.has("unless")) {
      return map.read("unless", Condition.ALWAYS, node -> test(node, false));
    }
    return map.has("if")
        ? map.read("if", Condition.ALWAYS, node -> test(node, true))
        : Condition.ALWAYS;
  }

  /** Reads "blink", which is true, false or a field's name. */
  public Condition blink(KeywordMap map) {
    return map.has("blink") ? map.read("blink", Condition.NEVER, this::blink) : Condition.NEVER;
  }

  /** Reports the conditions that test text. A field may be tested before it has been read. */
  public void refuseTestsOf(Set<String> textFields) {
    for (Test test : tests) {
      if (textFields.contains(test.name())) {
        diagnostics.error(
            test.node().location(),
            "the field \""
                + test.name()
                + "\" is text, which cannot be tested; name a number, a choice or a flag");
      }
    }
  }

  private Condition blink(Node node) {
    if (numbers.containsKey(nameIn(node)) || Values.truthOf(nameIn(node)).isEmpty()) {
      return test(node, true);
    }
    return Values.flag(node) ? Condition.ALWAYS : Condition.NEVER;
  }

  private Condition test(Node node, boolean whenSet) {
    Condition condition = new Condition(named(node), whenSet);
    tests.add(new Test(node, nameIn(node)));
    return condition;
  }

  private static String nameIn(Node node) {
    return Values.name(node, "a field's name");
  }
}
