package lcdc.output.c;

import static lcdc.output.c.CSource.byteLines;
import static lcdc.output.c.CSource.comment;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import lcdc.diagnostic.Diagnostics;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.output.c.CTemplate.Expansion;
import lcdc.output.live.Column;
import lcdc.output.live.LiveLowering.LoweredLive;
import lcdc.output.live.Numbering;
import lcdc.output.live.Tables;
import lcdc.output.program.LiveNames;
import lcdc.output.program.LiveNames.Constant;
import lcdc.output.program.SourceNames;
import lcdc.output.text.Comments;
import lcdc.output.text.HexText;

/** Writes a live layout's constants, its state, its tables, and the runtime that they need. */
final class CLive {
  private final LiveLayout layout;
  private final Numbering numbering;
  private final Tables tables;
  private final SourceNames names;
  private final LiveNames liveNames;
  private final CSource out;
  private final CTemplate template;
  private final List<Expansion> runtime = new ArrayList<>();

  /** The names that the runtime uses. A constant or a table that is not among them is left out. */
  private final Set<String> referred = new HashSet<>();

  CLive(LoweredLive live, SourceNames names, CSource out) {
    this.layout = live.layout();
    this.numbering = live.numbering();
    this.tables = live.tables();
    this.names = names;
    this.liveNames = new LiveNames(live, names);
    this.out = out;
    Map<String, Boolean> settings = tables.settings();
    settings.put("HAS_GATHERING", CI2cBus.gathers(live.layout().display()));
    this.template = new CTemplate(names.prefix(), settings);
    addFile("values", true);
    addFile("edits", tables.has("STEPPED_EDITS"));
    addFile("places", true);
    addFile("keys", true);
    addFile("clocks", true);
    addFile("letters", tables.has("LETTERS") || tables.has("SCROLLS"));
    addFile("drawing", true);
    addFile("due", true);
    addFile("slots", tables.has("SHARED_SLOTS"));
    addFile("writes", true);
    addFile("streams", tables.has("STREAMS"));
    addFile("update", true);
  }

  private void addFile(String file, boolean isNeeded) {
    if (isNeeded) {
      runtime.add(load(file));
    }
  }

  /** The members of the state, each with what it holds, for the header's summary. */
  Map<String, String> summary() {
    Map<String, String> members = new LinkedHashMap<>();
    for (LiveField field : layout.fields()) {
      members.put(names.prefix() + "." + LiveNames.membersOf(field).get(0), remarkOn(field));
    }
    return members;
  }

  void writeData(Diagnostics diagnostics) {
    writeConstants();
    writeState();
    writeTables(diagnostics);
  }

  private void writeConstants() {
    out.toHeader("\n" + template.load("live/shared.h").text());
    writeEnum("The places, for " + names.prefix() + "_open.", liveNames.places());
    writeEnum("What " + names.prefix() + "_key reports.", liveNames.events());
    writeEnum("The languages.", liveNames.languages());
    Map<LiveField, List<Constant>> choices = liveNames.choices();
    for (LiveField field : layout.fields()) {
      writeEnum(
          "The choices of " + Comments.safe(field.name()) + ".",
          choices.getOrDefault(field, List.of()));
      for (Constant glyph : liveNames.glyphsOf(field)) {
        out.define(glyph.name(), utf8Literal(glyph.value()));
      }
    }
  }

  private void writeState() {
    Expansion types = load("types");
    Expansion privateMembers = load("private");
    out.toHeader(
        comment("The sizes of this layout, and where each kind of thing starts in its tables."));
    tables.constants().forEach((name, value) -> define(name, value.toString()));
    if (tables.has("LETTERS")) {
      out.define(names.internalConstant("is_its_own_code") + "(c)", "(" + ownCodeTest() + ")");
    }
    defineOffset("FIRST_TEXT_FIELD", LiveField.Type.TEXT);
    defineOffset("FIRST_LIST_LABEL", LiveField.Type.LIST);
    int events = layout.actions().size() + numbering.edited().size();
    out.toHeader("");
    typedef(tables.indexWidth(), "index");
    typedef(Column.Width.upTo(events + 1L), "event");
    typedef(Column.Width.upTo(tables.constants().getOrDefault("END_OF_WRITES", 0)), "write");
    out.toHeader(types.text());

    out.toHeader(
        comment("The values, which the program sets as it likes, but never in an interrupt."));
    out.toHeader("typedef struct {");
    List<String> labels = new ArrayList<>();
    for (int number : numbering.members()) {
      LiveField field = layout.fields().get(number);
      List<String> members = new ArrayList<>(LiveNames.membersOf(field));
      if (field.type() == LiveField.Type.LIST) {
        labels.add(members.remove(members.size() - 1));
      }
      out.toHeader(
          "  " + typeOf(field) + String.join(", ", members) + "; /* " + remarkOn(field) + " */");
    }
    labels.forEach(label -> out.toHeader("  lcdc_label_of " + label + ";"));
    out.toHeader("\n  " + privateMembers.text() + "\n} " + names.prefix() + "_state;");
  }

  private void writeTables(Diagnostics diagnostics) {
    tables.arrays().forEach((name, rows) -> writeArray(names.internal(name), rows, diagnostics));
    out.toImplementation(
        comment("The columns of the tables. Numbers that lie on a line need no list."));
    tables.columns().forEach((name, column) -> writeColumn(names.internal(name), column));
  }

  void writeFunctions() {
    runtime.forEach(out::runtime);
  }

  private Expansion load(String file) {
    Expansion expansion = template.load("live/" + file + ".h");
    noteNames(expansion.text(), names.internal(""));
    noteNames(expansion.text(), names.internalConstant(""));
    return expansion;
  }

  private void noteNames(String text, String prefix) {
    for (int at = text.indexOf(prefix); at >= 0; at = text.indexOf(prefix, at + 1)) {
      int end = at + prefix.length();
      while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
        end++;
      }
      referred.add(text.substring(at, end));
    }
  }

  private void writeEnum(String heading, List<Constant> constants) {
    if (!constants.isEmpty()) {
      StringJoiner lines = new StringJoiner(",\n  ", "\nenum {\n  ", "\n};");
      constants.forEach(constant -> lines.add(constant.name() + " = " + constant.value()));
      out.toHeader(comment(heading) + lines);
    }
  }

  private void define(String name, String value) {
    if (referred.contains(names.internalConstant(name))) {
      out.define(names.internalConstant(name), value);
    }
  }

  /** Most text is ASCII that needs no table, which this tells with a few comparisons. */
  private String ownCodeTest() {
    StringBuilder test = new StringBuilder("(c) >= 0x20 && (c) <= 0x7E");
    tables
        .oddAscii()
        .forEach(character -> test.append(" && (c) != ").append(HexText.literal(character)));
    return test.toString();
  }

  /** Defines where the pointers of a kind start in the state, which depends on the processor. */
  private void defineOffset(String name, LiveField.Type type) {
    for (int number : numbering.members()) {
      List<String> members = LiveNames.membersOf(layout.fields().get(number));
      if (layout.fields().get(number).type() == type) {
        define(
            name,
            "offsetof(" + names.prefix() + "_state, " + members.get(members.size() - 1) + ")");
        return;
      }
    }
  }

  private void typedef(Column.Width width, String name) {
    out.toHeader("typedef " + typeOf(width) + " " + names.internal(name) + ";");
  }

  private void writeArray(String name, List<Tables.Bytes> rows, Diagnostics diagnostics) {
    if (!referred.contains(name)) {
      return;
    }
    out.toImplementation("\nLCDC_CONST uint8_t " + name + "[] LCDC_FLASH = {");
    List<Integer> all = rows.stream().flatMap(row -> row.values().stream()).toList();
    if (rows.stream().allMatch(row -> row.remark().isEmpty())) {
      // C has no empty arrays.
      writeRow(new Tables.Bytes(all.isEmpty() ? List.of(0) : all, ""));
    } else {
      rows.forEach(this::writeRow);
    }
    out.toImplementation("};");
    CData.warnIfTooLong(name, all.size(), null, "the layout", diagnostics);
  }

  private void writeRow(Tables.Bytes row) {
    String remark = row.remark().isEmpty() ? "" : " /* " + Comments.safe(row.remark()) + " */";
    out.toImplementation(
        "  " + String.join(",\n  ", byteLines(List.of(row.values()))) + "," + remark);
  }

  private void writeColumn(String name, Column column) {
    if (!referred.contains(name)) {
      return;
    }
    String type = typeOf(column.width());
    String body;
    if (!column.isLine()) {
      out.privateArray(type, name + "_list", CSource.linesOf(column.values(), CLive::literal));
      String read =
          column.width().bytes() == 1 ? "LCDC_READ" : "LCDC_READ_" + 8 * column.width().bytes();
      body =
          "return (" + type + ")" + read + "(&" + name + "_list[i" + plus(-column.first()) + "]);";
    } else if (column.slope() == 0) {
      body = "return (void)i, " + literal(column.start()) + ";";
    } else {
      String factor = column.slope() == 1 ? "" : column.slope() + " * ";
      body = "return (" + type + ")(" + factor + "i" + plus(column.start()) + ");";
    }
    out.toImplementation(
        "LCDC_FUNCTION "
            + type
            + " "
            + name
            + "("
            + names.internal("index")
            + " i) LCDC_REENTRANT {\n  "
            + body
            + "\n}");
  }

  private static String plus(long number) {
    return number == 0 ? "" : (number < 0 ? " - " : " + ") + Math.abs(number);
  }

  /** C has no negative literals, and 2147483648 fits no int32_t. */
  private static String literal(long number) {
    return number == Integer.MIN_VALUE
        ? "-2147483647 - 1"
        : number + (number > Integer.MAX_VALUE ? "u" : "");
  }

  private static String utf8Literal(int codePoint) {
    StringBuilder literal = new StringBuilder("\"");
    for (byte unit : Character.toString(codePoint).getBytes(StandardCharsets.UTF_8)) {
      literal.append('\\').append(Integer.toOctalString(Byte.toUnsignedInt(unit)));
    }
    return literal + "\"";
  }

  private static String typeOf(Column.Width width) {
    return width.name().toLowerCase(Locale.ROOT) + "_t";
  }

  private static String typeOf(LiveField field) {
    return switch (field.type()) {
      case UINT8 -> "uint8_t ";
      case UINT16, LIST -> "uint16_t ";
      case INT16 -> "int16_t ";
      case INT32 -> "int32_t ";
      case TEXT -> "const char *";
    };
  }

  private String remarkOn(LiveField field) {
    boolean isLanguage = field.name().equals(layout.fields().get(LiveLayout.LANGUAGE_FIELD).name());
    return Comments.safe(LiveNames.remarkOn(field, isLanguage)).strip();
  }
}
