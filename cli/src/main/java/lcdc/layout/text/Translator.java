package lcdc.layout.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.font.Characters;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.TextUse.Insert;
import lcdc.layout.text.TextUse.Owner;
import org.jspecify.annotations.Nullable;

/**
 * Puts the texts of one reading of a layout into one language, and notes each as a {@link TextUse}.
 * The notes tell what {@code lcdc strings} lists, and which translated text is to blame when a row
 * is too long or a place has too many glyphs.
 */
public final class Translator {
  /** For texts that stay as they are. It notes nothing. */
  public static final Translator NONE = new Translator(null);

  private final @Nullable Translation translation;
  private final List<TextUse> uses = new ArrayList<>();
  private final IdentityHashMap<LocatedText, TextUse> byShownText = new IdentityHashMap<>();

  /** The texts behind each var and each field of choices. Their widths are not yet known. */
  private final Map<String, Insert> inserts = new HashMap<>();

  /** The texts that each place may show, a field's choices being one list. */
  private final Map<String, List<List<TextUse>>> byPlace = new HashMap<>();

  private final Map<Overlap, Diagnostic> overlaps = new LinkedHashMap<>();
  private Owner owner = new Owner("layout", "");

  /** Two things of a screen, by where the layout has them, of which one hides part of the other. */
  public record Overlap(Location below, Location above, int row) {}

  public Translator(@Nullable Translation translation) {
    this.translation = translation;
  }

  public boolean isActive() {
    return translation != null;
  }

  /** In the order in which they were read. */
  public List<TextUse> uses() {
    return Collections.unmodifiableList(uses);
  }

  /** Says what the next texts belong to, such as a "menu" and its name. */
  public void enter(String kind, String name) {
    if (isActive()) {
      owner = new Owner(kind, name);
    }
  }

  /** What to show for a text. If its translation has an error, the text itself. */
  LocatedText of(TextKey.Unmarked typed, Diagnostics diagnostics) {
    LocatedText own = typed.text();
    if (translation == null) {
      return own;
    }
    LocatedText foreign = null;
    try {
      foreign = translation.of(own, typed.context(), owner.name(), true);
    } catch (BadInputException e) {
      e.diagnostics().forEach(diagnostics::add);
    }
    // A copy, since one entry serves many uses and lines are told apart by their text's identity.
    LocatedText shown = foreign == null ? own : new LocatedText(foreign.value(), foreign.locator());
    byShownText.put(shown, note(new TextUse(own, typed.context(), owner, owner, foreign)));
    return shown;
  }

  /** What to show for a var in a text, whose context it shares. */
  LocatedText valueOf(String name, Meaning.Var variable, LocatedText host) {
    TextUse around = byShownText.get(host);
    LocatedText value = variable.text();
    if (translation == null || around == null) {
      return value;
    }
    LocatedText foreign = translation.of(value, around.context(), name, false);
    if (foreign == null && variable.given() != null && value.locate(0) instanceof Location.InText) {
      foreign = value;
    }
    TextUse use =
        note(new TextUse(variable.own(), around.context(), new Owner("var", name), owner, foreign));
    inserts.put(name, new Insert(name, 0, List.of(use), true));
    return foreign == null ? value : foreign;
  }

  /** Notes that a line is from a vars file, and stands in for something of the layout. */
  public void replaces(Line line, Location own) {
    if (isActive()) {
      byShownText.put(
          line.text(), new TextUse(LocatedText.at(own, ""), "", owner, owner, line.text()));
    }
  }

  /** Notes that a name in a text has taken so many cells. */
  void inserted(LocatedText host, String name, int width) {
    TextUse around = byShownText.get(host);
    if (around != null) {
      Insert known = inserts.getOrDefault(name, new Insert(name, 0, List.of(), false));
      around.inserts.add(new Insert(name, width, known.texts(), known.grows()));
      showsField(name);
    }
  }

  /** The use of a line's text, if that has been noted. */
  public Optional<TextUse> useOf(Line line) {
    return Optional.ofNullable(byShownText.get(line.text()));
  }

  /**
   * Notes the choices of a field.
   *
   * @param grows whether the field is as wide as the widest of them
   */
  public void defineChoices(String field, List<TextUse> choices, Room room, boolean grows) {
    if (isActive()) {
      inserts.put(field, new Insert(field, 0, choices, grows));
      narrowAll(choices, room);
    }
  }

  /** Notes that the present place shows a field by itself, and how much room that has. */
  public void fitField(String name, Room room) {
    showsField(name);
    Insert field = inserts.get(name);
    if (field != null && field.grows()) {
      narrowAll(field.texts(), room);
    }
  }

  /** Notes the room of a line, and so that of the vars and choices in it. */
  public void fit(Line line, Room room) {
    fit(line.text(), line.width(), room);
  }

  void fit(LocatedText text, int width, Room room) {
    TextUse use = byShownText.get(text);
    if (use != null) {
      use.narrowTo(room);
      for (Insert insert : use.inserts) {
        if (insert.grows()) {
          narrowAll(insert.texts(), room.beside(width - insert.width()));
        }
      }
    }
  }

  /** The error for lines that take too much room, as {@link #blamed} places it. */
  public BadInputException tooLarge(
      Location at, String message, List<Line> lines, @Nullable String field) {
    return new BadInputException(List.of(blamed(Severity.ERROR, at, message, lines, field)));
  }

  /** Notes that one thing hides part of another, which the layout may well mean. */
  public void noteOverlap(
      Overlap overlap, Location at, String message, List<Line> lines, @Nullable String field) {
    overlaps.computeIfAbsent(
        overlap, unused -> blamed(Severity.WARNING, at, message, lines, field));
  }

  /** Each overlap, and the warning for it if the layout's own language does not have it. */
  public Map<Overlap, Diagnostic> overlaps() {
    return Collections.unmodifiableMap(overlaps);
  }

  /** The translated text of a place that needs most of the glyphs of one of its frames. */
  public Optional<Location> blameGlyphs(String place, Set<Glyph> glyphs, Alphabet alphabet) {
    ToIntFunction<TextUse> score =
        use -> {
          Set<Glyph> own = new HashSet<>();
          for (String character : Characters.split(requireNonNull(use.foreign).value())) {
            own.addAll(Symbol.glyphsOf(alphabet.symbolsOf(character).orElse(List.of())));
          }
          // A text with other glyphs too is unlikely to be in this frame.
          boolean hasOthers = own.retainAll(glyphs);
          return hasOthers || own.isEmpty() ? own.size() : own.size() + glyphs.size();
        };
    List<TextUse> suspects = new ArrayList<>();
    byPlace.getOrDefault(place, List.of()).forEach(suspects::addAll);
    return worst(suspects, score)
        .filter(use -> score.applyAsInt(use) > 0)
        .map(use -> requireNonNull(use.foreign).locate(0));
  }

  /** A file and a line, without the column. */
  public static String lineOf(Location location) {
    return location instanceof Location.InText at ? at.file() + ":" + at.line() : location.file();
  }

  /**
   * A message about lines that take too much room. If a translation is the cause, it points at the
   * translated text that has grown most, and names the place that this spoils.
   *
   * @param at where it points otherwise; for a single text, a character of that
   * @param field a field that takes room too; or null
   */
  Diagnostic blamed(
      Severity severity, Location at, String message, List<Line> lines, @Nullable String field) {
    Set<TextUse> direct = new LinkedHashSet<>();
    lines.forEach(line -> useOf(line).ifPresent(direct::add));
    List<Insert> inserted = new ArrayList<>();
    direct.forEach(use -> inserted.addAll(use.inserts));
    Optional.ofNullable(field).map(inserts::get).ifPresent(inserted::add);
    List<TextUse> suspects = new ArrayList<>(direct);
    for (Insert insert : inserted) {
      if (insert.grows()) {
        worst(insert.texts(), use -> requireNonNull(use.foreign).value().length())
            .filter(use -> use.growth() > 0)
            .ifPresent(suspects::add);
      }
    }
    TextUse culprit = worst(suspects, TextUse::growth).orElse(null);
    if (culprit == null) {
      return new Diagnostic(severity, at, message);
    }
    boolean isDirect = direct.contains(culprit);
    TextUse host = isDirect ? culprit : direct.stream().findFirst().orElse(null);
    String place =
        host == null
            ? owner + " at " + lineOf(at)
            : host.place() + " at " + lineOf(host.location());
    Location start = requireNonNull(culprit.foreign).locate(0);
    boolean pointsAtCulprit =
        at.file().equals(start.file())
            && isDirect
            && lines.stream().allMatch(line -> culprit.equals(byShownText.get(line.text())));
    return new Diagnostic(severity, pointsAtCulprit ? at : start, "in " + place + ", " + message);
  }

  private void showsField(String name) {
    Insert field = inserts.get(name);
    if (field != null) {
      textsOfPlace().add(field.texts());
    }
  }

  private TextUse note(TextUse use) {
    uses.add(use);
    textsOfPlace().add(List.of(use));
    return use;
  }

  private List<List<TextUse>> textsOfPlace() {
    return byPlace.computeIfAbsent(owner.name(), unused -> new ArrayList<>());
  }

  /** The choices of a list all have the same room, so the first tells whether any will change. */
  private static void narrowAll(List<TextUse> texts, Room room) {
    if (!texts.isEmpty() && texts.get(0).narrowTo(room)) {
      texts.forEach(use -> use.narrowTo(room));
    }
  }

  /** The first of the translated texts with the highest score. */
  private static Optional<TextUse> worst(List<TextUse> uses, ToIntFunction<TextUse> score) {
    TextUse worst = null;
    int highest = Integer.MIN_VALUE;
    for (TextUse use : uses) {
      int own = use.foreign == null ? Integer.MIN_VALUE : score.applyAsInt(use);
      if (own > highest) {
        worst = use;
        highest = own;
      }
    }
    return Optional.ofNullable(worst);
  }
}
