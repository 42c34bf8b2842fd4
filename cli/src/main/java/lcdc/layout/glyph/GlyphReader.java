package lcdc.layout.glyph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.image.ImageFrame;
import lcdc.image.dots.ImageOptions;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.MissingBar;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.PastedArray;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.ShownText;
import lcdc.layout.yaml.Unreadable;

/** Reads a glyph in any of its forms: dot art, numbers, or an image file. */
public final class GlyphReader {
  public static final Keys IMAGE_KEYS = Keys.of("an image", "image").and(ImageOptions.KEYS);

  private static final int BYTE_DIGITS = 8;

  /** 00 and 01 mean the same in every base, so their leading zero does no harm. */
  private static final int LARGEST_IN_EVERY_BASE = 1;

  private final Display display;
  private final Pictures pictures;
  private final Diagnostics diagnostics;

  public GlyphReader(Display display, Pictures pictures, Diagnostics diagnostics) {
    this.display = display;
    this.pictures = pictures;
    this.diagnostics = diagnostics;
  }

  /**
   * If a glyph is a sheet with {@code names}, an entry for each of those, which {@link #read}
   * takes.
   */
  public static List<Mapping.Entry> namedTiles(Mapping.Entry glyph) {
    List<Mapping.Entry> tiles = new ArrayList<>();
    for (Node name : namesIn(glyph.value())) {
      if (name instanceof Scalar scalar) {
        tiles.add(new Mapping.Entry(scalar, glyph.value()));
      }
    }
    return tiles;
  }

  private static List<Node> namesIn(Node glyph) {
    return glyph instanceof Mapping
        ? Values.items(KeywordMap.of(glyph, IMAGE_KEYS, new Diagnostics()).get("names"))
        : List.of();
  }

  public Grid<Symbol> read(Mapping.Entry glyph) {
    Node node = glyph.value();
    if (node instanceof Sequence list) {
      return isArt(list)
          ? artInList(list)
          : symbols(Grid.filled(1, 1, numbers(list, display.font())));
    }
    if (node instanceof Mapping mapping) {
      if (mapping.isBareBraces()) {
        String rows = node.typed().substring(1, node.typed().length() - 1);
        throw notInBrackets(node, "[" + rows + "]");
      }
      KeywordMap map = KeywordMap.of(node, IMAGE_KEYS, diagnostics);
      List<Node> names = namesIn(node);
      if (names.size() == 1 && names.get(0) instanceof Scalar only && only.text().contains(",")) {
        throw only.error("names are a list; " + only.retypedAs("[" + only.text() + "]"));
      }
      List<ImageFrame> tiles = pictures.stills(map.require("image"), map);
      int named = names.indexOf(glyph.key());
      return named >= 0 ? tiles.get(named).cells() : sideBySide(tiles);
    }
    if (node instanceof Scalar art) {
      MissingBar.checkNoRowLost(art);
    }
    String text = Values.word(node, "dot art under \"|\", a list of numbers, or an image file");
    Scalar scalar = (Scalar) node;
    Optional<String> pasted =
        text.contains(",") && !scalar.isBlock() ? PastedArray.asList(text) : Optional.empty();
    if (pasted.isPresent()) {
      throw notInBrackets(node, pasted.get());
    }
    ShownText.checkLinesKept(scalar);
    if (scalar.isBlock() || text.contains("\n") || text.codePoints().allMatch(DotArt::isDot)) {
      return artInBlock(scalar);
    }
    if (text.contains(",") && text.matches("[\\w$, ]+")) {
      throw notInBrackets(node, "[" + text + "]");
    }
    return pictures.stills(node, null).get(0).cells();
  }

  private static Grid<Symbol> sideBySide(List<ImageFrame> tiles) {
    int rows = 0;
    for (ImageFrame tile : tiles) {
      rows = Math.max(rows, tile.cells().rows());
    }
    List<Symbol> cells = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (ImageFrame tile : tiles) {
        Grid<Symbol> grid = tile.cells();
        cells.addAll(
            row < grid.rows()
                ? grid.row(row)
                : Collections.nCopies(grid.columns(), Symbol.Code.BLANK));
      }
    }
    return new Grid<>(cells.size() / rows, rows, cells);
  }

  private static BadInputException notInBrackets(Node node, String list) {
    return node.error(PastedArray.REASON + "; " + node.retypedAs(list));
  }

  /** Whether a list holds dot art. Rows of only 0 and 1 are left to be read as binary numbers. */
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

  /** A glyph that is given as a list of numbers, one for each row of dots. */
  private Glyph numbers(Sequence list, FontSize size) {
    List<Node> items = list.items();
    if (items.isEmpty() || items.size() > size.rows()) {
      throw (items.isEmpty() ? list : items.get(size.rows()))
          .error(
              "a "
                  + size
                  + " glyph has 1 to "
                  + size.rows()
                  + " rows, and this has "
                  + items.size()
                  + (items.isEmpty() ? "" : "; draw a glyph of several cells as dot art"));
    }
    int[] rows = new int[items.size()];
    boolean good = true;
    for (int y = 0; y < rows.length; y++) {
      Node item = items.get(y);
      Optional<Integer> row = diagnostics.attempt(() -> row(item));
      good &= row.isPresent();
      rows[y] = row.orElse(0);
    }
    if (!good) {
      throw Unreadable.alreadyReported();
    }
    return Glyph.of(rows);
  }

  private static int row(Node item) {
    String typed = Values.word(item, "a row of dots as a number");
    String digits = typed.toLowerCase(Locale.ROOT);
    OptionalInt row;
    if (digits.startsWith("0x") || digits.startsWith("$")) {
      row = Values.parse(digits.substring(digits.startsWith("$") ? 1 : 2), 16);
    } else if (digits.startsWith("0b") || digits.startsWith("b")) {
      row = Values.parse(digits.substring(digits.indexOf('b') + 1), 2);
    } else if (digits.length() == Glyph.WIDTH || digits.length() == BYTE_DIGITS) {
      row = Values.parse(digits, 2);
    } else {
      row = decimal(item, digits);
    }
    if (row.isEmpty() || row.getAsInt() > Glyph.FULL_ROW) {
      throw item.error(
          "\""
              + typed
              + "\" is no row of five dots; write a number from 0 to 31, as in 14, 0x0E or"
              + " 0b01110");
    }
    return row.getAsInt();
  }

  private static OptionalInt decimal(Node item, String digits) {
    OptionalInt number = Values.parse(digits, 10);
    if (digits.startsWith("0") && number.orElse(0) > LARGEST_IN_EVERY_BASE) {
      boolean binary = Values.parse(digits, 2).isPresent();
      throw item.error(
          "the leading zero leaves the base of \""
              + digits
              + "\" in doubt; drop it for decimal, or "
              + item.retypedAs((binary ? "0b" : "0x") + digits));
    }
    return number;
  }
}
