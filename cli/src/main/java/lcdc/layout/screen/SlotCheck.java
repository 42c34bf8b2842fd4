package lcdc.layout.screen;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.display.Geometry;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.text.Scope;
import lcdc.layout.text.Translator;
import lcdc.layout.text.Transliteration;
import lcdc.layout.yaml.Unreadable;
import lcdc.screen.Animation;
import lcdc.screen.Animation.Frame;
import lcdc.screen.Field;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/** Sees that each screen's glyphs fit the free slots of each controller. */
public final class SlotCheck {
  private final Scope scope;
  private final Geometry geometry;
  private final int freeSlots;
  private final Set<Grid<Symbol>> misfits = new HashSet<>();

  public SlotCheck(Scope scope) {
    this.scope = scope;
    this.geometry = scope.display().geometry();
    this.freeSlots = scope.display().freeSlots().size();
  }

  /** The screen, with substitutes for the characters that have no slot if that is allowed. */
  public Screen fitted(Screen screen) {
    String what = "the screen \"" + screen.name() + "\"";
    Optional<Screen> fitted =
        scope.diagnostics().attempt(() -> fitted(screen, List.of(), screen.name(), what));
    if (fitted.isEmpty()) {
      misfits.add(screen.cells());
    }
    return fitted.orElse(screen);
  }

  /**
   * A field of any frame holds its slots in all frames. Only the first frame that does not fit is
   * reported.
   */
  public Animation fitted(Animation animation) {
    Map<String, PlacedField> fields = new LinkedHashMap<>();
    for (Frame frame : animation.frames()) {
      for (PlacedField placed : frame.screen().fields()) {
        fields.putIfAbsent(placed.field().name(), placed);
      }
    }
    List<PlacedField> lasting = List.copyOf(fields.values());
    String what = "this frame of \"" + animation.name() + "\"";
    List<Frame> frames = new ArrayList<>(animation.frames().size());
    for (Frame frame : animation.frames()) {
      if (!misfits.isEmpty() && misfits.contains(frame.screen().cells())) {
        throw Unreadable.alreadyReported();
      }
      frames.add(
          new Frame(fitted(frame.screen(), lasting, animation.name(), what), frame.holdMillis()));
    }
    return new Animation(animation.name(), frames, animation.loops(), animation.location());
  }

  private Screen fitted(Screen screen, List<PlacedField> lasting, String place, String what) {
    Screen fitted = screen;
    List<Diagnostic> errors = new ArrayList<>();
    for (int controller = 0; controller < geometry.controllers(); controller++) {
      Screen counted = lasting.isEmpty() ? fitted : with(fitted, fitted.cells(), lasting);
      int excess = counted.glyphs(geometry, controller).size() - freeSlots;
      if (excess > 0 && !spellsWords(counted, controller)) {
        List<Symbol> victims =
            scope
                .alphabet()
                .replaceable(
                    geometry.shareOf(controller, counted.cells().cells()),
                    fieldSymbols(counted, controller));
        if (victims.size() >= excess) {
          fitted = withSubstitutes(fitted, controller, victims.subList(0, excess));
        } else if (!takeFromFields(counted, controller)) {
          errors.addAll(tooMany(counted, controller, place, what).diagnostics());
        }
      }
    }
    if (!errors.isEmpty()) {
      throw new BadInputException(errors);
    }
    return fitted;
  }

  /** Under {@code --transliterate}, has some of a screen's words spelled in the next reading. */
  private boolean spellsWords(Screen screen, int controller) {
    Transliteration words = scope.alphabet().transliteration();
    if (!words.isAllowed()) {
      return false;
    }
    List<Symbol> cells = new ArrayList<>(geometry.shareOf(controller, screen.cells().cells()));
    for (PlacedField placed : screen.fieldsOn(geometry, controller)) {
      if (placed.field().content() instanceof Field.Choices choices) {
        choices.texts().forEach(cells::addAll);
      } else {
        cells.addAll(placed.field().content().symbols());
      }
    }
    return words.makeRoom(screen.glyphs(geometry, controller), cells, freeSlots);
  }

  /**
   * Lets the characters of choices and of "chars" give way along with those of the rows, and says
   * whether the screen will then fit. That takes effect in the next reading of the layout.
   */
  private boolean takeFromFields(Screen screen, int controller) {
    if (!scope.alphabet().mayReplace()) {
      return false;
    }
    List<Symbol> symbols = new ArrayList<>(geometry.shareOf(controller, screen.cells().cells()));
    Set<Symbol> fixed = new HashSet<>();
    List<PlacedField> fields = screen.fieldsOn(geometry, controller);
    for (PlacedField placed : fields) {
      Field.Content content = placed.field().content();
      symbols.addAll(scope.kept().symbolsOf(placed.field()));
      if (!(content instanceof Field.Text || content instanceof Field.Choices)) {
        fixed.addAll(content.symbols());
      }
    }
    List<Symbol> victims = scope.alphabet().replaceable(symbols, fixed);
    int excess = Math.max(0, Symbol.glyphsOf(symbols).size() - freeSlots);
    if (victims.size() < excess) {
      return false;
    }
    Map<Symbol, String> lost = new HashMap<>();
    for (Symbol victim : victims.subList(0, excess)) {
      lost.put(victim, scope.alphabet().characterOf(victim).orElseThrow());
    }
    for (PlacedField placed : fields) {
      scope.kept().take(placed.field(), lost);
    }
    return true;
  }

  private Screen withSubstitutes(Screen screen, int controller, List<Symbol> victims) {
    List<Symbol> cells = new ArrayList<>(screen.cells().cells());
    for (Symbol victim : victims) {
      String character = scope.alphabet().characterOf(victim).orElseThrow();
      Symbol substitute = scope.substitute(character, "free slot", screen.location());
      Collections.replaceAll(geometry.shareOf(controller, cells), victim, substitute);
    }
    return with(screen, new Grid<>(geometry.columns(), geometry.rows(), cells), screen.fields());
  }

  private BadInputException tooMany(Screen screen, int controller, String place, String what) {
    Set<Symbol> symbols = new LinkedHashSet<>(geometry.shareOf(controller, screen.cells().cells()));
    symbols.addAll(fieldSymbols(screen, controller));
    return tooMany(
        place, what, screen.location(), controller, screen.glyphs(geometry, controller), symbols);
  }

  /**
   * The error for a frame of a place that needs these glyphs. Its {@code symbols} tell which ROM
   * would do.
   */
  public BadInputException tooMany(
      String place,
      String what,
      @Nullable Location location,
      int controller,
      Set<Glyph> glyphs,
      Collection<Symbol> symbols) {
    String half = controller == 0 ? " in its upper half" : " in its lower half";
    Location culprit = scope.translator().blameGlyphs(place, glyphs, scope.alphabet()).orElse(null);
    String message =
        what
            + (culprit == null || location == null ? "" : " at " + Translator.lineOf(location))
            + " needs "
            + Plural.count(glyphs.size(), "custom glyph")
            + (geometry.controllers() > 1 ? half : "")
            + ", and the display has "
            + Plural.count(freeSlots, "free slot");
    return scope
        .diagnostics()
        .errorWithAdvice(
            culprit == null ? location : culprit, message, () -> advice(glyphs, symbols));
  }

  private String advice(Set<Glyph> glyphs, Collection<Symbol> symbols) {
    List<String> roms = scope.alphabet().romsThatHold(symbols, scope.display());
    return ": "
        + listed(glyphs)
        + "; use "
        + (glyphs.size() - freeSlots)
        + " fewer"
        + (roms.isEmpty()
            ? " (no other ROM would hold them)"
            : ", or a module with ROM " + String.join(" or ", roms) + ", which would hold them");
  }

  private String listed(Set<Glyph> glyphs) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Glyph glyph : glyphs) {
      counts.merge(scope.alphabet().glyphNames().getOrDefault(glyph, "unnamed"), 1, Integer::sum);
    }
    StringJoiner list = new StringJoiner(", ");
    counts.forEach((name, count) -> list.add(count == 1 ? name : name + " (" + count + ")"));
    return list.toString();
  }

  private Set<Symbol> fieldSymbols(Screen screen, int controller) {
    Set<Symbol> symbols = new LinkedHashSet<>();
    for (PlacedField placed : screen.fieldsOn(geometry, controller)) {
      symbols.addAll(placed.field().content().symbols());
    }
    return symbols;
  }

  private static Screen with(Screen screen, Grid<Symbol> cells, List<PlacedField> fields) {
    return new Screen(screen.name(), cells, fields, screen.cursor(), screen.location());
  }
}
