package lcdc.layout.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.diagnostic.Location;
import lcdc.font.Symbol;
import lcdc.layout.screen.SlotCheck;
import lcdc.layout.text.Limits;
import lcdc.layout.text.Scope;
import lcdc.layout.text.Translator;
import lcdc.layout.text.Transliteration;
import lcdc.live.SlotProof;
import lcdc.live.SlotProof.Misfit;
import lcdc.live.model.Format;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Page;
import lcdc.live.model.Place;

/**
 * Sees that every frame of a live layout fits the free slots. Under {@code --replace}, characters
 * give way until it does: throughout one place, and in the fields that stand there.
 */
final class SlotFitter {
  private final Scope scope;
  private final List<Translator> translators;

  /** The characters that have given way, by language and place. */
  private final Map<List<Integer>, Set<Symbol>> replaced = new HashMap<>();

  /** There is one of the {@code translators} for each language. */
  SlotFitter(Scope scope, List<Translator> translators) {
    this.translators = translators;
    this.scope = scope;
  }

  LiveLayout fitted(LiveLayout read) {
    LiveLayout layout = read;
    while (true) {
      List<Misfit> misfits = SlotProof.misfits(layout);
      if (spellsWords(layout, misfits)) {
        return layout;
      }
      Map<Integer, Substitution> changes = new HashMap<>();
      for (Misfit misfit : misfits) {
        giveWay(layout, misfit, changes);
      }
      if (changes.isEmpty()) {
        report(layout, misfits);
        return layout;
      }
      List<LiveLayout.Language> languages = new ArrayList<>(layout.languages());
      changes.forEach((language, change) -> languages.set(language, change.result()));
      layout =
          new LiveLayout(
              layout.display(),
              List.copyOf(languages),
              layout.actions(),
              layout.start(),
              layout.repertoire(),
              layout.glyphNames());
    }
  }

  /** Under {@code --transliterate}, has some words of each place spelled in the next reading. */
  private boolean spellsWords(LiveLayout layout, List<Misfit> misfits) {
    Transliteration words = scope.alphabet().transliteration();
    if (!words.isAllowed()) {
      return false;
    }
    boolean spells = false;
    for (Misfit misfit : misfits) {
      List<Symbol> cells = cellsOf(layout.languages().get(misfit.language()), misfit.place());
      spells |= words.makeRoom(misfit.glyphs(), cells, layout.display().freeSlots().size());
    }
    return spells;
  }

  /** The cells of all texts that a place can show, with those of its choices. */
  private static List<Symbol> cellsOf(LiveLayout.Language language, int number) {
    Place place = language.places().get(number);
    List<Page> pages = new ArrayList<>(place.pages());
    if (place.body() instanceof Place.Menu menu) {
      pages.add(menu.title() == null ? Page.EMPTY : menu.title());
      menu.items().forEach(item -> pages.addAll(List.of(item.label(), item.value())));
    }
    List<Symbol> cells = new ArrayList<>();
    Set<Integer> fields = new HashSet<>();
    for (Page page : pages) {
      for (Page.Element element : page.elements()) {
        if (element instanceof Page.Fixed fixed) {
          cells.addAll(fixed.cells());
        } else if (element instanceof Page.Variable variable
            && fields.add(variable.field())
            && language.fields().get(variable.field()).format() instanceof Format.Choices choices) {
          choices.texts().forEach(cells::addAll);
        }
      }
    }
    return cells;
  }

  /** Replaces as many characters as the frame has glyphs too many, if it has so many. */
  private void giveWay(LiveLayout layout, Misfit misfit, Map<Integer, Substitution> changes) {
    Set<Symbol> gone =
        replaced.computeIfAbsent(
            List.of(misfit.language(), misfit.place()), unused -> new HashSet<>());
    List<Symbol> victims = scope.alphabet().replaceable(symbolsOf(misfit), gone);
    int excess = misfit.glyphs().size() - layout.display().freeSlots().size();
    if (excess <= 0 || victims.size() < excess) {
      return;
    }
    LiveLayout.Language language = layout.languages().get(misfit.language());
    Location location = language.places().get(misfit.place()).location();
    Map<Symbol, Symbol> substitutes = new HashMap<>();
    for (Symbol victim : victims.subList(0, excess)) {
      String character = scope.alphabet().characterOf(victim).orElseThrow();
      substitutes.put(victim, scope.substitute(character, "free slot", location));
    }
    gone.addAll(substitutes.keySet());
    changes
        .computeIfAbsent(misfit.language(), unused -> new Substitution(language))
        .apply(misfit.place(), substitutes);
  }

  /** A frame that needs the same glyphs in several languages is reported for the first. */
  private void report(LiveLayout layout, List<Misfit> misfits) {
    Set<List<Object>> reported = new HashSet<>();
    for (Misfit misfit : misfits) {
      if (!reported.add(List.of(misfit.place(), misfit.controller(), misfit.glyphs()))) {
        continue;
      }
      Location location = layout.places().get(misfit.place()).location();
      String what = describe(layout, misfit);
      if (misfit.glyphs().isEmpty()) {
        scope
            .diagnostics()
            .error(
                location,
                what
                    + " has too many combinations to prove that its glyphs fit the slots, as the limit is "
                    + Limits.format(SlotProof.MOST_STEPS)
                    + " steps; show fewer glyphs, conditions or fields with glyphs in it");
      } else {
        Scope own = scope.in(translators.get(misfit.language()), List.of(), scope.diagnostics());
        new SlotCheck(own)
            .tooMany(
                layout.places().get(misfit.place()).name(),
                what,
                location,
                misfit.controller(),
                misfit.glyphs(),
                symbolsOf(misfit))
            .diagnostics()
            .forEach(scope.diagnostics()::add);
      }
    }
  }

  /** As in: the menu "setup" (items 2 to 5, language cs, mode = Eco). */
  private static String describe(LiveLayout layout, Misfit misfit) {
    Place place = layout.places().get(misfit.place());
    List<String> details = new ArrayList<>();
    if (!misfit.frame().isEmpty()) {
      details.add(misfit.frame());
    }
    if (layout.languages().size() > 1) {
      details.add("language " + layout.languages().get(misfit.language()).code());
    }
    details.addAll(misfit.values());
    return "the "
        + place.kind()
        + " \""
        + place.name()
        + "\""
        + (details.isEmpty() ? "" : " (" + String.join(", ", details) + ")");
  }

  private static List<Symbol> symbolsOf(Misfit misfit) {
    return misfit.glyphs().stream().<Symbol>map(Symbol.Custom::new).toList();
  }
}
