package lcdc.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Geometry;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.screen.Animation;
import lcdc.screen.Field;
import lcdc.screen.Field.Align;
import lcdc.screen.Field.NumberFormat;
import lcdc.screen.Layout;
import lcdc.screen.Layout.Transition;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;

/** Makes random displays, screens and animations, with the repetitions that real ones have. */
public final class RandomLayouts {
  private final Random random;
  private final Display display;
  private final Geometry geometry;
  private final int glyphsInTen;
  private final List<Symbol> glyphs = new ArrayList<>();
  private final List<PlacedField> fields = new ArrayList<>();

  public RandomLayouts(Random random, Display display) {
    this.random = random;
    this.display = display;
    this.geometry = display.geometry();
    this.glyphsInTen = random.nextInt(3) * 2;
    int[] rows = new int[display.font().rows()];
    while (glyphs.size() < 14) {
      for (int change = random.nextBoolean() ? 1 : rows.length; change > 0; change--) {
        rows[random.nextInt(rows.length)] = 1 + random.nextInt(31);
      }
      Symbol glyph = new Symbol.Custom(Glyph.of(rows));
      if (!glyphs.contains(glyph)) {
        glyphs.add(glyph);
      }
    }
    int bottom = geometry.rows() - 1;
    fields.add(new PlacedField(field("value", 3, List.of()), 0, 1, null));
    fields.add(
        new PlacedField(
            field("icon", 2, glyphs.subList(0, 2)), bottom, geometry.columns() - 2, null));
  }

  public static Display display(Random random, Geometry geometry) {
    Display display = Displays.of(geometry);
    if (geometry.ddram().lines() == 1 && random.nextInt(3) == 0) {
      display = display.withFont(FontSize.DOTS_5X10);
    }
    if (random.nextInt(5) == 0 && geometry.rows() != 3) {
      display =
          Displays.withController(display, ControllerProfile.builtIn("plain"))
              .withTiming(new Timing(56, 62, 6200));
    }
    if (random.nextInt(4) == 0) {
      display =
          Displays.withReservedSlots(display, List.of(random.nextInt(display.font().slots())));
    }
    List<Bus> buses = new ArrayList<>(List.of(Bus.Parallel.values()));
    if (geometry.controllers() == 1) {
      buses.add(
          new Bus.Expander(
              Backpack.ALL.get(random.nextInt(Backpack.ALL.size())),
              random.nextBoolean() ? 100 : 400));
    }
    return display.withBus(buses.get(random.nextInt(buses.size())));
  }

  public static Goal goal(Random random) {
    return new Goal(
        random.nextInt(3) == 0 ? Goal.Measure.SIZE : Goal.Measure.TIME, random.nextInt(3) == 0);
  }

  public static Field field(String name, int width, List<Symbol> chars) {
    return new Field(
        name,
        new Field.Text(Align.LEFT, NumberFormat.PLAIN, Map.of("chars", chars)),
        Grid.filled(width, 1, new Symbol.Code('0')));
  }

  /** Screens with every transition among them. */
  public Layout layout(int screenCount, List<Animation> animations) {
    List<Screen> screens = new ArrayList<>();
    List<Symbol> cells = symbols(geometry.columns() * geometry.rows());
    for (int i = 0; i < screenCount; i++) {
      cells =
          random.nextInt(3) == 0 ? symbols(cells.size()) : mutated(cells, 1 + random.nextInt(12));
      screens.add(screen("s" + i, cells, someFields(), someCursor(), false));
    }
    List<Transition> transitions = new ArrayList<>();
    for (Screen from : screens) {
      for (Screen to : screens) {
        transitions.add(new Transition(from, to, null));
      }
    }
    return new Layout(display, screens, transitions, animations, Map.of(), Map.of());
  }

  /** Stretches of scrolling, of flipping back to earlier frames, and of small changes. */
  public Animation animation(int frameCount) {
    boolean hasFields = random.nextInt(4) == 0;
    boolean hasCursor = random.nextInt(4) == 0;
    List<List<Symbol>> history =
        new ArrayList<>(List.of(symbols(geometry.columns() * geometry.rows())));
    List<Animation.Frame> frames = new ArrayList<>();
    int kind = 0;
    int rowMask = 0;
    while (frames.size() < frameCount) {
      if (frames.isEmpty() || random.nextInt(12) == 0) {
        kind = random.nextInt(6);
        rowMask = random.nextBoolean() ? -1 : random.nextInt(16);
      }
      List<Symbol> last = history.get(history.size() - 1);
      List<Symbol> cells =
          switch (kind) {
            case 0, 1 -> scrolled(last, rowMask, 1);
            case 2 -> scrolled(last, rowMask, -1 - random.nextInt(2));
            case 3 -> history.size() < 3 ? symbols(last.size()) : history.get(history.size() - 2);
            case 4 -> last.stream().map(this::nextGlyph).toList();
            default -> mutated(last, random.nextInt(4));
          };
      history.add(cells);
      Screen screen =
          screen(
              "frame",
              cells,
              hasFields ? someFields() : List.of(),
              hasCursor ? someCursor() : null,
              hasFields);
      frames.add(new Animation.Frame(screen, random.nextInt(8) == 0 ? 1000 : 200));
    }
    return new Animation("run", frames, random.nextBoolean(), null);
  }

  private Symbol nextGlyph(Symbol symbol) {
    int number = glyphs.indexOf(symbol);
    return number < 0 ? symbol : glyphs.get((number + 1) % glyphs.size());
  }

  private List<Symbol> scrolled(List<Symbol> cells, int rowMask, int left) {
    List<Symbol> moved = new ArrayList<>();
    for (int place = 0; place < cells.size(); place++) {
      int column = place % geometry.columns() + left;
      if ((rowMask >> (place / geometry.columns()) & 1) == 0) {
        moved.add(cells.get(place));
      } else {
        moved.add(column >= 0 && column < geometry.columns() ? cells.get(place + left) : symbol(3));
      }
    }
    return moved;
  }

  private List<Symbol> mutated(List<Symbol> cells, int changes) {
    List<Symbol> changed = new ArrayList<>(cells);
    random.ints(changes, 0, cells.size()).forEach(place -> changed.set(place, symbol(3)));
    return changed;
  }

  private List<Symbol> symbols(int count) {
    int blanksInTen = random.nextInt(11);
    return Stream.generate(() -> symbol(blanksInTen)).limit(count).toList();
  }

  private Symbol symbol(int blanksInTen) {
    if (random.nextInt(10) < blanksInTen) {
      return Symbol.Code.BLANK;
    }
    return random.nextInt(10) < glyphsInTen
        ? glyphs.get(random.nextInt(glyphs.size()))
        : new Symbol.Code('a' + random.nextInt(6));
  }

  private List<PlacedField> someFields() {
    return fields.stream().filter(field -> random.nextInt(3) > 0).toList();
  }

  private Cursor someCursor() {
    int style = random.nextInt(8);
    return style == 0 || style > 3
        ? null
        : new Cursor(
            random.nextInt(geometry.rows()),
            random.nextInt(geometry.columns()),
            style != 1,
            style != 2);
  }

  /** Blanks the fields' cells, and puts a letter for each glyph that has no slot. */
  private Screen screen(
      String name,
      List<Symbol> cells,
      List<PlacedField> placed,
      Cursor cursor,
      boolean keepsFieldSlots) {
    List<Symbol> fitted = new ArrayList<>();
    Set<Symbol> loaded = new HashSet<>();
    for (int place = 0; place < cells.size(); place++) {
      if (place % (cells.size() / geometry.controllers()) == 0) {
        loaded.clear();
        (keepsFieldSlots ? fields : placed)
            .forEach(field -> loaded.addAll(field.field().content().symbols()));
      }
      Symbol symbol = cells.get(place);
      if (PlacedField.anyCovers(placed, place / geometry.columns(), place % geometry.columns())) {
        symbol = Symbol.Code.BLANK;
      } else if (symbol instanceof Symbol.Custom
          && loaded.add(symbol)
          && loaded.size() > display.freeSlots().size()) {
        loaded.remove(symbol);
        symbol = new Symbol.Code('?');
      }
      fitted.add(symbol);
    }
    return new Screen(
        name, new Grid<>(geometry.columns(), geometry.rows(), fitted), placed, cursor, null);
  }
}
