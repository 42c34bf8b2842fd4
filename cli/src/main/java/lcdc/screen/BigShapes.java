package lcdc.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lcdc.font.Characters;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Resources;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.font.Typesetter;

/** The big characters of one height, as the cells of one ROM. They come from big-N.txt. */
record BigShapes(Map<Character, Grid<Symbol>> wide, Map<Character, Grid<Symbol>> narrow) {
  private static final FontSize SIZE = FontSize.DOTS_5X8;

  /** A file is four blocks: a comment, the pieces, the wide shapes and the narrow ones. */
  static BigShapes read(int height, Rom rom) {
    String[] blocks = Resources.text(BigShapes.class, "big-" + height + ".txt").split("\n\n", -1);
    Map<String, List<Symbol>> pieces = new HashMap<>();
    columnsOf(blocks[1])
        .forEach(
            (name, art) -> {
              Glyph dots = DotArt.parse(art, SIZE, (line, column) -> null).at(0, 0);
              pieces.put(name.toString(), List.of(rom.symbolFor(dots, SIZE)));
            });
    pieces.put("_", List.of(Symbol.Code.BLANK));
    Typesetter typesetter = new Typesetter(rom, SIZE, List.of(), pieces);
    return new BigShapes(shapesOf(blocks[2], typesetter), shapesOf(blocks[3], typesetter));
  }

  private static Map<Character, Grid<Symbol>> shapesOf(String block, Typesetter typesetter) {
    Map<Character, Grid<Symbol>> shapes = new TreeMap<>();
    columnsOf(block)
        .forEach(
            (name, rows) -> {
              List<Symbol> cells = new ArrayList<>();
              for (String piece : Characters.split(String.join("", rows))) {
                cells.addAll(typesetter.symbolsOf(piece).orElseThrow());
              }
              shapes.put(
                  name == '_' ? ' ' : name, new Grid<>(rows.get(0).length(), rows.size(), cells));
            });
    return Collections.unmodifiableMap(shapes);
  }

  /** The words below each one-character heading of a block. */
  private static Map<Character, List<String>> columnsOf(String block) {
    List<String> lines = block.lines().toList();
    Map<Character, List<String>> columns = new HashMap<>();
    String headings = lines.get(0);
    for (int start = 0; start < headings.length(); start++) {
      if (headings.charAt(start) != ' ') {
        List<String> words = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
          words.add(line.substring(start, (line + " ").indexOf(' ', start)));
        }
        columns.put(headings.charAt(start), words);
      }
    }
    return columns;
  }
}
