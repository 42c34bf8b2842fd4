package lcdc.output.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lcdc.compiler.CompiledStream;
import lcdc.compiler.LiveProgram;
import lcdc.diagnostic.BadInputException;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.stream.BinaryFormat;
import lcdc.stream.Cost;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** Makes the {@link Tables} of a live layout. */
public final class LiveLowering {
  /** So many views, glyphs, placed items and menu items can be told apart in two bytes. */
  private static final int MOST_OF_A_KIND = 30_000;

  /**
   * The features that are declared only while an item, a view or the like is lowered. A layout may
   * have none of those, and the runtime's {@code #if} must still find the name.
   */
  private static final String OPTIONAL =
      "ALIGNED_NUMBERS ALIGNED_TEXT BYTE_WRITES CHARS CONDITIONAL_ITEMS LISTS LONG_STEPS"
          + " OTHER_BASES SCROLLING_LABELS SHORT_MENUS SIGN_PLACES STEPPED_EDITS SWITCHES TIME_EDITS"
          + " WRAPPING";

  /** A live layout as a runtime needs it. */
  public record LoweredLive(LiveLayout layout, Numbering numbering, Tables tables) {}

  private final LiveProgram program;
  private final LiveLayout layout;
  private final Numbering numbering;
  private final Tables tables = new Tables();

  private LiveLowering(LiveProgram program) {
    this.program = program;
    this.layout = program.layout();
    this.numbering = new Numbering(layout);
  }

  public static LoweredLive of(LiveProgram program) {
    return new LiveLowering(program).lower();
  }

  private LoweredLive lower() {
    for (String feature : OPTIONAL.split(" ", -1)) {
      tables.feature(feature, false);
    }
    addDisplay(layout.display());
    addDrawing();
    addValues();
    addEdits();
    LetterTables.add(layout, tables);
    addStreams();
    boolean languages = layout.languages().size() > 1;
    tables.feature("LANGUAGES", languages);
    derive("BLINKING", "STEPPED_EDITS", "DO_BLINK");
    derive("KEY_CLOCKS", "BLINKING", "TIMEOUTS", "SCROLLING_LABELS");
    derive("ELAPSED_TIME", "TIMEOUTS", "ANIMATIONS");
    derive("CLOCK", "KEY_CLOCKS", "ELAPSED_TIME", "SCROLLS");
    derive("SETTLING", "MOVING_ITEMS", "LANGUAGES");
    derive(
        "NUMBER_READS",
        "DIGITS",
        "CHOICE_VIEWS",
        "BAR_VIEWS",
        "CONDITIONS",
        "LISTS",
        "STEPPED_EDITS");
    return new LoweredLive(layout, numbering, tables);
  }

  /** Declares a feature that is in use if any of the others is. */
  private void derive(String feature, String... causes) {
    for (String cause : causes) {
      tables.feature(feature, tables.has(cause));
    }
  }

  private void addDisplay(Display display) {
    Geometry geometry = display.geometry();
    int cells = geometry.rows() * geometry.columns();
    tables.constant("ROWS", geometry.rows());
    tables.constant("CELLS", cells);
    tables.constant("CELLS_OF_CONTROLLER", cells / geometry.controllers());
    tables.constant("CELLS_IN_LINE", cells / geometry.controllers() / geometry.ddram().lines());
    tables.feature("TWO_LINES", geometry.ddram().lines() > 1);
    // Lines that are not where an HD44780 has them lie LINE_STRIDE addresses apart.
    tables.feature("OTHER_LINES", geometry.ddram().stride() != Geometry.Ddram.SECOND_LINE);
    if (tables.has("OTHER_LINES")) {
      tables.constant("LINE_STRIDE", geometry.ddram().stride());
    }
    // Without it, a cell's codes 8 to 15 must be sent as 0 to 7.
    tables.feature("MIRRORED_CODES", display.controller().has(Capability.MIRRORS_CGRAM));
    tables.feature("TWO_CONTROLLERS", geometry.controllers() > 1);
    tables.feature("FOLDED_ROWS", geometry.isFolded());
    for (int row = 0; row < geometry.rows(); row++) {
      tables.put("row_start", row, PageCoder.rowStart(geometry, row));
    }
    int bridge = 0;
    while (bridge < geometry.columns() && isCheaperThanAddress(bridge + 1, display)) {
      bridge++;
    }
    tables.feature("BRIDGING", bridge > 0);
    tables.constant("WIDEST_BRIDGE", bridge);
  }

  /** Whether writing through a gap between two cells costs less than setting the address. */
  private static boolean isCheaperThanAddress(int gap, Display display) {
    Op cell = new Op.Data(0);
    List<Op> jump = List.of(cell, new Instruction.SetDdramAddress(0).op(), cell);
    return Cost.of(new InstructionStream(Collections.nCopies(gap + 2, cell)), display).nanos()
        < Cost.of(new InstructionStream(jump), display).nanos();
  }

  /** All texts, views and glyphs are collected before any of them can have its final number. */
  private void addDrawing() {
    Glyphs glyphs = new Glyphs(layout);
    TextTable texts = new TextTable(layout);
    Views views = new Views(layout, texts, glyphs);
    PageCoder coder = new PageCoder(layout, texts, views, glyphs);
    PlaceTables places = new PlaceTables(program, numbering, texts, views, coder, glyphs);
    requireWithinLimit(glyphs.count(), "different glyphs");
    requireWithinLimit(views.count(), "fields and values");
    requireWithinLimit(coder.mostOperands(), "placed items with conditions");
    requireWithinLimit(places.itemCount(), "menu items");

    glyphs.decide(program.loadsGlyphs());
    views.number(tables);
    texts.number(tables);
    glyphs.addTo(tables);
    int scrolls = views.addTo(tables, numbering, places.addTo(tables) ? 1 : 0);
    coder.addTo(tables, numbering);
    texts.addTo(
        tables,
        step ->
            step.kind() == TextStep.Kind.VIEW
                ? new TextStep(TextStep.Kind.VIEW, views.numberOf(step.value()))
                : glyphs.resolved(step));
    tables.feature("SCROLLS", scrolls > 0);
    tables.constant("SCROLLS", scrolls);
  }

  private void requireWithinLimit(int count, String what) {
    if (count > MOST_OF_A_KIND) {

      throw new BadInputException(
          layout.file(),
          "the layout has "
              + count
              + " "
              + what
              + ", and a live layout may have "
              + MOST_OF_A_KIND);
    }
  }

  private void addValues() {
    int endOf32 = numbering.endOf(LiveField.Type.INT32);
    int endOf16 = numbering.endOf(LiveField.Type.INT16);
    tables.constant("END_OF_INT32", endOf32);
    tables.constant("END_OF_INT16", endOf16);
    tables.constant("END_OF_UINT16", numbering.endOf(LiveField.Type.LIST));
    tables.fitIndexTo(numbering.endOf(LiveField.Type.UINT8));
    tables.feature("INT32", endOf32 > 0);
    tables.feature("INT16", endOf16 > endOf32);
    tables.feature("UINT16", numbering.endOf(LiveField.Type.LIST) > endOf16);
    tables.feature("WIDE_VALUES", endOf32 > 0 || numbering.endOf(LiveField.Type.UINT16) > endOf16);

    List<Integer> started = new ArrayList<>(numbering.members());
    started.removeIf(field -> !field(field).hasDefault() && field(field).initial() == 0);
    started.sort((a, b) -> Boolean.compare(field(b).hasDefault(), field(a).hasDefault()));
    int defaults = 0;
    for (int row = 0; row < started.size(); row++) {
      LiveField field = field(started.get(row));
      tables.put("initial_field", row, numbering.offsetOf(started.get(row)));
      tables.put("initial_value", row, field.initial());
      tables.feature("BYTE_WRITES", field.type() == LiveField.Type.UINT8);
      defaults += field.hasDefault() ? 1 : 0;
    }
    tables.feature("INITIAL_VALUES", !started.isEmpty());
    tables.constant("INITIAL_VALUES", started.size());
    tables.constant("DEFAULTS", defaults);
  }

  private void addEdits() {
    int first = numbering.actionEvent(layout.actions().size());
    int stepped = 0;
    for (int number : numbering.edited()) {
      LiveField field = field(number);
      int event = numbering.editEvent(number);
      tables.put("edit_field", event, numbering.offsetOf(number));
      tables.feature(field.isSwitch() ? "SWITCHES" : "STEPPED_EDITS", true);
      if (!field.isSwitch()) {
        LiveField.Range range = field.range();
        tables.put("edit_min", event, range.min());
        tables.put("edit_max", event, range.max());
        tables.put("edit_step", event, range.counted(range.step()));
        tables.put("edit_carries", event, range.carries());
        tables.feature("TIME_EDITS", range.carries() > 0);
        tables.feature("LONG_STEPS", range.step() > 1 || range.carries() > 0);
        tables.feature("BYTE_WRITES", field.type() == LiveField.Type.UINT8);
        stepped++;
      }
    }
    tables.constant("FIRST_EDIT", first);
    tables.constant("STEPPED_EDITS", stepped);
    tables.fitIndexTo(first + numbering.edited().size());
  }

  /** The way back to rest comes first, so that the offset 0 can mean "no stream". */
  private void addStreams() {
    List<Tables.Bytes> rows = new ArrayList<>(List.of(bytesOf(program.leaving(), "back to rest")));
    Map<InstructionStream, Integer> offsets = new HashMap<>();
    int end = rows.get(0).values().size();
    int languages = layout.languages().size();
    for (int place : numbering.places()) {
      List<CompiledStream> streams = program.animations().get(place);
      for (int language = 0; language < languages; language++) {
        int offset = 0;
        if (streams != null) {
          CompiledStream compiled = streams.get(language);
          if (offsets.putIfAbsent(compiled.stream(), end) == null) {
            rows.add(bytesOf(compiled.stream(), "animation " + compiled.role().label()));
            end += rows.get(rows.size() - 1).values().size();
          }
          offset = Objects.requireNonNull(offsets.get(compiled.stream()));
        }
        tables.put("stream_start", numbering.placeNumber(place) * languages + language, offset);
      }
    }
    tables.feature("STREAMS", !program.animations().isEmpty());
    tables.array("streams", rows);
  }

  /** Without its frame times, which the runtime takes from a column. */
  private static Tables.Bytes bytesOf(InstructionStream stream, String remark) {
    List<Op> ops = new ArrayList<>(stream.ops());
    ops.removeIf(Op.FrameTime.class::isInstance);
    return new Tables.Bytes(BinaryFormat.values(new InstructionStream(ops)), remark);
  }

  private LiveField field(int number) {
    return layout.fields().get(number);
  }
}
