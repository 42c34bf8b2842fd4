package lcdc.output.python;

import static lcdc.output.python.PythonTables.string;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.Symbol;
import lcdc.layout.field.Notation;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.output.live.LiveLowering.LoweredLive;
import lcdc.output.live.Numbering;
import lcdc.output.program.LiveNames;
import lcdc.output.text.CNames;
import lcdc.output.text.Comments;

/** Writes the class {@code Panel}, which has a member for each field. */
final class PanelClass {
  /**
   * Python's keywords and the panel's own members. A live layout cannot have such a field. In
   * another, which may be older than this back end, the member gets an underscore at its end.
   */
  private static final Set<String> TAKEN =
      Set.of(
          ("False None True and as assert async await break class continue def del elif else except"
                  + " finally for from global if import in is lambda nonlocal not or pass raise return"
                  + " try while with yield update key turn open showing defaults redraw language")
              .split(" ", -1));

  private final LiveLayout layout;
  private final Numbering numbering;
  private final Diagnostics diagnostics;
  private final Map<List<String>, String> choiceLists = new LinkedHashMap<>();
  private final Set<String> members = new HashSet<>();
  private final StringBuilder constants = new StringBuilder();
  private final StringBuilder body = new StringBuilder();

  PanelClass(LoweredLive live, Diagnostics diagnostics) {
    this.layout = live.layout();
    this.numbering = live.numbering();
    this.diagnostics = diagnostics;
  }

  String text() {
    layout.fields().forEach(field -> members.addAll(LiveNames.membersOf(field)));
    for (int number = 0; number < layout.fields().size(); number++) {
      add(number, layout.fields().get(number));
    }
    StringBuilder text =
        new StringBuilder(choiceLists.isEmpty() && constants.isEmpty() ? "" : "\n\n");
    choiceLists.forEach(
        (texts, name) ->
            text.append(
                name
                    + " = "
                    + PythonTables.tuple(texts.stream().map(PythonTables::string).toList())
                    + "\n"));
    return text.append(constants)
        + "\n\nclass Panel(_Panel):\n    \"\"\"The layout at work. Its values are as they are shown.\"\"\"\n\n"
        + body;
  }

  private void add(int number, LiveField field) {
    String name = CNames.prefix(field.name());
    boolean isLanguage = number == LiveLayout.LANGUAGE_FIELD;
    if (TAKEN.contains(name) && !isLanguage && field.type() != LiveField.Type.LIST) {
      diagnostics.warning(
          field.location(),
          "Python has a \"" + name + "\" of its own, so this field is " + name + "_ there");
      name += "_";
    }
    int offset = numbering.offsetOf(number);
    String remark = LiveNames.remarkOn(field, isLanguage);
    if (field.type() == LiveField.Type.LIST) {
      addList(name, offset);
    } else if (field.format() instanceof Format.Letters) {
      member(name, "_TextField(" + offset + ")", remark);
    } else if (field.format() instanceof Format.Choices choices) {
      String list =
          isLanguage
              ? "LANGUAGES"
              : choiceLists.computeIfAbsent(
                  choices.names(), texts -> "_CHOICES_" + choiceLists.size());
      member(name, "_ChoiceField(" + offset + ", " + list + ")", remark);
    } else {
      member(name, "_NumberField(" + offset + argumentsOf(Notation.of(field)) + ")", remark);
    }
    if (field.format() instanceof Format.Letters letters) {
      String prefix = "CHAR_" + CNames.part(field.name()) + "_";
      new TreeMap<>(letters.glyphNames())
          .forEach(
              (glyph, codePoint) ->
                  constants.append(
                      (prefix + CNames.part(glyph)).toUpperCase(Locale.ROOT)
                          + " = "
                          + string(Character.toString(codePoint))
                          + "\n"));
    }
  }

  /** What a {@code _NumberField} needs to read a number as it is shown, where that is not plain. */
  private static String argumentsOf(Notation notation) {
    List<Symbol> signs =
        notation.pattern().stream().filter(cell -> !Notation.isPlace(cell)).distinct().toList();
    String marks = Format.Digits.textOf(signs).replace("?", "");
    marks = notation.decimals() > 0 ? marks.replace(".", "") : marks;
    return (notation.decimals() == 0 ? "" : ", 1" + "0".repeat(notation.decimals()))
        + (notation.base() == 10 ? "" : ", base=" + notation.base())
        + (marks.isEmpty() ? "" : ", marks=" + string(marks));
  }

  /** A list is a sequence of labels or, as in C, a count and a function. */
  private void addList(String name, int offset) {
    if (!members.contains(name) && !TAKEN.contains(name)) {
      member(name, "_ListField(" + offset + ")", "the labels of a list");
    }
    member(name + "_count", "_NumberField(" + offset + ")", "how many entries it has");
    member(name + "_label", "_LabelField(" + offset + ")", "a function from an index to a label");
    member(name + "_index", "_NumberField(" + (offset + 2) + ")", "the entry that was chosen");
  }

  private void member(String name, String field, String remark) {
    body.append("    " + name + " = " + field + "  # " + Comments.safe(remark).strip() + "\n");
  }
}
