package lcdc.layout.screen;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lcdc.diagnostic.Plural;
import lcdc.font.Banner;
import lcdc.font.Characters;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.image.ImageFrame;
import lcdc.image.cells.CellChooser;
import lcdc.image.dots.ImageOptions;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.screen.Field;

/**
 * The texts of one screen that are set in a font across cells. Each is first drawn exactly. When
 * the screen is finished they share the slots that all else has left, and are approximated if those
 * are too few.
 */
final class FontText {
  /** With more than one in so many of its lit dots wrong, a text is hard to read. */
  private static final int LEGIBLE = 6;

  private final Scope scope;
  private final Rom rom;
  private final FontSize size;

  /** The cells that may still change. They go by identity: an equal glyph elsewhere may not. */
  private final IdentityHashMap<Symbol, LocatedText> exact = new IdentityHashMap<>();

  FontText(Scope scope) {
    this.scope = scope;
    this.rom = scope.display().rom();
    this.size = scope.display().font();
  }

  /**
   * The cells of a placed text, in a box so many columns wide. With a "height", it is enlarged by
   * the largest whole factor that fits.
   */
  Grid<Symbol> set(LocatedText text, KeywordMap map, int columns, int roomBelow) {
    int slots = scope.display().freeSlots().size();
    int glyphs = map.integer("max-glyphs", slots, 0, size.slots());
    int most = map.integer("height", roomBelow, 1, scope.rows());
    map.check();
    if (text.value().length() > columns * Glyph.WIDTH) {
      throw text.error("this text is wider than its place in any font; shorten it");
    }
    scope
        .alphabet()
        .doubtOfOrder(Characters.split(text.value()), index -> text.locate(0))
        .ifPresent(scope.diagnostics()::add);
    Banner banner =
        Banner.of(
            text.value(),
            scope.alphabet().order(),
            scope.fonts().apply(map.require("font")),
            text.locate(0));
    checkFits(text, banner, columns, most);
    int rows = Banner.cellsFor(banner.height(), size.rows());
    if (map.has("height")) {
      rows = most;
      banner =
          banner.enlarged(
              Math.min(
                  columns * Glyph.WIDTH / banner.width(), rows * size.rows() / banner.height()));
    }
    Grid<Glyph> dots = bestCut(banner, columns, rows, glyphs);
    Grid<Symbol> cells =
        map.has("max-glyphs")
            ? approximated(dots, glyphs, text)
            : dots.map(cell -> rom.symbolFor(cell, size));
    for (Symbol cell : cells.cells()) {
      if (cell instanceof Symbol.Custom && !map.has("max-glyphs")) {
        exact.put(cell, text);
      }
    }
    scope.alphabet().name(cells.cells(), text.value());
    return cells;
  }

  /**
   * What to show for each exact cell, among the cells and fields of one controller. The keys go by
   * identity.
   */
  IdentityHashMap<Symbol, Symbol> fit(List<Symbol> symbols, List<Field> fields) {
    List<Symbol> own = new ArrayList<>();
    List<Symbol> others = new ArrayList<>();
    for (Symbol symbol : symbols) {
      (exact.containsKey(symbol) ? own : others).add(symbol);
    }
    Set<Glyph> taken = takenBy(others, fields);
    Set<Glyph> wanted = new HashSet<>(Symbol.glyphsOf(own));
    wanted.removeAll(taken);
    IdentityHashMap<Symbol, Symbol> shown = new IdentityHashMap<>();
    int left = scope.display().freeSlots().size() - taken.size();
    // With no slot left, the usual error says what takes them.
    if (left > 0 && wanted.size() > left) {
      Grid<Glyph> dots = Grid.ofRow(own).map(cell -> rom.dotsOf(cell, size));
      Grid<Symbol> cells = approximated(dots, left, requireNonNull(exact.get(own.get(0))));
      for (int i = 0; i < own.size(); i++) {
        shown.put(own.get(i), cells.at(0, i));
      }
    }
    return shown;
  }

  /**
   * As many glyphs as some cells and fields can need at once. In streams a field keeps all its
   * glyphs, and in a live layout only those of its present value.
   */
  private Set<Glyph> takenBy(List<Symbol> cells, List<Field> fields) {
    Set<Glyph> taken = new HashSet<>(Symbol.glyphsOf(cells));
    Set<Glyph> possible = new LinkedHashSet<>();
    int most = 0;
    for (Field field : fields) {
      Set<Glyph> always = new HashSet<>(field.glyphs());
      if (scope.live() && field.content() instanceof Field.Choices values) {
        List<Set<Glyph>> needs = values.texts().stream().map(Symbol::glyphsOf).toList();
        needs.forEach(always::retainAll);
        most += needs.stream().mapToInt(Set::size).max().orElse(0) - always.size();
        possible.addAll(field.glyphs());
      }
      taken.addAll(always);
    }
    possible.removeAll(taken);
    possible.stream().limit(most).forEach(taken::add);
    return taken;
  }

  private void checkFits(LocatedText text, Banner banner, int columns, int rows) {
    if (banner.width() == 0) {
      throw text.error("this text has no dots to set in a font; give it a letter");
    }
    if (banner.width() > columns * Glyph.WIDTH || banner.height() > rows * size.rows()) {
      throw text.error(
          "in this font the text takes "
              + Banner.cellsFor(banner.width(), Glyph.WIDTH)
              + "x"
              + Banner.cellsFor(banner.height(), size.rows())
              + " cells, and its place has "
              + columns
              + "x"
              + rows
              + "; shorten it, or use a smaller font");
    }
  }

  /** Tries each position within a cell, for the fewest wrong dots and then the fewest glyphs. */
  private Grid<Glyph> bestCut(Banner banner, int columns, int rows, int glyphs) {
    int spare = rows * size.rows() - banner.height();
    int reach = Math.min(spare, size.rows() - 1);
    List<Grid<Glyph>> cuts = new ArrayList<>();
    Banner onCells = banner.onCells();
    for (int y = (spare - reach) / 2; y <= (spare + reach) / 2; y++) {
      for (int x = 0; x < Glyph.WIDTH && x + banner.width() <= columns * Glyph.WIDTH; x++) {
        cuts.add(banner.cut(x, y, rows, size));
      }
      if (onCells.width() <= columns * Glyph.WIDTH) {
        cuts.add(onCells.cut(0, y, rows, size));
      }
    }
    Grid<Glyph> best = cuts.get(0);
    int leastCost = Integer.MAX_VALUE;
    for (Grid<Glyph> cut : cuts) {
      Grid<Symbol> cells = CellChooser.forAnimation(rom, size, limitOf(glyphs)).choose(cut);
      int wrong = new ImageFrame(cut, cells, 0).wrongDots(rom, size);
      int cost = wrong * (size.slots() + 1) + Symbol.glyphsOf(cells.cells()).size();
      if (cost < leastCost) {
        leastCost = cost;
        best = cut;
      }
    }
    return best;
  }

  private Grid<Symbol> approximated(Grid<Glyph> dots, int glyphs, LocatedText text) {
    Grid<Symbol> cells = CellChooser.forStill(rom, size, limitOf(glyphs)).choose(dots);
    scope.alphabet().name(cells.cells(), text.value());
    int wrong = new ImageFrame(dots, cells, 0).wrongDots(rom, size);
    int lit = dots.cells().stream().mapToInt(Glyph::litDots).sum();
    String message =
        "with "
            + Plural.count(glyphs, "slot")
            + ", the text differs from its font in "
            + Plural.count(wrong, "dot");
    if (wrong * LEGIBLE > lit) {
      String cure = ", and may be hard to read; shorten it, or use a smaller or a bolder font";
      scope.diagnostics().warning(text.locate(0), message + cure);
    } else if (wrong > 0) {
      scope.diagnostics().note(text.locate(0), message);
    }
    return cells;
  }

  private static ImageOptions limitOf(int glyphs) {
    return ImageOptions.DEFAULT.with("max-glyphs", String.valueOf(glyphs), null);
  }
}
