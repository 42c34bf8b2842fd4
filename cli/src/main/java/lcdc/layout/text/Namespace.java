package lcdc.layout.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.font.Grid;
import lcdc.font.Icons;
import lcdc.font.Symbol;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Unreadable;
import lcdc.screen.Field;
import org.jspecify.annotations.Nullable;

/** The one name space of glyphs, fields and vars. */
public final class Namespace {
  /** What a name in braces stands for. */
  public sealed interface Meaning {
    /** How a message names this kind of thing. */
    String kind();

    /**
     * Text that is known at build time.
     *
     * @param own what the layout says, which is empty if it does not define the var
     * @param given what {@code --set} or {@code --vars} says
     */
    record Var(LocatedText own, @Nullable LocatedText given) implements Meaning {
      LocatedText text() {
        return given == null ? own : given;
      }

      @Override
      public String kind() {
        return "var";
      }
    }

    /** A glyph of one or several cells. */
    record Picture(String name, Grid<Symbol> cells) implements Meaning {
      @Override
      public String kind() {
        return "glyph";
      }
    }

    /** A field, with the value that it was given at build time. */
    record Fillable(Field field, @Nullable Grid<Symbol> value) implements Meaning {
      @Override
      public String kind() {
        return "field";
      }
    }

    /** A field of a live layout that conditions test, and that is never shown. */
    record Flag() implements Meaning {
      @Override
      public String kind() {
        return "flag";
      }
    }

    /** Something that is yet to be read. */
    record Unread(String kind) implements Meaning {}

    /** Something whose error has been reported. */
    record Faulty(String kind) implements Meaning {}
  }

  private final Map<String, Meaning> meanings = new LinkedHashMap<>();
  private final Set<String> used;
  private final GivenValues given;
  private final Diagnostics diagnostics;
  private boolean complete = true;

  public Namespace(GivenValues given, Diagnostics diagnostics) {
    this(given, new HashSet<>(), diagnostics);
  }

  private Namespace(GivenValues given, Set<String> used, Diagnostics diagnostics) {
    this.given = given;
    this.used = used;
    this.diagnostics = diagnostics;
  }

  /** The same names, for another language to define its fields in. A use counts for both. */
  Namespace copy(Diagnostics messages) {
    Namespace copy = new Namespace(given, used, messages);
    copy.meanings.putAll(meanings);
    copy.complete = complete;
    return copy;
  }

  /** The form in which names are compared: accents composed, and no blanks around it. */
  public static String canonical(String typed) {
    return Mapping.canonical(typed);
  }

  /** The message for a name that something of another kind has already. */
  public static String clash(String name, String kind) {
    return "\"" + name + "\" is also the name of a " + kind + "; rename one of the two";
  }

  static boolean isRawCode(String name) {
    return name.regionMatches(true, 0, "0x", 0, 2);
  }

  /**
   * Reserves the names of one part of the layout, and returns the entries whose names are valid.
   */
  public List<Mapping.Entry> declare(@Nullable Node part, String kind) {
    Optional<List<Mapping.Entry>> entries =
        diagnostics.attempt(() -> Values.named(part, kind + "s"));
    complete &= entries.isPresent();
    return declare(entries.orElse(List.of()), kind);
  }

  public List<Mapping.Entry> declare(List<Mapping.Entry> entries, String kind) {
    List<Mapping.Entry> declared = new ArrayList<>();
    for (Mapping.Entry entry : entries) {
      String name = entry.name();
      Meaning other = meanings.putIfAbsent(name, new Meaning.Unread(kind));
      if (other != null) {
        diagnostics.error(entry.key().location(), clash(name, other.kind()));
      } else if (!canStandInBraces(name)) {
        meanings.put(name, new Meaning.Faulty(kind));
        diagnostics.error(
            entry.key().location(),
            "\"" + name + "\" cannot be a name, which has no braces and does not start with 0x");
      } else {
        declared.add(entry);
      }
    }
    return declared;
  }

  public void define(String name, Meaning meaning) {
    meanings.put(name, meaning);
  }

  public Optional<Meaning> find(String name) {
    return Optional.ofNullable(meanings.get(name));
  }

  public boolean isComplete() {
    return complete;
  }

  /**
   * Whether the layout or a given value defines a name. That comes before what lcdc would make of
   * it, such as an icon or a context.
   */
  boolean defines(String name) {
    return meanings.containsKey(name) || given.text(name).isPresent();
  }

  /** Whether a name is left to the icon library. */
  boolean isIcon(String name) {
    return name.startsWith(Icons.PREFIX) && !defines(name);
  }

  /** What a name in braces stands for. It may be a var that only --set or --vars defines. */
  Meaning meaningOf(String name, Supplier<Location> location) {
    used.add(name);
    Meaning meaning = meanings.get(name);
    if (meaning != null) {
      return meaning;
    }
    Optional<LocatedText> value = given.text(name);
    if (value.isPresent() || given.isOpen()) {
      return new Meaning.Var(LocatedText.at(location.get(), ""), value.orElse(null));
    }
    if (!complete || !given.isComplete()) {
      throw Unreadable.alreadyReported();
    }
    if (TextKey.isMark(name)) {
      throw new BadInputException(
          location.get(),
          "only a text that is translated can have a context, and it has just one; remove this");
    }
    throw diagnostics.errorWithAdvice(
        location.get(),
        "there is no glyph, field or var \"" + name + "\"",
        () ->
            Spelling.nearest(name, meanings.keySet()).isPresent()
                ? Spelling.hint(name, meanings.keySet())
                : iconHint(name).orElse("; define it, or write {{ and }} to show braces"));
  }

  private static Optional<String> iconHint(String name) {
    String icon = Icons.PREFIX + name;
    return Icons.library().find(icon).map(found -> "; define it, or use \"" + icon + "\"");
  }

  /** The meaning of a name that must be of one kind. */
  public <M extends Meaning> M lookUp(Node node, String kind, Class<M> type) {
    String name = Values.name(node, "a " + kind + "'s name");
    used.add(name);
    Meaning meaning = meanings.get(name);
    if (type.isInstance(meaning)) {
      return type.cast(meaning);
    }
    if (meaning instanceof Meaning.Faulty || (meaning == null && !complete)) {
      throw Unreadable.alreadyReported();
    }
    if (meaning != null) {
      throw node.error("\"" + name + "\" is a " + meaning.kind() + ", not a " + kind);
    }
    throw diagnostics.errorWithAdvice(
        node.location(),
        "there is no " + kind + " \"" + name + "\"",
        () ->
            ofKinds(kind).isEmpty()
                ? "; define it under \"" + kind + "s\""
                : Spelling.hint(name, ofKinds(kind)));
  }

  /** Whether a name has stood in braces or in an item of {@code place:}. */
  public boolean isUsed(String name) {
    return used.contains(name);
  }

  /** The names of vars and fields, with those that only a given value could define. */
  public Set<String> takingValues() {
    Set<String> names = new HashSet<>(used);
    names.removeAll(meanings.keySet());
    names.addAll(ofKinds("var", "field"));
    return names;
  }

  public Set<String> ofKinds(String... kinds) {
    Set<String> names = new LinkedHashSet<>();
    for (Map.Entry<String, Meaning> entry : meanings.entrySet()) {
      if (Arrays.asList(kinds).contains(entry.getValue().kind())) {
        names.add(entry.getKey());
      }
    }
    return names;
  }

  private static boolean canStandInBraces(String name) {
    return name.length() == 1
        || !(name.isEmpty() || name.contains("{") || name.contains("}") || isRawCode(name));
  }
}
