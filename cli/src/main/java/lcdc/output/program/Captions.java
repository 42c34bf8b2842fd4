package lcdc.output.program;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import lcdc.compiler.CompiledStream;
import lcdc.compiler.CompiledStream.Changes;
import lcdc.compiler.CompiledStream.Draws;
import lcdc.compiler.CompiledStream.Plays;
import lcdc.compiler.CompiledStream.StreamRole;
import lcdc.diagnostic.Plural;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.display.Driver;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.output.backend.Backend.OutputFile;
import lcdc.output.text.Comments;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.stream.Cost;

/** The lines of the comments in generated source, each safe to stand in one. */
public final class Captions {
  private static final String FIELD_CELL = "_";
  private static final String NAMELESS_CELL = "▒";

  private final Layout layout;
  private final IdentityHashMap<Screen, List<String>> drawings = new IdentityHashMap<>();

  Captions(Layout layout) {
    this.layout = layout;
  }

  public List<String> ofFile() {
    Display display = layout.display();
    Driver driver = display.driver();
    return List.of(
        OutputFile.MARK + ": change the layout, not this file.",
        Comments.TERMS,
        Comments.safe(
            "Display: "
                + display.geometry()
                + " with the ROM "
                + display.rom()
                + ", on "
                + describe(display.bus())
                + (driver == null ? "" : ", through the driver " + driver.name())
                + "."));
  }

  public List<String> ofStream(CompiledStream stream) {
    StreamRole role = stream.role();
    if (role instanceof CompiledStream.Fixed) {
      return List.of(titleOf(role));
    }
    Cost cost = stream.cost();
    String costs = "(" + cost.micros() + " us, " + Plural.count(cost.bytes(), "byte") + ")";
    List<String> lines = new ArrayList<>();
    lines.add(titleOf(role) + " " + costs);
    lines.addAll(drawings.computeIfAbsent(screenOf(role), this::draw));
    return lines;
  }

  public static String ofField(LoweredField field) {
    return Comments.safe("Field " + field.name() + " of " + field.owner() + ": " + placeOf(field));
  }

  /** As "bar at row 1, column 0". */
  public static String placeOf(LoweredField field) {
    LoweredProgram.CellPosition first = field.position();
    return field.kind().label() + " at row " + first.row() + ", column " + first.column();
  }

  private static String describe(Bus bus) {
    if (bus instanceof Bus.Expander i2c) {
      return "I2C at " + i2c.kilohertz() + " kHz (backpack: " + i2c.backpack().name() + ")";
    } else if (bus instanceof Bus.NativeI2c i2c) {
      return "I2C at " + i2c.kilohertz() + " kHz (no backpack)";
    }
    return bus.hasFourLines() ? "a 4-bit bus" : "an 8-bit bus";
  }

  /** What a stream is for, in a line. */
  public static String titleOf(StreamRole role) {
    if (role instanceof CompiledStream.Fixed fixed) {
      return switch (fixed) {
        case RESET -> "From power-on to rest. Skip it where a library has initialised the display.";
        case SETUP -> "Play it once after the reset: it loads the glyphs that keep their slots.";
        case REST -> "Back to rest after an animation was cut short.";
      };
    }
    String label = Comments.safe(role.label());
    if (role instanceof Plays plays) {
      Animation animation = plays.animation();
      String frames = Plural.count(animation.frames().size(), "frame");
      return "Animation " + label + ": " + frames + (animation.loops() ? " in a loop" : "");
    }
    return (role instanceof Draws ? "Screen " : "Transition ") + label;
  }

  private static Screen screenOf(StreamRole role) {
    if (role instanceof Plays plays) {
      return plays.animation().frames().get(0).screen();
    }
    return role instanceof Changes changes ? changes.to() : ((Draws) role).screen();
  }

  private List<String> draw(Screen screen) {
    Grid<String> cells = screen.filledCells().map(this::characterOf);
    for (PlacedField placed : screen.fields()) {
      if (placed.value() == null) {
        Grid<String> blank = placed.field().example().map(cell -> FIELD_CELL);
        cells = cells.overlaid(placed.row(), placed.column(), blank);
      }
    }
    String edge = "+" + "-".repeat(cells.columns()) + "+";
    List<String> lines = new ArrayList<>(List.of(edge));
    for (int row = 0; row < cells.rows(); row++) {
      lines.add(Comments.safe("|" + String.join("", cells.row(row)) + "|"));
    }
    lines.add(edge);
    return lines;
  }

  private String characterOf(Symbol symbol) {
    if (symbol instanceof Symbol.Custom custom) {
      String name = layout.glyphNames().getOrDefault(custom.glyph(), NAMELESS_CELL);
      return name.codePointCount(0, name.length()) == 1 ? name : NAMELESS_CELL;
    }
    Rom rom = layout.display().rom();
    int code = ((Symbol.Code) symbol).value();
    // In Japanese ROMs the degree sign is first of all a kana's voicing mark, which looks the same.
    OptionalInt character =
        rom.codeOf('°').orElse(-1) == code ? OptionalInt.of('°') : rom.codePointOf(code);
    return character.isPresent() ? Character.toString(character.getAsInt()) : NAMELESS_CELL;
  }
}
