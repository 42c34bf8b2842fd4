package lcdc.layout;

import java.util.ArrayList;
import java.util.List;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.font.DotArt;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.MissingBar;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.ShownText;
import lcdc.layout.yaml.Unreadable;

/** Reads a glyph in any of its forms: dot art, numbers, or an image file. */
final class GlyphReader {
  private final Display display;
  private final Pictures pictures;
  private final Diagnostics diagnostics;

  GlyphReader(Display display, Pictures pictures, Diagnostics diagnostics) {
    this.display = display;
    this.pictures = pictures;
    this.diagnostics = diagnostics;
  }

  Grid<Symbol> read(Node node) {
    if (node instanceof Sequence list) {
      return isArt(list)
          ? artInList(list)
          : symbols(Grid.filled(1, 1, GlyphRows.read(list, display.font(), diagnostics)));
    }
    if (node instanceof Mapping mapping) {
      if (mapping.isBareBraces()) {
        String rows = node.typed().substring(1, node.typed().length() - 1);
        throw notInBrackets(node, rows);
      }
      Section section = Section.of(node, Keys.IMAGE, diagnostics);
      return pictures.still(section.require("image"), section);
    }
    if (node instanceof Scalar art) {
      MissingBar.checkNoRowLost(art);
    }
    String text = Values.word(node, "dot art under \"|\", a list of numbers, or an image file");
    Scalar scalar = (Scalar) node;
    ShownText.checkLinesKept(scalar);
    if (scalar.isBlock() || text.contains("\n") || text.codePoints().allMatch(DotArt::isDot)) {
      return artInBlock(scalar);
    }
    if (text.contains(",") && text.matches("[\\w$, ]+")) {
      throw notInBrackets(node, text);
    }
    return pictures.still(node, null);
  }

  private static BadInputException notInBrackets(Node node, String rows) {
    return node.error("a glyph's rows go in square brackets; " + node.retypedAs("[" + rows + "]"));
  }

  /** Rows of only 0 and 1 read the same as numbers. */
  private static boolean isArt(Sequence list) {
    for (Node item : list.items()) {
      if (item instanceof Scalar row
          && row.text().length() >= Glyph.WIDTH
          && row.text().codePoints().allMatch(c -> DotArt.isDot(c) || c == ' ')
          && !row.text().matches("0[xX][01]+|[01]+")) {
        return true;
      }
    }
    return false;
  }

  private Grid<Symbol> artInList(Sequence list) {
    List<Scalar> rows = new ArrayList<>();
    for (Node item : list.items()) {
      diagnostics.attempt(() -> ShownText.inRows(item, diagnostics)).ifPresent(rows::add);
    }
    if (rows.size() < list.items().size()) {
      throw Unreadable.alreadyReported();
    }
    List<String> lines = rows.stream().map(Scalar::text).toList();
    return symbols(
        DotArt.parse(lines, display.font(), (line, column) -> rows.get(line).locate(column)));
  }

  private Grid<Symbol> artInBlock(Scalar block) {
    List<String> lines = block.text().lines().toList();
    DotArt.Locator locator =
        (line, column) -> {
          int index = column;
          for (String before : lines.subList(0, line)) {
            index += before.length() + 1;
          }
          return block.locate(index);
        };
    return symbols(DotArt.parse(lines, display.font(), locator));
  }

  private Grid<Symbol> symbols(Grid<Glyph> glyphs) {
    return glyphs.map(glyph -> display.rom().symbolFor(glyph, display.font()));
  }
}
