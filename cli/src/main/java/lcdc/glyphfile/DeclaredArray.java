package lcdc.glyphfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import lcdc.font.FontSize;
import lcdc.glyphfile.NumberArray.Evidence;
import org.jspecify.annotations.Nullable;

/** A name that is given a value, and what has been found in that value. */
final class DeclaredArray {
  private static final Set<String> ATTRIBUTES = Set.of("PROGMEM", "__attribute__", "EEMEM");
  private static final Pattern WIDE_TYPE =
      Pattern.compile("int|long|short|word|float|double|size_t|u?int(16|32|64)_t");
  private static final Pattern OTHER_USE =
      Pattern.compile("(?i)pin|gpio|port|addr|month|days|note|delay|channel|order|offset");

  /** The most tokens between a type and its name, or between "=" and a list. */
  static final int LONGEST_DECLARATION = 12;

  record Obstacle(CodeToken at, String reason) {}

  final String name;
  final CodeToken place;
  final List<List<Integer>> lists = new ArrayList<>();
  boolean isWide;
  boolean hasSizeOfGlyph;
  boolean isDecimal = true;

  /** Whether any list is mostly numbers, which the {@code {0}} of a buffer is not. */
  boolean hasRows;

  /** The first thing that keeps its numbers from being known. */
  @Nullable Obstacle obstacle;

  DeclaredArray(String name, CodeToken place) {
    this.name = name;
    this.place = place;
  }

  void obstruct(CodeToken at, String reason) {
    obstacle = obstacle == null ? new Obstacle(at, reason) : obstacle;
  }

  /** Reads {@code const byte cup[8] PROGMEM} or {@code cup: list[int]} backwards. */
  static Optional<DeclaredArray> before(List<CodeToken> tokens, int end) {
    int start = end - 1;
    while (start > Math.max(0, end - LONGEST_DECLARATION)
        && (!tokens.get(start).isName() || ATTRIBUTES.contains(tokens.get(start).text()))) {
      start--;
    }
    // Python ends a statement with its line, so the type can only be looked for on the name's own.
    int line = tokens.get(Math.max(0, start)).line();
    while (start > Math.max(0, end - LONGEST_DECLARATION)
        && tokens.get(start - 1).line() == line
        && !tokens.get(start - 1).is(";")
        && !tokens.get(start - 1).is("{")) {
      start--;
    }
    CodeToken name = null;
    CodeToken bound = null;
    boolean isWide = false;
    for (int i = Math.max(0, start); i < end; i++) {
      CodeToken token = tokens.get(i);
      if (token.is(":") && name != null && !isScope(tokens, i) && !tokens.get(i - 1).is("(")) {
        break;
      } else if (token.is("[")) {
        bound = token;
      } else if (token.isName() && !ATTRIBUTES.contains(token.text())) {
        isWide |= name != null && WIDE_TYPE.matcher(name.text()).matches();
        name = token;
      }
    }
    if (name == null) {
      return Optional.empty();
    }
    DeclaredArray declared = new DeclaredArray(name.text(), name);
    declared.isWide = isWide;
    declared.hasSizeOfGlyph =
        bound != null
            && bound.inside().size() == 1
            && bound.inside().get(0).is(Integer.toString(FontSize.DOTS_5X8.rows()));
    return Optional.of(declared);
  }

  /** Whether a colon is half of C++'s "::". */
  private static boolean isScope(List<CodeToken> tokens, int colon) {
    return tokens.get(colon - 1).is(":") || tokens.get(colon + 1).is(":");
  }

  /** As the brace does in C++'s {@code cup[8] PROGMEM {...}}. */
  static boolean followsBounds(List<CodeToken> tokens, int index) {
    int before =
        index > 0 && ATTRIBUTES.contains(tokens.get(index - 1).text()) ? index - 2 : index - 1;
    return before >= 0 && tokens.get(before).is("[");
  }

  /** Takes the names that the file hands to a call such as {@code createChar}. */
  Evidence evidence(Set<String> loaded) {
    if (loaded.contains(name)) {
      return Evidence.CERTAIN;
    }
    if (isDecimal && (isWide || OTHER_USE.matcher(name).find())) {
      return Evidence.AGAINST;
    }
    return isDecimal && !hasSizeOfGlyph ? Evidence.NONE : Evidence.SOME;
  }
}
