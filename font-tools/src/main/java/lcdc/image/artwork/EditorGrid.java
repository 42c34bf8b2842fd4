package lcdc.image.artwork;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lcdc.image.decode.Argb;

/**
 * Reads a screenshot of a glyph editor: squares of two colours, perhaps with lines or gaps between
 * them, inside margins of any colour.
 *
 * <p>The margins are peeled off one by one. What is left is divided, across and down, at its
 * straight edges. In a grid, the bands between those edges are either narrow, and so lines, or a
 * whole number of squares wide. The middle of each square gives its colour. Only edges are used, so
 * the pitch may be uneven, as it is after a browser's zoom.
 */
final class EditorGrid {
  /** Faint lines need the first, and lossy compression one of the others. */
  private static final int[] TOLERANCES = {6, 24, 56};

  private static final int MOST_MARGINS = 3;
  private static final int LEAST_SQUARE = 4;
  private static final int MOST_SQUARES_A_SIDE = 256;
  private static final int MOST_STRIPS_A_SIDE = 4 * MOST_SQUARES_A_SIDE;

  /** A band that is narrower than this share of a square is a line or a gap. */
  private static final double NARROW = 0.65;

  /** By what share of a square the width of a band may be off. */
  private static final double SLACK = 0.2;

  private final Pixmap area;
  private final int tolerance;
  private final OptionalInt ground;

  /**
   * A grid, with a pixel for a square.
   *
   * @param lightIsLit whether the lighter of its two colours was taken as lit
   * @param isDoubtful whether the other colour may as well be meant
   */
  record Reading(InkMap dots, boolean lightIsLit, boolean isDoubtful) {}

  /** The pixels between two edges. */
  private record Strip(int start, int length) {}

  private EditorGrid(Pixmap area, int tolerance, OptionalInt ground) {
    this.area = area;
    this.tolerance = tolerance;
    this.ground = ground;
  }

  /** Each way in which a picture can be read as a grid. */
  static List<Reading> readings(Pixmap picture) {
    List<Reading> readings = new ArrayList<>();
    for (int tolerance : TOLERANCES) {
      List<EditorGrid> grids = new ArrayList<>();
      Optional<EditorGrid> grid =
          Optional.of(new EditorGrid(picture, tolerance, OptionalInt.empty()));
      for (; grids.size() <= MOST_MARGINS && grid.isPresent(); grid = grid.get().withoutMargin()) {
        grids.add(grid.get());
      }
      // Those that know their ground come first.
      grids.sort(Comparator.comparing(each -> each.ground.isEmpty()));
      grids.forEach(each -> each.read().ifPresent(readings::add));
    }
    return readings;
  }

  /** A thin margin is the grid's outer line, which says nothing of the ground. */
  private Optional<EditorGrid> withoutMargin() {
    OptionalInt border = area.borderColour(1, tolerance);
    if (border.isEmpty()) {
      return Optional.empty();
    }
    int colour = border.getAsInt();
    Region inside = Region.around(area.width, area.height, (x, y) -> differ(area.at(x, y), colour));
    boolean thick = area.width - inside.width() > 2 * LEAST_SQUARE;
    return inside.isEmpty()
        ? Optional.empty()
        : Optional.of(new EditorGrid(area.part(inside), tolerance, thick ? border : ground));
  }

  private Optional<Reading> read() {
    List<Strip> columns = strips(area.width, area.height, area::at);
    List<Strip> rows = strips(area.height, area.width, (y, x) -> area.at(x, y));
    if (Math.max(columns.size(), rows.size()) > MOST_STRIPS_A_SIDE) {
      return Optional.empty();
    }
    List<Strip> all = new ArrayList<>(columns);
    all.addAll(rows);
    int[] sides =
        all.stream()
            .mapToInt(Strip::length)
            .filter(side -> side >= LEAST_SQUARE)
            .distinct()
            .sorted()
            .toArray();
    for (int i = sides.length - 1; i >= 0; i--) {
      List<Strip> across = squares(columns, sides[i]);
      List<Strip> down = squares(rows, sides[i]);
      Optional<Reading> dots =
          across.isEmpty() || down.isEmpty() ? Optional.empty() : dots(across, down);
      if (dots.isPresent()) {
        return dots;
      }
    }
    return Optional.empty();
  }

  /** Divides one side wherever an edge runs straight along the other for some way. */
  private List<Strip> strips(int length, int breadth, IntBinaryOperator colourAt) {
    int straight = Math.max(LEAST_SQUARE - 1, Math.min(length, breadth) / 40);
    List<Strip> strips = new ArrayList<>();
    int start = 0;
    for (int at = 1; at <= length; at++) {
      int run = 0;
      for (int i = 0; at < length && i < breadth && run < straight; i++) {
        run = differ(colourAt.applyAsInt(at - 1, i), colourAt.applyAsInt(at, i)) ? run + 1 : 0;
      }
      if (run == straight || at == length) {
        strips.add(new Strip(start, at - start));
        start = at;
      }
    }
    return strips;
  }

  /** The squares of a size along one side, or none if its strips are not made of them. */
  private static List<Strip> squares(List<Strip> strips, int side) {
    List<Strip> wide = strips.stream().filter(strip -> strip.length() >= NARROW * side).toList();
    int[] gaps =
        IntStream.range(1, wide.size())
            .map(i -> wide.get(i).start() - wide.get(i - 1).start() - wide.get(i - 1).length())
            .toArray();
    int gap = Arrays.stream(gaps).filter(each -> each > 0).min().orElse(0);
    List<Strip> squares = new ArrayList<>();
    int covered = 0;
    for (Strip strip : wide) {
      // Where squares have the colour of the lines, a strip takes in the lines on both sides.
      int count = (int) Math.max(1, Math.round((double) strip.length() / (side + gap)));
      int least = count * (side + gap) - gap;
      double slack = SLACK * side * Math.sqrt(count);
      if (strip.length() < least - slack || strip.length() > least + 2 * gap + slack) {
        return List.of();
      }
      for (int i = 0; i < count; i++) {
        squares.add(new Strip(strip.start() + i * strip.length() / count, strip.length() / count));
      }
      covered += strip.length();
    }
    Strip last = strips.get(strips.size() - 1);
    boolean fills = covered >= NARROW * (last.start() + last.length());
    boolean onlyLinesLeft =
        strips.stream()
                .allMatch(
                    strip -> strip.length() >= NARROW * side || strip.length() <= SLACK * side)
            || (gaps.length > 0 && Arrays.stream(gaps).allMatch(each -> each > 0));
    return fills && onlyLinesLeft && squares.size() <= MOST_SQUARES_A_SIDE ? squares : List.of();
  }

  /** Empty unless each square is plain, and they have two colours between them. */
  private Optional<Reading> dots(List<Strip> across, List<Strip> down) {
    List<Integer> colours = new ArrayList<>();
    for (Strip row : down) {
      for (Strip column : across) {
        colourOf(column, row).ifPresent(colours::add);
      }
    }
    if (colours.size() < across.size() * down.size()) {
      return Optional.empty();
    }
    int one = farthest(colours, colours.get(0));
    int other = farthest(colours, one);
    int contrast = Argb.distance(one, other);
    Predicate<Integer> isThirdColour =
        each -> 3 * Math.min(Argb.distance(each, one), Argb.distance(each, other)) > contrast;
    if (contrast <= 2 * tolerance || colours.stream().anyMatch(isThirdColour)) {
      return Optional.empty();
    }
    int dark = Argb.darkness(one) > Argb.darkness(other) ? one : other;
    int light = dark == one ? other : one;
    InkMap darkDots =
        new InkMap(
            across.size(),
            down.size(),
            (x, y) -> isNearer(colours.get(y * across.size() + x), dark, light) ? Argb.MAX : 0);
    Optional<Integer> unlit = plainGround(across, down, colours, one, other);
    boolean lightIsLit =
        unlit.isPresent() ? unlit.get() == dark : isLitAgainstGround(light, dark, darkDots);
    boolean isDoubtful = unlit.isEmpty() && (lightIsLit || darkDots.isMostlyInked());
    return Optional.of(
        new Reading(lightIsLit ? darkDots.inverted() : darkDots, lightIsLit, isDoubtful));
  }

  /** The colour of the middle of a square, unless more than a mouse pointer's share differs. */
  private OptionalInt colourOf(Strip column, Strip row) {
    int samples = 5;
    int[] colours = new int[samples * samples];
    for (int i = 0; i < colours.length; i++) {
      int x = column.start() + column.length() * (2 + i % samples) / (samples + 3);
      int y = row.start() + row.length() * (2 + i / samples) / (samples + 3);
      colours[i] = area.at(x, y);
    }
    int colour = Pixmap.median(colours);
    long unlike = Arrays.stream(colours).filter(each -> differ(each, colour)).count();
    return unlike <= samples ? OptionalInt.of(colour) : OptionalInt.empty();
  }

  /**
   * The colour that is unlit whatever surrounds the grid, if there is one: it has half the squares
   * and all of the cursor's row, and the lines are another shade of it. A dark colour must be vivid
   * too, as a blue backlight is, since a full battery in black between grey lines has all the rest.
   */
  private Optional<Integer> plainGround(
      List<Strip> across, List<Strip> down, List<Integer> colours, int one, int other) {
    int gapStart = across.get(0).start() + across.get(0).length();
    if (across.size() < 2 || across.get(1).start() == gapStart) {
      return Optional.empty();
    }
    Strip last = down.get(down.size() - 1);
    int line = area.at((gapStart + across.get(1).start()) / 2, last.start() + last.length() / 2);
    int like = isNearer(line, one, other) ? one : other;
    int unlike = like == one ? other : one;
    Predicate<Integer> isLike = colour -> isNearer(colour, like, unlike);
    boolean isShade =
        differ(line, like) && 3 * Argb.distance(line, like) < Argb.distance(line, unlike);
    return isShade
            && (Argb.darkness(like) < Argb.darkness(unlike) || isVivid(like))
            && 2 * colours.stream().filter(isLike).count() >= colours.size()
            && colours.stream().skip(colours.size() - across.size()).allMatch(isLike)
        ? Optional.of(like)
        : Optional.empty();
  }

  /**
   * Whether the lighter colour is lit, since the darker is the one that is like the ground. That is
   * not so for a light editor on a dark page, whose dark squares are the rarer, and darker than the
   * page.
   */
  private boolean isLitAgainstGround(int light, int dark, InkMap darkDots) {
    if (ground.isEmpty() || !isNearer(ground.getAsInt(), dark, light)) {
      return false;
    }
    boolean darkerThanPage = Argb.darkness(dark) > Argb.darkness(ground.getAsInt()) + tolerance;
    return !darkerThanPage || darkDots.isMostlyInked();
  }

  private static boolean isVivid(int colour) {
    IntSummaryStatistics channels =
        IntStream.of(0, 8, 16).map(shift -> colour >> shift & Argb.MAX).summaryStatistics();
    return channels.getMax() - channels.getMin() > Argb.MAX / 2;
  }

  private static int farthest(List<Integer> colours, int from) {
    return colours.stream()
        .max(Comparator.comparingInt(each -> Argb.distance(each, from)))
        .orElse(from);
  }

  private static boolean isNearer(int colour, int to, int than) {
    return Argb.distance(colour, to) < Argb.distance(colour, than);
  }

  private boolean differ(int a, int b) {
    return Argb.distance(a, b) > tolerance;
  }
}
