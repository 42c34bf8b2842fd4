package lcdc.output.c;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import lcdc.output.c.CTemplate.Expansion;
import lcdc.output.c.CTemplate.PublicFunction;
import lcdc.output.text.HexText;
import lcdc.output.text.LongText;
import lcdc.output.text.Writable;

/**
 * C text as it is being written. What firmware names goes to the header, and the rest to the
 * implementation. Unless the output is split, those are one and the same text.
 */
final class CSource {
  private static final int ELEMENTS_PER_LINE = 16;

  private final boolean split;
  private final LongText header = new LongText();
  private final LongText implementation;
  private final List<PublicFunction> functions = new ArrayList<>();

  CSource(boolean split) {
    this.split = split;
    this.implementation = split ? new LongText() : header;
  }

  /** A comment that starts a paragraph. Its lines must be safe in one. */
  static String comment(List<String> lines) {
    String text = String.join("\n * ", lines).replace(" * \n", " *\n");
    return "\n/* " + text + (lines.size() == 1 ? " */" : "\n */");
  }

  static String comment(String line) {
    return comment(List.of(line));
  }

  /** The lines of an array's bytes, in which each row starts a line. */
  static List<String> byteLines(List<List<Integer>> rows) {
    List<String> lines = new ArrayList<>();
    rows.forEach(row -> lines.addAll(linesOf(row, HexText::literal)));
    return lines;
  }

  /** The elements of an array, a few to a line. */
  static <T> List<String> linesOf(List<T> elements, Function<T, String> spelling) {
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < elements.size(); start += ELEMENTS_PER_LINE) {
      StringJoiner line = new StringJoiner(", ");
      for (T element :
          elements.subList(start, Math.min(elements.size(), start + ELEMENTS_PER_LINE))) {
        line.add(spelling.apply(element));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  void define(String name, Object value) {
    toHeader("#define " + name + " " + value);
  }

  void toHeader(String line) {
    header.addLine(line);
  }

  void toImplementation(String line) {
    implementation.addLine(line);
  }

  /** Writes a line once to each file. */
  void toBoth(String line) {
    toHeader(line);
    if (split) {
      toImplementation(line);
    }
  }

  /** An array in flash that firmware may name. With its length declared, {@code sizeof} works. */
  void publicArray(String type, String name, int length, List<String> lines) {
    if (split) {
      toHeader("extern const " + type + " " + name + "[" + length + "] LCDC_FLASH;");
    }
    array((split ? "const " : "LCDC_CONST ") + type, name, lines);
  }

  /** An array in flash that only the runtime reads. */
  void privateArray(String type, String name, List<String> lines) {
    array("LCDC_CONST " + type, name, lines);
  }

  /** Adds a file of the runtime, and declares its public functions where they need it. */
  void runtime(Expansion file) {
    toImplementation("\n" + (split ? file.exported() : file.text()));
    functions.addAll(file.functions());
    if (split) {
      file.functions().forEach(each -> toHeader("\n" + each.comment() + each.head() + ";"));
    }
  }

  /** The public functions so far. */
  List<PublicFunction> functions() {
    return functions;
  }

  Writable header() {
    return header;
  }

  Writable implementation() {
    return implementation;
  }

  private void array(String type, String name, List<String> lines) {
    toImplementation(type + " " + name + "[] LCDC_FLASH = {");
    lines.forEach(line -> toImplementation("  " + line + ","));
    toImplementation("};");
  }
}
